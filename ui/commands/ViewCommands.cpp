#include "core/edit/AddEdits.h"
#include "core/edit/TransformEdits.h"
#include "ui/actions/Commands.h"
#include "ui/theme/Theme.h"
#include "ui/tools/ViewportArea.h"
#include "ui/tools/ViewportControls.h"

namespace diorama {
namespace {

void addCameraCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports) {
    const auto look = [&](Command command, bool pilots) {
        command.isChecked = [&viewports, pilots] {
            return viewports.active().lookingThrough() && (!pilots || viewports.active().isPiloting());
        };
        command.isEnabled = [&] { return viewports.active().lookingThrough() || cameraInHand(workspace); };
        command.run = [&, pilots, isOn = command.isChecked] {
            Viewport& viewport = viewports.active();
            const NodeId camera = viewport.lookingThrough() ? viewport.lookingThrough() : cameraInHand(workspace);
            isOn() ? viewport.lookThrough({}) : viewport.lookThrough(camera, pilots);
        };
        commands.add(command);
    };
    look({"view.camera", Commands::tr("Look Through &Camera"), "camera", "0"}, false);
    look({"view.pilot", Commands::tr("&Pilot Camera"), {}, "Ctrl+0"}, true);
    commands.add({"view.setCamera",
                  Commands::tr("Set Camera from Vie&w"),
                  {},
                  "Ctrl+Alt+0",
                  [&] {
                      // The camera in hand may be part of a dialog's preview.
                      workspace.document.cancelEditing();
                      const View view = viewports.active().view();
                      const NodeId id = cameraInHand(workspace);
                      if (!id)
                          return;
                      workspace.edit(Commands::tr("Set Camera from View"), [&](Transaction& edit) {
                          const auto set = [&](const char* key, const Value& value) {
                              edit.set(propertyAt(Owner::Camera, key), id.value, value);
                          };
                          set("camera.target", Link());
                          set("camera.projection", double(view.camera.projection));
                          view.isPerspective() ? set("camera.fov", view.camera.fov)
                                               : set("camera.height", view.camera.height);
                          set("camera.near", std::min(view.nearClip(), edit.scene().nodes[id].camera()->nearClip));
                          set("camera.far", std::max(view.farClip(), edit.scene().nodes[id].camera()->farClip));
                          placeNode(edit, id, view.eye, view.orientation);
                      });
                  },
                  [&] {
                      return cameraInHand(workspace) &&
                             cameraInHand(workspace) != viewports.active().lookingThrough() &&
                             !workspace.document.poses().isLocked(cameraInHand(workspace));
                  }});
}

void addModeCommands(Commands& commands, ViewportArea& viewports) {
    constexpr const char* ids[] = {"mode.rendered",   "mode.solid",     "mode.wireframe", "mode.wireOverSolid",
                                   "buffer.depth",    "buffer.normals", "buffer.uvs",     "buffer.facing",
                                   "buffer.overdraw", "buffer.ambient", "buffer.diffuse", "buffer.specular"};
    for (int index = 0; index < int(std::size(ids)); ++index) {
        const auto mode = ViewMode(index);
        commands.add({ids[index],
                      viewModeName(mode),
                      {},
                      mode < ViewMode::Depth ? "Alt+" + QString::number(index + 1) : QString(),
                      [&viewports, mode] { viewports.active().setMode(mode); },
                      {},
                      [&viewports, mode] { return viewports.active().mode() == mode; }});
    }
    commands.add({"view.painters",
                  Commands::tr("Painter's Algorithm"),
                  {},
                  {},
                  [&] { viewports.active().setDepthBuffer(!viewports.active().hasDepthBuffer()); },
                  {},
                  [&] { return !viewports.active().hasDepthBuffer(); }});
}

} // namespace

void addViewCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports) {
    const auto frameAll = [&] { viewports.active().frameNodes(workspace.scene().children({})); };
    commands.add({"view.frame", Commands::tr("&Frame Selection"), "frame", "F", [&, frameAll] {
                      workspace.selected().empty() ? frameAll() : viewports.active().frameNodes(workspace.selected());
                  }});
    commands.add({"view.frameAll", Commands::tr("Frame &All"), {}, "Home", frameAll});
    const auto side = [&](const QString& id, const QString& text, const QString& keys, const Vec3& direction) {
        commands.add(
            {"side." + id, text, {}, keys, [&viewports, direction] { viewports.active().viewFrom(direction); }});
    };
    side("front", Commands::tr("Front"), "1", {0, 0, 1});
    side("back", Commands::tr("Back"), "Ctrl+1", {0, 0, -1});
    side("right", Commands::tr("Right"), "3", {1, 0, 0});
    side("left", Commands::tr("Left"), "Ctrl+3", {-1, 0, 0});
    side("top", Commands::tr("Top"), "7", {0, 1, 0});
    side("bottom", Commands::tr("Bottom"), "Ctrl+7", {0, -1, 0});
    commands.add({"view.orthographic",
                  Commands::tr("&Orthographic"),
                  {},
                  "5",
                  [&] {
                      viewports.active().navigate(
                          [](OrbitCamera& camera) { camera.setOrthographic(!camera.isOrthographic()); });
                  },
                  [&] { return !viewports.active().isPiloting(); },
                  [&] { return viewports.active().camera().isOrthographic(); }});
    commands.add({"view.fly",
                  Commands::tr("Fl&y"),
                  {},
                  "Shift+F",
                  [&] { viewports.active().controls().setFlying(!viewports.active().controls().isFlying()); },
                  {},
                  [&] { return viewports.active().controls().isFlying(); }});
    commands.add({"view.four",
                  Commands::tr("Four &Viewports"),
                  "four",
                  "4",
                  [&] { viewports.setShowsFour(!viewports.showsFour()); },
                  {},
                  [&] { return viewports.showsFour(); }});
    addCameraCommands(commands, workspace, viewports);
    addModeCommands(commands, viewports);

    Tools& tools = viewports.tools();
    const auto preference = [&](const Command& command, bool& setting) {
        commands.addPreference(command, setting, [&tools, &setting](bool isOn) {
            setting = isOn;
            Q_EMIT tools.changed();
        });
    };
    preference({"view.grid", Commands::tr("&Grid"), "grid", "G"}, tools.showsGrid);
    preference({"view.statistics", Commands::tr("&Statistics"), {}, "F3"}, tools.showsStatistics);
    preference({"view.culling", Commands::tr("Camera's Frustum and Culling")}, tools.showsCulling);
    preference({"view.orbitAboutCursor", Commands::tr("Orbit About the Cu&rsor")}, tools.orbitsAboutCursor);
    preference({"view.scrollingOrbits", Commands::tr("Scrolling Orbits, for a &Touchpad")}, tools.scrollingOrbits);
    commands.add({"view.userShaders",
                  Commands::tr("R&un Own Shaders"),
                  {},
                  "F9",
                  [&workspace] { workspace.setRunsUserShaders(!workspace.runsUserShaders()); },
                  {},
                  [&workspace] { return workspace.runsUserShaders(); }});
    QObject::connect(&workspace, &Workspace::userShadersSwitched, &commands, &Commands::refresh);
    commands.addPreference({"view.lightTheme", Commands::tr("&Light Theme")}, false,
                           [](bool isOn) { applyTheme(!isOn); });
}

} // namespace diorama
