#include "ui/commands/SelectCommands.h"

#include "core/edit/AssetEdits.h"
#include "ui/actions/Commands.h"
#include "ui/workspace/Wholes.h"

#include <set>

namespace diorama {
namespace {

/// Works out the new selection.
using Chooser = std::function<std::vector<NodeId>(const Document&)>;

/// The nodes that are shown, are not locked, are not outside the open placement, and pass the test.
template <class Test>
std::vector<NodeId> selectable(const Document& document, const Test& passes) {
    std::vector<NodeId> ids;
    const Scene& scene = document.scene();
    scene.walk(scene.children(document.openedPlacement()), [&](NodeId id, const Node& node) {
        if (document.poses().isShown(id) && !document.poses().isLocked(id) && passes(id, node))
            ids.push_back(id);
    });
    return ids;
}

std::vector<NodeId> allSelectable(const Document& document) {
    Wholes wholes(document, {});
    return selectable(document, [&](NodeId id, const Node&) { return wholes.objectFor(id) == id; });
}

/// Leaves out the selected nodes and all that is under them. A group around a selected node is left out too, since
/// moving it would carry that node along.
std::vector<NodeId> invertedSelection(const Document& document) {
    const Scene& scene = document.scene();
    std::vector<bool> isInvolved(scene.nodes.idLimit());
    const std::vector<NodeId> roots = scene.topmost(document.selection().ids());
    scene.walk(roots, [&](NodeId id, const Node&) { isInvolved[id.value] = true; });
    for (const NodeId root : roots) {
        // The climb stops at a group that is marked already, since all above that one is marked too.
        NodeId group = scene.nodes[root].parent;
        while (group && !isInvolved[group.value]) {
            isInvolved[group.value] = true;
            group = scene.nodes[group].parent;
        }
    }
    Wholes wholes(document);
    return selectable(document,
                      [&](NodeId id, const Node&) { return !isInvolved[id.value] && wholes.objectFor(id) == id; });
}

/// A node with no children stays selected.
std::vector<NodeId> childrenOfSelection(const Document& document) {
    std::vector<NodeId> ids;
    for (const NodeId id : document.selection().ids()) {
        const std::vector<NodeId>& children = document.scene().children(id);
        if (children.empty())
            ids.push_back(id);
        else
            ids.insert(ids.end(), children.begin(), children.end());
    }
    return ids;
}

/// A node with no parent stays selected.
std::vector<NodeId> parentsOfSelection(const Document& document) {
    std::vector<NodeId> ids = document.selection().ids();
    for (NodeId& id : ids)
        if (const NodeId parent = document.scene().nodes[id].parent)
            id = parent;
    return ids;
}

/// An instance that lists no materials uses the default one, which has no id.
std::vector<MaterialId> materialsUsedBy(const MeshInstance& instance) {
    return instance.materials.empty() ? std::vector{MaterialId()} : instance.materials;
}

std::vector<NodeId> nodesWithSameMaterial(const Document& document) {
    const Scene& scene = document.scene();
    std::set<MaterialId> wanted;
    for (const NodeId id : meshNodesUnder(scene, document.selection().ids()))
        for (const MaterialId material : materialsUsedBy(*scene.nodes[id].instance()))
            wanted.insert(material);
    const auto isWanted = [&](MaterialId material) { return wanted.contains(material); };
    return selectable(document, [&](NodeId, const Node& node) {
        return node.instance() && std::ranges::any_of(materialsUsedBy(*node.instance()), isWanted);
    });
}

std::vector<NodeId> nodesWithSameMesh(const Document& document) {
    const Scene& scene = document.scene();
    std::set<MeshId> wanted;
    for (const NodeId id : meshNodesUnder(scene, document.selection().ids()))
        wanted.insert(scene.nodes[id].instance()->mesh);
    return selectable(
        document, [&](NodeId, const Node& node) { return node.instance() && wanted.contains(node.instance()->mesh); });
}

} // namespace

void addSelectCommands(Commands& commands, Workspace& workspace) {
    Document& document = workspace.document;
    const auto offer = [&](Command command, const Chooser& choose) {
        command.run = [&document, choose] { document.select(Selection(choose(document))); };
        commands.add(command);
    };
    const auto hasSelection = [&document] { return !document.selection().isEmpty(); };
    offer({.id = "select.all", .text = Commands::tr("&All"), .keys = "Ctrl+A"}, allSelectable);
    offer({.id = "select.none", .text = Commands::tr("&None"), .keys = "Ctrl+Shift+A", .isEnabled = hasSelection},
          [](const Document&) { return std::vector<NodeId>(); });
    offer({.id = "select.invert", .text = Commands::tr("&Invert"), .keys = "Ctrl+Shift+I"}, invertedSelection);
    offer({.id = "select.parent", .text = Commands::tr("&Parent"), .keys = "[", .isEnabled = hasSelection},
          parentsOfSelection);
    offer({.id = "select.children", .text = Commands::tr("&Children"), .keys = "]", .isEnabled = hasSelection},
          childrenOfSelection);
    offer({.id = "select.sameMaterial",
           .text = Commands::tr("Same &Material"),
           .keys = "Shift+M",
           .isEnabled = hasSelection},
          nodesWithSameMaterial);
    offer({.id = "select.sameMesh", .text = Commands::tr("Same Me&sh"), .isEnabled = hasSelection}, nodesWithSameMesh);
}

} // namespace diorama
