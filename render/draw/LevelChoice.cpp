#include "render/draw/LevelChoice.h"

namespace diorama {

LevelChoice::LevelChoice(const Frame& frame, const MeshInstance& instance, const GeometryPtr& geometry)
    : m_geometry(geometry) {
    if (frame.detail.isExact())
        return;
    const MeshData& mesh = geometry->data();
    bool showsVertices = frame.mode == ViewMode::Wireframe || frame.mode == ViewMode::WireOverSolid;
    bool showsSeams = geometry->slotCount() > 1 || !mesh.colors.empty() || frame.mode == ViewMode::Uvs;
    for (uint32_t slot = 0; slot < geometry->slotCount() && !frame.isPlain(); ++slot) {
        const Material& material = frame.scene.material(instance.material(slot));
        // A user's shader may move the vertices anywhere.
        if (material.shading == Shading::Custom)
            return;
        showsVertices |= material.shading == Shading::Flat || material.shading == Shading::Gouraud ||
                         material.frontMode != PolygonMode::Fill || (material.vertexColors && !mesh.colors.empty());
        showsSeams |= material.mapping == Mapping::Uv && material.maps != decltype(material.maps){};
    }

    // In pixels: the largest triangle whose corners stand for all within it, and the largest object that may smear.
    constexpr double widestSpan = 6, widestSmear = 8;
    m_levels = geometry->detailLevels();
    size_t primitives = reduciblePrimitives(mesh);
    m_errors.reserve(m_levels.size());
    for (const DetailLevel& level : m_levels) {
        const double error =
            std::max({level.error, showsVertices ? level.span / widestSpan : 0,
                      showsSeams && !level.keepsSeams ? geometry->bounds().radius() / widestSmear : 0});
        m_errors.push_back(error / frame.detail.pixels);
        m_finest += std::exchange(primitives, level.primitives) > frame.detail.maxPrimitives ? 1 : 0;
    }
}

} // namespace diorama
