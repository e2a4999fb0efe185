#include "render/passes/ShadowPass.h"

#include "render/Units.h"

#include <algorithm>

namespace diorama {
namespace {

/// The axes of the six views of a cube, as faceOf() in shadows.glsl has them: along +X, -X, +Y, -Y, +Z and -Z.
Mat3 cubeFace(int face) {
    const Mat3 axes(1);
    const int axis = face / 2;
    const double sign = face % 2 == 0 ? 1 : -1;
    return {axes[(axis + 2) % 3] * sign, axes[(axis + 1) % 3], axes[axis] * -sign};
}

struct Casters {
    std::vector<Batch> batches;
    std::vector<Box> boxes;
    Box all;
};

Casters findCasters(const Frame& frame, const DrawList& list) {
    Casters casters;
    for (const Batch& batch : list.batches()) {
        const Box& bounds = frame.scene.meshes[batch.instance.mesh].geometry->bounds();
        if (!batch.instance.castsShadows || batch.instance.billboard != Billboard::None || bounds.isEmpty())
            continue;
        casters.batches.push_back(batch);
        for (const NodeId id : batch.nodes)
            casters.all.add(casters.boxes.emplace_back(bounds.transformed(frame.poses.matrix(id))));
    }
    return casters;
}

/// Just encloses the casters, but for a flat ground under a light from above, which would waste most of the map.
View viewAlong(const Vec3& direction, const Casters& casters, double margin) {
    const Mat3 orientation = rotationMatrix(anglesToward(direction));
    const Mat4 toLight = Mat4(glm::transpose(orientation)) * translation(-casters.all.center());
    Box fitted, whole;
    for (const Box& box : casters.boxes) {
        whole.add(box.transformed(toLight));
        if (direction.y >= 0 || box.size().y > 1e-9 * box.radius() ||
            box.min.y > casters.all.min.y + 1e-3 * box.radius())
            fitted.add(box.transformed(toLight));
    }
    fitted = fitted.isEmpty() ? whole : fitted;
    const double pad = std::max(whole.radius() * 0.01, 1e-9), side = std::max({fitted.size().x, fitted.size().y, 1e-9});
    return {casters.all.center() + orientation * Vec3(Vec2(fitted.center()), whole.max.z + pad),
            orientation,
            {.projection = Projection::Orthographic,
             .height = side * margin,
             .nearClip = 0,
             .farClip = whole.size().z + 2 * pad}};
}

View viewFromLamp(const PlacedLight& lamp, bool isCube, const Box& casters, double margin) {
    const double reach = std::max(glm::distance(lamp.position, casters.center()) + casters.radius(), 1e-6) * 1.01;
    const double slope = std::tan(glm::radians(isCube ? 45 : std::max(lamp.light.cutoff, 0.1))) * margin;
    return {lamp.position,
            isCube ? Mat3(1) : rotationMatrix(anglesToward(lamp.direction)),
            {.fov = 2 * glm::degrees(std::atan(slope)), .nearClip = reach / 2000, .farClip = reach}};
}

bool needsCube(const PlacedLight& placed) {
    return placed.light.type == LightType::Point || (placed.light.type == LightType::Spot && placed.light.cutoff > 60);
}

} // namespace

void ShadowPass::prepare(Gpu& gpu, const Frame& frame, const DrawList& list, std::span<const PlacedLight> lights,
                         std::span<const PlacedClip> clips) {
    std::vector<PlacedLight> casting;
    std::vector<NodeId> wanted;
    for (const PlacedLight& placed : lights) {
        if (placed.light.shadows && casting.size() < mostShadows) {
            casting.push_back(placed);
            wanted.push_back(placed.node);
        }
    }
    if (!m_isStale && wanted == m_wanted)
        return;
    m_lights.clear();
    m_maps.clear();
    const Casters casters = casting.empty() ? Casters() : findCasters(frame, list);
    if (casters.boxes.empty())
        casting.clear();
    std::ranges::stable_sort(casting, {}, needsCube);

    const int side = std::min(frame.scene.world.shadowMapSize, gl::limit(GL_MAX_TEXTURE_SIZE));
    int layers = 0;
    for (const PlacedLight& placed : casting) {
        // The margin keeps the blur inside the map.
        const double margin = 1 / (1 - (2 * placed.light.shadowSoftness + 4) / side);
        View view = placed.light.type == LightType::Directional
                        ? viewAlong(placed.direction, casters, margin)
                        : viewFromLamp(placed, needsCube(placed), casters.all, margin);
        view.size = {side, side};
        m_maps.push_back({view, needsCube(placed), layers, placed.light.shadowSoftness});
        m_lights.push_back(placed.node);
        layers += needsCube(placed) ? 6 : 1;
    }
    allocate(side, layers);
    for (const Map& map : m_maps) {
        for (int face = 0; face < (map.isCube ? 6 : 1); ++face) {
            View view = map.view;
            view.orientation = map.isCube ? cubeFace(face) : view.orientation;
            drawLayer(gpu, frame, view, map.firstLayer + face, casters.batches, clips);
        }
    }
    m_wanted = wanted;
    m_isStale = false;
}

void ShadowPass::allocate(int side, int layers) {
    if (std::exchange(m_allocated, {side, layers}) == std::pair(side, layers))
        return;
    m_framebuffer = {};
    m_depths = {};
    if (layers == 0)
        return;
    gl::bindTexture(ShadowUnit, m_depths.name(), 0, GL_TEXTURE_2D_ARRAY);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_DEPTH_COMPONENT32F, side, side, layers, 0, GL_DEPTH_COMPONENT, GL_FLOAT,
                 nullptr);
    gl::setSampling(GL_TEXTURE_2D_ARRAY, GL_LINEAR, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    glBindFramebuffer(GL_FRAMEBUFFER, m_framebuffer.name());
    const GLenum none = GL_NONE;
    glDrawBuffers(1, &none);
    glReadBuffer(GL_NONE);
}

void ShadowPass::drawLayer(Gpu& gpu, const Frame& frame, const View& view, int layer, std::span<const Batch> casters,
                           std::span<const PlacedClip> clips) {
    glBindFramebuffer(GL_FRAMEBUFFER, m_framebuffer.name());
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, m_depths.name(), 0, layer);
    glViewport(0, 0, view.size.width(), view.size.height());
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);

    m_instances.gather(frame, view, casters);
    ShaderInputs inputs;
    inputs.addView(view);
    inputs.addClips(clips, view);
    SurfacePainter painter(gpu, frame, m_instances, inputs);
    // Only filled, solid faces cast shadows, from either side; cut-outs keep their holes.
    for (SurfaceDraw draw : SurfaceDraws(frame, m_instances).solid) {
        const SurfaceVariant seen = draw.variant;
        if (seen.raster != Raster::Triangles)
            continue;
        draw.variant = {Shading::Unlit};
        if (seen.has(Feature::CutOut)) {
            const auto maps = uint16_t(seen.maps & (1 << int(MapSlot::Diffuse) | 1 << int(MapSlot::Opacity)));
            draw.variant = {Shading::Unlit, Raster::Triangles, seen.textureMode, maps != 0 ? seen.mapping : Mapping::Uv,
                            maps};
            for (const Feature feature : {Feature::CutOut, Feature::IgnoresAlpha, Feature::MapTransforms})
                draw.variant.set(feature, seen.has(feature));
        }
        draw.variant.set(Feature::Clipped, seen.has(Feature::Clipped));
        draw.variant.set(Feature::DepthOnly);
        draw.cull = draw.style->frontMode == draw.style->backMode ? Cull::None : draw.cull;
        painter.draw(draw);
    }
    gl::resetState();
}

