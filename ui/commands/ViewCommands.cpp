#include "ui/commands/ViewCommands.h"

#include "core/edit/TransformEdits.h"
#include "core/property/KnownProperties.h"
#include "ui/actions/Commands.h"
#include "ui/theme/Theme.h"
#include "ui/tools/ViewportArea.h"
#include "ui/tools/ViewportControls.h"
#include "ui/viewport/ViewModes.h"

namespace diorama {
namespace {

void addFramingCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports) {
    const auto frameAll = [&] { viewports.active().frameNodes(workspace.scene().children({})); };
    const auto frameSelection = [&, frameAll] {
        if (workspace.selected().empty())
            frameAll();
        else
            viewports.active().frameNodes(workspace.selected());
    };
    commands.add({.id = "view.frame",
                  .text = Commands::tr("&Frame Selection"),
                  .icon = "frame",
                  .keys = "F",
                  .run = frameSelection});
    commands.add({.id = "view.frameAll", .text = Commands::tr("Frame &All"), .keys = "Home", .run = frameAll});
}

void addNavigationCommands(Commands& commands, ViewportArea& viewports) {
    const auto addSide = [&](const QString& id, const QString& text, const QString& keys, const Vec3& direction) {
        const auto look = [&viewports, direction] { viewports.active().viewFrom(direction); };
        commands.add({.id = id, .text = text, .keys = keys, .run = look});
    };
    addSide("side.front", Commands::tr("Front"), "1", {0, 0, 1});
    addSide("side.back", Commands::tr("Back"), "Ctrl+1", {0, 0, -1});
    addSide("side.right", Commands::tr("Right"), "3", {1, 0, 0});
    addSide("side.left", Commands::tr("Left"), "Ctrl+3", {-1, 0, 0});
    addSide("side.top", Commands::tr("Top"), "7", {0, 1, 0});
    addSide("side.bottom", Commands::tr("Bottom"), "Ctrl+7", {0, -1, 0});

    const auto switchProjection = [&] {
        viewports.active().navigate([](OrbitCamera& camera) { camera.setOrthographic(!camera.isOrthographic()); });
    };
    commands.add({.id = "view.orthographic",
                  .text = Commands::tr("&Orthographic"),
                  .keys = "5",
                  .run = switchProjection,
                  .isEnabled = [&] { return !viewports.active().isPiloting(); },
                  .isChecked = [&] { return viewports.active().camera().isOrthographic(); }});

    const auto isFlying = [&] { return controlsOf(viewports.active()).isFlying(); };
    commands.add({.id = "view.fly",
                  .text = Commands::tr("Fl&y"),
                  .keys = "Shift+F",
                  .run = [&, isFlying] { controlsOf(viewports.active()).setFlying(!isFlying()); },
                  .isChecked = isFlying});
    commands.add({.id = "view.four",
                  .text = Commands::tr("Four &Viewports"),
                  .icon = "four",
                  .keys = "4",
                  .run = [&] { viewports.setShowsFour(!viewports.showsFour()); },
                  .isChecked = [&] { return viewports.showsFour(); }});
}

/// Gives a camera the place and the projection of a view. Its near and far planes only ever move apart.
void matchCameraToView(Transaction& edit, NodeId id, const View& view) {
    edit.set(properties::cameraTarget(), id.value, Link());
    edit.set(properties::cameraProjection(), id.value, double(view.camera.projection));
    if (view.isPerspective())
        edit.set(properties::cameraFov(), id.value, view.camera.fov);
    else
        edit.set(properties::cameraHeight(), id.value, view.camera.height);
    edit.set(properties::cameraNear(), id.value, std::min(view.nearClip(), edit.scene().nodes[id].camera()->nearClip));
    edit.set(properties::cameraFar(), id.value, std::max(view.farClip(), edit.scene().nodes[id].camera()->farClip));
    placeNode(edit, id, view.eye, view.orientation);
}

void setCameraFromView(Workspace& workspace, const Viewport& viewport) {
    // The edit would cancel a dialog's preview. That is done first, since the selected camera may be part of it.
    workspace.document.cancelEditing();
    const View view = viewport.view();
    if (const NodeId id = cameraInHand(workspace))
        workspace.edit(Commands::tr("Set Camera from View"),
                       [&](Transaction& edit) { matchCameraToView(edit, id, view); });
}

void addCameraCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports) {
    const auto addLookThrough = [&](Command command, bool pilots) {
        const auto isOn = [&viewports, pilots] {
            const Viewport& viewport = viewports.active();
            return pilots ? viewport.isPiloting() : bool(viewport.lookingThrough());
        };
        command.isChecked = isOn;
        command.isEnabled = [&] { return viewports.active().lookingThrough() || cameraInHand(workspace); };
        command.run = [&, pilots, isOn] {
            Viewport& viewport = viewports.active();
            if (isOn())
                viewport.lookThrough({});
            else if (viewport.lookingThrough())
                viewport.lookThrough(viewport.lookingThrough(), pilots);
            else
                viewport.lookThrough(cameraInHand(workspace), pilots);
        };
        commands.add(command);
    };
    addLookThrough({"view.camera", Commands::tr("Look Through &Camera"), "camera", "0"}, /*pilots=*/false);
    addLookThrough({"view.pilot", Commands::tr("&Pilot Camera"), {}, "Ctrl+0"}, /*pilots=*/true);

    const auto canSetCamera = [&] {
        const NodeId camera = cameraInHand(workspace);
        return camera && camera != viewports.active().lookingThrough() && !workspace.document.poses().isLocked(camera);
    };
    commands.add({.id = "view.setCamera",
                  .text = Commands::tr("Set Camera from Vie&w"),
                  .keys = "Ctrl+Alt+0",
                  .run = [&] { setCameraFromView(workspace, viewports.active()); },
                  .isEnabled = canSetCamera});
}

