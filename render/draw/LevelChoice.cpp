#include "render/draw/LevelChoice.h"

namespace diorama {

LevelChoice::LevelChoice(const Frame& frame, const MeshInstance& instance, const GeometryPtr& geometry)
    : m_geometry(geometry) {
    if (frame.detail.isExact())
        return;
    const MeshData& mesh = geometry->data();
    // A coarse level may keep the form and yet look different, if the picture shows where its vertices or seams are.
    bool showsVertices = frame.showsWires();
    bool showsSeams = geometry->slotCount() > 1 || !mesh.colors.empty() || frame.mode == ViewMode::Uvs;
    const uint32_t shownSlots = frame.isPlain() ? 0 : geometry->slotCount();
    for (uint32_t slot = 0; slot < shownSlots; ++slot) {
        const Material& material = frame.scene.material(instance.material(slot));
        // A user's shader may move the vertices anywhere.
        if (material.shading == Shading::Custom)
            return;
        showsVertices |= material.shading == Shading::Flat || material.shading == Shading::Gouraud ||
                         material.frontMode != PolygonMode::Fill || (material.vertexColors && !mesh.colors.empty());
        const bool hasMaps = std::ranges::any_of(material.maps, [](TextureId id) { return bool(id); });
        showsSeams |= hasMaps && material.mapping == Mapping::Uv;
    }

    // Both are in pixels. Where vertices show, no triangle may be larger than the first. Where seams show, only an
    // object with a smaller radius than the second may lose them.
    constexpr double widestSpan = 6, widestSmear = 8;
    m_levels = geometry->detailLevels();
    size_t finerPrimitives = reduciblePrimitives(mesh);
    m_errors.reserve(m_levels.size());
    for (const DetailLevel& level : m_levels) {
        double error = level.error;
        if (showsVertices)
            error = std::max(error, level.span / widestSpan);
        if (showsSeams && !level.keepsSeams)
            error = std::max(error, geometry->bounds().radius() / widestSmear);
        m_errors.push_back(error / frame.detail.pixels);
        if (finerPrimitives > frame.detail.maxPrimitives)
            ++m_finest;
        finerPrimitives = level.primitives;
    }
}

} // namespace diorama
