#include "ui/actions/Commands.h"
#include "ui/dialogs/ToolDialog.h"
#include "ui/tools/ViewportArea.h"

#include <QSettings>

namespace diorama {
namespace {

/// One of several commands that each give a setting one value.
template <class Setting>
void addOption(Commands& commands, Tools& tools, Command command, const std::function<Setting&()>& setting,
               Setting value, const std::function<void()>& also = {}) {
    command.run = [&tools, setting, value, also] {
        setting() = value;
        if (also)
            also();
        Q_EMIT tools.changed();
    };
    command.isChecked = [setting, value] { return setting() == value; };
    commands.add(command);
}

void addToggle(Commands& commands, Tools& tools, Command command, bool& isOn) {
    command.run = [&tools, &isOn] {
        isOn = !isOn;
        Q_EMIT tools.changed();
    };
    command.isChecked = [&isOn] { return isOn; };
    commands.add(command);
}

constexpr std::pair<const char*, double Tools::*> savedSteps[] = {
    {"snap/distance", &Tools::distanceStep}, {"snap/angle", &Tools::angleStep}, {"snap/scale", &Tools::scaleStep}};

void askForSteps(ViewportArea& viewports) {
    Tools& tools = viewports.tools();
    auto* dialog = new ToolDialog(Commands::tr("Snap Steps"), viewports);
    const auto steps = std::make_shared<Vec3>(tools.distanceStep, tools.angleStep, tools.scaleStep);
    dialog->addNumbers(Commands::tr("Distance"), {&steps->x, 1}, {0, 1e9, 0.01, "m"});
    dialog->addNumbers(Commands::tr("Angle"), {&steps->y, 1}, {0.001, 180, 0.5, "°"});
    dialog->addNumbers(Commands::tr("Scale"), {&steps->z, 1}, {0.001, 100, 0.005});
    dialog->setNote(Commands::tr("A distance of 0 is a round one that suits the zoom."));
    QObject::connect(dialog, &QDialog::accepted, &tools, [&tools, steps] {
        for (int i = 0; i < 3; ++i)
            QSettings().setValue(savedSteps[i].first, tools.*savedSteps[i].second = (*steps)[i]);
    });
    dialog->showOver(viewports);
}

void addSnapCommands(Commands& commands, ViewportArea& viewports) {
    Tools& tools = viewports.tools();
    for (const auto& [key, step] : savedSteps)
        if (const double saved = QSettings().value(key).toDouble(); saved > 0 && saved <= 1e9)
            tools.*step = saved;
    addToggle(commands, tools, {"snap.on", Commands::tr("&Snap"), "snap", "S"}, tools.snaps);
    const auto target = [&](const QString& id, const QString& text, SnapTarget value) {
        addOption<SnapTarget>(
            commands, tools, {"snap.to." + id, text}, [&tools]() -> auto& { return tools.snapTarget; }, value,
            [&tools] { tools.snaps = true; });
    };
    target("steps", Commands::tr("Steps"), SnapTarget::Steps);
    target("grid", Commands::tr("Grid"), SnapTarget::Grid);
    target("vertex", Commands::tr("Vertices"), SnapTarget::Vertex);
    target("surface", Commands::tr("Surfaces"), SnapTarget::Surface);
    addToggle(commands, tools, {"snap.align", Commands::tr("&Align to the Surface")}, tools.alignsToSurface);
    commands.add({"snap.steps", Commands::tr("Set the S&teps…"), {}, {}, [&viewports] { askForSteps(viewports); }});
}

} // namespace

void addToolCommands(Commands& commands, ViewportArea& viewports) {
    Tools& tools = viewports.tools();
    const auto tool = [&](Command command, Tool value) {
        command.run = [&tools, value] { tools.take(value); };
        command.isChecked = [&tools, value] { return tools.tool == value; };
        commands.add(command);
    };
    tool({"tool.select", Commands::tr("Select"), "select", "Q"}, Tool::Select);
    tool({"tool.move", Commands::tr("Move"), "move", "W"}, Tool::Move);
    tool({"tool.rotate", Commands::tr("Rotate"), "rotate", "E"}, Tool::Rotate);
    tool({"tool.scale", Commands::tr("Scale"), "scale", "R"}, Tool::Scale);
    tool({"tool.ruler", Commands::tr("Ruler"), "ruler", "M"}, Tool::Ruler);
    tool({"tool.inspect", Commands::tr("Inspect a Pixel"), "inspect", "I"}, Tool::Inspect);
    tool({"pivot.pick", Commands::tr("Pick a &Point"), {}, "P"}, Tool::PickPivot);

    const auto space = [&](const QString& id, const QString& text, Space value) {
        addOption<Space>(
            commands, tools, {"space.is." + id, text}, [&tools]() -> auto& { return tools.space(); }, value);
    };
    space("world", Commands::tr("World"), Space::World);
    space("local", Commands::tr("Local"), Space::Local);
    space("parent", Commands::tr("Parent"), Space::Parent);
    space("view", Commands::tr("View"), Space::View);
    commands.add({"space.switch", Commands::tr("Switch World and Local"), {}, "X", [&tools] {
                      tools.space() = tools.space() == Space::World ? Space::Local : Space::World;
                      Q_EMIT tools.changed();
                  }});

    const auto pivot = [&](const QString& id, const QString& text, Pivot value) {
        addOption<Pivot>(
            commands, tools, {"pivot.is." + id, text}, [&tools]() -> auto& { return tools.pivot; }, value);
    };
    pivot("origins", Commands::tr("Centre of Origins"), Pivot::Origins);
    pivot("bounds", Commands::tr("Centre of Bounds"), Pivot::Bounds);
    pivot("each", Commands::tr("Each Origin"), Pivot::EachOrigin);
    pivot("active", Commands::tr("Active Object"), Pivot::Active);
    pivot("point", Commands::tr("Picked Point"), Pivot::Point);
    addToggle(commands, tools, {"pivot.leaveChildren", Commands::tr("&Leave Children in Place")}, tools.leavesChildren);
    addSnapCommands(commands, viewports);
}

} // namespace diorama
