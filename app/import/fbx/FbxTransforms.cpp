#include "app/import/fbx/FbxTransforms.h"

#include "core/geometry/Transform.h"

namespace diorama {

namespace {

/// The values of a node's InheritType.
enum class FbxInheritance : uint8_t {
    AlongOwnAxes,     ///< The parent's scale applies along the child's axes, so that nothing is sheared.
    Plain,            ///< The product of the matrices.
    SkipsParentScale, ///< The parent's own scale moves the child, and does not stretch it.
};

Mat4 fbxScaling(const Vec3& factors) {
    return {Mat3(factors.x, 0, 0, 0, factors.y, 0, 0, 0, factors.z)};
}

/// `order` is the value of RotationOrder, which says about which axis a point is turned first, second and third.
Mat4 fbxRotation(const Vec3& degrees, double order = 0) {
    constexpr std::string_view orders[] = {"xyz", "xzy", "yzx", "yxz", "zxy", "zyx"};
    Mat3 result(1);
    for (const char letter : orders[order >= 0 && order < double(std::size(orders)) ? size_t(order) : 0]) {
        const int axis = letter - 'x';
        Vec3 angles(0);
        angles[axis] = degrees[axis];
        result = rotationMatrix(angles) * result;
    }
    return {result};
}

} // namespace

Mat4 fbxToWorld(const FbxProperties& settings) {
    // For each of our X, Y and Z, the settings say which of the file's axes it is, and with which sign.
    const std::string axisKeys[] = {"CoordAxis", "UpAxis", "FrontAxis"};
    Mat3 axes(0);
    for (int ours = 0; ours < 3; ++ours) {
        const int theirs = int(std::clamp(settings.number(axisKeys[ours], ours), 0.0, 2.0));
        axes[theirs][ours] = settings.number(axisKeys[ours] + "Sign", 1) < 0 ? -1 : 1;
    }
    if (glm::determinant(axes) == 0)
        axes = Mat3(1);
    const double centimetresInUnit = settings.number("UnitScaleFactor", 1);
    return {axes * (centimetresInUnit > 0 ? centimetresInUnit / 100 : 0.01)};
}

FbxPlacement fbxPlacementOf(const FbxProperties& node, const FbxPlacement& parent) {
    const auto vector = [&](std::string_view name) { return node.vector(name, Vec3(0)); };
    const Vec3 scale = node.vector("Lcl Scaling", Vec3(1));
    const Mat4 rotation = fbxRotation(vector("PreRotation")) *
                          fbxRotation(vector("Lcl Rotation"), node.number("RotationOrder", 0)) *
                          glm::transpose(fbxRotation(vector("PostRotation")));
    // The pivots and offsets change only where the origin ends up.
    const Vec3 scaledOrigin = vector("ScalingOffset") + vector("ScalingPivot") * (1.0 - scale);
    const Vec3 position = vector("Lcl Translation") + vector("RotationOffset") + vector("RotationPivot") +
                          transformVector(rotation, scaledOrigin - vector("RotationPivot"));

    const auto inherits = [&](FbxInheritance way) { return node.is("InheritType", way, FbxInheritance::AlongOwnAxes); };
    if (inherits(FbxInheritance::Plain) || parent.scale.x * parent.scale.y * parent.scale.z == 0)
        return {translation(position) * rotation * fbxScaling(scale), scale};
    // The parent's scale is undone before the rotation, and as much of it as counts is applied again after that.
    const Vec3 inherited = inherits(FbxInheritance::SkipsParentScale) ? parent.inheritedScale : parent.scale;
    return {translation(position) * fbxScaling(1.0 / parent.scale) * rotation * fbxScaling(scale * inherited),
            scale * inherited, inherited};
}

Mat4 fbxGeometricMatrix(const FbxProperties& node) {
    return translation(node.vector("GeometricTranslation", Vec3(0))) *
           fbxRotation(node.vector("GeometricRotation", Vec3(0))) *
           fbxScaling(node.vector("GeometricScaling", Vec3(1)));
}

} // namespace diorama
