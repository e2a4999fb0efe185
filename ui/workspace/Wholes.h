#pragma once

#include "core/document/Document.h"

#include <unordered_map>
#include <unordered_set>

namespace diorama {

/// Says which object the user means by pointing at a node. That is the outermost *whole* around it: a placement, or a
/// group that selects as one. Wholes that the user has gone inside do not count, and while a placement is open,
/// nothing outside it can be meant. It is valid until the document changes.
class Wholes {
public:
    /// The user is inside the wholes around the active node.
    explicit Wholes(const Document& document) : Wholes(document, document.selection().active()) {}
    /// The user is inside the wholes around `inside`, which may be null or gone.
    Wholes(const Document& document, NodeId inside);

    /// The object for a node, which may be the node itself. It is null outside the open placement.
    NodeId objectFor(NodeId id);

    /// The objects for some nodes, each once and without nulls.
    std::vector<NodeId> objectsFor(std::vector<NodeId> ids);

private:
    /// What holds for all the children of a node.
    struct Surroundings {
        NodeId whole;          ///< The outermost whole that they are in, if any.
        bool isInReach = true; ///< They are not outside the open placement.
    };

    Surroundings surroundingsBelow(NodeId parent);

    const Scene& m_scene;
    std::unordered_set<NodeId> m_entered;
    std::unordered_map<NodeId, Surroundings> m_known; ///< By parent, so that a deep tree is climbed only once.
};

} // namespace diorama
