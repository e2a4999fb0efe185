#include "core/explain/Explanation.h"

#include "core/Text.h"
#include "core/explain/EffectChain.h"
#include "core/explain/Reasons.h"
#include "core/scene/Clipping.h"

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
          m_clips(placeClips(scene, poses)) {
        for (const PlacedClip& clip : m_clips)
            m_capMaterials.push_back(plainMaterial(scene.nodes[clip.node].name, clip.plane.capColor));
    }

    Explanation explain(QPoint pixel) const {
        Explanation result;
        result.pixel = pixel;
        result.layers = layersAt(pixel);
        const std::vector<Fragment> drawn = drawnAt(pixel, result.layers);
        Tally tally;
        if (drawn.empty()) {
            tally.add("background", showsSky() ? Text::tr("Sky") : Text::tr("Background"), backdropAt(pixel));
        } else {
            const Shaded shaded = m_illumination.shade(drawn.front());
            tally = shaded.tally;
            result.surface = describe(drawn.front(), shaded);
            if (isOpaque(drawn.back()))
                result.depthBuffer = stagesOf(drawn.back(), m_view).back().point.z;
            if (!isOpaque(drawn.front()))
                tally.become("blending",
                             Text::tr("Blending, at an opacity of %1").arg(drawn.front().opacity(), 0, 'g', 3),
                             blended(pixel, drawn));
        }
        tally.become("encoding", Text::tr("sRGB encoding"), toDisplay(tally.color(), m_scene.world.colorSpace));

        // Each neighbour costs a search of every node.
        const double mostPixels = std::clamp(4e6 / double(m_scene.nodes.size() + 1), 9.0, 20'000.0);
        const auto plainColor = [this](QPoint other) {
            return toDisplay(blended(other, drawnAt(other, layersAt(other))), m_scene.world.colorSpace);
        };
        result.unaccounted =
            gapsIn(drawn) + EffectChain(m_scene, m_view.size, plainColor, mostPixels).addTo(tally, pixel);
        result.terms = tally.terms();
        result.color = tally.color();
        result.reasons = findReasons(m_scene, m_view, result, drawn.empty() ? nullptr : &drawn.front());
        return result;
    }

private:
    static Vec2 middleOf(QPoint pixel) { return Vec2(pixel.x(), pixel.y()) + 0.5; }
    bool showsSky() const { return m_illumination.surroundings().hasSky() && m_scene.world.sky.visible; }
    std::vector<Pick> layersAt(QPoint pixel) const { return pickAll(m_scene, m_poses, m_view, middleOf(pixel), true); }

    static bool isOpaque(const Fragment& fragment) {
        const Material& material = *fragment.surface;
        return !material.isTranslucent() && (material.alphaCutoff > 0 || fragment.opacity() >= 0.998);
    }

    Vec3 backdropAt(QPoint pixel) const {
        View wide = m_view;
        wide.camera.projection = Projection::Perspective;
        return glm::clamp(
            showsSky() ? m_illumination.surroundings().color(glm::normalize(wide.rayThrough(middleOf(pixel)).direction))
                       : m_scene.world.background,
            0.0, 1.0);
    }

    /// As CapPass finds them: where the faces that a plane leaves do not pair off.
    void addCaps(std::vector<Fragment>& drawn, QPoint pixel, const std::vector<Pick>& layers) const {
        const Ray ray = m_view.rayThrough(middleOf(pixel));
        for (size_t i = 0; i < m_clips.size(); ++i) {
            const PlacedClip& clip = m_clips[i];
            int balance = 0;
            for (const Pick& layer : layers) {
                const Node& node = m_scene.nodes[layer.node];
                const bool isReversed =
                    m_scene.material(node.instance()->material(layer.slot)).frontFace == Winding::Clockwise;
                if ((layer.absence == Absence::None || layer.absence >= Absence::Culled) &&
                    !clip.removes(layer.point) && node.instance()->clippable && m_scene.geometry(node)->isClosed())
                    balance += layer.isFront != isReversed ? -1 : 1;
            }
            const double depth = glm::dot(clip.point - ray.origin, clip.normal) / glm::dot(ray.direction, clip.normal);
            const auto cutsIt = [&](const PlacedClip& other) {
                return &other != &clip && other.removes(ray.at(depth));
            };
            if (clip.plane.capped && balance != 0 && depth >= m_view.nearClip() && depth <= m_view.farClip() &&
                std::ranges::none_of(m_clips, cutsIt))
                drawn.emplace_back(
                    m_scene, Pick{.node = clip.node, .point = ray.at(depth), .depth = depth, .normal = clip.normal},
                    m_capMaterials[i]);
        }
    }

    /// From near to far, as far as the first opaque one.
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

    /// In the renderer's order: objects by their centres, and in each the back faces first.
    Vec3 blended(QPoint pixel, std::vector<Fragment> drawn) const {
        Vec3 color = backdropAt(pixel);
        if (!drawn.empty() && isOpaque(drawn.back())) {
            color = m_illumination.shade(drawn.back()).tally.color();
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
            color = glm::min(m_illumination.shade(fragment).tally.color() * alpha +
                                 color * (fragment.surface->blend == Blend::Additive ? 1 : 1 - alpha),
                             1.0);
        }
        return color;
    }

    SeenSurface describe(const Fragment& fragment, const Shaded& shaded) const {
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
    std::vector<PlacedClip> m_clips;
    std::vector<Material> m_capMaterials;
};

} // namespace

Explanation explainPixel(const Scene& scene, const Poses& poses, const View& view, QPoint pixel) {
    return Explainer(scene, poses, view).explain(pixel);
}

} // namespace diorama
