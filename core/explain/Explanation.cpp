#include "core/explain/Explanation.h"

#include "core/Text.h"
#include "core/explain/EffectChain.h"
#include "core/explain/Reasons.h"
#include "core/query/Picking.h"
#include "core/scene/ClipPlanes.h"

namespace diorama {
namespace {

std::vector<Stage> stagesOf(const Fragment& fragment, const View& view) {
    const Vec4 world(fragment.hit.point, 1), eye((fragment.hit.point - view.eye) * view.orientation, 1),
        clip = view.projection() * eye;
    const Vec3 half(view.size.width() / 2.0, view.size.height() / 2.0, 0.5);
    const Mat4 viewport = Transform{.position = half, .scale = half}.matrix();
    return {{"object", Text::tr("Object"), {fragment.objectPoint, 1}, {}},
            {"world", Text::tr("World"), world, fragment.model},
            {"eye", Text::tr("Eye"), eye, view.worldToEye()},
            {"clip", Text::tr("Clip", "coordinates"), clip, view.projection()},
            {"normalised", Text::tr("Normalised"), clip / clip.w, {}},
            {"window", Text::tr("Window"), viewport * (clip / clip.w), viewport}};
}

class Explainer {
public:
    Explainer(const Scene& scene, const Poses& poses, const View& view)
        : m_scene(scene), m_poses(poses), m_view(view), m_illumination(scene, poses, view),
          m_clipPlanes(placeClipPlanes(scene, poses)) {
        for (const PlacedClipPlane& clip : m_clipPlanes)
            m_capMaterials.push_back(plainMaterial(scene.nodes[clip.node].name, clip.settings.capColor));
    }

