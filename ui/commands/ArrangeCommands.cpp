#include "core/edit/ArrangeEdits.h"
#include "core/edit/MeshEdits.h"
#include "ui/actions/Commands.h"
#include "ui/dialogs/ToolDialog.h"
#include "ui/tools/ViewportArea.h"

namespace diorama {
namespace {

/// Copies start out side by side, which suits the tiles of a kit.
void askForArray(Workspace& workspace, ViewportArea& viewports, ArrayLayout::Kind kind, const QString& title) {
    using Kind = ArrayLayout::Kind;
    workspace.document.cancelEditing();
    const std::vector<NodeId> ids = workspace.selected();
    const Box box = tightBounds(workspace.scene(), workspace.document.poses(), workspace.scene().topmost(ids));
    Vec3 size;
    for (int axis = 0; axis < 3; ++axis)
        size[axis] = box.size()[axis] > 1e-6 * largest(box.size()) ? toDigits(box.size()[axis], 5) : 1;

    struct Settings {
        ArrayLayout layout;
        Vec3 counts;
        int direction = 0;
    };
    const auto settings = std::make_shared<Settings>(Settings{{kind}, {kind == Kind::Radial ? 6 : 3, 1, 3}});
    ArrayLayout& layout = settings->layout;
    layout.step = kind == Kind::Grid ? size : Vec3(size.x, 0, 0);
    if (viewports.tools().pivot == Pivot::Point)
        layout.center = viewports.tools().pickedPoint;
    else if (const Vec3 middle = box.center();
             std::hypot(middle.x, middle.z) < box.radius() / 2 || std::hypot(middle.x, middle.z) > box.radius() * 20)
        layout.center = withoutNoise(glm::round(Vec3(middle.x, 0, middle.z - 1.5 * largest(size)) * 1e3) / 1e3);

    auto* dialog = new ToolDialog(title, viewports);
    const ToolDialog::Range metres{.step = largest(size) / 100, .unit = "m"};
    dialog->addNumbers(Commands::tr("Count"), {&settings->counts.x, kind == Kind::Grid ? 3U : 1U},
                       {1, 1e5, 0.1, {}, true});
    if (kind == Kind::Radial) {
        dialog->addNumbers(Commands::tr("Centre"), {&layout.center.x, 3}, metres);
        dialog->addChoice(Commands::tr("Axis"), {"X", "Y", "Z"}, layout.axis);
        dialog->addNumbers(Commands::tr("Angle"), {&layout.degrees, 1}, {-360, 360, 0.5, "°"});
    } else {
        if (kind == Kind::Linear)
            dialog->addChoice(Commands::tr("Along"), {"+X", "+Y", "+Z", "−X", "−Y", "−Z"}, settings->direction,
                              [settings, size] {
                                  settings->layout.step =
                                      Mat3(settings->direction < 3 ? 1 : -1)[settings->direction % 3] * size + 0.0;
                              });
        dialog->addNumbers(Commands::tr("Step"), {&layout.step.x, 3}, metres);
    }
    dialog->previewIn(workspace, [settings, ids](Transaction& edit) {
        settings->layout.counts = settings->counts;
        arrayNodes(edit, ids, settings->layout);
    });
    dialog->showOver(viewports);
}

void addOriginCommands(Commands& commands, Workspace& workspace, const Tools& tools) {
    const auto offer = [&](const QString& id, const QString& text, const std::function<Vec3(const Box&)>& originIn) {
        commands.add(onMovable(
            workspace, {"origin." + id, text},
            [originIn](Transaction& edit, auto ids) {
                setOrigins(edit, ids,
                           [&](NodeId each) { return originIn(tightBounds(edit.scene(), edit.poses(), each)); });
            },
            Commands::tr("Set Origin")));
    };
    offer("center", Commands::tr("To the &Centre"), &Box::center);
    offer("bottom", Commands::tr("To the &Bottom"),
          [](const Box& box) { return Vec3(box.center().x, box.min.y, box.center().z); });
    offer("point", Commands::tr("To the &Picked Point"), [&tools](const Box&) { return tools.pickedPoint; });
}

} // namespace

void addArrangeCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports) {
    const QString sides[3][3] = {{Commands::tr("Left (−X)"), Commands::tr("Centres in X"), Commands::tr("Right (+X)")},
                                 {Commands::tr("Bottom (−Y)"), Commands::tr("Centres in Y"), Commands::tr("Top (+Y)")},
                                 {Commands::tr("Back (−Z)"), Commands::tr("Centres in Z"), Commands::tr("Front (+Z)")}};
    constexpr const char* sideKeys[] = {".low", ".middle", ".high"};
    for (int axis = 0; axis < 3; ++axis) {
        const QString letter(QChar('X' + axis)), key = letter.toLower(), along = Commands::tr("Along %1").arg(letter);
        for (int side = 0; side < 3; ++side) {
            // A locked object stays put, but the others may line up with it.
            Command align = onSelection(
                workspace, {"align." + key + sideKeys[side], sides[axis][side]},
                [axis, side](Transaction& edit, auto ids) { alignNodes(edit, ids, axis, Side(side)); },
                Commands::tr("Align"));
            align.isEnabled = [&workspace] { return workspace.selected().size() > 1; };
            commands.add(align);
        }
        commands.add(onMovable(
            workspace, {"distribute." + key, along},
            [axis](Transaction& edit, auto ids) { distributeNodes(edit, ids, axis); }, Commands::tr("Distribute"), 3));
        commands.add(onMovable(
            workspace, {"mirror." + key, along},
            [axis, &viewports](Transaction& edit, auto ids) {
                Transformer(edit.scene(), edit.poses(), {ids.begin(), ids.end()},
                            viewports.tools().optionsIn(viewports.active().view()))
                    .mirror(edit, axis);
            },
            Commands::tr("Mirror")));
    }
    commands.add(onMovable(workspace, {"arrange.drop", Commands::tr("&Drop to the Floor"), "drop", "End"}, dropNodes));

    const auto offerArray = [&](const QString& id, ArrayLayout::Kind kind, const QString& title, const QString& keys) {
        commands.add({"array." + id, title + "…", "array", keys,
                      [&, kind, title] { askForArray(workspace, viewports, kind, title); },
                      [&workspace] { return !workspace.selected().empty(); }});
    };
    offerArray("linear", ArrayLayout::Kind::Linear, Commands::tr("Linear Array"), "Ctrl+Shift+D");
    offerArray("grid", ArrayLayout::Kind::Grid, Commands::tr("Grid Array"), {});
    offerArray("radial", ArrayLayout::Kind::Radial, Commands::tr("Radial Array"), {});
    addOriginCommands(commands, workspace, viewports.tools());
}

} // namespace diorama
