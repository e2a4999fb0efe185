#pragma once

#include "core/scene/Poses.h"

#include <QRect>

namespace diorama {

/// A camera in the world and the picture that it takes. Pixels count from the top left.
struct View {
    Vec3 eye{0, 0, 5};
    Mat3 orientation{1}; ///< Its columns point right, up and backward.
    Camera camera;
    QSize size{1, 1};
    QRect window = {}; ///< If set, the part of the picture that is drawn.

    Vec3 forward() const { return -orientation[2]; }
    bool isPerspective() const { return camera.projection == Projection::Perspective; }
    double aspect() const { return double(size.width()) / size.height(); }
    /// The camera's clip distances, mended where they could not form a frustum.
    double nearClip() const;
    double farClip() const;

    Mat4 worldToEye() const;
    /// Onto the drawn part of the picture.
    Mat4 projection() const;
    QRect drawnPart() const { return window.isNull() ? QRect({}, size) : window; }
    /// The pixel that lies on the camera's axis.
    Vec2 axisPixel() const;

    /// How far `point` lies in front of the eye.
    double depthOf(const Vec3& point) const { return glm::dot(point - eye, forward()); }
    /// The length that one pixel covers at a depth.
    double pixelSize(double depth) const;
    Vec2 toPixel(const Vec3& point) const;
    /// Distances along the ray are depths.
    Ray rayThrough(const Vec2& pixel) const;
};

View viewThrough(const Scene& scene, const Poses& poses, NodeId camera, QSize size);

/// The orientation of a three-quarter view from above.
Mat3 defaultOrientation();

/// How far from the centre of `box` the perspective eye of `view` must be to see all of it, with a margin.
double fittingDistance(const View& view, const Box& box);

/// The active camera, else the first, else none.
NodeId defaultCamera(const Scene& scene);

/// Through the default camera, else framing all that is visible.
View defaultView(const Scene& scene, const Poses& poses, QSize size);

} // namespace diorama
