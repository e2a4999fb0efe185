#include "ui/commands/PrefabCommands.h"

#include "core/prefab/Membership.h"
#include "core/verbs/PrefabVerbs.h"
#include "ui/actions/Commands.h"
#include "ui/prefabs/PrefabChooser.h"
#include "ui/prefabs/PrefabSummary.h"
#include "ui/prefabs/UpdateBar.h"
#include "ui/tools/ViewportArea.h"

namespace diorama {

namespace {

bool selectsAny(const Workspace& workspace, bool (*passes)(const Node&)) {
    return std::ranges::any_of(workspace.selected(), [&](NodeId id) { return passes(workspace.scene().nodes[id]); });
}

/// A command that runs a verb on the selection, and needs a selected node that passes a test.
template <class Typed>
Command onPrefabNodes(Workspace& workspace, const Command& command, bool (*passes)(const Node&)) {
    Command complete = onSelection(workspace, command, verbOnNodes(Typed()), verbOf<Typed>().title);
    complete.isEnabled = [&workspace, passes] { return selectsAny(workspace, passes); };
    return complete;
}

/// The prefabs of the selected placements and parts.
std::vector<PrefabId> selectedPrefabs(const Workspace& workspace) {
    std::set<PrefabId> prefabs;
    for (const NodeId id : workspace.selected())
        if (const NodeId placement = placementFor(workspace.scene(), id))
            prefabs.insert(workspace.scene().nodes[placement].prefab);
    return {prefabs.begin(), prefabs.end()};
}

void addOpeningCommands(Commands& commands, Workspace& workspace) {
    Document& document = workspace.document;
    const auto placementInHand = [&document] { return placementFor(document.scene(), document.selection().active()); };
    commands.add({.id = "prefab.open",
                  .text = Commands::tr("&Open Prefab"),
                  .keys = "O",
                  .run = [&workspace, placementInHand] { workspace.openPrefab(placementInHand()); },
                  .isEnabled =
                      [&document, placementInHand] {
                          return placementInHand() && placementInHand() != document.openedPlacement();
                      }});
    commands.add({.id = "prefab.close",
                  .text = Commands::tr("&Close Prefab"),
                  .keys = "Shift+O",
                  .run = [&workspace] { workspace.closePrefab(); },
                  .isEnabled = [&document] { return bool(document.openedPlacement()); }});
}

void replaceSelection(Workspace& workspace, QWidget& window) {
    choosePrefab(workspace, window, Commands::tr("Replace With"),
                 [nodes = workspace.movable()](Transaction& edit, PrefabId prefab) {
                     // Some may have been deleted while a file was read.
                     runVerb(edit, verbs::ReplaceWith{edit.scene().topmost(nodes), prefab});
                 });
}

void placeInSight(Workspace& workspace, ViewportArea& viewports) {
    const Viewport& viewport = viewports.active();
    const std::optional<Viewport::Spot> spot = viewport.surfaceAt(QRectF(viewport.rect()).center());
    const Vec3 position = spot ? glm::round(spot->point * 1e3) / 1e3 : viewport.camera().target();
    choosePrefab(workspace, viewports, Commands::tr("Place Prefab"), [position](Transaction& edit, PrefabId prefab) {
        runVerb(edit, verbs::PlacePrefab{prefab, {.position = position}});
    });
}

void updateSelectedPrefabs(Workspace& workspace) {
    std::vector<PrefabId> prefabs = selectedPrefabs(workspace);
    std::erase_if(prefabs, [&](PrefabId id) { return workspace.scene().prefabs[id].source.file.isEmpty(); });
    if (prefabs.empty())
        Q_EMIT workspace.announced(Commands::tr("No prefab in the selection was made from a file."));
    updatePrefabsFromFiles(workspace, prefabs);
}

void selectAllPlacements(Workspace& workspace) {
    std::vector<NodeId> placements;
    for (const PrefabId prefab : selectedPrefabs(workspace))
        std::ranges::copy(placementsOf(workspace.scene(), prefab), std::back_inserter(placements));
    // The active node stays the active one.
    std::ranges::stable_partition(
        placements, [active = workspace.document.selection().active()](NodeId id) { return id != active; });
    workspace.document.select(Selection(placements));
}

} // namespace

void addPrefabCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports) {
    const auto isPlacement = [](const Node& node) { return bool(node.prefab); };
    const auto isOfPrefab = [](const Node& node) { return node.prefab || node.origin; };
    const auto hasPrefab = [&workspace, isOfPrefab] { return selectsAny(workspace, isOfPrefab); };

    commands.add(onSelection(workspace, {"prefab.make", Commands::tr("&Make Prefab"), "prefab", "Ctrl+P"},
                             verbOnNodes(verbs::MakePrefab())));
    commands.add({.id = "prefab.place", .text = Commands::tr("&Place Prefab…"), .run = [&workspace, &viewports] {
                      placeInSight(workspace, viewports);
                  }});
    commands.add({.id = "prefab.replace",
                  .text = Commands::tr("Replace &With…"),
                  .keys = "Ctrl+Shift+R",
                  .run = [&workspace, &viewports] { replaceSelection(workspace, viewports); },
                  .isEnabled = [&workspace] { return !workspace.movable().empty(); }});
    addOpeningCommands(commands, workspace);
    commands.add(onPrefabNodes<verbs::RevertOverrides>(workspace, {"prefab.revert", Commands::tr("&Revert Overrides")},
                                                       isOfPrefab));
    commands.add(onPrefabNodes<verbs::ApplyOverrides>(
        workspace, {"prefab.apply", Commands::tr("&Apply Overrides to Prefab")}, isOfPrefab));
    commands.add(onPrefabNodes<verbs::MakePrefabUnique>(
        workspace, {"prefab.unique", Commands::tr("Make Prefab &Unique")}, isPlacement));
    commands.add(onPrefabNodes<verbs::Unpack>(workspace, {"prefab.unpack", Commands::tr("Unpac&k")}, isPlacement));
    commands.add({.id = "prefab.update",
                  .text = Commands::tr("Update From &File"),
                  .run = [&workspace] { updateSelectedPrefabs(workspace); },
                  .isEnabled = hasPrefab});
    commands.add({.id = "select.placements",
                  .text = Commands::tr("All P&lacements"),
                  .keys = "Shift+P",
                  .run = [&workspace] { selectAllPlacements(workspace); },
                  .isEnabled = hasPrefab});
}

} // namespace diorama