void ShadowPass::addTo(ShaderInputs& inputs, const View& view) const {
    std::vector<glm::mat4> eyeToLight;
    std::vector<glm::vec4> lenses, places;
    for (const Map& map : m_maps) {
        const Mat4 projection = map.view.projection();
        eyeToLight.emplace_back(Mat4(glm::transpose(map.view.orientation)) * translation(view.eye - map.view.eye) *
                                Mat4(view.orientation));
        lenses.emplace_back(projection[0][0], projection[2][2], projection[3][2], map.view.isPerspective());
        places.emplace_back(map.firstLayer, map.softness, 1.0 / map.view.size.width(), 0);
    }
    inputs.defines.number("SHADOW_COUNT", int(m_maps.size()))
        .number("FLAT_SHADOW_END", int(std::ranges::count(m_maps, false, &Map::isCube)));
    if (m_maps.empty())
        return;
    inputs.setters.emplace_back([=, this](gl::Program& program) {
        gl::bindTexture(ShadowUnit, m_depths.name(), 0, GL_TEXTURE_2D_ARRAY);
        program.set("shadowMaps", int(ShadowUnit));
        program.set("eyeToShadow", eyeToLight);
        program.set("shadowLenses", lenses);
        program.set("shadowPlaces", places);
    });
}

} // namespace diorama
