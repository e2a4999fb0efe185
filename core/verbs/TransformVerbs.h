#pragma once

#include "core/edit/ArrangeEdits.h"
#include "core/edit/ArrayEdits.h"
#include "core/edit/Transformer.h"
#include "core/verbs/Verb.h"

// Verbs that move nodes, or make moved copies of them. Lengths are in metres.
namespace diorama::verbs {

/// A coordinate axis. Its value is the index of that component of a vector.
enum class Axis : uint8_t { X, Y, Z };

/// Moves nodes by an offset, along the axes that `options` choose.
struct Move {
    std::vector<NodeId> nodes;
    Vec3 offset{0};
    TransformOptions options = {};

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Turns nodes about one of the axes, and the pivot, that `options` choose.
struct Rotate {
    std::vector<NodeId> nodes;
    Axis axis = Axis::Y;
    double degrees = 0;
    TransformOptions options = {};

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Scales nodes along the axes, and about the pivot, that `options` choose.
struct Scale {
    std::vector<NodeId> nodes;
    Vec3 factors{1};
    TransformOptions options = {};

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Reflects nodes along one of the axes, and through the pivot, that `options` choose.
struct Mirror {
    std::vector<NodeId> nodes;
    Axis axis = Axis::X;
    TransformOptions options = {};

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Lines up one side of each node's bounds with that side of the last node's. Locked nodes stay.
struct Align {
    std::vector<NodeId> nodes;
    Axis axis = Axis::X;
    Side side = Side::Middle;

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Makes the gaps between nodes equal along an axis. The outermost two stay.
struct Distribute {
    std::vector<NodeId> nodes;
    Axis axis = Axis::X;

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Lets each node fall until it rests on a surface below it, or on the ground.
struct Drop {
    std::vector<NodeId> nodes;

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Stands nodes together on a surface, centred on a point of it.
struct PlaceOnSurface {
    std::vector<NodeId> nodes;
    Vec3 point{0};
    Vec3 normal{0, 1, 0};
    bool aligns = false; ///< Turns the last node's Y to the normal.

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Adds copies in a line, a grid or a circle, and selects them with the originals. See ArrayLayout.
struct Array {
    std::vector<NodeId> nodes;
    ArrayLayout::Kind kind = ArrayLayout::Kind::Linear;
    Vec3 counts{3, 1, 3};
    Vec3 step{1, 0, 0};
    Vec3 center{0};
    Axis axis = Axis::Y;
    double degrees = 360;
    Jitter jitter = {};

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Moves, turns and scales each node at random, about its own origin.
struct Randomise {
    std::vector<NodeId> nodes;
    Jitter jitter = {};

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Moves the origin of each node, and leaves its mesh and children where they are.
struct SetOrigin {
    enum class Where : uint8_t { Center, Bottom, Point };

    std::vector<NodeId> nodes;
    Where where = Where::Center;
    Vec3 point{0}; ///< For Where::Point, in the world.

    static Verb describe();
    void apply(Transaction& edit) const;
};

} // namespace diorama::verbs
