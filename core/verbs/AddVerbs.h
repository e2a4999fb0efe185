#pragma once

#include "core/verbs/Verb.h"

// Verbs that add a node at the top level, select it and return it. Positions are in the world.
namespace diorama::verbs {

/// Adds a shape that stands on `position`, with a material of its own.
struct AddShape {
    ShapeKind shape = ShapeKind::Box;
    Vec3 position{0};

    static Verb describe();
    NodeId apply(Transaction& edit) const;
};

/// Adds a light `height` metres above `target`, shining on it.
struct AddLight {
    LightType type = LightType::Point;
    Vec3 target{0};
    double height = 3;

    static Verb describe();
    NodeId apply(Transaction& edit) const;
};

/// Adds a camera, which becomes the active one if there is none.
struct AddCamera {
    Camera camera;
    Transform transform{.order = RotationOrder::Yxz};

    static Verb describe();
    NodeId apply(Transaction& edit) const;
};

/// Adds a level clip plane, which cuts away what is above it.
struct AddClipPlane {
    Vec3 position{0};

    static Verb describe();
    NodeId apply(Transaction& edit) const;
};

/// Adds an empty group.
struct AddGroup {
    Vec3 position{0};

    static Verb describe();
    NodeId apply(Transaction& edit) const;
};

/// Adds a measurement of the distance between two points of the world.
struct MeasureDistance {
    Vec3 from{0};
    Vec3 to{1, 0, 0};

    static Verb describe();
    NodeId apply(Transaction& edit) const;
};

/// Adds a measurement of the angle between the lines from `corner` to two other points of the world.
struct MeasureAngle {
    Vec3 from{1, 0, 0};
    Vec3 corner{0};
    Vec3 to{0, 0, 1};

    static Verb describe();
    NodeId apply(Transaction& edit) const;
};

} // namespace diorama::verbs
