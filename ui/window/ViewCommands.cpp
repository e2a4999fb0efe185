#include "ui/window/Commands.h"

#include "ui/viewport/Viewport.h"
#include "ui/viewport/ViewportControls.h"
#include "ui/widgets/Theme.h"

#include <QSettings>

namespace diorama {
namespace {

/// A switch that is remembered from one run to the next, under its id.
void addPreference(Commands& commands, Command command, bool fallback, const std::function<void(bool)>& apply) {
    const auto isOn = std::make_shared<bool>(QSettings().value(command.id, fallback).toBool());
    apply(*isOn);
    command.isChecked = [isOn] { return *isOn; };
    command.run = [isOn, apply, id = command.id] {
        *isOn = !*isOn;
        QSettings().setValue(id, *isOn);
        apply(*isOn);
    };
    commands.add(command);
}

void addToolCommands(Commands& commands, ViewportControls& controls) {
    const auto offer = [&](Tool tool, const QString& name, const QString& text, const QString& key) {
        commands.add({"tool." + name,
                      text,
                      name,
                      key,
                      [&controls, tool] { controls.setTool(tool); },
                      {},
                      [&controls, tool] { return controls.tool() == tool; }});
    };
    offer(Tool::Select, "select", Commands::tr("Select"), "Q");
    offer(Tool::Move, "move", Commands::tr("Move"), "W");
    offer(Tool::Rotate, "rotate", Commands::tr("Rotate"), "E");
    offer(Tool::Scale, "scale", Commands::tr("Scale"), "R");
    addPreference(commands, {"tool.local", Commands::tr("Use the Object's Axes"), "local", "X", {}}, false,
                  [&controls](bool isOn) { controls.setUsesLocalAxes(isOn); });
}

/// The selected camera, or else the active one.
NodeId cameraToLookThrough(const Workspace& workspace) {
    const NodeId active = workspace.document.selection().active();
    return active && workspace.scene().nodes[active].camera() ? active : workspace.scene().world.activeCamera;
}

} // namespace

void addViewCommands(Commands& commands, Workspace& workspace, Viewport& viewport) {
    addToolCommands(commands, viewport.controls());

    const auto frameAll = [&] { viewport.frameNodes(workspace.scene().children({})); };
    commands.add({"view.frame", Commands::tr("&Frame Selection"), "frame", "F", [&, frameAll] {
                      workspace.selected().empty() ? frameAll() : viewport.frameNodes(workspace.selected());
                  }});
    commands.add({"view.frameAll", Commands::tr("Frame &All"), {}, "Home", frameAll});
    commands.add({"view.front", Commands::tr("Front"), {}, "1", [&] { viewport.viewFrom({0, 0, 1}); }});
    commands.add({"view.right", Commands::tr("Right"), {}, "3", [&] { viewport.viewFrom({1, 0, 0}); }});
    commands.add({"view.top", Commands::tr("Top"), {}, "7", [&] { viewport.viewFrom({0, 1, 0}); }});
    commands.add(
        {"view.orthographic",
         Commands::tr("&Orthographic"),
         {},
         "5",
         [&] { viewport.navigate([](OrbitCamera& camera) { camera.setOrthographic(!camera.isOrthographic()); }); },
         {},
         [&] { return viewport.camera().isOrthographic(); }});
    commands.add({"view.camera", Commands::tr("Look Through &Camera"), "camera", "0",
                  [&] { viewport.lookThrough(viewport.lookingThrough() ? NodeId() : cameraToLookThrough(workspace)); },
                  [&] { return viewport.lookingThrough() || cameraToLookThrough(workspace); },
                  [&] { return bool(viewport.lookingThrough()); }});
    addPreference(commands, {"view.grid", Commands::tr("&Grid"), "grid", "G", {}}, true,
                  [&](bool isOn) { viewport.setGridShown(isOn); });
    addPreference(commands, {"view.lightTheme", Commands::tr("&Light Theme"), {}, {}, {}}, false,
                  [](bool isOn) { applyTheme(!isOn); });
}

} // namespace diorama
