#pragma once

#include "core/geometry/shapes/Openings.h"
#include "core/verbs/Verb.h"

namespace diorama::verbs {

/// Adds a group of a floor and four walls, with a door and a window, and returns it. `size` is the space inside.
struct AddRoom {
    Vec3 position{0};
    Vec3 size{10, 3, 8};

    static Verb describe();
    NodeId apply(Transaction& edit) const;
};

/// Gives each wall among the nodes one more door or window.
struct AddOpening {
    std::vector<NodeId> nodes;
    Opening::Kind kind = Opening::Kind::Door;

    static Verb describe();
    void apply(Transaction& edit) const;
};

} // namespace diorama::verbs
