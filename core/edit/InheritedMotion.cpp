#include "core/edit/InheritedMotion.h"

#include "core/Text.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/TransformEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/property/KnownProperties.h"

#include <unordered_set>

namespace diorama {
namespace {

/// For each node whose transform is animated, the properties that have tracks.
using MovingNodes = std::map<NodeId, std::set<const Property*>>;

MovingNodes movingNodesOf(const Scene& scene) {
    MovingNodes moving;
    for (const AnimationId id : scene.animations.ids())
        for (const Track& track : scene.animations[id].tracks)
            if (track.property->owner == Owner::Node)
                moving[{track.target}].insert(track.property);
    return moving;
}

/// Whether a node is a camera with a target. Its turning is worked out from the target, so no track can pass it on.
bool isAimed(const Node& node) {
    return node.camera() && node.camera()->target;
}

/// Calls reparentNodes(), and returns each node, or the new group that holds it if it was given one.
std::vector<NodeId> reparentAndFollow(Transaction& edit, std::span<const NodeId> ids, NodeId parent, int row) {
    reparentNodes(edit, ids, parent, row);
    std::vector<NodeId> placed;
    for (const NodeId id : ids) {
        const NodeId holder = edit.scene().nodes[id].parent;
        placed.push_back(holder == parent ? id : holder);
    }
    return placed;
}

/// A node that takes over the tracks of a former parent, with `offset` added to each keyframe of its position.
struct Heir {
    NodeId node;
    Vec3 offset{0};
};

void handOnTracks(Transaction& edit, NodeId from, const std::vector<Heir>& heirs) {
    const Property& position = properties::position();
    alterTracks(edit, [&](std::vector<Track>& tracks) {
        for (const Track& original : std::vector(tracks)) {
            if (original.property->owner != Owner::Node || original.target != from.value)
                continue;
            for (const Heir& heir : heirs) {
                Track& copy = tracks.emplace_back(original);
                copy.target = heir.node.value;
                if (copy.property == &position)
                    for (Keyframe& keyframe : copy.keys)
                        keyframe.value = {withoutNoise(Vec3(keyframe.value) + heir.offset), 0};
            }
        }
    });
}

} // namespace

std::vector<NodeId> liftChildren(Transaction& edit, NodeId parent, std::span<const NodeId> children) {
    const Scene& scene = edit.scene();
    const Node former = scene.nodes[parent];
    const MovingNodes moving = movingNodesOf(scene);
    if (!moving.contains(parent) || isAimed(former))
        return reparentAndFollow(edit, children, former.parent, int(former.row + 1));

    const bool onlySlides = moving.at(parent) == std::set{&properties::position()};
    const Mat4 formerMatrix = former.transform.matrix();
    std::vector<NodeId> lifted;
    std::vector<Heir> heirs;
    std::vector<Place> places;
    std::vector<std::pair<NodeId, Transform>> transforms;
    bool addsGroups = false;
    for (const NodeId child : children) {
        const Transform own = scene.nodes[child].transform;
        Heir heir{child};
        if (!moving.contains(child) && own == Transform()) {
            transforms.emplace_back(child, former.transform);
        } else if (!moving.contains(child) && onlySlides) {
            transforms.emplace_back(child, Transform::fromMatrix(formerMatrix * own.matrix(), own));
            heir.offset = transformVector(formerMatrix, own.position);
        } else {
            Node base;
            base.name = Text::tr("%1 Base").arg(scene.nodes[child].name);
            base.transform = former.transform;
            heir.node = edit.add(std::move(base), former.parent);
            places.push_back({child, heir.node, 0});
            addsGroups = true;
        }
        lifted.push_back(heir.node);
        heirs.push_back(heir);
        places.push_back({heir.node, former.parent, former.row + uint32_t(lifted.size())});
    }
    edit.apply(moveNodes(std::move(places)));
    setTransforms(edit, transforms);
    handOnTracks(edit, parent, heirs);
    if (addsGroups)
        edit.warn(
            Text::tr("“%1” is animated, so what left it is now in groups that carry on that motion.").arg(former.name));
    return lifted;
}

std::vector<NodeId> liftPastAnimation(Transaction& edit, std::span<const NodeId> ids, NodeId ancestor) {
    const Scene& scene = edit.scene();
    std::vector<NodeId> done, waiting(ids.begin(), ids.end());
    while (!waiting.empty()) {
        const MovingNodes moving = movingNodesOf(scene);
        std::map<NodeId, std::vector<NodeId>> byMovingAncestor;
        for (const NodeId id : waiting) {
            NodeId above = moving.empty() ? ancestor : scene.nodes[id].parent;
            while (above != ancestor && !moving.contains(above))
                above = scene.nodes[above].parent;
            if (above == ancestor)
                done.push_back(id);
            else
                byMovingAncestor[above].push_back(id);
        }
        waiting.clear();
        for (const auto& [mover, nodes] : byMovingAncestor) {
            const std::vector<NodeId> lifted = liftChildren(edit, mover, reparentAndFollow(edit, nodes, mover, -1));
            waiting.insert(waiting.end(), lifted.begin(), lifted.end());
        }
    }
    return done;
}

void warnOfMotionLeftBehind(Transaction& edit, std::span<const NodeId> ids, NodeId newParent) {
    const Scene& scene = edit.scene();
    const MovingNodes moving = movingNodesOf(scene);
    if (moving.empty())
        return;
    // `passed` holds the ancestors that need no warning: those that stay above the nodes, and those already looked at.
    std::unordered_set<NodeId> passed{NodeId()};
    for (NodeId above = newParent; above; above = scene.nodes[above].parent)
        passed.insert(above);
    for (const NodeId id : ids) {
        for (NodeId above = scene.nodes[id].parent; !passed.contains(above); above = scene.nodes[above].parent) {
            passed.insert(above);
            if (moving.contains(above))
                edit.warn(Text::tr("“%1” no longer follows the animation of “%2”.")
                              .arg(scene.nodes[id].name, scene.nodes[above].name));
        }
    }
}

} // namespace diorama
