#pragma once

#include "core/scene/Pick.h"
#include "core/scene/View.h"
#include "core/shading/TextureSampling.h"

namespace diorama {

/// What the rasteriser would hand to the fragment shader at a hit, with the material's maps at that point.
/// Points and normals are in the world. The scene must outlive it.
struct Fragment {
    struct Vertex {
        Vec3 point{0}, normal{0};
        Vec4 color{1};
    };

    /// `pixel` is the one whose line of sight found the hit.
    Fragment(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel, const Pick& hit);
    /// A point that belongs to no mesh, such as one on the cap of a cut. `material` must outlive it.
    Fragment(const Scene& scene, const Pick& hit, const Material& material);

    /// Whether the material has a map in that slot.
    bool has(MapSlot slot) const;
    /// The map's filtered colour here, or white if the material has no such map.
    Vec4 texel(MapSlot slot) const;
    /// `coord`, after the placement of the texture in that slot.
    Varying<Vec2> coordFor(MapSlot slot) const;
    /// What the diffuse map makes of a colour, by the material's texture mode.
    Vec4 textured(const Vec4& color) const;
    /// From 0 to 1, with the alpha of the maps and of the vertex colours.
    double opacity() const;
    /// The normal after the normal and bump maps, before any turn for a back face.
    Vec3 reliefNormal() const;
    /// Whether polygon mode, stipple or cut-off leave this pixel out.
    bool isLeftOut() const { return m_isUncovered || opacity() < surface->alphaCutoff; }

    const Scene* scene;
    Pick hit;
    const Material* style;   ///< Gives the settings of faces and lines.
    const Material* surface; ///< Gives the colours and maps. It is `style`, or on a back face its back material.
    std::array<Vertex, 3> corners;
    Vertex here; ///< The corners, interpolated at the hit. With flat shading, its colour is the last corner's.
    bool hasColors = false, hasUvs = false;
    Varying<Vec2> coord; ///< After the material's mapping and placement.
    Vec3 objectPoint{0}; ///< The hit, in the mesh's own space.
    Mat4 model{1};       ///< From the mesh's space to the world.

private:
    /// Whether the polygon mode and the stipple draw this pixel of a triangle.
    bool isCoveredAt(const View& view, const Vec2& pixel, const MeshData& mesh) const;

    Varying<Vec3> m_point;
    bool m_isUncovered = false;
};

} // namespace diorama
