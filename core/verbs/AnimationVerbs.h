#pragma once

#include "core/edit/AnimationEdits.h"
#include "core/verbs/Verb.h"

// Verbs for clips.
namespace diorama::verbs {

/// Adds a clip with no tracks, and returns it.
struct AddClip {
    static Verb describe();
    AnimationId apply(Transaction& edit) const;
};

/// Deletes a clip.
struct DeleteClip {
    AnimationId clip = {};

    static Verb describe();
    void apply(Transaction& edit) const;
};

/// Adds a looping clip in which each node makes a ready-made motion, and returns it.
struct AddMotion {
    std::vector<NodeId> nodes;
    Motion motion = Motion::Spin;
    QString name = {};

    static Verb describe();
    AnimationId apply(Transaction& edit) const;
};

/// Sets keyframes for the nodes' present position, rotation and scale.
struct KeyframeTransform {
    std::vector<NodeId> nodes;
    AnimationId clip = {};
    double time = 0; ///< In seconds.

    static Verb describe();
    void apply(Transaction& edit) const;
};

} // namespace diorama::verbs
