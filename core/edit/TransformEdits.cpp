#include "core/edit/TransformEdits.h"

#include "core/Error.h"
#include "core/property/KnownProperties.h"

namespace diorama {
namespace {

using NodeTransforms = std::vector<std::pair<NodeId, Transform>>;

Transform movedBy(const Transaction& edit, NodeId id, const Vec3& offset) {
    const Node& node = edit.scene().nodes[id];
    Transform moved = node.transform;
    if (offset != Vec3(0))
        moved.position = withoutNoise(moved.position + transformVector(worldToChildren(edit, node.parent), offset));
    return moved;
}

/// The axis of a vector's largest component.
int dominantAxisOf(const Vec3& vector) {
    const Vec3 size = glm::abs(vector);
    if (size.x == largest(size))
        return 0;
    return size.y == largest(size) ? 1 : 2;
}

} // namespace

void setTransforms(Transaction& edit, std::span<const std::pair<NodeId, Transform>> transforms) {
    const auto setField = [&](const Property& property, Vec3 Transform::* field) {
        std::vector<Assignment> assignments;
        for (const auto& [id, transform] : transforms)
            if (transform.*field != edit.scene().nodes[id].transform.*field)
                assignments.push_back({id.value, transform.*field});
        edit.set(property, std::move(assignments));
    };
    setField(properties::position(), &Transform::position);
    setField(properties::rotation(), &Transform::rotation);
    setField(properties::scale(), &Transform::scale);
    setField(properties::shear(), &Transform::shear);

    std::vector<Assignment> orders;
    for (const auto& [id, transform] : transforms)
        if (transform.order != edit.scene().nodes[id].transform.order)
            orders.push_back({id.value, double(transform.order)});
    edit.set(properties::rotationOrder(), std::move(orders));
}

Mat4 worldToChildren(const Transaction& edit, NodeId parent) {
    if (!parent)
        return Mat4(1);
    const Mat4& matrix = edit.poses().matrix(parent);
    if (!std::isnormal(glm::determinant(Mat3(matrix))))
        throw Error(Text::tr("Nothing can be placed inside “%1” while its scale is zero.")
                        .arg(edit.scene().nodes[parent].name));
    return Mat4(glm::inverse(Mat3(matrix))) * translation(-Vec3(matrix[3]));
}

void setWorldMatrices(Transaction& edit, std::span<const std::pair<NodeId, Mat4>> poses) {
    NodeTransforms transforms;
    for (const auto& [id, world] : poses) {
        const Node& node = edit.scene().nodes[id];
        transforms.emplace_back(id, Transform::fromMatrix(worldToChildren(edit, node.parent) * world, node.transform));
    }
    setTransforms(edit, transforms);
}

void placeNode(Transaction& edit, NodeId id, const Vec3& position, const Mat3& orientation) {
    const Mat4& world = edit.poses().matrix(id);
    const std::pair pose(id, translation(position) *
                                 Mat4(orientation * glm::transpose(orientationOf(world)) * Mat3(world)));
    setWorldMatrices(edit, {&pose, 1});
}

void translateNodes(Transaction& edit, std::span<const NodeId> ids, const Vec3& offset) {
    NodeTransforms transforms;
    for (const NodeId id : edit.scene().topmost(ids))
        transforms.emplace_back(id, movedBy(edit, id, offset));
    setTransforms(edit, transforms);
}

void transformNodes(Transaction& edit, std::span<const NodeId> ids, const Mat3& linear, const Vec3& pivot) {
    if (linear == Mat3(1))
        return;
    std::vector<std::pair<NodeId, Mat4>> poses;
    for (const NodeId id : edit.scene().topmost(ids)) {
        const Mat4 fromPivot = translation(-pivot) * edit.poses().matrix(id);
        poses.emplace_back(id, translation(pivot) * (Mat4(linear) * fromPivot));
    }
    setWorldMatrices(edit, poses);
}

void scaleNodes(Transaction& edit, std::span<const NodeId> ids, const Vec3& factors, const Mat3& axes,
                const Vec3& pivot) {
    if (factors == Vec3(1))
        return;
    NodeTransforms transforms;
    for (const NodeId id : edit.scene().topmost(ids)) {
        const Vec3 alongAxes = (edit.poses().position(id) - pivot) * axes;
        Transform scaled = movedBy(edit, id, axes * (alongAxes * (factors - 1.0)));
        // Each of the node's own axes takes the factor of the given axis that it lies closest to.
        const Mat3 own = glm::transpose(axes) * orientationOf(edit.poses().matrix(id));
        for (int axis = 0; axis < 3; ++axis) {
            double& scale = scaled.scale[axis];
            scale *= factors[dominantAxisOf(own[axis])];
            // Tidying a very small scale could round it to zero.
            if (std::abs(scale) >= 1e-6)
                scale = withoutNoise(scale);
        }
        transforms.emplace_back(id, scaled);
    }
    setTransforms(edit, transforms);
}

Vec3 pivotOf(const Scene& scene, const Poses& poses, std::span<const NodeId> ids) {
    Box box;
    for (const NodeId id : scene.topmost(ids))
        box.add(poses.position(id));
    return box.isEmpty() ? Vec3(0) : box.center();
}

void leavingChildren(Transaction& edit, std::span<const NodeId> ids, const std::function<void()>& change) {
    const Scene& scene = edit.scene();
    const Selection moving({ids.begin(), ids.end()});
    // A transform needs mending only at a joint: where a node that stays is the child of one that moves, or the
    // reverse.
    std::vector<NodeId> joints;
    std::unordered_map<NodeId, Mat4> wanted;
    const std::vector<NodeId> roots = scene.topmost(ids);
    const Selection tops(roots);
    scene.walk(roots, [&](NodeId id, const Node& node) {
        if (!tops.contains(id) && moving.contains(id) != moving.contains(node.parent)) {
            joints.push_back(id);
            wanted[id] = edit.poses().matrix(id);
        }
    });
    change();
    for (const NodeId id : joints)
        if (moving.contains(id))
            wanted[id] = edit.poses().matrix(id);
    while (!joints.empty()) {
        const Selection outermost(scene.topmost(joints));
        std::vector<std::pair<NodeId, Mat4>> poses;
        for (const NodeId id : outermost.ids())
            poses.emplace_back(id, wanted[id]);
        setWorldMatrices(edit, poses);
        std::erase_if(joints, [&](NodeId id) { return outermost.contains(id); });
    }
}

Vec3 dimensionsOf(const Scene& scene, const Poses& poses, NodeId id) {
    const Mat4& world = poses.matrix(id);
    const Vec3 lengths(glm::length(world[0]), glm::length(world[1]), glm::length(world[2]));
    const Geometry* geometry = scene.geometry(scene.nodes[id]);
    if (geometry && scene.children(id).empty() && poses.isShown(id) && !geometry->bounds().isEmpty())
        return geometry->bounds().size() * lengths;
    return tightBounds(scene, poses, id, safeInverse(world)).size() * lengths;
}

} // namespace diorama
