#include "tests/bench/BenchTool.h"

#include "core/edit/TransformEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/io/SceneFile.h"
#include "tests/bench/TimedWindow.h"
#include "ui/outliner/ScenePanel.h"
#include "ui/tools/ViewportControls.h"

#include <QLineEdit>
#include <QTest>

namespace diorama::bench {

void timeEditor(const QString& path) {
    TimedWindow editor;
    MainWindow& window = editor.window;
    Viewport& viewport = window.viewport();
    Workspace& workspace = window.workspace();
    window.saver().adopt(loadFile(path).scene, {});
    viewport.lookThrough(workspace.scene().world.activeCamera);

    const std::vector<uint32_t> spheres = idsOf(workspace.scene(), Owner::Instance);
    for (size_t round = 0; round < 15; ++round) {
        const NodeId aim{spheres[spheres.size() * (round * 2 + 1) / 30 + round * 7]};
        const Vec2 pixel = viewport.view().toPixel(workspace.document.poses().position(aim));
        editor.time("pick", [&] {
            QTest::mouseClick(&controlsOf(viewport), Qt::LeftButton, {}, QPoint(int(pixel.x), int(pixel.y)));
        });
        workspace.document.select(Selection(aim));
        editor.time("move", [&] {
            workspace.edit("Move", [&](Transaction& edit) { translateNodes(edit, {&aim, 1}, {0.25, 0, 0}); });
        });
        editor.run("undoMove", "edit.undo");
        editor.run("duplicateOne", "edit.duplicate");
        editor.run("undoDuplicateOne", "edit.undo");
    }

    auto* filter = window.findChild<ScenePanel*>()->findChild<QLineEdit*>();
    for (int round = 0; round < 3; ++round) {
        workspace.document.select({});
        editor.time("filter", [&] { filter->setText("7"); });
        filter->clear();
        editor.run("selectAll", "select.all");
        editor.run("duplicate", "edit.duplicate");
        editor.run("undoDuplicate", "edit.undo");
        editor.run("delete", "edit.delete");
        editor.run("undoDelete", "edit.undo");

        std::vector<NodeId> laterHalf;
        for (size_t i = spheres.size() / 2; i < spheres.size(); ++i)
            laterHalf.push_back({spheres[i]});
        workspace.document.select(Selection(laterHalf));
        editor.time("reparent", [&] {
            workspace.edit("Rearrange", [&](Transaction& edit) { reparentNodes(edit, laterHalf, {spheres[1]}); });
        });
        editor.run("undoReparent", "edit.undo");
    }
    editor.finish();
}

} // namespace diorama::bench
