#pragma once

#include "core/document/Transaction.h"

#include <functional>

namespace diorama {

/// Whose axes a tool follows.
enum class Space : uint8_t { World, Local, Parent, View };

/// What a tool turns and scales about.
enum class Pivot : uint8_t {
    Origins,    ///< The centre of the box around the nodes' origins.
    Bounds,     ///< The centre of the box around their meshes.
    EachOrigin, ///< Each node's own origin.
    Active,     ///< The origin of the last node.
    Point,      ///< TransformOptions::point.
};

/// The settings that the move, rotate and scale tools share.
struct TransformOptions {
    Space space = Space::World;
    Pivot pivot = Pivot::Origins;
    Vec3 point{0};               ///< For Pivot::Point.
    Mat3 viewAxes{1};            ///< For Space::View.
    bool leavesChildren = false; ///< The nodes' children stay where they are in the world.
};

/// Moves, turns and scales nodes, in the axes and about the pivot that they had when it was made.
/// With Pivot::EachOrigin each node follows its own axes, or its parent's.
class Transformer {
public:
    /// The last of `ids`, of which there must be one, is the active node.
    Transformer(const Scene& scene, const Poses& poses, std::vector<NodeId> ids, const TransformOptions& options);

    const Vec3& pivot() const { return m_pivot; }
    const Mat3& axes() const { return m_axes; }
    const std::vector<NodeId>& nodes() const { return m_ids; }

    // The vectors are in the frame of axes().
    void move(Transaction& edit, const Vec3& offset) const;
    void rotate(Transaction& edit, const Vec3& axis, double degrees) const;
    /// An uneven scale along axes other than a node's own shears it.
    void scale(Transaction& edit, const Vec3& factors) const;
    void mirror(Transaction& edit, int axis) const;
    /// Runs any other change to the nodes, and leaves their children in place if the options say so.
    void apply(Transaction& edit, const std::function<void()>& change) const;

private:
    using Change = std::function<void(std::span<const NodeId>, const Mat3& axes, const Vec3& pivot)>;

    Mat3 axesOf(const Scene& scene, const Poses& poses, NodeId id) const;
    void forEachPivot(Transaction& edit, const Change& change) const;

    std::vector<NodeId> m_ids;
    TransformOptions m_options;
    Mat3 m_axes;
    Vec3 m_pivot;
};

} // namespace diorama
