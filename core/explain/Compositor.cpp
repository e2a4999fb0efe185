#include "core/explain/Compositor.h"

#include "core/query/Caps.h"
#include "core/query/Picking.h"
#include "core/shading/Coverage.h"

namespace diorama {
namespace {

Vec2 middleOfPixel(QPoint pixel) {
    return Vec2(pixel.x(), pixel.y()) + 0.5;
}

} // namespace

Compositor::Compositor(const Scene& scene, const Poses& poses, const View& view)
    : m_scene(scene), m_poses(poses), m_view(view), m_illumination(scene, poses, view),
      m_clipPlanes(placeClipPlanes(scene, poses)) {
    for (const PlacedClipPlane& plane : m_clipPlanes) {
        m_capMaterials.push_back(plainMaterial(scene.nodes[plane.node].name, plane.settings.capColor));
        if (plane.settings.outlined)
            m_sections.try_emplace(plane.node, scene, poses, plane);
    }
}

bool Compositor::mayShowOutline(QPoint pixel) const {
    return std::ranges::any_of(m_sections, [&](const auto& entry) {
        return entry.second.pointNear(m_view, middleOfPixel(pixel), CrossSection::lineWidth).has_value();
    });
}

Vec3 Compositor::displayColorAt(QPoint pixel) const {
    return toDisplay(blended(pixel, drawnAt(pixel, layersAt(pixel))), m_scene.world.colorSpace);
}

std::vector<Pick> Compositor::layersAt(QPoint pixel) const {
    return pickAll(m_scene, m_poses, m_view, middleOfPixel(pixel), true);
}

bool Compositor::isOpaque(const Fragment& fragment) {
    const Material& material = *fragment.surface;
    return !material.isTranslucent() && (material.alphaCutoff > 0 || fragment.opacity() >= solidOpacity);
}

Vec3 Compositor::backdropAt(QPoint pixel) const {
    if (!showsSky())
        return glm::clamp(m_scene.world.background, 0.0, 1.0);
    // As in SkyPass, even an orthographic view sees the sky in perspective.
    View perspective = m_view;
    perspective.camera.projection = Projection::Perspective;
    const Vec3 direction = glm::normalize(perspective.rayThrough(middleOfPixel(pixel)).direction);
    return glm::clamp(m_illumination.sky().backdrop(direction), 0.0, 1.0);
}

// As in CapPass, a plane is inside a solid where the front and back faces that it leaves differ in number.
bool Compositor::isInsideSolid(const PlacedClipPlane& plane, const std::vector<Pick>& layers) const {
    int balance = 0;
    for (const Pick& layer : layers) {
        const Node& node = m_scene.nodes[layer.node];
        const bool isInView =
            layer.absence == Absence::None || layer.absence == Absence::Culled || layer.absence == Absence::CutAway;
        if (!isInView || plane.removes(layer.point) || !node.instance()->clippable ||
            !m_scene.geometry(node)->isClosed())
            continue;
        const bool isReversed = m_scene.material(node.instance()->material(layer.slot)).frontFace == Winding::Clockwise;
        const bool entersSolid = layer.isFront != isReversed;
        balance += entersSolid ? -1 : 1;
    }
    return balance != 0;
}

void Compositor::addCaps(std::vector<Fragment>& drawn, QPoint pixel, const std::vector<Pick>& layers) const {
    const Ray ray = m_view.rayThrough(middleOfPixel(pixel));
    for (size_t i = 0; i < m_clipPlanes.size(); ++i) {
        const PlacedClipPlane& plane = m_clipPlanes[i];
        const std::optional<double> depth = capDepth(plane, m_clipPlanes, m_view, ray);
        if (!depth)
            continue;
        const bool isInsideLoop = plane.settings.outlined && m_sections.at(plane.node).enclosing(ray.at(*depth));
        if (!isInsideLoop && !isInsideSolid(plane, layers))
            continue;
        const Pick hit{.node = plane.node, .point = ray.at(*depth), .depth = *depth, .normal = plane.normal};
        drawn.emplace_back(m_scene, hit, m_capMaterials[i]);
    }
}

std::vector<Fragment> Compositor::drawnAt(QPoint pixel, const std::vector<Pick>& layers) const {
    std::vector<Fragment> drawn;
    for (const Pick& layer : layers) {
        if (layer.absence != Absence::None)
            continue;
        const Fragment fragment(m_scene, m_poses, m_view, middleOfPixel(pixel), layer);
        if (!fragment.isLeftOut() && (fragment.opacity() > 0 || isOpaque(fragment)))
            drawn.push_back(fragment);
    }
    addCaps(drawn, pixel, layers);
    std::ranges::stable_sort(drawn, {}, [](const Fragment& fragment) { return fragment.hit.depth; });
    if (const auto opaque = std::ranges::find_if(drawn, isOpaque); opaque != drawn.end())
        drawn.erase(opaque + 1, drawn.end());
    return drawn;
}

Vec3 Compositor::blended(QPoint pixel, std::vector<Fragment> drawn) const {
    Vec3 color = backdropAt(pixel);
    if (!drawn.empty() && isOpaque(drawn.back())) {
        color = m_illumination.shade(drawn.back()).breakdown.color();
        drawn.pop_back();
    }

    // The renderer's order is that of SurfaceDraws: objects from far to near by their centres, then their parts, then
    // back faces before front faces if those are drawn apart, and then the triangles as the mesh lists them.
    std::ranges::stable_sort(drawn, {}, [this](const Fragment& fragment) {
        const Box& bounds = m_scene.geometry(m_scene.nodes[fragment.hit.node])->bounds();
        const double depth = m_view.depthOf(transformPoint(fragment.model, bounds.center()));
        const bool isInSecondDraw = fragment.hit.isFront && drawsSidesApart(m_scene, *fragment.style);
        return std::tuple(-depth, fragment.hit.slot, isInSecondDraw, fragment.hit.firstIndex);
    });
    for (const Fragment& fragment : drawn) {
        // An HDR image in the opacity slot may give more than 1.
        const double alpha = fragment.surface->alphaCutoff > 0 ? 1 : std::min(fragment.opacity(), 1.0);
        const double shareOfBehind = fragment.surface->blend == Blend::Additive ? 1 : 1 - alpha;
        color = glm::min(m_illumination.shade(fragment).breakdown.color() * alpha + color * shareOfBehind, 1.0);
    }
    return color;
}

} // namespace diorama
