#include "ui/commands/ArrangeCommands.h"

#include "core/verbs/TransformVerbs.h"
#include "ui/actions/Commands.h"
#include "ui/dialogs/ToolDialog.h"
#include "ui/tools/ViewportArea.h"

namespace diorama {

namespace {

/// The size of a box, rounded for showing in a field. A flat side counts as 1 m, so that copies do not coincide.
Vec3 tileSizeOf(const Box& box) {
    Vec3 size(1);
    for (int axis = 0; axis < 3; ++axis)
        if (box.size()[axis] > 1e-6 * largest(box.size()))
            size[axis] = toDigits(box.size()[axis], 5);
    return size;
}

/// The centre that a radial array starts with: the picked point, or else the world's origin. If the objects stand on
/// the origin or very far from it, it is a point behind them.
Vec3 defaultArrayCenter(const Box& box, const Tools& tools) {
    if (tools.pivot == Pivot::Point)
        return tools.pickedPoint;
    const Vec3 middle = box.center();
    const double fromOrigin = std::hypot(middle.x, middle.z);
    if (fromOrigin >= box.radius() / 2 && fromOrigin <= box.radius() * 20)
        return Vec3(0);
    const Vec3 behind(middle.x, 0, middle.z - 1.5 * largest(tileSizeOf(box)));
    return withoutNoise(glm::round(behind * 1e3) / 1e3);
}

/// A Jitter as a dialog edits it, whose fields hold only doubles.
struct JitterFields {
    Jitter amounts = {};
    double seed = 1;

    Jitter jitter() const { return {amounts.offset, amounts.turn, amounts.tilt, amounts.size, int(seed)}; }

