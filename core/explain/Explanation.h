#pragma once

#include "core/query/Picking.h"

#include <QStringList>

namespace diorama {

/// One step on the way to a pixel's colour.
struct Term {
    QString key;  ///< A stable word for its kind, such as "diffuse" or "fog". It is not translated.
    QString name; ///< A translated label, to show to people.
    Vec3 value;   ///< What it adds, which may be negative. 1 is full brightness.
};

/// What one light does at a point.
struct LightShare {
    NodeId node;     ///< The light's node. It is null for a studio light, which lights a scene that has none.
    QString name;    ///< The node's name, or a label for a studio light.
    Vec3 toLight{0}; ///< The unit vector toward the light, in the world.
    double distance = infinity; ///< In metres. A directional light is infinitely far away.
    double facing = 0;          ///< N·L: the cosine of the angle between the normal and `toLight`.
    double attenuation = 1;     ///< The factor by which distance dims the light.
    double spot = 1;            ///< The factor by which a spot light's cone dims it.
    double shadow = 1;          ///< The share of the light that no shadow takes, from 0 to 1.
    NodeId blocker;             ///< A node that casts that shadow, or null.
    Vec3 ambient{0};            ///< The ambient light that it sends to the eye, with the material's colour.
    Vec3 diffuse{0};            ///< The diffuse light. With classic shading, these three are before any texture.
    Vec3 specular{0};           ///< The highlight.
};

/// A point in one of the spaces on its way from the mesh to the window.
struct Stage {
    QString key;  ///< "object", "world", "eye", "clip", "normalised" or "window".
    QString name; ///< A translated label, to show to people.
    Vec4 point;   ///< In homogeneous coordinates.
    /// The matrix that leads here from the stage before. The first stage has none, and nor has the division by w.
    std::optional<Mat4> matrix;
};

/// The surface that is seen at a pixel.
struct SeenSurface {
    Pick hit;                        ///< For the cap of a cut, its node is the clip plane.
    bool isCap = false;              ///< Whether it is the cap that a clip plane draws over its cut.
    QString material;                ///< The name of the material that gives it its colours.
    std::vector<Stage> stages;       ///< The point in object, world, eye, clip, normalised and window coordinates.
    Vec3 normal{0};                  ///< The unit normal that was lit, in the world.
    Vec3 toEye{0};                   ///< The unit vector toward the eye, in the world.
    std::optional<Vec2> uv;          ///< Where the diffuse map is read. It is absent with neither UVs nor such a map.
    std::optional<glm::ivec2> texel; ///< The texel of the diffuse image there, counted from its bottom left.
    Vec4 texelColor{1};              ///< The diffuse map's colour after filtering, in the scene's colour space.
    double opacity = 1;              ///< From 0 to 1, with the alpha of maps and vertex colours.
    std::vector<LightShare> lights;  ///< Empty for an unlit surface.
};

/// Why a pixel has its colour, worked out from the scene and not from a picture of it.
struct Explanation {
    QPoint pixel;                       ///< Counted from the top left.
    std::optional<SeenSurface> surface; ///< The nearest one that is drawn. It is absent where only the backdrop shows.
    double depthBuffer = 1;   ///< From 0 at the near plane to 1 at the far one. Blended surfaces do not write it.
    std::vector<Pick> layers; ///< All that is on the line of sight, drawn or not, from near to far.
    std::vector<Term> terms;  ///< They add up to `color`.
    Vec3 color{0};            ///< As the screen shows it, from 0 to 1.
    QStringList reasons;      ///< Sentences that say why it is dark, or why something is missing.
    QStringList unaccounted;  ///< Sentences that name what `color` leaves out, such as the user's own GLSL.

    /// `color` in whole levels from 0 to 255.
    glm::ivec3 levels() const { return glm::round(color * 255.0); }
};

/// Explains the middle of a pixel, counted from the top left, as it is drawn with no antialiasing. It needs no OpenGL.
/// Each call reads every node, and an effect that blurs has it do so for many neighbouring pixels too.
Explanation explainPixel(const Scene& scene, const Poses& poses, const View& view, QPoint pixel);

} // namespace diorama
