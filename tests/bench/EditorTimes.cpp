#include "tests/bench/BenchTool.h"

#include "core/Error.h"
#include "core/edit/TransformEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/io/SceneFile.h"
#include "tests/bench/Timing.h"
#include "ui/outliner/ScenePanel.h"
#include "ui/tools/ViewportControls.h"
#include "ui/window/MainWindow.h"

#include <QLineEdit>
#include <QTest>

namespace diorama::bench {

void timeEditor(const QString& path) {
    MainWindow window;
    window.show();
    if (!QTest::qWaitForWindowExposed(&window))
        throw Error("the window does not open");
    Viewport& viewport = window.viewport();
    Workspace& workspace = window.workspace();
    viewport.setUpdatesEnabled(false);
    window.saver().adopt(loadFile(path).scene, {});
    viewport.lookThrough(workspace.scene().world.activeCamera);

    // An action ends when the panels have caught up and are painted.
    Timings timings;
    const auto time = [&](const std::string& name, const std::function<void()>& action) {
        window.saver().recorder().flush();
        QCoreApplication::processEvents();
        timings.time(name, [&] {
            timings.time(name + "Unpainted", action);
            QCoreApplication::processEvents();
        });
    };
    const auto run = [&](const std::string& name, const char* command) {
        time(name, [&] { window.commands()[command]->trigger(); });
    };

    const std::vector<uint32_t> spheres = idsOf(workspace.scene(), Owner::Instance);
    for (size_t round = 0; round < 15; ++round) {
        const NodeId aim{spheres[spheres.size() * (round * 2 + 1) / 30 + round * 7]};
        const Vec2 pixel = viewport.view().toPixel(workspace.document.poses().position(aim));
        time("pick",
             [&] { QTest::mouseClick(&controlsOf(viewport), Qt::LeftButton, {}, QPoint(int(pixel.x), int(pixel.y))); });
        workspace.document.select(Selection(aim));
        time("move", [&] {
            workspace.edit("Move", [&](Transaction& edit) { translateNodes(edit, {&aim, 1}, {0.25, 0, 0}); });
        });
        run("undoMove", "edit.undo");
        run("duplicateOne", "edit.duplicate");
        run("undoDuplicateOne", "edit.undo");
    }

    auto* filter = window.findChild<ScenePanel*>()->findChild<QLineEdit*>();
    for (int round = 0; round < 3; ++round) {
        workspace.document.select({});
        time("filter", [&] { filter->setText("7"); });
        filter->clear();
        run("selectAll", "select.all");
        run("duplicate", "edit.duplicate");
        run("undoDuplicate", "edit.undo");
        run("delete", "edit.delete");
        run("undoDelete", "edit.undo");

        std::vector<NodeId> laterHalf;
        for (size_t i = spheres.size() / 2; i < spheres.size(); ++i)
            laterHalf.push_back({spheres[i]});
        workspace.document.select(Selection(laterHalf));
        time("reparent", [&] {
            workspace.edit("Rearrange", [&](Transaction& edit) { reparentNodes(edit, laterHalf, {spheres[1]}); });
        });
        run("undoReparent", "edit.undo");
    }
    window.saver().recorder().discard();
    timings.print();
}

} // namespace diorama::bench
