#include "tests/bench/PrefabTimes.h"

#include "core/edit/AddEdits.h"
#include "core/edit/PrefabEdits.h"
#include "core/edit/TransformEdits.h"
#include "core/property/KnownProperties.h"
#include "tests/bench/TimedWindow.h"
#include "ui/outliner/SceneTree.h"
#include "ui/scatter/ScatterPanel.h"

#include <QPushButton>

namespace diorama::bench {
namespace {

/// Adds a prefab of that many boxes, and places none.
PrefabId addPrefabOfBoxes(Transaction& edit, int partCount) {
    std::vector<NodeId> parts;
    parts.reserve(size_t(partCount));
    for (int part = 0; part < partCount; ++part)
        parts.push_back(addShape(edit, ShapeKind::Box, {0, part, 0}));
    const NodeId placement = makePrefab(edit, parts);
    const PrefabId prefab = edit.scene().nodes[placement].prefab;
    edit.apply(removeSubtrees({placement}));
    return prefab;
}

/// Starts again with a scene that has only a square of placements, at the top level.
std::vector<NodeId> startWithPlacements(TimedWindow& editor, int count, int partCount) {
    Document document;
    Transaction edit(document, {});
    const PrefabId prefab = addPrefabOfBoxes(edit, partCount);
    const auto side = int(std::sqrt(count));
    std::vector<NewPlacement> wanted;
    wanted.reserve(size_t(count));
    for (int index = 0; index < count; ++index)
        wanted.push_back({prefab, {.position = Vec3(glm::ivec3(index % side, 0, index / side)) * 2.0}});
    std::vector<NodeId> placements = placePrefabs(edit, wanted);
    edit.commit();
    editor.window.saver().adopt(document.scene(), {});
    return placements;
}

void timePrefabEdits(TimedWindow& editor) {
    Workspace& workspace = editor.window.workspace();
    const NodeId opened = startWithPlacements(editor, 10'000, 10)[5'000];
    workspace.document.openPlacement(opened);
    for (size_t round = 0; round < 9; ++round) {
        const NodeId part = workspace.scene().children(opened)[round];
        workspace.document.select(Selection(part));
        editor.time("movePart", [&] {
            workspace.edit("Move", [&](Transaction& edit) { translateNodes(edit, {&part, 1}, {0.25, 0, 0}); });
        });
        editor.run("undoMovePart", "edit.undo");
        editor.run("addPart", "add.shape.box");
        if (workspace.scene().nodes.size() != 120'000)
            throw Error("the new part has not reached every placement");
        editor.run("undoAddPart", "edit.undo");
    }
}

void timeFill(TimedWindow& editor) {
    Workspace& workspace = editor.window.workspace();
    auto& panel = *editor.window.findChild<ScatterPanel*>();
    for (int round = 0; round < 3; ++round) {
        editor.window.saver().adopt({}, {});
        PrefabId prefab;
        workspace.edit("Prepare", [&](Transaction& edit) {
            prefab = addPrefabOfBoxes(edit, 1);
            for (int house = 0; house < 30; ++house)
                addShape(edit, ShapeKind::Box, {house, 0, 0});
            // At the density that suits the boxes, this holds a little over 100,000.
            const NodeId ground = addShape(edit, ShapeKind::Plane, Vec3(0));
            edit.set(properties::scale(), ground.value, Vec3(202, 1, 202));
        });
        panel.scatterThese({}, {prefab});
        editor.time("fill", [&] {
            editor.window.commands()["scatter.fill"]->trigger();
            for (QPushButton* button : panel.findChildren<QPushButton*>())
                if (button->text() == "Keep")
                    button->click();
        });
        if (workspace.document.isEditing() || workspace.document.userCount(prefab) < 100'000)
            throw Error("the fill has not kept 100,000 placements");
    }
}

void timeAddingAndDeleting(TimedWindow& editor, const std::string& among) {
    Workspace& workspace = editor.window.workspace();
    editor.run("firstAddAmong" + among, "add.shape.box");
    for (size_t round = 0; round < 15; ++round) {
        editor.run("addAmong" + among, "add.shape.box");

        const Scene& scene = workspace.scene();
        const auto childCount = [&](NodeId id) { return scene.children(id).size(); };
        const NodeId fullest = std::ranges::max(scene.children({}), {}, childCount);
        const std::vector<NodeId>& rows = scene.children(childCount(fullest) > childCount({}) ? fullest : NodeId());
        workspace.document.select(Selection(rows[rows.size() * round / 15]));
        editor.run("deleteAmong" + among, "edit.delete");
    }
}

} // namespace

void timePrefabs() {
    TimedWindow editor;
    timePrefabEdits(editor);

    timeFill(editor);
    editor.window.commands()["panel.scatter"]->trigger();
    timeAddingAndDeleting(editor, "Scattered");

    startWithPlacements(editor, 100'000, 1);
    timeAddingAndDeleting(editor, "Placements");

    Scene objects;
    Node box;
    box.content = MeshInstance{objects.meshes.add(meshOf(Shape())), {}};
    for (int index = 0; index < 100'000; ++index) {
        box.name = "Object " + QString::number(index);
        box.transform.position = Vec3(glm::ivec3(index % 316, 0, index / 316)) * 2.0;
        objects.addNode(box);
    }
    editor.window.saver().adopt(std::move(objects), {});
    timeAddingAndDeleting(editor, "Objects");
    editor.finish();
}

} // namespace diorama::bench
