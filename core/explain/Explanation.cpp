#include "core/explain/Explanation.h"

#include "core/Text.h"
#include "core/explain/Compositor.h"
#include "core/explain/EffectChain.h"
#include "core/explain/Reasons.h"
#include "core/shading/Coverage.h"

namespace diorama {
namespace {

std::vector<Stage> stagesOf(const Fragment& fragment, const View& view) {
    const Vec4 world(fragment.hit.point, 1);
    const Vec4 eye((fragment.hit.point - view.eye) * view.orientation, 1);
    const Vec4 clipSpace = view.projection() * eye;
    const Vec4 normalised = clipSpace / clipSpace.w;
    const Vec3 half(view.size.width() / 2.0, view.size.height() / 2.0, 0.5);
    const Mat4 viewport = Transform{.position = half, .scale = half}.matrix();
    return {{"object", Text::tr("Object"), {fragment.objectPoint, 1}, {}},
            {"world", Text::tr("World"), world, fragment.model},
            {"eye", Text::tr("Eye"), eye, view.worldToEye()},
            {"clip", Text::tr("Clip", "coordinates"), clipSpace, view.projection()},
            {"normalised", Text::tr("Normalised"), normalised, {}},
            {"window", Text::tr("Window"), viewport * normalised, viewport}};
}

SeenSurface describeSeenSurface(const Fragment& fragment, const ExplainedPoint& shaded, const View& view) {
    const Scene& scene = *fragment.scene;
    SeenSurface surface;
    surface.hit = fragment.hit;
    surface.isCap = scene.nodes[fragment.hit.node].clipPlane() != nullptr;
    surface.material = fragment.surface->name;
    surface.stages = stagesOf(fragment, view);
    surface.normal = shaded.normal;
    surface.toEye = unitOr(view.eye - fragment.hit.point, -view.forward());
    surface.opacity = fragment.opacity();
    surface.lights = shaded.lights;

    const Vec2 coord = fragment.coordFor(MapSlot::Diffuse).value;
    if (fragment.hasUvs || fragment.has(MapSlot::Diffuse))
        surface.uv = coord;
    if (fragment.has(MapSlot::Diffuse)) {
        surface.texel = texelAt(scene.textures[fragment.surface->map(MapSlot::Diffuse)], coord);
        surface.texelColor = fragment.texel(MapSlot::Diffuse);
    }
    return surface;
}

/// Says what the renderer does to these surfaces that the explanation does not follow.
QStringList unfollowedSteps(const std::vector<Fragment>& drawn) {
    QStringList sentences;
    for (const Fragment& fragment : drawn) {
        if (fragment.surface->shading == Shading::Custom)
            sentences.append(Text::tr("“%1” is drawn by your own GLSL, which is not followed. The terms are those of "
                                      "plain per-pixel lighting.")
                                 .arg(fragment.surface->name));
        const Material& style = *fragment.style;
        const PolygonMode mode = fragment.hit.isFront ? style.frontMode : style.backMode;
        const bool isStroke = fragment.hit.primitive != Primitive::Triangles || mode != PolygonMode::Fill;
        if (isStroke && (style.lineSmooth || style.isDashed()))
            sentences.append(Text::tr("The dashes and soft edges of lines and points are not followed."));
    }
    sentences.removeDuplicates();
    return sentences;
}

/// How many pixels the effects may ask for. Each costs a search of every node, so a large scene allows fewer.
double maxEffectPixels(const Scene& scene) {
    constexpr double maxNodeVisits = 4e6;
    return std::clamp(maxNodeVisits / double(scene.nodes.size() + 1), 9.0, 20'000.0);
}

} // namespace

Explanation explainPixel(const Scene& scene, const Poses& poses, const View& view, QPoint pixel) {
    const Compositor compositor(scene, poses, view);
    Explanation result;
    result.pixel = pixel;
    result.layers = compositor.layersAt(pixel);
    const std::vector<Fragment> drawn = compositor.drawnAt(pixel, result.layers);

    ColorBreakdown breakdown;
    if (drawn.empty()) {
        const QString name = compositor.showsSky() ? Text::tr("Sky") : Text::tr("Background");
        breakdown.add("background", name, compositor.backdropAt(pixel));
    } else {
        const Fragment& nearest = drawn.front();
        const ExplainedPoint shaded = compositor.illumination().shade(nearest);
        breakdown = shaded.breakdown;
        result.surface = describeSeenSurface(nearest, shaded, view);
        if (Compositor::isOpaque(drawn.back()))
            result.depthBuffer = stagesOf(drawn.back(), view).back().point.z;
        if (!Compositor::isOpaque(nearest))
            breakdown.changeTo("blending", Text::tr("Blending, at an opacity of %1").arg(nearest.opacity(), 0, 'g', 3),
                               compositor.blended(pixel, drawn));
    }
    breakdown.changeTo("encoding", Text::tr("sRGB encoding"), toDisplay(breakdown.color(), scene.world.colorSpace));

    const auto plainColor = [&](QPoint other) { return compositor.displayColorAt(other); };
    EffectChain effects(scene, view.size, plainColor, maxEffectPixels(scene));
    const QStringList unfollowedEffects = effects.addTo(breakdown, pixel);

    result.unaccounted = unfollowedSteps(drawn) + unfollowedEffects;
    if (compositor.mayShowOutline(pixel))
        result.unaccounted.append(
            Text::tr("The outline of a clip plane's cut may be drawn here, and is not followed."));
    result.terms = breakdown.terms();
    result.color = breakdown.color();
    result.reasons = findReasons(scene, view, result, drawn.empty() ? nullptr : &drawn.front());
    return result;
}

} // namespace diorama
