#include "ui/commands/ToolCommands.h"

#include "ui/actions/Commands.h"
#include "ui/dialogs/ToolDialog.h"
#include "ui/tools/MeasuringTool.h"
#include "ui/tools/ViewportArea.h"

#include <QSettings>

namespace diorama {
namespace {

/// Adds a command that changes a setting of the tools, and then tells the viewports.
void addToolSetting(Commands& commands, Tools& tools, Command command, const std::function<void()>& change,
                    const std::function<bool()>& isChecked) {
    command.run = [&tools, change] {
        change();
        Q_EMIT tools.changed();
    };
    command.isChecked = isChecked;
    commands.add(command);
}

void addToolSwitch(Commands& commands, Tools& tools, const Command& command, bool& isOn) {
    addToolSetting(commands, tools, command, [&isOn] { isOn = !isOn; }, [&isOn] { return isOn; });
}

// The names under which the snap steps are kept from one run to the next.
constexpr auto distanceStepSetting = "snap/distance";
constexpr auto angleStepSetting = "snap/angle";
constexpr auto scaleStepSetting = "snap/scale";

double savedSnapStep(const char* setting, double fallback) {
    const double saved = QSettings().value(setting).toDouble();
    return saved > 0 && saved <= 1e9 ? saved : fallback;
}

void askForSnapSteps(ViewportArea& viewports) {
    struct Steps {
        double distance;
        double angle;
        double scale;
    };

    Tools& tools = viewports.tools();
    auto* dialog = new ToolDialog(Commands::tr("Snap Steps"), viewports);
    // The dialog edits this copy, which the connection below keeps alive for as long as the dialog.
    const auto steps = std::make_shared<Steps>(Steps{tools.distanceStep, tools.angleStep, tools.scaleStep});
    dialog->addNumbers(Commands::tr("Distance"), {&steps->distance, 1}, {0, 1e9, 0.01, "m"});
    dialog->addNumbers(Commands::tr("Angle"), {&steps->angle, 1}, {0.001, 180, 0.5, "°"});
    dialog->addNumbers(Commands::tr("Scale"), {&steps->scale, 1}, {0.001, 100, 0.005});
    dialog->setNote(Commands::tr("A distance of 0 is a round one that suits the zoom."));
    QObject::connect(dialog, &QDialog::accepted, &tools, [&tools, steps] {
        tools.distanceStep = steps->distance;
        tools.angleStep = steps->angle;
        tools.scaleStep = steps->scale;
        QSettings settings;
        settings.setValue(distanceStepSetting, steps->distance);
        settings.setValue(angleStepSetting, steps->angle);
        settings.setValue(scaleStepSetting, steps->scale);
    });
    dialog->showOver(viewports);
}

void addToolChoices(Commands& commands, Tools& tools) {
    const auto addTool = [&](Tool tool, Command command) {
        command.run = [&tools, tool] { tools.take(tool); };
        command.isChecked = [&tools, tool] { return tools.tool == tool; };
        commands.add(command);
    };
    const auto addMeasuringTool = [&](Measure measure, Command command) {
        command.run = [&tools, measure] { tools.take(std::make_shared<MeasuringTool>(measure)); };
        command.isChecked = [&tools, measure] {
            const auto* tool = dynamic_cast<const MeasuringTool*>(tools.modal.get());
            return tool && tool->measure() == measure;
        };
        commands.add(command);
    };
    addTool(Tool::Select, {"tool.select", Commands::tr("Select"), "select", "Q"});
    addTool(Tool::Move, {"tool.move", Commands::tr("Move"), "move", "W"});
    addTool(Tool::Rotate, {"tool.rotate", Commands::tr("Rotate"), "rotate", "E"});
    addTool(Tool::Scale, {"tool.scale", Commands::tr("Scale"), "scale", "R"});
    addMeasuringTool(Measure::Distance, {"tool.ruler", Commands::tr("Ruler"), "ruler", "M"});
    addMeasuringTool(Measure::Angle, {"tool.protractor", Commands::tr("Protractor"), "protractor", "Ctrl+M"});
    addTool(Tool::Inspect, {"tool.inspect", Commands::tr("Inspect a Pixel"), "inspect", "I"});
    addTool(Tool::PickPivot, {"pivot.pick", Commands::tr("Pick a &Point"), {}, "P"});
}

void addSpaceCommands(Commands& commands, Tools& tools) {
    const auto addSpace = [&](Space space, const Command& command) {
        const auto choose = [&tools, space] { tools.space() = space; };
        addToolSetting(commands, tools, command, choose, [&tools, space] { return tools.space() == space; });
    };
    addSpace(Space::World, {"space.is.world", Commands::tr("World")});
    addSpace(Space::Local, {"space.is.local", Commands::tr("Local")});
    addSpace(Space::Parent, {"space.is.parent", Commands::tr("Parent")});
    addSpace(Space::View, {"space.is.view", Commands::tr("View")});

    const auto switchSpace = [&tools] {
        tools.space() = tools.space() == Space::World ? Space::Local : Space::World;
        Q_EMIT tools.changed();
    };
    commands.add(
        {.id = "space.switch", .text = Commands::tr("Switch World and Local"), .keys = "X", .run = switchSpace});
}

void addPivotCommands(Commands& commands, Tools& tools) {
    const auto addPivot = [&](Pivot pivot, const Command& command) {
        const auto choose = [&tools, pivot] { tools.pivot = pivot; };
        addToolSetting(commands, tools, command, choose, [&tools, pivot] { return tools.pivot == pivot; });
    };
    addPivot(Pivot::Origins, {"pivot.is.origins", Commands::tr("Centre of Origins")});
    addPivot(Pivot::Bounds, {"pivot.is.bounds", Commands::tr("Centre of Bounds")});
    addPivot(Pivot::EachOrigin, {"pivot.is.each", Commands::tr("Each Origin")});
    addPivot(Pivot::Active, {"pivot.is.active", Commands::tr("Active Object")});
    addPivot(Pivot::Point, {"pivot.is.point", Commands::tr("Picked Point")});
    addToolSwitch(commands, tools, {"pivot.leaveChildren", Commands::tr("&Leave Children in Place")},
                  tools.leavesChildren);
}

void addSnapCommands(Commands& commands, ViewportArea& viewports) {
    Tools& tools = viewports.tools();
    tools.distanceStep = savedSnapStep(distanceStepSetting, tools.distanceStep);
    tools.angleStep = savedSnapStep(angleStepSetting, tools.angleStep);
    tools.scaleStep = savedSnapStep(scaleStepSetting, tools.scaleStep);

    addToolSwitch(commands, tools, {"snap.on", Commands::tr("&Snap"), "snap", "S"}, tools.snaps);
    const auto addTarget = [&](SnapTarget target, const Command& command) {
        const auto choose = [&tools, target] {
            tools.snapTarget = target;
            tools.snaps = true;
        };
        addToolSetting(commands, tools, command, choose, [&tools, target] { return tools.snapTarget == target; });
    };
    addTarget(SnapTarget::Steps, {"snap.to.steps", Commands::tr("Steps")});
    addTarget(SnapTarget::Grid, {"snap.to.grid", Commands::tr("Grid")});
    addTarget(SnapTarget::Vertex, {"snap.to.vertex", Commands::tr("Vertices")});
    addTarget(SnapTarget::Surface, {"snap.to.surface", Commands::tr("Surfaces")});
    addToolSwitch(commands, tools, {"snap.align", Commands::tr("&Align to the Surface")}, tools.alignsToSurface);
    commands.add({.id = "snap.steps", .text = Commands::tr("Set the S&teps…"), .run = [&viewports] {
                      askForSnapSteps(viewports);
                  }});
}

} // namespace

void addToolCommands(Commands& commands, ViewportArea& viewports) {
    addToolChoices(commands, viewports.tools());
    addSpaceCommands(commands, viewports.tools());
    addPivotCommands(commands, viewports.tools());
    addSnapCommands(commands, viewports);
}

} // namespace diorama
