#include "core/edit/Transformer.h"

#include "core/edit/TransformEdits.h"

namespace diorama {
namespace {

Mat3 stretchAlong(const Mat3& axes, const Vec3& factors) {
    return Mat3(axes[0] * factors.x, axes[1] * factors.y, axes[2] * factors.z) * glm::transpose(axes);
}

} // namespace

Transformer::Transformer(const Scene& scene, const Poses& poses, std::vector<NodeId> ids,
                         const TransformOptions& options)
    : m_ids(std::move(ids)), m_options(options), m_axes(axesOf(scene, poses, m_ids.back())), m_pivot(options.point) {
    if (options.pivot == Pivot::Bounds)
        m_pivot = tightBounds(scene, poses, scene.topmost(m_ids)).center();
    else if (options.pivot == Pivot::Active)
        m_pivot = poses.position(m_ids.back());
    else if (options.pivot != Pivot::Point)
        m_pivot = pivotOf(scene, poses, m_ids);
}

Mat3 Transformer::axesOf(const Scene& scene, const Poses& poses, NodeId id) const {
    switch (m_options.space) {
    case Space::Local: return orientationOf(poses.matrix(id));
    case Space::Parent: return orientationOf(poses.matrix(scene.nodes[id].parent));
    case Space::View: return m_options.viewAxes;
    case Space::World: break;
    }
    return Mat3(1);
}

void Transformer::apply(Transaction& edit, const std::function<void()>& change) const {
    if (m_options.leavesChildren)
        leavingChildren(edit, m_ids, change);
    else
        change();
}

void Transformer::forEachPivot(Transaction& edit, const Change& change) const {
    apply(edit, [&] {
        if (m_options.pivot != Pivot::EachOrigin) {
            change(m_ids, m_axes, m_pivot);
            return;
        }
        for (const NodeId id : edit.scene().topmost(m_ids))
            change({&id, 1}, axesOf(edit.scene(), edit.poses(), id), edit.poses().position(id));
    });
}

void Transformer::move(Transaction& edit, const Vec3& offset) const {
    forEachPivot(edit, [&](std::span<const NodeId> ids, const Mat3& axes, const Vec3&) {
        translateNodes(edit, ids, axes * offset);
    });
}

void Transformer::rotate(Transaction& edit, const Vec3& axis, double degrees) const {
    forEachPivot(edit, [&](std::span<const NodeId> ids, const Mat3& axes, const Vec3& pivot) {
        transformNodes(edit, ids, rotationAbout(axes * axis, degrees), pivot);
    });
}

void Transformer::scale(Transaction& edit, const Vec3& factors) const {
    forEachPivot(edit, [&](std::span<const NodeId> ids, const Mat3& axes, const Vec3& pivot) {
        if (m_options.space == Space::Local || factors == Vec3(factors.x))
            scaleNodes(edit, ids, factors, axes, pivot);
        else
            transformNodes(edit, ids, stretchAlong(axes, factors), pivot);
    });
}

void Transformer::mirror(Transaction& edit, int axis) const {
    Vec3 factors(1);
    factors[axis] = -1;
    forEachPivot(edit, [&](std::span<const NodeId> ids, const Mat3& axes, const Vec3& pivot) {
        transformNodes(edit, ids, stretchAlong(axes, factors), pivot);
    });
}

} // namespace diorama
