#include "app/import/common/Placing.h"

#include "core/Error.h"
#include "core/scene/Poses.h"

namespace diorama {

namespace {

double reachOf(const Box& box) {
    return largest(glm::max(glm::abs(box.min), glm::abs(box.max)));
}

/// The most by which single precision has moved a vertex, in metres, among the meshes for whose size that matters.
double worstRounding(const Scene& scene, const Poses& poses, bool hasRoundedMatrices) {
    constexpr double relativeError = std::numeric_limits<float>::epsilon() / 2;
    constexpr double noticeableShare = 1e-5;
    double worst = 0;
    for (const NodeId id : scene.nodes.ids()) {
        const MeshInstance* instance = scene.nodes[id].instance();
        const Box local = instance ? scene.meshes[instance->mesh].geometry->bounds() : Box();
        if (local.isEmpty())
            continue;
        const Mat4& matrix = poses.matrix(id);
        double reach = reachOf(local.transformed(Mat4(Mat3(matrix))));
        if (hasRoundedMatrices)
            reach = std::max(reach, largest(glm::abs(poses.position(id))));
        if (reach * relativeError > noticeableShare * largest(local.transformed(matrix).size()))
            worst = std::max(worst, reach * relativeError);
    }
    return worst;
}

} // namespace

Mat4 lookingAlong(const Vec3& position, const Vec3& direction, const Vec3& up) {
    const Vec3 z = -unitOr(direction, {0, 0, -1});
    const Vec3 x = unitOr(glm::cross(up, z), perpendicular(z));
    return translation(position) * Mat4(Mat3(x, glm::cross(z, x), z));
}

Light lightOfColor(LightType type, const Vec3& color) {
    const double peak = std::max(largest(color), 1.0);
    return {type, Vec3(0), color / peak, color / peak, peak};
}

double verticalFieldOfView(double horizontal, double aspect) {
    return 2 * glm::degrees(std::atan(std::tan(glm::radians(horizontal) / 2) / aspect));
}

NodeId attachContent(ModelBuilder& builder, NodeId host, const Mat4& offset, const decltype(Node::content)& content) {
    Node& node = builder.scene.nodes[host];
    if (offset != Mat4(1) || node.kind() != NodeKind::Group)
        return builder.addNode(QString(node.name), offset, host, content);
    node.content = content;
    return host;
}

Scene finishAssimpModel(ModelBuilder& builder, bool hasRoundedMatrices) {
    const Scene& scene = builder.scene;
    const Poses poses(scene);
    const auto hasContent = [&](NodeId id) { return scene.nodes[id].kind() != NodeKind::Group; };
    if (std::ranges::none_of(scene.nodes.ids(), hasContent))
        throw Error(Text::tr("it holds no meshes, lights or cameras"));
    if (std::ranges::none_of(scene.nodes.ids(), [&](NodeId id) { return hasContent(id) && poses.isShown(id); }))
        builder.warn(Text::tr("the file marks everything in it as hidden"));
    constexpr double millimetre = 1e-3;
    if (const double error = worstRounding(scene, poses, hasRoundedMatrices); error > millimetre)
        builder.warn(Text::tr("it lies so far from its origin that precision is lost, by up to %1 m; export it nearer "
                              "to the origin, or as OBJ or PLY")
                         .arg(toDigits(error, 1)));
    return builder.finish();
}

} // namespace diorama
