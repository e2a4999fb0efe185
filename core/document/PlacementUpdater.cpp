#include "core/document/PlacementUpdater.h"

#include "core/Text.h"
#include "core/document/Selection.h"
#include "core/property/KnownProperties.h"

#include <algorithm>

namespace diorama {

namespace {

/// Each step makes one primitive for all the placements, which keeps the undo step small.
class PlacementUpdater {
public:
    PlacementUpdater(const EditedTree& tree, std::span<const NodeId> roots, const DefinitionChange& change,
                     QString prefabName)
        : m_tree(tree), m_scene(tree.scene), m_change(change), m_prefabName(std::move(prefabName)) {
        m_placements.reserve(roots.size());
        for (const NodeId root : roots)
            m_placements.emplace_back(m_scene, root, change.after);
    }

    void run() {
        if (m_change.changesTree)
            addParts();
        updateValues();
        updateTracks();
        if (m_change.changesTree) {
            removeParts();
            arrangeParts();
        }
    }

private:
    /// New parts go at the end of their placement, until arrangeParts() moves them.
    void addParts() {
        HeldNodes held;
        std::vector<Place> places;
        std::vector<NodeRole> roles;
        std::vector<NodeId> missing;
        for (Placement& placement : m_placements) {
            missing.clear();
            for (const NodeId original : m_change.after.order) {
                const NodeId part = placement.partFor(original);
                const PrefabId prefab = m_change.after.tree.nodes[original].prefab;
                if (!part) {
                    missing.push_back(original);
                    placement.setPart(original, m_tree.reserveNode());
                } else if (m_scene.nodes[part].prefab != prefab) {
                    roles.push_back({part, m_scene.nodes[part].key, prefab, original});
                }
            }
            const Node& root = m_scene.nodes[placement.root()];
            auto row = uint32_t(root.children.size());
            for (const NodeId original : missing) {
                Node part = placement.newPart(original, root.key);
                part.children.clear();
                held.emplace_back(placement.partFor(original), std::move(part));
                places.push_back({placement.partFor(original), placement.root(), row});
                ++row;
            }
        }
        if (!held.empty())
            m_tree.apply(insertSubtrees(std::move(held), std::move(places)));
        if (!roles.empty())
            m_tree.apply(setRoles(std::move(roles)));
    }

    void updateValues() {
        std::map<const Property*, std::vector<Assignment>> assignments;
        for (const DefinitionChange::ChangedValue& change : m_change.values) {
            const Property& property = *change.property;
            std::vector<Assignment>& list = assignments[&property];
            for (const Placement& placement : m_placements) {
                const NodeId part = placement.partFor(change.original);
                if (part && property.get(m_scene, part.value) == placement.translated(property, change.before))
                    list.push_back({part.value, placement.translated(property, change.after)});
            }
        }
        for (auto& [property, list] : assignments)
            if (!list.empty())
                m_tree.apply(setProperty(*property, std::move(list)));
    }

    void updateTracks() {
        if (m_change.tracks.empty())
            return;
        const NodeTracks present = nodeTracksOf(m_scene);
        std::map<AnimationId, Animation> clips;
        for (const DefinitionChange::ChangedTrack& change : m_change.tracks) {
            const AnimationId id = change.address.clip;
            if (!m_scene.animations.contains(id))
                continue;
            std::vector<Track>& tracks = clips.try_emplace(id, m_scene.animations[id]).first->second.tracks;
            for (const Placement& placement : m_placements) {
                const NodeId part = placement.partFor(change.address.node);
                const Track* own = trackAt(present, {id, part, change.address.property});
                if (!part || !isSameMotion(own, change.before))
                    continue;
                // A track that has no keyframes is erased below.
                Track next = change.after ? *change.after : Track();
                next.target = part.value;
                if (own)
                    tracks[size_t(own - m_scene.animations[id].tracks.data())] = std::move(next);
                else
                    tracks.push_back(std::move(next));
            }
        }
        for (auto& [id, clip] : clips) {
            std::erase_if(clip.tracks, [](const Track& track) { return track.keys.empty(); });
            m_tree.apply(swapAsset(id, std::move(clip)));
        }
    }

    void removeParts() {
        std::vector<NodeId> doomed;
        const NodeTracks tracks = nodeTracksOf(m_scene);
        const NodeTracks formerTracks = nodeTracksOf(m_change.before.tree);
        std::set<NodeId> ownMotion; // The parts that have a track which is not inherited.
        for (const auto& [address, track] : tracks) {
            const NodeId origin = m_scene.nodes[address.node].origin;
            if (origin && !isSameMotion(track, trackAt(formerTracks, {address.clip, origin, address.property})))
                ownMotion.insert(address.node);
        }

        for (const NodeId original : m_change.before.order) {
            if (m_change.after.tree.nodes.contains(original))
                continue;
            std::vector<NodeId> overriding;
            for (const Placement& placement : m_placements) {
                const NodeId part = placement.partFor(original);
                if (!part)
                    continue;
                doomed.push_back(part);
                if (ownMotion.contains(part) || hadOverrides(placement, original))
                    overriding.push_back(placement.root());
            }
            warnOfLostOverrides(original, overriding);
        }
        if (doomed.empty())
            return;

        const Selection leaving(doomed);
        rescueChildren(leaving);
        clearLinksTo(leaving);
        m_tree.apply(removeSubtrees(m_scene.topmost(doomed)));
    }

