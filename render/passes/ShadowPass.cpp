#include "render/passes/ShadowPass.h"

#include "core/Text.h"
#include "render/gl/TextureUnits.h"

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

/// Only filled, solid faces cast shadows, from either side; cut-outs keep their holes.
std::vector<SurfaceDraw> depthDraws(const Frame& frame, const Instances& instances) {
    std::vector<SurfaceDraw> draws = SurfaceDraws(frame, instances).solid;
    std::erase_if(draws, [](const SurfaceDraw& draw) { return draw.variant.raster != Raster::Triangles; });
    for (SurfaceDraw& draw : draws) {
        const SurfaceVariant seen = draw.variant;
        draw.variant = {Shading::Unlit};
        if (seen.has(Feature::CutOut)) {
            const auto maps = uint16_t(seen.maps & (1 << int(MapSlot::Diffuse) | 1 << int(MapSlot::Opacity)));
            draw.variant = {Shading::Unlit, Raster::Triangles, seen.textureMode, maps != 0 ? seen.mapping : Mapping::Uv,
                            maps};
            for (const Feature feature : {Feature::CutOut, Feature::IgnoresAlpha, Feature::MapTransforms})
                draw.variant.set(feature, seen.has(feature));
            draw.variant.set(Feature::VertexColors, seen.has(Feature::VertexAlpha));
            draw.variant.set(Feature::VertexAlpha, seen.has(Feature::VertexAlpha));
        }
        draw.variant.set(Feature::Clipped, seen.has(Feature::Clipped));
        draw.variant.set(Feature::DepthOnly);
        draw.cull = draw.style->frontMode == draw.style->backMode ? Cull::None : draw.cull;
    }
    return draws;
}

} // namespace

void ShadowPass::update(const ChangeSet& changes) {
    m_isStale = true;
    m_epoch +=
        changes.everything || changes.references || changes.tree || !changes.meshes.empty() || !changes.textures.empty()
            ? 1
            : 0;
    m_changedMaterials.insert(changes.materials.begin(), changes.materials.end());
    if (changes.everything)
        m_materialSettings.clear();
}

// Colours, which are what people scrub and animate, have no bearing on shadows.
void ShadowPass::noteMaterials(const Scene& scene) {
    for (const MaterialId id : std::exchange(m_changedMaterials, {})) {
        std::vector<Value> settings;
        for (const Property* property : propertiesOf(Owner::Material))
            if (property->type != PropertyType::Color)
                settings.push_back(property->read(&scene.material(id)));
        m_epoch += std::exchange(m_materialSettings[id], settings) != settings ? 1 : 0;
    }
}

void ShadowPass::prepare(const Frame& frame, const DrawList& list, std::span<const PlacedLight> lights) {
    m_begun.reset();
    m_mapsDrawn = 0;
    std::vector<PlacedLight> casting;
    std::vector<NodeId> wanted;
    for (const PlacedLight& placed : lights) {
        if (placed.light.shadows && casting.size() < maxShadowLights) {
            casting.push_back(placed);
            wanted.push_back(placed.node);
        }
    }
    if (!m_isStale && wanted == m_wanted)
        return;
    m_lights.clear();
    m_maps.clear();
    if (!casting.empty())
        noteMaterials(frame.scene);
    Casters casters = casting.empty() ? Casters() : findCasters(frame, list);
    if (casters.boxes.empty())
        casting.clear();
    std::ranges::stable_sort(casting, {}, needsCube);

    const auto cubes = int(std::ranges::count_if(casting, needsCube));
    allocate(frame.scene.world.shadowMapSize, int(casting.size()) + 5 * cubes);
    const int side = m_side;
    if (side == 0)
        casting.clear();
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
    for (const Map& map : m_maps) {
        for (int face = 0; face < (map.isCube ? 6 : 1); ++face) {
            Layer& layer = m_layers[map.firstLayer + face];
            layer.view = map.view;
            layer.view.orientation = map.isCube ? cubeFace(face) : map.view.orientation;
            layer.isChecked = false;
        }
    }
    m_casters = std::move(casters.batches);
    m_wanted = wanted;
    m_isStale = false;
}

void ShadowPass::allocate(int wantedSide, int layers) {
    if (wantedSide == m_wantedSide && layers == m_wantedLayers)
        return;
    // An earlier error must not be taken for a lack of room.
    gl::throwIfFailed();
    constexpr int smallestSide = 64;
    int side = layers == 0 ? 0 : std::min(wantedSide, gl::maxSize(GL_MAX_TEXTURE_SIZE));
    while (side > 0 && !tryToAllocate(side, layers))
        side = side / 2 >= smallestSide ? side / 2 : 0;
    if (side == 0) {
        m_framebuffer = {};
        m_depths = {};
    }
    m_layers.assign(side == 0 ? 0 : size_t(layers), {});
    m_side = side;
    m_wantedSide = wantedSide;
    m_wantedLayers = layers;
}

