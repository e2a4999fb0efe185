#pragma once

#include "core/property/Property.h"
#include "core/shading/Lighting.h"
#include "render/draw/DrawCursor.h"
#include "render/draw/SurfacePainter.h"

#include <unordered_set>

namespace diorama {

/// Draws the shadow maps that shadows.glsl reads, as the layers of one array texture. They do not depend on the view,
/// and each is kept for as long as what it sees is the same.
class ShadowPass {
public:
    /// Notes a change to the scene.
    void update(const ChangeSet& changes);
    /// Chooses which of the lights get maps, and the views of those. Call it at the start of each picture.
    void prepare(const Frame& frame, const DrawList& list, std::span<const PlacedLight> lights);
    /// Goes on from where it stopped, and says whether every map is up to date.
    bool draw(Gpu& gpu, const Frame& frame, std::span<const PlacedClipPlane> clipPlanes, TimeSlice& slice);
    /// Adds the defines and uniforms of shadows.glsl.
    void addTo(ShaderInputs& inputs, const Frame& frame) const;

    /// How many maps have been drawn since prepare(). A cube counts as six.
    size_t mapsDrawn() const { return m_mapsDrawn; }
    /// Says so if the driver had no room for maps of the size that the scene asks for.
    QStringList problems() const;
    /// The lights that have shadows, in the shader's order.
    const std::vector<NodeId>& lights() const { return m_lights; }

private:
    /// The shadow of one light: one layer, or six for the faces of a cube.
    struct Map {
        View view;
        bool isCube = false;
        int firstLayer = 0;
        double softness = 0; ///< In texels.
    };

    /// One layer of the texture.
    struct Layer {
        View view;
        std::optional<size_t> fingerprint; ///< A hash of what was drawn into it. It is absent until that is whole.
        bool isRough = false;              ///< It was drawn with levels of detail.
        bool isChecked = false;            ///< Its fingerprint has been compared since the scene last changed.
    };

    /// Counts a new epoch if a changed material could cast another shadow.
    void noteMaterials(const Scene& scene);
    /// Gives a light its map, in the next free layers.
    void addMap(const PlacedLight& placed, const View& view, int firstLayer);
    /// Makes the array of maps, as large as the driver will give up to `wantedSide`, and sets m_side.
    void allocate(int wantedSide, int layers);
    bool tryToAllocate(int side, int layers);
    /// Gathers the casters that a layer's view sees, and returns the fingerprint that the layer will have.
    size_t gatherFor(const Frame& frame, const View& view, std::span<const PlacedClipPlane> clipPlanes);

    std::vector<NodeId> m_wantedLights; ///< Those that asked for shadows, in the order of the scene.
    std::vector<NodeId> m_lights;
    std::vector<Map> m_maps; ///< One for each of m_lights.
    std::vector<Layer> m_layers;
    std::vector<Batch> m_casters;
    std::unordered_set<MaterialId> m_changedMaterials;
    std::unordered_map<MaterialId, std::vector<Value>> m_materialSettings; ///< As noteMaterials() last saw them.
    size_t m_epoch = 0; ///< Counts the changes that the matrices of the casters would not show.
    size_t m_mapsDrawn = 0;

    // The layer that is being drawn.
    std::optional<size_t> m_begunFingerprint;
    std::vector<SurfaceDraw> m_draws;
    DrawCursor m_cursor;
    Instances m_instances;

    gl::Texture m_depths;
    gl::Framebuffer m_framebuffer;
    int m_wantedSide = 0, m_wantedLayers = 0;
    int m_side = 0;        ///< In texels. It is zero if there are no maps.
    bool m_isStale = true; ///< The scene has changed since the maps' views were chosen.
};

} // namespace diorama