    Explanation explain(QPoint pixel) const {
        Explanation result;
        result.pixel = pixel;
        result.layers = layersAt(pixel);
        const std::vector<Fragment> drawn = drawnAt(pixel, result.layers);
        ColorBreakdown breakdown;
        if (drawn.empty()) {
            breakdown.add("background", showsSky() ? Text::tr("Sky") : Text::tr("Background"), backdropAt(pixel));
        } else {
            const ExplainedPoint shaded = m_illumination.shade(drawn.front());
            breakdown = shaded.breakdown;
            result.surface = describe(drawn.front(), shaded);
            if (isOpaque(drawn.back()))
                result.depthBuffer = stagesOf(drawn.back(), m_view).back().point.z;
            if (!isOpaque(drawn.front()))
                breakdown.changeTo("blending",
                                   Text::tr("Blending, at an opacity of %1").arg(drawn.front().opacity(), 0, 'g', 3),
                                   blended(pixel, drawn));
        }
        breakdown.changeTo("encoding", Text::tr("sRGB encoding"),
                           toDisplay(breakdown.color(), m_scene.world.colorSpace));

        // Each neighbour costs a search of every node.
        const double maxPixels = std::clamp(4e6 / double(m_scene.nodes.size() + 1), 9.0, 20'000.0);
        const auto plainColor = [this](QPoint other) {
            return toDisplay(blended(other, drawnAt(other, layersAt(other))), m_scene.world.colorSpace);
        };
        result.unaccounted =
            gapsIn(drawn) + EffectChain(m_scene, m_view.size, plainColor, maxPixels).addTo(breakdown, pixel);
        result.terms = breakdown.terms();
        result.color = breakdown.color();
        result.reasons = findReasons(m_scene, m_view, result, drawn.empty() ? nullptr : &drawn.front());
        return result;
    }

private:
    static Vec2 middleOf(QPoint pixel) { return Vec2(pixel.x(), pixel.y()) + 0.5; }
    bool showsSky() const { return m_illumination.sky().hasSky() && m_scene.world.sky.visible; }
    std::vector<Pick> layersAt(QPoint pixel) const { return pickAll(m_scene, m_poses, m_view, middleOf(pixel), true); }

    static bool isOpaque(const Fragment& fragment) {
        const Material& material = *fragment.surface;
        return !material.isTranslucent() && (material.alphaCutoff > 0 || fragment.opacity() >= 0.998);
    }

    Vec3 backdropAt(QPoint pixel) const {
        View wide = m_view;
        wide.camera.projection = Projection::Perspective;
        return glm::clamp(
            showsSky() ? m_illumination.sky().backdrop(glm::normalize(wide.rayThrough(middleOf(pixel)).direction))
                       : m_scene.world.background,
            0.0, 1.0);
    }

    /// Adds the caps of clip planes. As in CapPass, a plane is inside a solid where the front and back faces that it
    /// leaves differ in number.
    void addCaps(std::vector<Fragment>& drawn, QPoint pixel, const std::vector<Pick>& layers) const {
        const Ray ray = m_view.rayThrough(middleOf(pixel));
        for (size_t i = 0; i < m_clipPlanes.size(); ++i) {
            const PlacedClipPlane& clip = m_clipPlanes[i];
            int balance = 0;
            for (const Pick& layer : layers) {
                const Node& node = m_scene.nodes[layer.node];
                const bool isInView = layer.absence == Absence::None || layer.absence == Absence::Culled ||
                                      layer.absence == Absence::CutAway;
                const bool isReversed =
                    m_scene.material(node.instance()->material(layer.slot)).frontFace == Winding::Clockwise;
                if (isInView && !clip.removes(layer.point) && node.instance()->clippable &&
                    m_scene.geometry(node)->isClosed())
                    balance += layer.isFront != isReversed ? -1 : 1;
            }
            const double depth = glm::dot(clip.point - ray.origin, clip.normal) / glm::dot(ray.direction, clip.normal);
            const auto cutsIt = [&](const PlacedClipPlane& other) {
                return &other != &clip && other.removes(ray.at(depth));
            };
            if (clip.settings.capped && balance != 0 && depth >= m_view.nearClip() && depth <= m_view.farClip() &&
                std::ranges::none_of(m_clipPlanes, cutsIt))
                drawn.emplace_back(
                    m_scene, Pick{.node = clip.node, .point = ray.at(depth), .depth = depth, .normal = clip.normal},
                    m_capMaterials[i]);
        }
    }

    /// The surfaces that are drawn at a pixel, from near to far, ending with the first opaque one.
    std::vector<Fragment> drawnAt(QPoint pixel, const std::vector<Pick>& layers) const {
        std::vector<Fragment> drawn;
        for (const Pick& layer : layers) {
            if (layer.absence != Absence::None)
                continue;
            const Fragment fragment(m_scene, m_poses, m_view, middleOf(pixel), layer);
            if (!fragment.isLeftOut() && (fragment.opacity() > 0 || isOpaque(fragment)))
                drawn.push_back(fragment);
        }
        addCaps(drawn, pixel, layers);
        std::ranges::stable_sort(drawn, {}, [](const Fragment& fragment) { return fragment.hit.depth; });
        if (const auto opaque = std::ranges::find_if(drawn, isOpaque); opaque != drawn.end())
            drawn.erase(opaque + 1, drawn.end());
        return drawn;
    }

    /// Blends the surfaces in the renderer's order: objects by their centres, and in each the back faces first.
    Vec3 blended(QPoint pixel, std::vector<Fragment> drawn) const {
        Vec3 color = backdropAt(pixel);
        if (!drawn.empty() && isOpaque(drawn.back())) {
            color = m_illumination.shade(drawn.back()).breakdown.color();
            drawn.pop_back();
        }
        std::ranges::stable_sort(drawn, {}, [this](const Fragment& fragment) {
            const Vec3 center =
                transformPoint(fragment.model, m_scene.geometry(m_scene.nodes[fragment.hit.node])->bounds().center());
            return std::tuple(-m_view.depthOf(center), fragment.hit.slot,
                              fragment.hit.isFront && fragment.style->isTranslucent(), fragment.hit.firstIndex);
        });
        for (const Fragment& fragment : drawn) {
            const double alpha = fragment.surface->alphaCutoff > 0 ? 1 : fragment.opacity();
            color = glm::min(m_illumination.shade(fragment).breakdown.color() * alpha +
                                 color * (fragment.surface->blend == Blend::Additive ? 1 : 1 - alpha),
                             1.0);
        }
        return color;
    }

    SeenSurface describe(const Fragment& fragment, const ExplainedPoint& shaded) const {
        SeenSurface surface;
        surface.hit = fragment.hit;
        surface.isCap = m_scene.nodes[fragment.hit.node].clipPlane() != nullptr;
        surface.material = fragment.surface->name;
        surface.stages = stagesOf(fragment, m_view);
        surface.normal = shaded.normal;
        surface.toEye = unitOr(m_view.eye - fragment.hit.point, -m_view.forward());
        surface.opacity = fragment.opacity();
        surface.lights = shaded.lights;
        if (fragment.hasUvs || fragment.has(MapSlot::Diffuse))
            surface.uv = fragment.coordFor(MapSlot::Diffuse).value;
        if (fragment.has(MapSlot::Diffuse)) {
            surface.texel = texelAt(m_scene.textures[fragment.surface->map(MapSlot::Diffuse)],
                                    fragment.coordFor(MapSlot::Diffuse).value);
            surface.texelColor = fragment.texel(MapSlot::Diffuse);
        }
        return surface;
    }

    /// Says what the renderer does to these surfaces that the explanation does not follow.
    static QStringList gapsIn(const std::vector<Fragment>& drawn) {
        QStringList gaps;
        for (const Fragment& fragment : drawn) {
            const Material& style = *fragment.style;
            if (fragment.surface->shading == Shading::Custom)
                gaps.append(Text::tr("“%1” is drawn by your own GLSL, which is not followed. The terms are those of "
                                     "plain per-pixel lighting.")
                                .arg(fragment.surface->name));
            const bool isStroke = fragment.hit.primitive != Primitive::Triangles ||
                                  (fragment.hit.isFront ? style.frontMode : style.backMode) != PolygonMode::Fill;
            if (isStroke && (style.lineSmooth || style.lineBits() != 0xFFFF))
                gaps.append(Text::tr("The dashes and soft edges of lines and points are not followed."));
        }
        gaps.removeDuplicates();
        return gaps;
    }

    const Scene& m_scene;
    const Poses& m_poses;
    const View& m_view;
    Illumination m_illumination;
    std::vector<PlacedClipPlane> m_clipPlanes;
    std::vector<Material> m_capMaterials;
};

} // namespace

Explanation explainPixel(const Scene& scene, const Poses& poses, const View& view, QPoint pixel) {
    return Explainer(scene, poses, view).explain(pixel);
}

} // namespace diorama