    /// `objectSize` sets how fast dragging changes the shift.
    void addTo(ToolDialog& dialog, double objectSize) {
        const Verb& verb = verbOf<verbs::Randomise>();
        const auto addNumber = [&](const QString& key, double& value, const QString& unit) {
            ToolDialog::Range range = ToolDialog::rangeOf(verb.parameter(key));
            range.unit = unit;
            dialog.addNumbers(verb.parameter(key).label, {&value, 1}, range);
        };
        ToolDialog::Range shiftRange = ToolDialog::rangeOf(verb.parameter("shift"));
        shiftRange.step = objectSize / 200;
        dialog.addNumbers(verb.parameter("shift").label, {&amounts.offset.x, 3}, shiftRange);
        addNumber("turn", amounts.turn, "°");
        addNumber("tilt", amounts.tilt, "°");
        addNumber("size", amounts.size, "%");
        addNumber("seed", seed, {});
    }
};

/// Opens the dialog of Randomise Transform. It starts with a turn and a size, which leave each object where it stands.
void askToRandomise(Workspace& workspace, ViewportArea& viewports, const QString& title) {
    workspace.document.cancelEditing();
    const std::vector<NodeId> nodes = workspace.movable();
    if (nodes.empty())
        return;
    const auto fields = std::make_shared<JitterFields>(JitterFields{{.turn = 180, .size = 15}});

    auto* dialog = new ToolDialog(title, viewports);
    fields->addTo(*dialog,
                  largest(tileSizeOf(tightBounds(workspace.scene(), workspace.document.poses(), nodes.back()))));
    QString note = Commands::tr("Each object strays by up to these amounts, either way.");
    if (nodes.size() < workspace.selected().size())
        note += ' ' + Commands::tr("Locked objects are left as they are. Object › Unlock All frees them.");
    dialog->setNote(note);
    dialog->previewIn(workspace,
                      [nodes, fields](Transaction& edit) { runVerb(edit, verbs::Randomise{nodes, fields->jitter()}); });
    dialog->showOver(viewports);
}

/// Opens the dialog of an array of the selection. Copies start out side by side, which suits the tiles of a kit.
void askForArray(Workspace& workspace, ViewportArea& viewports, ArrayLayout::Kind kind, const QString& title) {
    using Kind = ArrayLayout::Kind;
    workspace.document.cancelEditing();
    const Box box =
        tightBounds(workspace.scene(), workspace.document.poses(), workspace.scene().topmost(workspace.selected()));
    const Vec3 size = tileSizeOf(box);

    struct Settings {
        verbs::Array array;
        int axis = 1;      ///< The row chosen among X, Y and Z.
        int direction = 0; ///< The row chosen among +X, +Y, +Z, −X, −Y and −Z.
        JitterFields jitterFields;
    };
    const auto settings = std::make_shared<Settings>();
    verbs::Array& array = settings->array;
    array.nodes = workspace.selected();
    array.kind = kind;
    array.counts.x = kind == Kind::Radial ? 6 : 3;
    array.step = kind == Kind::Grid ? size : Vec3(size.x, 0, 0);
    array.center = defaultArrayCenter(box, viewports.tools());

    auto* dialog = new ToolDialog(title, viewports);
    const Verb& verb = verbOf<verbs::Array>();
    const auto addLengths = [&](const Property& parameter, Vec3& value) {
        ToolDialog::Range range = ToolDialog::rangeOf(parameter);
        range.step = largest(size) / 100;
        dialog->addNumbers(parameter.label, {&value.x, 3}, range);
    };
    const Property& counts = verb.parameter("counts");
    ToolDialog::Range countRange = ToolDialog::rangeOf(counts);
    countRange.isWhole = true;
    dialog->addNumbers(counts.label, {&array.counts.x, kind == Kind::Grid ? 3U : 1U}, countRange);

    if (kind == Kind::Linear) {
        const auto stepAlongDirection = [settings, size] {
            const int axis = settings->direction % 3;
            settings->array.step = Vec3(0);
            settings->array.step[axis] = settings->direction < 3 ? size[axis] : -size[axis];
        };
        dialog->addChoice(Commands::tr("Along"), {"+X", "+Y", "+Z", "−X", "−Y", "−Z"}, settings->direction,
                          stepAlongDirection);
    }
    if (kind == Kind::Radial) {
        const Property& angle = verb.parameter("degrees");
        addLengths(verb.parameter("center"), array.center);
        dialog->addChoice(verb.parameter("axis").label, {"X", "Y", "Z"}, settings->axis);
        dialog->addNumbers(angle.label, {&array.degrees, 1}, ToolDialog::rangeOf(angle));
    } else {
        addLengths(verb.parameter("step"), array.step);
    }

    settings->jitterFields.addTo(*dialog, largest(size));
    dialog->previewIn(workspace, [settings](Transaction& edit) {
        settings->array.jitter = settings->jitterFields.jitter();
        settings->array.axis = verbs::Axis(settings->axis);
        runVerb(edit, settings->array);
    });
    dialog->showOver(viewports);
}

void addOriginCommands(Commands& commands, Workspace& workspace, const Tools& tools) {
    using Where = verbs::SetOrigin::Where;
    const auto offer = [&](const QString& id, const QString& text, Where where) {
        const auto setOrigin = [&tools, where](Transaction& edit, std::span<const NodeId> ids) {
            runVerb(edit, verbs::SetOrigin{{ids.begin(), ids.end()}, where, tools.pickedPoint});
        };
        commands.add(onMovable(workspace, {"origin." + id, text}, setOrigin, Commands::tr("Set Origin")));
    };
    offer("center", Commands::tr("To the &Centre"), Where::Center);
    offer("bottom", Commands::tr("To the &Bottom"), Where::Bottom);
    offer("point", Commands::tr("To the &Picked Point"), Where::Point);
}

/// Adds Align, Distribute and Mirror along one axis. `sideTexts` name its low side, its middle and its high side.
void addAxisCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports, verbs::Axis axis,
                     const QString& letter, const std::array<QString, 3>& sideTexts) {
    const QString suffix = letter.toLower();
    const auto offerAlign = [&](const QString& sideId, const QString& text, Side side) {
        // This takes locked objects too: they stay put, but the others may line up with them.
        Command align = onSelection(workspace, {"align." + suffix + '.' + sideId, text},
                                    verbOnNodes(verbs::Align{{}, axis, side}), Commands::tr("Align"));
        align.isEnabled = [&workspace] { return workspace.selected().size() > 1; };
        commands.add(align);
    };
    offerAlign("low", sideTexts[0], Side::Low);
    offerAlign("middle", sideTexts[1], Side::Middle);
    offerAlign("high", sideTexts[2], Side::High);

    const QString along = Commands::tr("Along %1").arg(letter);
    constexpr size_t fewestToDistribute = 3;
    commands.add(onMovable(workspace, {"distribute." + suffix, along}, verbOnNodes(verbs::Distribute{{}, axis}),
                           Commands::tr("Distribute"), fewestToDistribute));

    const auto mirror = [axis, &viewports](Transaction& edit, std::span<const NodeId> ids) {
        const TransformOptions options = viewports.tools().optionsIn(viewports.active().view());
        runVerb(edit, verbs::Mirror{{ids.begin(), ids.end()}, axis, options});
    };
    commands.add(onMovable(workspace, {"mirror." + suffix, along}, mirror, Commands::tr("Mirror")));
}

} // namespace

void addArrangeCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports) {
    addAxisCommands(commands, workspace, viewports, verbs::Axis::X, "X",
                    {Commands::tr("Left (−X)"), Commands::tr("Centres in X"), Commands::tr("Right (+X)")});
    addAxisCommands(commands, workspace, viewports, verbs::Axis::Y, "Y",
                    {Commands::tr("Bottom (−Y)"), Commands::tr("Centres in Y"), Commands::tr("Top (+Y)")});
    addAxisCommands(commands, workspace, viewports, verbs::Axis::Z, "Z",
                    {Commands::tr("Back (−Z)"), Commands::tr("Centres in Z"), Commands::tr("Front (+Z)")});
    commands.add(onMovable(workspace, {"arrange.drop", Commands::tr("&Drop to the Floor"), "drop", "End"},
                           verbOnNodes(verbs::Drop())));

    const QString randomise = verbOf<verbs::Randomise>().title;
    commands.add({.id = "arrange.randomise",
                  .text = randomise + "…",
                  .run = [&, randomise] { askToRandomise(workspace, viewports, randomise); },
                  .isEnabled = [&workspace] { return !workspace.movable().empty(); }});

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
