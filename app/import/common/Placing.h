#pragma once

#include "core/io/model/ModelBuilder.h"

namespace diorama {

/// The matrix from the space of a file that has Z up to ours.
inline const Mat4 zUpToYUp(Mat3(1, 0, 0, 0, 0, -1, 0, 1, 0));

/// The matrix of a light or camera at `position` that points along `direction`. Ours point along their negative Z.
Mat4 lookingAlong(const Vec3& position, const Vec3& direction, const Vec3& up);

/// A light of a colour whose channels may be above 1.
Light lightOfColor(LightType type, const Vec3& color);

/// Turns a camera's horizontal field of view into its vertical one, in degrees. `aspect` is the width over the height.
double verticalFieldOfView(double horizontal, double aspect);

/// Puts a light or camera at a node, and returns the node that holds it. That is `host` if it is still empty and there
/// is no `offset` from it, and otherwise a new child.
NodeId attachContent(ModelBuilder& builder, NodeId host, const Mat4& offset, const decltype(Node::content)& content);

/// Returns the builder's scene, after warning of coordinates that were too large for Assimp's single precision. With
/// `hasRoundedMatrices`, the nodes' places have gone through that too. Throws Error if the scene has nothing to show.
Scene finishAssimpModel(ModelBuilder& builder, bool hasRoundedMatrices);

} // namespace diorama
