#pragma once

#include "core/scene/ClipPlanes.h"
#include "core/scene/View.h"

namespace diorama {

/// Where a clip plane meets the meshes that it cuts. Points are in the world.
class CrossSection {
public:
    /// How wide the outline is drawn, in pixels.
    static constexpr double lineWidth = 2;

    /// The cut through one triangle. Seen from the side that is cut away, the triangle's back lies to its left.
    struct Segment {
        Vec3 from;
        Vec3 to;
        NodeId node;
    };

    /// A closed line of segments. It runs anticlockwise around a solid and clockwise around a hole in one, as far as
    /// most of its triangles agree.
    struct Loop {
        std::vector<Vec3> points;
        NodeId node; ///< One of the meshes that it runs through.
    };

    /// Reads every node, and every triangle of the visible meshes whose bounds the plane crosses.
    CrossSection(const Scene& scene, const Poses& poses, const PlacedClipPlane& plane);

    /// The whole outline, in no order.
    const std::vector<Segment>& segments() const { return m_segments; }
    /// The places where the outline of open meshes closes. One loop may run through several meshes. Closed meshes have
    /// none, since their caps are found from their faces.
    const std::vector<Loop>& loops() const { return m_loops; }

    /// A mesh whose loop encloses a point of the plane. It is null outside the loops and in their holes.
    NodeId enclosing(const Vec3& point) const;

    /// The point of the outline that is nearest to a pixel, within `radius` pixels. A corner of the outline within that
    /// radius is preferred.
    std::optional<Vec3> pointNear(const View& view, const Vec2& pixel, double radius) const;

private:
    Vec3 m_normal;
    std::vector<Segment> m_segments;
    std::vector<Loop> m_loops;
};

} // namespace diorama