    bool hadOverrides(const Placement& placement, NodeId original) const {
        const Scene& former = m_change.before.tree;
        return std::ranges::any_of(nodeProperties(), [&](const Property* property) {
            return property->appliesTo(former, original.value) &&
                   property->get(m_scene, placement.partFor(original).value) !=
                       placement.translated(*property, property->get(former, original.value));
        });
    }

    void warnOfLostOverrides(NodeId original, const std::vector<NodeId>& roots) const {
        if (roots.empty())
            return;
        const QString message =
            Text::tr("The prefab “%1” no longer has “%2”, so what “%3” overrode there is gone. Undo brings it back.")
                .arg(m_prefabName, m_change.before.tree.nodes[original].name, m_scene.nodes[roots.front()].name);
        m_tree.warn(roots.size() == 1 ? message : message + Text::tr(" (and %1 more like it)").arg(roots.size() - 1));
    }

    /// Moves the surviving children of parts that are about to go up to the nearest ancestor that stays. An added node
    /// keeps its place in the world. A part has the transform of its original already.
    void rescueChildren(const Selection& leaving) const {
        std::vector<Place> places;
        std::unordered_map<NodeId, uint32_t> arrivals;
        std::map<const Property*, std::vector<Assignment>> assignments;
        for (const NodeId part : leaving.ids()) {
            for (const NodeId child : m_scene.children(part)) {
                if (leaving.contains(child))
                    continue;
                const Node& node = m_scene.nodes[child];
                Mat4 matrix = node.transform.matrix();
                NodeId parent = part;
                for (; leaving.contains(parent); parent = m_scene.nodes[parent].parent)
                    matrix = m_scene.nodes[parent].transform.matrix() * matrix;
                places.push_back({child, parent, uint32_t(m_scene.children(parent).size()) + arrivals[parent]});
                ++arrivals[parent];
                if (node.origin)
                    continue;

                const Transform kept = Transform::fromMatrix(matrix, node.transform);
                for (const auto& [property, value] :
                     {std::pair(&properties::position(), kept.position),
                      std::pair(&properties::rotation(), kept.rotation), std::pair(&properties::scale(), kept.scale),
                      std::pair(&properties::shear(), kept.shear)})
                    assignments[property].push_back({child.value, property->clamped(value)});
                m_tree.warn(Text::tr("The prefab “%1” no longer has “%2”, so “%3” has moved up in the tree.")
                                .arg(m_prefabName, m_scene.nodes[part].name, node.name));
            }
        }
        if (!places.empty())
            m_tree.apply(moveNodes(std::move(places)));
        for (auto& [property, list] : assignments)
            m_tree.apply(setProperty(*property, std::move(list)));
    }

    void clearLinksTo(const Selection& leaving) const {
        for (const Property* link : linkProperties()) {
            if (!linksToNode(*link))
                continue;
            for (const uint32_t id : idsOf(m_scene, link->owner)) {
                const NodeId target{std::get<Link>(link->get(m_scene, id)).id};
                if (!leaving.contains(target))
                    continue;
                m_tree.apply(setProperty(*link, {{id, Link()}}));
                if (link->owner == Owner::Camera && !leaving.contains({id}))
                    m_tree.warn(Text::tr("“%1” no longer looks at “%2”, which is gone.")
                                    .arg(m_scene.nodes[{id}].name, m_scene.nodes[target].name));
            }
        }
    }

    /// Gives each part the parent and row of its original. Added nodes follow the parts, in the order that they had.
    void arrangeParts() const {
        std::vector<Place> places;
        std::vector<bool> isDisturbed; // By the id of an original: one of its children has had to move.
        for (const Placement& placement : m_placements) {
            isDisturbed.assign(m_change.after.tree.nodes.idLimit(), false);
            for (const NodeId original : m_change.after.order) {
                const Node& wanted = m_change.after.tree.nodes[original];
                const Place place{placement.partFor(original), placement.partFor(wanted.parent), wanted.row};
                const Node& part = m_scene.nodes[place.node];
                // Later siblings are listed too, or an added node that stands before one could push it aside.
                if (part.parent != place.parent || part.row != place.row || isDisturbed[wanted.parent.value]) {
                    places.push_back(place);
                    isDisturbed[wanted.parent.value] = true;
                }
            }
        }
        if (!places.empty())
            m_tree.apply(moveNodes(std::move(places)));
    }

    const EditedTree& m_tree;
    const Scene& m_scene;
    const DefinitionChange& m_change;
    QString m_prefabName;
    std::vector<Placement> m_placements;
};

} // namespace

void updatePlacements(const EditedTree& tree, std::span<const NodeId> roots, const DefinitionChange& change,
                      const QString& prefabName) {
    if (!roots.empty())
        PlacementUpdater(tree, roots, change, prefabName).run();
}

} // namespace diorama
