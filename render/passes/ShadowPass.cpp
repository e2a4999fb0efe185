#include "render/passes/ShadowPass.h"

#include "core/Text.h"
#include "render/gl/TextureUnits.h"
#include "render/passes/ShadowCasters.h"

#include <algorithm>

namespace diorama {
namespace {

constexpr int cubeFaceCount = 6;

int shadowLayersOf(const PlacedLight& placed) {
    return needsShadowCube(placed.light) ? cubeFaceCount : 1;
}

/// The axes of the six views of a cube, as faceOf() in shadows.glsl has them: along +X, -X, +Y, -Y, +Z and -Z.
Mat3 cubeFace(int face) {
    const Mat3 axes(1);
    const int axis = face / 2;
    const double sign = face % 2 == 0 ? 1 : -1;
    return {axes[(axis + 2) % 3] * sign, axes[(axis + 1) % 3], axes[axis] * -sign};
}

/// The cheapest variant that covers the same fragments as `seen`. Only a cut-out needs its maps and vertex colours.
SurfaceVariant depthVariantOf(const SurfaceVariant& seen) {
    SurfaceVariant variant{Shading::Unlit};
    variant.set(Feature::DepthOnly);
    variant.set(Feature::Clipped, seen.has(Feature::Clipped));
    if (!seen.has(Feature::CutOut))
        return variant;

    for (const MapSlot slot : {MapSlot::Diffuse, MapSlot::Opacity}) {
        if (seen.has(slot))
            variant.set(slot);
    }
    variant.textureMode = seen.textureMode;
    if (variant.hasAnyMap())
        variant.mapping = seen.mapping;
    for (const Feature feature : {Feature::CutOut, Feature::IgnoresAlpha, Feature::MapTransforms, Feature::VertexAlpha})
        variant.set(feature, seen.has(feature));
    variant.set(Feature::VertexColors, seen.has(Feature::VertexAlpha));
    return variant;
}

/// Only filled, solid faces cast shadows, from either side; cut-outs keep their holes.
std::vector<SurfaceDraw> depthDraws(const Frame& frame, const Instances& instances) {
    std::vector<SurfaceDraw> draws = SurfaceDraws(frame, instances).solid;
    std::erase_if(draws, [](const SurfaceDraw& draw) { return draw.variant.raster != Raster::Triangles; });
    for (SurfaceDraw& draw : draws) {
        draw.variant = depthVariantOf(draw.variant);
        if (draw.style->frontMode == draw.style->backMode)
            draw.cull = Cull::None;
    }
    return draws;
}

} // namespace

void ShadowPass::update(const ChangeSet& changes) {
    m_isStale = true;
    if (changes.everything || changes.references || changes.tree || !changes.meshes.empty() ||
        !changes.textures.empty())
        ++m_epoch;
    m_changedMaterials.insert(changes.materials.begin(), changes.materials.end());
    if (changes.everything)
        m_materialSettings.clear();
}

// Colours, which are what people scrub and animate, have no bearing on shadows.
void ShadowPass::noteMaterials(const Scene& scene) {
    for (const MaterialId id : m_changedMaterials) {
        std::vector<Value> settings;
        for (const Property* property : propertiesOf(Owner::Material))
            if (property->type != PropertyType::Color)
                settings.push_back(property->read(&scene.material(id)));
        if (settings != m_materialSettings[id]) {
            m_materialSettings[id] = std::move(settings);
            ++m_epoch;
        }
    }
    m_changedMaterials.clear();
}

void ShadowPass::prepare(const Frame& frame, const DrawList& list, std::span<const PlacedLight> lights) {
    m_begunFingerprint.reset();
    m_mapsDrawn = 0;
    std::vector<PlacedLight> casting;
    std::vector<NodeId> wanted;
    for (const PlacedLight& placed : lights) {
        if (placed.light.shadows && casting.size() < maxShadowLights) {
            casting.push_back(placed);
            wanted.push_back(placed.node);
        }
    }
    if (!m_isStale && wanted == m_wantedLights)
        return;

    m_lights.clear();
    m_maps.clear();
    ShadowCasters casters;
    if (!casting.empty()) {
        noteMaterials(frame.scene);
        casters = ShadowCasters(frame, list);
    }
    if (casters.isEmpty())
        casting.clear();

    // shadows.glsl wants the lights that have one map before those that have a cube.
    std::ranges::stable_sort(casting, {}, shadowLayersOf);
    int layers = 0;
    for (const PlacedLight& placed : casting)
        layers += shadowLayersOf(placed);
    allocate(frame.scene.world.shadowMapSize, layers);
    if (m_side == 0)
        casting.clear();

    int firstLayer = 0;
    for (const PlacedLight& placed : casting) {
        addMap(placed, casters.viewFrom(placed, m_side), firstLayer);
        firstLayer += shadowLayersOf(placed);
    }
    m_casters = casters.takeBatches();
    m_wantedLights = wanted;
    m_isStale = false;
}

void ShadowPass::addMap(const PlacedLight& placed, const View& view, int firstLayer) {
    const bool isCube = needsShadowCube(placed.light);
    m_maps.push_back({view, isCube, firstLayer, placed.light.shadowSoftness});
    m_lights.push_back(placed.node);
    for (int face = 0; face < shadowLayersOf(placed); ++face) {
        Layer& layer = m_layers[firstLayer + face];
        layer.view = view;
        if (isCube)
            layer.view.orientation = cubeFace(face);
        layer.isChecked = false;
    }
}

void ShadowPass::allocate(int wantedSide, int layers) {
    if (wantedSide == m_wantedSide && layers == m_wantedLayers)
        return;
    // An earlier error must not be taken for a lack of room.
    gl::throwIfFailed();
    constexpr int smallestSide = 64;
    int side = layers == 0 ? 0 : std::min(wantedSide, gl::maxSize(GL_MAX_TEXTURE_SIZE));
    while (side > 0 && !tryToAllocate(side, layers)) {
        side /= 2;
        if (side < smallestSide)
            side = 0;
    }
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

size_t ShadowPass::gatherFor(const Frame& frame, const View& view, std::span<const PlacedClipPlane> clipPlanes) {
    m_instances.gather(frame, view, m_casters);
    const Mat4 projection = view.projection();
    size_t fingerprint = qHashMulti(m_instances.fingerprint(), m_epoch, qHashBits(&projection, sizeof projection));
    for (const PlacedClipPlane& plane : clipPlanes) {
        const Vec4 equation = equationInEyeSpace(plane, view);
        fingerprint = qHashBits(&equation, sizeof equation, fingerprint);
    }
    return fingerprint;
}

bool ShadowPass::draw(Gpu& gpu, const Frame& frame, std::span<const PlacedClipPlane> clipPlanes, TimeSlice& slice) {
    for (size_t index = 0; index < m_layers.size(); ++index) {
        Layer& layer = m_layers[index];
        const bool isFineEnough = !layer.isRough || !frame.detail.isExact();
        if (layer.isChecked && layer.fingerprint && isFineEnough)
            continue;
        glBindFramebuffer(GL_FRAMEBUFFER, m_framebuffer.name());
        glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, m_depths.name(), 0, GLint(index));
        glViewport(0, 0, layer.view.size.width(), layer.view.size.height());
        if (!m_begunFingerprint) {
            const size_t fingerprint = gatherFor(frame, layer.view, clipPlanes);
            layer.isChecked = true;
            if (layer.fingerprint == fingerprint && isFineEnough)
                continue;
            layer.fingerprint.reset();
            m_begunFingerprint = fingerprint;
            m_draws = depthDraws(frame, m_instances);
            m_cursor = {};
            glClear(GL_DEPTH_BUFFER_BIT);
        }

        ShaderInputs inputs;
        inputs.addView(layer.view);
        inputs.addClipPlanes(clipPlanes, layer.view);
        SurfacePainter painter(gpu, frame, m_instances, inputs);
        glEnable(GL_DEPTH_TEST);
        const bool isDone = m_cursor.advance(m_draws, slice, [&](const SurfaceDraw& draw) { painter.draw(draw); });
        gl::resetState();
        if (!isDone)
            return false;
        layer.fingerprint = m_begunFingerprint;
        m_begunFingerprint.reset();
        layer.isRough = std::ranges::any_of(m_instances.runs(),
                                            [](const InstanceRun& run) { return run.geometry->get() != run.mesh; });
        ++m_mapsDrawn;
    }
    return true;
}

void ShadowPass::addTo(ShaderInputs& inputs, const Frame& frame) const {
    const View& view = frame.view;
    // A draft's surface may lie under the one that cast the shadow, by as much as its levels of detail may be off.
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
