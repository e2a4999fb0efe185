#pragma once

#include "core/query/Picking.h"

#include <QStringList>

namespace diorama {

/// One step on the way to a pixel's colour.
struct Term {
    QString key;  ///< A stable word for its kind, such as "diffuse" or "fog".
    QString name; ///< For people.
    Vec3 value;   ///< What it adds, which may be negative. 1 is full brightness.
};

/// What one light does at a point.
struct LightShare {
    NodeId node; ///< None for a studio light.
    QString name;
    Vec3 toLight{0};
    double distance = infinity;
    double facing = 0;      ///< N·L.
    double attenuation = 1; ///< A factor, like the next two.
    double spot = 1;
    double shadow = 1;
    NodeId blocker;
    Vec3 ambient{0}, diffuse{0}, specular{0}; ///< With the material's colours, before any texture.
};

/// A point in one space, and the matrix that leads there from the space before.
struct Stage {
    QString key, name;
    Vec4 point;
    std::optional<Mat4> matrix; ///< None for the first, and for the division by w.
};

/// The surface that is seen at a pixel.
struct SeenSurface {
    Pick hit; ///< For the cap of a cut, its node is the clip plane.
    bool isCap = false;
    QString material;
    std::vector<Stage> stages; ///< Object, world, eye, clip, normalised and window.
    Vec3 normal{0}, toEye{0};  ///< In the world.
    std::optional<Vec2> uv;
    std::optional<glm::ivec2> texel; ///< Of the diffuse image, from its bottom left.
    Vec4 texelColor{1};              ///< After filtering.
    double opacity = 1;
    std::vector<LightShare> lights;
};

/// Why a pixel has its colour, worked out from the scene and not from a picture of it.
struct Explanation {
    QPoint pixel;
    std::optional<SeenSurface> surface;
    double depthBuffer = 1;   ///< From 0 to 1. Transparent surfaces leave it alone.
    std::vector<Pick> layers; ///< All that is on the line of sight, drawn or not, from near to far.
    std::vector<Term> terms;  ///< They add up to `color`.
    Vec3 color{0};            ///< As the screen shows it, from 0 to 1.
    QStringList reasons;      ///< Why it is dark, or why something is missing.
    QStringList unaccounted;  ///< The steps that `color` leaves out.

    glm::ivec3 levels() const { return glm::round(color * 255.0); }
};

/// For the middle of a pixel, counted from the top left, with no antialiasing.
Explanation explainPixel(const Scene& scene, const Poses& poses, const View& view, QPoint pixel);

} // namespace diorama
