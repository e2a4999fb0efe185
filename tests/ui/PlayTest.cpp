#include "tests/support/DriverReset.h"
#include "tests/support/Editor.h"
#include "ui/play/Player.h"

#include <QtWidgets>

#ifdef DIORAMA_HAS_SDL
#include <SDL.h>
#endif

namespace diorama::test {

class PlayTest : public QObject {
    Q_OBJECT

    /// Key 1 lifts "Box" to a height of 3.
    static Scene stage() {
        Scene scene;
        const NodeId box = addNode(scene, "Box", {}, instanceOf(scene, {}));
        addNode(scene, "Eye", {.position = {0, 0, 9}}, Camera());
        Animation clip;
        clip.repeat = Repeat::Once;
        clip.autoplay = false;
        clip.trigger = triggerFor("1");
        clip.tracks = {{&propertyAt(Owner::Node, "position"),
                        box.value,
                        Interpolation::Linear,
                        {{0, Vec4(0)}, {0.1, {0, 3, 0, 0}}}}};
        scene.animations.add(clip);
        return scene;
    }

    static double heightIn(const Player& player) { return player.document().poses().position(NodeId{1}).y; }

private Q_SLOTS:
    void itOutlivesAResetOfTheDriver() {
        const ResettableDriver driver;
        Editor editor(stage());
        editor.press(Qt::Key_F5);
        auto* player = editor.window.findChild<Player*>();
        QVERIFY(QTest::qWaitForWindowExposed(player));
        const QPointer context = player->context();
        const QRgb box = player->grabFramebuffer().pixel(player->rect().center());
        ResettableDriver::reset();
        player->update();
        QTRY_VERIFY(!context && player->isValid());
        QTRY_COMPARE(player->grabFramebuffer().pixel(player->rect().center()), box);
    }

    void keysFlyAndStartClipsAndEscapeLeavesAllAsItWas() {
        Editor editor(stage());
        editor.press(Qt::Key_F5);
        const QPointer player = editor.window.findChild<Player*>();
        QVERIFY(QTest::qWaitForWindowExposed(player));
        // Until the player is the active window, the editor's shortcuts would take its keys.
        QVERIFY(QTest::qWaitFor([&] { return QApplication::activeWindow() == player; }));
        COMPARE_NEAR(player->view().eye, Vec3(0, 0, 9), 0);
        QTest::keyClick(player, '1');
        QTRY_COMPARE(heightIn(*player), 3.0);
        Editor::drag(player, {100, 100}, {460, 100});
        COMPARE_NEAR(player->view().forward(), Vec3(1, 0, 0), 1e-9);
        QTest::keyPress(player, Qt::Key_W);
        QTRY_VERIFY(player->view().eye.x > 0.1);
        QTest::keyClick(player, Qt::Key_Escape);
        QTRY_VERIFY(!player);
        QCOMPARE(describe(editor.scene()), describe(stage()));
        QCOMPARE(editor.stepCount(), 0);
    }

    void aGamepadMayComeAndGo() {
#ifdef DIORAMA_HAS_SDL
        Editor editor(stage());
        editor.choose("play.gamepad");
        editor.type("Dead zone", "0.2");
        editor.type("Sensitivity", "2");
        editor.click("OK");
        const auto plugIn = [] {
            return SDL_JoystickOpen(SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX,
                                                              SDL_CONTROLLER_BUTTON_MAX, 0));
        };
        {
            Gamepad gamepad;
            QVERIFY(gamepad.isAvailable());
            SDL_Joystick* stick = plugIn();
            const auto moveFor = [&](double travel) {
                gamepad.poll({});
                SDL_JoystickSetVirtualAxis(stick, SDL_CONTROLLER_AXIS_LEFTX, Sint16(travel * 32767));
                return gamepad.poll(Gamepad::Settings::saved()).move;
            };
            COMPARE_NEAR(moveFor(0.19), Vec3(0), 0);
            COMPARE_NEAR(moveFor(0.6), Vec3(1, 0, 0), 1e-3);
            SDL_JoystickClose(stick);
            SDL_JoystickDetachVirtual(SDL_NumJoysticks() - 1);
            gamepad.poll({});
            COMPARE_NEAR(gamepad.poll({}).move, Vec3(0), 0);
        }
        editor.press(Qt::Key_F5);
        const QPointer player = editor.window.findChild<Player*>();
        SDL_Joystick* stick = plugIn();
        SDL_JoystickSetVirtualAxis(stick, SDL_CONTROLLER_AXIS_LEFTY, -32767);
        QTRY_VERIFY(player->view().eye.z < 8.9);
        SDL_JoystickSetVirtualAxis(stick, SDL_CONTROLLER_AXIS_RIGHTX, 32767);
        QTRY_VERIFY(player->view().forward().x > 0.05);
        SDL_JoystickSetVirtualButton(stick, SDL_CONTROLLER_BUTTON_A, 1);
        QTRY_COMPARE(heightIn(*player), 3.0);
        SDL_JoystickSetVirtualButton(stick, SDL_CONTROLLER_BUTTON_BACK, 1);
        QTRY_VERIFY(!player);
#else
        QSKIP("This build has no SDL2.");
#endif
    }

    void everyExampleOpensDrawsAndMoves() {
        Editor editor;
        const QStringList examples = editor.window.commands().idsUnder("example.");
        QCOMPARE(examples.size(), QDir(":/examples").count());
        for (const QString& example : examples) {
            editor.choose(example);
            const QImage still = editor.picture();
            QSet<QRgb> colors;
            for (int i = 0; i < 10'000; ++i)
                colors.insert(still.pixel(i % 100 * still.width() / 100, i / 100 * still.height() / 100));
            QVERIFY2(colors.size() > 200, qPrintable(example));
            editor.window.workspace().playhead.seek(1);
            QVERIFY2(editor.picture() != still, qPrintable(example));
            QCOMPARE(editor.problems() + editor.window.viewport().notices(), QStringList());
        }
    }
};

DIORAMA_SUITE(PlayTest)

} // namespace diorama::test

#include "PlayTest.moc"
