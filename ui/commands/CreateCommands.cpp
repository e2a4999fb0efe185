#include "ui/commands/CreateCommands.h"

#include "core/edit/RoomEdits.h"
#include "core/property/KnownProperties.h"
#include "core/verbs/AddVerbs.h"
#include "core/verbs/RoomVerbs.h"
#include "ui/actions/Commands.h"
#include "ui/tools/ViewportArea.h"

namespace diorama {
namespace {

/// The round step that suits placing things at the present zoom.
double placingStep(const Viewport& viewport) {
    return powerOfTenBelow(viewport.camera().distance() / 5);
}

/// Where a new object goes: on the ground under the point that the view orbits, or at that point if the ground is far
/// below or above it.
Vec3 placingPoint(const Viewport& viewport) {
    Vec3 point = viewport.camera().target();
    if (std::abs(point.y) < viewport.camera().distance())
        point.y = 0;
    return withoutNoise(glm::round(point / placingStep(viewport)) * placingStep(viewport));
}

/// Adds a room, and looks into it from above its front right corner, from where its door and window both show.
void addRoomAndLookIn(Workspace& workspace, Viewport& viewport) {
    NodeId room;
    workspace.edit(verbOf<verbs::AddRoom>().title,
                   [&](Transaction& edit) { room = runVerb(edit, verbs::AddRoom{placingPoint(viewport)}); });
    if (!workspace.scene().nodes.contains(room) || viewport.isPiloting())
        return;
    viewport.navigate([](OrbitCamera& camera) { camera.setAngles(20, -58); });
    viewport.frameNodes({&room, 1});
}

void addRoomCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports) {
    commands.add({.id = "add.room", .text = Commands::tr("Room"), .icon = "room", .run = [&] {
                      addRoomAndLookIn(workspace, viewports.active());
                  }});

    const auto offerOpening = [&](Opening::Kind kind, const QString& name, const QString& text) {
        Command command = onSelection(workspace, {"add.opening." + name, text, name},
                                      verbOnNodes(verbs::AddOpening{{}, kind}), verbOf<verbs::AddOpening>().title);
        command.isEnabled = [&workspace] {
            const Scene& scene = workspace.scene();
            return std::ranges::any_of(workspace.selected(), [&](NodeId id) {
                const Node* node = scene.nodes.find(id);
                return node && wallOf(scene, *node);
            });
        };
        commands.add(command);
    };
    offerOpening(Opening::Kind::Door, "door", Commands::tr("Door in the Selected Wall"));
    offerOpening(Opening::Kind::Window, "window", Commands::tr("Window in the Selected Wall"));
}

} // namespace

void addCreateCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports) {
    addRoomCommands(commands, workspace, viewports);
    const auto offer = [&](const QString& id, const QString& text, const QString& icon,
                           const std::function<void(Transaction&)>& add) {
        commands.add(
            {id, text, icon, {}, [&workspace, text, add] { workspace.edit(Commands::tr("Add %1").arg(text), add); }});
    };

    const std::vector<Choice>& shapes = properties::shapeKind().choices;
    for (size_t kind = 0; kind < shapes.size(); ++kind)
        offer("add.shape." + shapes[kind].key, shapes[kind].label, shapes[kind].key,
              [&viewports, kind](Transaction& edit) {
                  runVerb(edit, verbs::AddShape{ShapeKind(kind), placingPoint(viewports.active())});
              });

    const std::vector<Choice>& lights = properties::lightType().choices;
    const QString lightNames[] = {Commands::tr("Directional Light"), Commands::tr("Point Light"),
                                  Commands::tr("Spot Light")};
    for (size_t type = 0; type < lights.size(); ++type)
        offer("add.light." + lights[type].key, lightNames[type], lights[type].key,
              [&viewports, type](Transaction& edit) {
                  // Near the top of the view, and so above what is being looked at.
                  const Vec3 target = placingPoint(viewports.active());
                  const double rise =
                      viewports.active().camera().target().y - target.y + viewports.active().camera().distance() * 0.27;
                  const double step = placingStep(viewports.active()) / 10;
                  const double height = withoutNoise(std::max(std::round(rise / step), 10.0) * step);
                  runVerb(edit, verbs::AddLight{LightType(type), target, height});
              });

    offer("add.camera", Commands::tr("Camera at This View"), "camera", [&viewports](Transaction& edit) {
        const View view = viewports.active().view();
        Camera camera = view.camera;
        if (view.isPerspective())
            camera.nearClip = placingStep(viewports.active()) / 10;
        camera.farClip = std::max(placingStep(viewports.active()) * 1000, std::ceil(camera.farClip));
        const Transform transform =
            Transform::fromMatrix(translation(view.eye) * Mat4(view.orientation), {.order = RotationOrder::Yxz});
        runVerb(edit, verbs::AddCamera{camera, transform});
    });
    offer("add.clip", Commands::tr("Clip Plane (Section)"), "clip", [&viewports](Transaction& edit) {
        // It goes through what is being looked at, not on the ground, where it would cut everything away.
        const double step = placingStep(viewports.active());
        const Vec3 target = viewports.active().camera().target();
        runVerb(edit, verbs::AddClipPlane{withoutNoise(glm::round(target / step * 10.0) * step / 10.0)});
    });
    offer("add.group", Commands::tr("Empty Group"), "group",
          [&viewports](Transaction& edit) { runVerb(edit, verbs::AddGroup{placingPoint(viewports.active())}); });
}

} // namespace diorama
