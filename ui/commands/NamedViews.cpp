#include "ui/commands/NamedViews.h"

#include "core/document/Naming.h"
#include "ui/actions/Commands.h"
#include "ui/dialogs/ToolDialog.h"
#include "ui/tools/ViewportArea.h"
#include "ui/widgets/PlainText.h"

#include <QMenu>

namespace diorama {
namespace {

/// A hidden camera that sees what a viewport does. Its focus is the point that the view orbits.
Node cameraForView(const Viewport& viewport, const QString& name) {
    const View view = viewport.view();
    OrbitCamera eye = viewport.camera();
    if (viewport.lookingThrough())
        eye.adopt(view, eye.target());

    Camera camera = view.camera;
    camera.target = {};
    camera.focusDistance = eye.distance();
    Node node;
    node.name = name;
    node.visible = false;
    node.transform = {.position = withoutNoise(eye.eye()),
                      .rotation = {eye.angles().y, eye.angles().x, 0},
                      .order = RotationOrder::Yxz};
    node.content = camera;
    return node;
}

void askAndSaveView(Workspace& workspace, ViewportArea& viewports) {
    workspace.closePrefab();
    const auto name = std::make_shared<QString>(UniqueNames(workspace.scene().nodes).take(Commands::tr("View")));
    auto* dialog = new ToolDialog(Commands::tr("Save This View"), viewports);
    dialog->addText(Commands::tr("Name"), *name);
    QObject::connect(dialog, &QDialog::accepted, &workspace, [&workspace, &viewports, name] {
        workspace.edit(Commands::tr("Add %1").arg(*name),
                       [&](Transaction& edit) { edit.add(cameraForView(viewports.active(), *name)); });
    });
    dialog->showOver(viewports);
}

void goToNamedView(const Workspace& workspace, Viewport& viewport, NodeId id) {
    const Node* node = workspace.scene().nodes.find(id);
    if (!node || !node->camera())
        return;
    View view = viewThrough(workspace.scene(), workspace.document.poses(), id, viewport.size());
    view.camera.nearClip = 0;
    const Vec3 focus = view.eye + view.forward() * node->camera()->focusDistance;
    viewport.lookThrough({});
    viewport.navigate([&](OrbitCamera& camera) { camera.adopt(view, focus); });
}

} // namespace

void addNamedViewCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports) {
    commands.add({.id = "view.save", .text = Commands::tr("&Save This View…"), .run = [&] {
                      askAndSaveView(workspace, viewports);
                  }});
}

void listNamedViewsIn(QMenu& menu, Workspace& workspace, ViewportArea& viewports) {
    const qsizetype fixedItems = menu.actions().size();
    QObject::connect(&menu, &QMenu::aboutToShow, &workspace, [&menu, &workspace, &viewports, fixedItems] {
        qDeleteAll(menu.actions().mid(fixedItems));
        constexpr qsizetype maxListed = 40;
        workspace.scene().walk([&](NodeId id, const Node& node) {
            if (node.camera() && menu.actions().size() < fixedItems + maxListed)
                menu.addAction(asMenuText(node.name), &workspace,
                               [&workspace, &viewports, id] { goToNamedView(workspace, viewports.active(), id); });
        });
    });
}

} // namespace diorama