bool ShadowPass::tryToAllocate(int side, int layers) {
    m_framebuffer = {};
    m_depths = {};
    gl::bindTexture(ShadowUnit, m_depths.name(), 0, GL_TEXTURE_2D_ARRAY);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_DEPTH_COMPONENT32F, side, side, layers, 0, GL_DEPTH_COMPONENT, GL_FLOAT,
                 nullptr);
    gl::setSampling(GL_TEXTURE_2D_ARRAY, GL_LINEAR, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    glBindFramebuffer(GL_FRAMEBUFFER, m_framebuffer.name());
    const GLenum none = GL_NONE;
    glDrawBuffers(1, &none);
    glReadBuffer(GL_NONE);
    // Some drivers find the memory only when it is first drawn to.
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, m_depths.name(), 0, 0);
    const bool isComplete = glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
    if (isComplete)
        glClear(GL_DEPTH_BUFFER_BIT);
    return !gl::takeErrors() && isComplete;
}

QStringList ShadowPass::problems() const {
    if (m_wantedLayers == 0 || m_side == m_wantedSide)
        return {};
    if (m_side == 0)
        return {Text::tr("The graphics driver has no room for shadow maps, so there are no shadows.")};
    return {Text::tr("The graphics driver has no room for shadow maps of %1 texels a side, so they have %2.")
                .arg(m_wantedSide)
                .arg(m_side)};
}

size_t ShadowPass::gatherFor(const Frame& frame, const View& view, std::span<const PlacedClipPlane> clips) {
    m_instances.gather(frame, view, m_casters);
    const Mat4 projection = view.projection();
    size_t fingerprint = qHashMulti(m_instances.fingerprint(), m_epoch, qHashBits(&projection, sizeof projection));
    for (const PlacedClipPlane& clip : clips) {
        const Vec4 plane(clip.normal * view.orientation, glm::dot(view.eye - clip.point, clip.normal));
        fingerprint = qHashBits(&plane, sizeof plane, fingerprint);
    }
    return fingerprint;
}

bool ShadowPass::draw(Gpu& gpu, const Frame& frame, std::span<const PlacedClipPlane> clips, TimeSlice& slice) {
    for (size_t index = 0; index < m_layers.size(); ++index) {
        Layer& layer = m_layers[index];
        const bool isFineEnough = !layer.isRough || !frame.detail.isExact();
        if (layer.isChecked && layer.fingerprint && isFineEnough)
            continue;
        glBindFramebuffer(GL_FRAMEBUFFER, m_framebuffer.name());
        glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, m_depths.name(), 0, GLint(index));
        glViewport(0, 0, layer.view.size.width(), layer.view.size.height());
        if (!m_begun) {
            const size_t fingerprint = gatherFor(frame, layer.view, clips);
            layer.isChecked = true;
            if (layer.fingerprint == fingerprint && isFineEnough)
                continue;
            layer.fingerprint.reset();
            m_begun = fingerprint;
            m_draws = depthDraws(frame, m_instances);
            m_cursor = {};
            glClear(GL_DEPTH_BUFFER_BIT);
        }

        ShaderInputs inputs;
        inputs.addView(layer.view);
        inputs.addClips(clips, layer.view);
        SurfacePainter painter(gpu, frame, m_instances, inputs);
        glEnable(GL_DEPTH_TEST);
        const bool isDone = m_cursor.advance(m_draws, slice, [&](const SurfaceDraw& draw) { painter.draw(draw); });
        gl::resetState();
        if (!isDone)
            return false;
        layer.fingerprint = std::exchange(m_begun, std::nullopt);
        layer.isRough = std::ranges::any_of(m_instances.runs(),
                                            [](const InstanceRun& run) { return run.geometry->get() != run.mesh; });
        ++m_mapsDrawn;
    }
    return true;
}

void ShadowPass::addTo(ShaderInputs& inputs, const Frame& frame) const {
    const View& view = frame.view;
    const Vec2 leeway = Vec2(view.pixelSize(0), view.pixelSize(1) - view.pixelSize(0)) * frame.detail.pixels;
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
        program.set("shadowLeeway", leeway);
        program.set("shadowPlaces", places);
    });
}

} // namespace diorama
