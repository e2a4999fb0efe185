#pragma once

#include "core/scene/Poses.h"

#include <QRect>

namespace diorama {

/// A camera in the world and the picture that it takes. Pixels count from the top left.
struct View {
    Vec3 eye{0, 0, 5};   ///< Where the camera stands in the world.
    Mat3 orientation{1}; ///< The camera's axes in the world: its columns point right, up and backward.
    Camera camera;       ///< The lens. Its target is not used here.
    QSize size{1, 1};    ///< The whole picture, in pixels.
    QRect window = {};   ///< If set, the part of the picture that is drawn.

    /// The unit vector along which it looks.
    Vec3 forward() const { return -orientation[2]; }
    /// False for an orthographic view.
    bool isPerspective() const { return camera.projection == Projection::Perspective; }
    /// The picture's width divided by its height.
    double aspect() const { return double(size.width()) / size.height(); }
    /// The camera's near distance in metres, raised above zero if a perspective view needs that.
    double nearClip() const;
    /// The camera's far distance in metres, raised if needed to lie beyond nearClip().
    double farClip() const;

    /// The view matrix: from the world to eye space, where the camera looks along -Z.
    Mat4 worldToEye() const;
    /// The projection matrix: from eye space to the clip space of drawnPart().
    Mat4 projection() const;
    /// `window`, or else the whole picture.
    QRect drawnPart() const { return window.isNull() ? QRect({}, size) : window; }
    /// The pixel that lies on the camera's axis: the middle of the picture, unless the camera has a shift.
    Vec2 axisPixel() const;

    /// How far a point of the world lies in front of the eye, along the camera's axis, in metres.
    double depthOf(const Vec3& point) const { return glm::dot(point - eye, forward()); }
    /// The length in metres that one pixel covers at a depth.
    double pixelSize(double depth) const;
    /// Where a point of the world appears in the picture. In a perspective view it must lie in front of the eye.
    Vec2 toPixel(const Vec3& point) const;
    /// The line of sight through a point of the picture. Its direction is scaled so that `at(d)` has the depth d.
    Ray rayThrough(const Vec2& pixel) const;
};

/// The view of a picture of `size` pixels through a node, which must be a camera.
View viewThrough(const Scene& scene, const Poses& poses, NodeId camera, QSize size);

/// The orientation of a three-quarter view from above.
Mat3 defaultOrientation();

/// How far from the centre of `box` the perspective eye of `view` must be to see all of it, with a margin.
double fittingDistance(const View& view, const Box& box);

/// The scene's active camera, or else the first in the tree, or else a null id.
NodeId defaultCamera(const Scene& scene);

/// The view through defaultCamera(). If there is none, it is a view from above that frames all that is visible.
View defaultView(const Scene& scene, const Poses& poses, QSize size);

} // namespace diorama
