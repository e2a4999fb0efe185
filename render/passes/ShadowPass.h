#pragma once

#include "core/property/Property.h"
#include "core/shading/Lighting.h"
#include "render/draw/SurfacePainter.h"
#include "render/draw/TimeSlice.h"

#include <unordered_set>

namespace diorama {

/// Draws the shadow maps of shadows.glsl. They do not depend on the view, and each is kept while what it sees is the
/// same.
class ShadowPass {
public:
    void update(const ChangeSet& changes);
    void prepare(const Frame& frame, const DrawList& list, std::span<const PlacedLight> lights);
    /// Goes on from where it stopped, and says whether every map is up to date.
    bool draw(Gpu& gpu, const Frame& frame, std::span<const PlacedClipPlane> clips, TimeSlice& slice);
    /// Since prepare(). A cube counts as six.
    size_t mapsDrawn() const { return m_mapsDrawn; }
    void addTo(ShaderInputs& inputs, const Frame& frame) const;
    /// Says so if the driver had no room for maps of the size that the scene asks for.
    QStringList problems() const;
    /// The lights that have shadows, in the shader's order.
    const std::vector<NodeId>& lights() const { return m_lights; }

private:
    /// A light's own view of the casters; for one that shines all around, of each face of a cube.
    struct Map {
        View view;
        bool isCube = false;
        int firstLayer = 0;
        double softness = 0;
    };

    struct Layer {
        View view;
        std::optional<size_t> fingerprint; ///< Of what it holds.
        bool isRough = false;              ///< It was drawn with levels of detail.
        bool isChecked = false;            ///< Since the scene last changed.
    };

    void noteMaterials(const Scene& scene);
    /// Makes the array of maps, as large as the driver will give up to `wantedSide`, and sets m_side.
    void allocate(int wantedSide, int layers);
    bool tryToAllocate(int side, int layers);
    /// Gives the fingerprint that the layer will have.
    size_t gatherFor(const Frame& frame, const View& view, std::span<const PlacedClipPlane> clips);

    std::vector<NodeId> m_wanted, m_lights;
    std::vector<Map> m_maps;
    std::vector<Layer> m_layers;
    std::vector<Batch> m_casters;
    std::unordered_set<MaterialId> m_changedMaterials;
    std::unordered_map<MaterialId, std::vector<Value>> m_materialSettings;
    size_t m_epoch = 0; ///< Counts the changes that a fingerprint would not show.
    size_t m_mapsDrawn = 0;

    // The layer being drawn.
    std::optional<size_t> m_begun;
    std::vector<SurfaceDraw> m_draws;
    DrawCursor m_cursor;
    Instances m_instances;
    gl::Texture m_depths;
    gl::Framebuffer m_framebuffer;
    int m_wantedSide = 0, m_wantedLayers = 0;
    int m_side = 0; ///< Zero if there are no maps.
    bool m_isStale = true;
};

} // namespace diorama
