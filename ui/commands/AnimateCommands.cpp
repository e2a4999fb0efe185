#include "ui/commands/AnimateCommands.h"

#include "core/animation/Curves.h"
#include "core/property/KnownProperties.h"
#include "core/verbs/AnimationVerbs.h"
#include "ui/actions/Commands.h"
#include "ui/dialogs/ToolDialog.h"
#include "ui/play/Player.h"
#include "ui/theme/Theme.h"
#include "ui/tools/ViewportArea.h"

namespace diorama {
namespace {

/// Moves the playhead to the next keyframe if `direction` is 1, or the previous one if it is -1.
void seekKeyframe(Workspace& workspace, int direction) {
    Playhead& playhead = workspace.playhead;
    double nearest = infinity, time = playhead.time();
    for (const Track& track : workspace.scene().animations[playhead.clip()].tracks) {
        for (const Keyframe& keyframe : track.keys) {
            const double ahead = (keyframe.time - playhead.time()) * direction;
            if (ahead > 1e-6 && ahead < nearest && isLive(workspace.scene(), track)) {
                nearest = ahead;
                time = keyframe.time;
            }
        }
    }
    playhead.pause();
    playhead.seek(time);
}

void addTransportCommands(Commands& commands, Workspace& workspace) {
    Playhead& playhead = workspace.playhead;
    const auto hasClip = [&playhead] { return bool(playhead.clip()); };
    commands.add({"time.play", Commands::tr("&Play or Pause"), "play", "Space",
                  [&] {
                      if (playhead.isPlaying())
                          playhead.pause();
                      else
                          playhead.play();
                      Q_EMIT workspace.panelWanted("timeline");
                  },
                  hasClip});
    commands.add({"time.stop", Commands::tr("Stop, and Show the &Rest Pose"), "stop", "Shift+Space",
                  [&playhead] { playhead.stop(); }, hasClip});
    commands.add({"time.start", Commands::tr("Go to the &Start"), "start", "Shift+Home",
                  [&playhead] { playhead.seek(0); }, hasClip});
    commands.add({"time.previous",
                  Commands::tr("Previous Key"),
                  {},
                  ",",
                  [&workspace] { seekKeyframe(workspace, -1); },
                  hasClip});
    commands.add(
        {"time.next", Commands::tr("Next Key"), {}, ".", [&workspace] { seekKeyframe(workspace, 1); }, hasClip});
    QObject::connect(&playhead, &Playhead::playingChanged, &commands,
                     [&] { commands["time.play"]->setIcon(themedIcon(playhead.isPlaying() ? "pause" : "play")); });
}

void addClipCommands(Commands& commands, Workspace& workspace) {
    Playhead& playhead = workspace.playhead;
    const auto addAndShow = [&](const QString& title, const std::function<AnimationId(Transaction&)>& add) {
        AnimationId id;
        workspace.edit(title, [&](Transaction& edit) { id = add(edit); });
        if (id)
            playhead.setClip(id);
        Q_EMIT workspace.panelWanted("timeline");
    };
    commands.add({"clip.new", Commands::tr("&New Clip"), "add", {}, [addAndShow] {
                      addAndShow(Commands::tr("New Clip"),
                                 [](Transaction& edit) { return runVerb(edit, verbs::AddClip()); });
                  }});
    commands.add({"clip.delete",
                  Commands::tr("&Delete Clip"),
                  "delete",
                  {},
                  [&] {
                      workspace.edit(Commands::tr("Delete Clip"),
                                     [&](Transaction& edit) { runVerb(edit, verbs::DeleteClip{playhead.clip()}); });
                  },
                  [&playhead] { return bool(playhead.clip()); }});

    const auto hasSelection = [&workspace] { return !workspace.selected().empty(); };
    commands.add({"clip.key",
                  Commands::tr("&Key the Transform"),
                  {},
                  "K",
                  [&workspace] {
                      std::vector<uint32_t> ids;
                      for (const NodeId id : workspace.selected())
                          ids.push_back(id.value);
                      workspace.setKeyframes(
                          std::array{&properties::position(), &properties::rotation(), &properties::scale()}, ids,
                          false);
                  },
                  hasSelection});
    const auto offer = [&](const QString& id, const QString& text, Motion motion) {
        commands.add({"motion." + id,
                      text,
                      {},
                      {},
                      [&, addAndShow, text, motion] {
                          playhead.stop();
                          const QString name =
                              text + ' ' + workspace.scene().nodes[workspace.document.selection().active()].name;
                          addAndShow(text, [&](Transaction& edit) {
                              return runVerb(edit, verbs::AddMotion{workspace.selected(), motion, name});
                          });
                          playhead.play();
                      },
                      hasSelection});
    };
    offer("spin", Commands::tr("Spin"), Motion::Spin);
    offer("orbit", Commands::tr("Orbit"), Motion::Orbit);
    offer("bob", Commands::tr("Bob"), Motion::Bob);
    offer("pulse", Commands::tr("Pulse"), Motion::Pulse);
}

void askForGamepadSettings(QWidget& window) {
    auto* dialog = new ToolDialog(Commands::tr("Gamepad"), window);
    const auto settings = std::make_shared<Gamepad::Settings>(Gamepad::Settings::saved());
    dialog->addNumbers(Commands::tr("Dead zone"), {&settings->deadZone, 1}, {0, 0.9, 0.005});
    dialog->addNumbers(Commands::tr("Sensitivity"), {&settings->sensitivity, 1}, {0.05, 20, 0.01});
    dialog->setNote(Gamepad().isAvailable()
                        ? Commands::tr("In play mode the left stick flies, the right stick looks, and the triggers "
                                       "sink and rise. A, B, X and Y stand for the keys 1 to 4.")
                        : Commands::tr("Gamepads need the SDL2 library, which was not found."));
    QObject::connect(dialog, &QDialog::accepted, dialog, [settings] { settings->save(); });
    dialog->showOver(window);
}

} // namespace

void addAnimateCommands(Commands& commands, Workspace& workspace, ViewportArea& viewports) {
    addTransportCommands(commands, workspace);
    addClipCommands(commands, workspace);
    commands.add({"play.scene", Commands::tr("Play &Mode"), "play", "F5", [&] {
                      workspace.playhead.pause();
                      QWidget* window = viewports.window();
                      delete window->findChild<Player*>();
                      auto* player = new Player(workspace.document.sceneAtRest(), viewports.active().view(), window);
                      player->setRunsUserShaders(workspace.runsUserShaders());
                      QObject::connect(player, &Player::driverWasReset, &workspace, &Workspace::noteDriverReset);
                      player->setAttribute(Qt::WA_DeleteOnClose);
                      player->setWindowTitle(Commands::tr("Play Mode"));
                      player->setGeometry(window->geometry());
                      if (window->isFullScreen())
                          player->showFullScreen();
                      else
                          player->show();
                      player->activateWindow();
                  }});
    commands.add(
        {"play.gamepad", Commands::tr("&Gamepad…"), {}, {}, [&viewports] { askForGamepadSettings(viewports); }});
}

} // namespace diorama