void addModeCommands(Commands& commands, ViewportArea& viewports) {
    const auto addMode = [&](const QString& id, ViewMode mode, const QString& keys = {}) {
        commands.add({.id = id,
                      .text = viewModeName(mode),
                      .keys = keys,
                      .run = [&viewports, mode] { viewports.active().setMode(mode); },
                      .isChecked = [&viewports, mode] { return viewports.active().mode() == mode; }});
    };
    addMode("mode.rendered", ViewMode::Rendered, "Alt+1");
    addMode("mode.solid", ViewMode::Solid, "Alt+2");
    addMode("mode.wireframe", ViewMode::Wireframe, "Alt+3");
    addMode("mode.wireOverSolid", ViewMode::WireOverSolid, "Alt+4");
    addMode("buffer.depth", ViewMode::Depth);
    addMode("buffer.normals", ViewMode::Normals);
    addMode("buffer.uvs", ViewMode::Uvs);
    addMode("buffer.facing", ViewMode::FaceOrientation);
    addMode("buffer.overdraw", ViewMode::Overdraw);
    addMode("buffer.ambient", ViewMode::Ambient);
    addMode("buffer.diffuse", ViewMode::Diffuse);
    addMode("buffer.specular", ViewMode::Specular);
    commands.add({.id = "view.painters",
                  .text = Commands::tr("Painter's Algorithm"),
                  .run = [&] { viewports.active().setDepthBuffer(!viewports.active().hasDepthBuffer()); },
                  .isChecked = [&] { return !viewports.active().hasDepthBuffer(); }});
}

/// One command for each choice of the world's unit, so that it can be changed while something is selected.
void addUnitCommands(Commands& commands, Workspace& workspace) {
    const Property& unit = properties::lengthUnit();
    for (size_t index = 0; index < unit.choices.size(); ++index) {
        const auto choose = [&workspace, &unit, index] {
            workspace.edit(Commands::tr("Change Unit"), [&](Transaction& edit) { edit.set(unit, 0, double(index)); });
        };
        const auto isChosen = [&workspace, index] { return workspace.scene().world.lengthUnit == LengthUnit(index); };
        const Choice& choice = unit.choices[index];
        commands.add({.id = "unit." + choice.key, .text = choice.label, .run = choose, .isChecked = isChosen});
    }
}

void addViewPreferences(Commands& commands, Tools& tools) {
    const auto addPreference = [&](const Command& command, bool& setting) {
        commands.addPreference(command, setting, [&tools, &setting](bool isOn) {
            setting = isOn;
            Q_EMIT tools.changed();
        });
    };
    addPreference({"view.grid", Commands::tr("&Grid"), "grid", "G"}, tools.showsGrid);
    addPreference({"view.statistics", Commands::tr("&Statistics"), {}, "F3"}, tools.showsStatistics);
    addPreference({"view.culling", Commands::tr("Camera's Frustum and Culling")}, tools.showsCulling);
    addPreference({"view.orbitAboutCursor", Commands::tr("Orbit About the Cu&rsor")}, tools.orbitsAboutCursor);
    addPreference({"view.scrollingOrbits", Commands::tr("Scrolling Orbits, for a &Touchpad")}, tools.scrollingOrbits);
}

} // namespace

void addViewCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports) {
    addFramingCommands(commands, workspace, viewports);
    addNavigationCommands(commands, viewports);
    addCameraCommands(commands, workspace, viewports);
    addModeCommands(commands, viewports);
    addUnitCommands(commands, workspace);
    addViewPreferences(commands, viewports.tools());
    commands.add({.id = "view.userShaders",
                  .text = Commands::tr("R&un Own Shaders"),
                  .keys = "F9",
                  .run = [&workspace] { workspace.setRunsUserShaders(!workspace.runsUserShaders()); },
                  .isChecked = [&workspace] { return workspace.runsUserShaders(); }});
    QObject::connect(&workspace, &Workspace::userShadersSwitched, &commands, &Commands::refresh);
    commands.addPreference({"view.lightTheme", Commands::tr("&Light Theme")}, false,
                           [](bool isOn) { applyTheme(!isOn); });
}

} // namespace diorama
