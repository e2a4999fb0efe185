#pragma once

#include "core/explain/Sampling.h"
#include "core/scene/Picking.h"

namespace diorama {

/// What the rasteriser would hand to the fragment shader at a hit. Everything is in the world.
struct Fragment {
    struct Vertex {
        Vec3 point{0}, normal{0};
        Vec4 color{1};
    };

    /// `pixel` is the one whose line of sight found the hit.
    Fragment(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel, const Pick& hit);
    /// A bare point of a plane.
    Fragment(const Scene& scene, const Pick& hit, const Material& material);

    bool has(MapSlot slot) const;
    /// White if the material has no such map.
    Vec4 texel(MapSlot slot) const;
    Varying<Vec2> coordFor(MapSlot slot) const;
    /// What the diffuse map makes of a colour, by the material's texture mode.
    Vec4 textured(const Vec4& color) const;
    double opacity() const;
    /// The normal after the normal and bump maps, before any turn for a back face.
    Vec3 reliefNormal() const;
    /// Whether polygon mode, stipple or cut-off leave this pixel out.
    bool isLeftOut() const { return m_isUncovered || opacity() < surface->alphaCutoff; }

    const Scene* scene;
    Pick hit;
    const Material *style, *surface; ///< For a back face, `surface` may be the back material.
    std::array<Vertex, 3> corners;
    Vertex here; ///< With flat shading, its colour is the last corner's.
    bool hasColors = false, hasUvs = false;
    Varying<Vec2> coord; ///< After the material's mapping and placement.
    Vec3 objectPoint{0};
    Mat4 model{1};

private:
    bool isCoveredAt(const View& view, const Vec2& pixel, const MeshData& mesh) const;

    Varying<Vec3> m_point;
    bool m_isUncovered = false;
};

} // namespace diorama
