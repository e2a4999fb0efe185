#include "core/edit/AssetEdits.h"
#include "ui/actions/Commands.h"

#include <set>

namespace diorama {
namespace {

using Chooser = std::function<std::vector<NodeId>(const Document&)>;

/// Those that are shown, not locked, and pass the test.
template <class Test>
std::vector<NodeId> selectable(const Document& document, const Test& passes) {
    std::vector<NodeId> ids;
    document.scene().walk([&](NodeId id, const Node& node) {
        if (document.poses().isShown(id) && !document.poses().isLocked(id) && passes(id, node))
            ids.push_back(id);
    });
    return ids;
}

// A group around a selected node is left out, since it would carry that node along.
std::vector<NodeId> invertedSelection(const Document& document) {
    const Scene& scene = document.scene();
    std::vector<bool> isInvolved(scene.nodes.idLimit());
    const std::vector<NodeId> roots = scene.topmost(document.selection().ids());
    scene.walk(roots, [&](NodeId id, const Node&) { isInvolved[id.value] = true; });
    for (const NodeId root : roots)
        for (NodeId id = scene.nodes[root].parent; id && !isInvolved[id.value]; id = scene.nodes[id].parent)
            isInvolved[id.value] = true;
    return selectable(document, [&](NodeId id, const Node&) { return !isInvolved[id.value]; });
}

std::vector<NodeId> childrenOfSelection(const Document& document) {
    std::vector<NodeId> ids;
    for (const NodeId id : document.selection().ids()) {
        const std::vector<NodeId>& children = document.scene().children(id);
        children.empty() ? ids.push_back(id) : void(ids.insert(ids.end(), children.begin(), children.end()));
    }
    return ids;
}

std::vector<NodeId> parentsOfSelection(const Document& document) {
    std::vector<NodeId> ids = document.selection().ids();
    for (NodeId& id : ids)
        id = document.scene().nodes[id].parent ? document.scene().nodes[id].parent : id;
    return ids;
}

/// The meshes that share something with the selection. `keysOf` lists what an instance has.
template <class Keys>
Chooser sharing(const Keys& keysOf) {
    return [keysOf](const Document& document) {
        std::set<typename std::invoke_result_t<Keys, MeshInstance>::value_type> wanted;
        for (const NodeId id : meshNodesUnder(document.scene(), document.selection().ids()))
            for (const auto key : keysOf(*document.scene().nodes[id].instance()))
                wanted.insert(key);
        return selectable(document, [&](NodeId, const Node& node) {
            return node.instance() &&
                   std::ranges::any_of(keysOf(*node.instance()), [&](auto key) { return wanted.contains(key); });
        });
    };
}

} // namespace

void addSelectCommands(Commands& commands, Workspace& workspace) {
    Document& document = workspace.document;
    const auto offer = [&](const QString& id, const QString& text, const QString& keys, bool needsSelection,
                           const Chooser& choose) {
        commands.add({"select." + id,
                      text,
                      {},
                      keys,
                      [&document, choose] { document.select(Selection(choose(document))); },
                      [&document, needsSelection] { return !needsSelection || !document.selection().isEmpty(); }});
    };
    offer("all", Commands::tr("&All"), "Ctrl+A", false,
          [](const Document& each) { return selectable(each, [](NodeId, const Node&) { return true; }); });
    offer("none", Commands::tr("&None"), "Ctrl+Shift+A", true, [](const Document&) { return std::vector<NodeId>(); });
    offer("invert", Commands::tr("&Invert"), "Ctrl+Shift+I", false, invertedSelection);
    offer("parent", Commands::tr("&Parent"), "[", true, parentsOfSelection);
    offer("children", Commands::tr("&Children"), "]", true, childrenOfSelection);
    offer("sameMaterial", Commands::tr("Same &Material"), "Shift+M", true, sharing([](const MeshInstance& instance) {
              return instance.materials.empty() ? std::vector{MaterialId()} : instance.materials;
          }));
    offer("sameMesh", Commands::tr("Same Me&sh"), {}, true,
          sharing([](const MeshInstance& instance) { return std::vector{instance.mesh}; }));
}

} // namespace diorama
