#include "tests/support/Editor.h"

#include <QDockWidget>
#include <QLineEdit>
#include <QRubberBand>
#include <QScopeGuard>

namespace diorama::test {

/// Other keyboards, touchpads, and desktops on which a window cannot place itself.
class DesktopsTest : public QObject {
    Q_OBJECT

    static Scene oneBox() {
        Scene scene;
        addNode(scene, "Box", {}, instanceOf(scene, {}));
        return scene;
    }

    // The codes that X11 and Wayland give to the places of these keys of a US keyboard.
    static constexpr quint32 placeOf1 = 10, placeOfQ = 24, placeOfW = 25, placeOfE = 26;

    static void sendKey(QEvent::Type type, quint32 place, const QString& text, Qt::KeyboardModifiers modifiers = {}) {
        QKeyEvent event(type, text.toUpper().front().unicode(), modifiers, place, 0, 0, text);
        QApplication::sendEvent(QApplication::focusWidget(), &event);
    }

    static void scroll(Editor& editor, QPoint delta, Qt::ScrollPhase phase, Qt::KeyboardModifiers modifiers = {}) {
        const QPoint at(30, 30);
        QWheelEvent event(at, editor.controls().mapToGlobal(at), {}, delta, {}, modifiers, phase, false);
        QApplication::sendEvent(&editor.controls(), &event);
    }

    static double yawOf(Editor& editor) {
        const Vec3 back = editor.window.viewport().view().orientation[2];
        return glm::degrees(std::atan2(back.x, back.z));
    }

private Q_SLOTS:
    void flyingGoesByThePlaceOfAKey() {
        Editor editor(oneBox());
        const Viewport& viewport = editor.window.viewport();
        editor.choose("view.fly");
        const auto flightBy = [&](quint32 place, const QString& letter) {
            const Vec3 before = viewport.view().eye;
            sendKey(QEvent::KeyPress, place, letter);
            QTest::qWait(40);
            sendKey(QEvent::KeyRelease, place, letter);
            return unitOr(viewport.view().eye - before, Vec3(0));
        };
        COMPARE_NEAR(flightBy(placeOfW, "z"), viewport.view().forward(), 1e-9);
        COMPARE_NEAR(flightBy(placeOfW, "ц"), viewport.view().forward(), 1e-9);
        COMPARE_NEAR(flightBy(placeOfQ, "a"), Vec3(0, -1, 0), 1e-9);
    }

    void shortcutsThatALayoutDoesNotTypeGoByPlace() {
        Editor editor(oneBox());
        editor.clickAt(Vec3(0));
        sendKey(QEvent::KeyPress, placeOf1, "&");
        COMPARE_NEAR(editor.window.viewport().view().forward(), Vec3(0, 0, -1), 1e-9);
        sendKey(QEvent::KeyPress, placeOf1, "&", Qt::ControlModifier);
        COMPARE_NEAR(editor.window.viewport().view().forward(), Vec3(0, 0, 1), 1e-9);
        sendKey(QEvent::KeyPress, placeOfE, "у");
        QCOMPARE(editor.window.viewports().tools().tool, Tool::Rotate);

        auto* name = qobject_cast<QLineEdit*>(editor.control("Name"));
        QTest::mouseClick(name, Qt::LeftButton);
        sendKey(QEvent::KeyPress, placeOf1, "&");
        VERIFY_CONTAINS(name->text(), "&");
        COMPARE_NEAR(editor.window.viewport().view().forward(), Vec3(0, 0, 1), 1e-9);
    }

    void twoFingersOrbitPanAndZoom() {
        Editor editor(oneBox());
        const OrbitCamera& camera = editor.window.viewport().camera();
        const double distance = camera.distance();
        scroll(editor, {120, 0}, Qt::ScrollUpdate);
        COMPARE_NEAR(yawOf(editor), 35 - 16, 1e-9);
        const double height = camera.eye().y;
        scroll(editor, {0, 120}, Qt::ScrollUpdate);
        QVERIFY(camera.eye().y > height && camera.distance() == distance);

        const QPoint before = editor.pixelOf(Vec3(0));
        scroll(editor, {120, -60}, Qt::ScrollUpdate, Qt::ShiftModifier);
        QCOMPARE(editor.pixelOf(Vec3(0)) - before, QPoint(40, -20));
        scroll(editor, {0, 120}, Qt::ScrollUpdate, Qt::ControlModifier);
        COMPARE_NEAR(camera.distance(), distance * 0.85, 1e-9);
        QNativeGestureEvent pinch(Qt::ZoomNativeGesture, QPointingDevice::primaryPointingDevice(), 2, {5, 5}, {}, {}, 1,
                                  {});
        QApplication::sendEvent(&editor.controls(), &pinch);
        COMPARE_NEAR(camera.distance(), distance * 0.85 / 2, 1e-9);

        // Wayland passes a wheel off as a touchpad.
        const QPointingDevice touchpad("touchpad", 7, QInputDevice::DeviceType::TouchPad,
                                       QPointingDevice::PointerType::Finger, {}, 2, 3);
        for (const int notch : {120, -120}) {
            const double from = camera.distance();
            QWheelEvent wheel({5, 5}, {}, {}, {0, notch}, {}, {}, Qt::NoScrollPhase, false,
                              Qt::MouseEventNotSynthesized, &touchpad);
            QApplication::sendEvent(&editor.controls(), &wheel);
            COMPARE_NEAR(camera.distance(), notch > 0 ? from * 0.85 : from / 0.85, 1e-9);
        }

        // A touchpad that the desktop passes off as a wheel.
        editor.choose("view.scrollingOrbits");
        scroll(editor, {0, 120}, Qt::NoScrollPhase);
        COMPARE_NEAR(camera.distance(), distance * 0.85 / 2, 1e-9);
    }

    void theCornerControlsNeedOnlyTheLeftButton() {
        Editor editor(oneBox());
        editor.clickRow("Box");
        const OrbitCamera& camera = editor.window.viewport().camera();
        const QPoint axes(editor.controls().width() - 54, 54), pan = axes + QPoint(-16, 62),
                                                               zoom = axes + QPoint(16, 62);
        Editor::drag(&editor.controls(), axes, axes - QPoint(100, 0));
        COMPARE_NEAR(yawOf(editor), 35 + 40, 1e-9);
        const double distance = camera.distance();
        Editor::drag(&editor.controls(), zoom, zoom + QPoint(0, 120));
        COMPARE_NEAR(camera.distance(), 2 * distance, 1e-9);
        const QPoint before = editor.pixelOf(Vec3(0));
        Editor::drag(&editor.controls(), pan, pan + QPoint(-80, 64));
        QCOMPARE(editor.pixelOf(Vec3(0)) - before, QPoint(-80, 64));
        QTest::mouseClick(&editor.controls(), Qt::LeftButton, {}, pan);
        QCOMPARE(editor.selectedNames(), QStringList{"Box"});
    }

    void withoutPlacingWindowsPanelsAndDialogsStayInside() {
        qputenv("DIORAMA_EMBED_PANELS", "1");
        const auto restore = qScopeGuard([] { qunsetenv("DIORAMA_EMBED_PANELS"); });
        Editor editor(oneBox());
        auto *history = editor.window.findChild<QDockWidget*>("history"),
             *properties = editor.window.findChild<QDockWidget*>("properties");
        editor.showPanel("History");
        QWidget* title = history->titleBarWidget();
        Editor::drag(
            title, {20, 5}, title->mapFrom(&editor.window, properties->geometry().center()), {}, Qt::LeftButton, [&] {
                QVERIFY(!history->isWindow());
                QCOMPARE(editor.window.findChildren<QRubberBand*>().back()->geometry(), properties->geometry());
            });
        QVERIFY(editor.window.tabifiedDockWidgets(properties).contains(history));

        editor.clickRow("Box");
        editor.choose("array.linear");
        QCOMPARE(editor.control("Count")->window(), &editor.window);
        editor.type("Count", "4");
        editor.click("OK");
        QCOMPARE(editor.scene().nodes.size(), 4U);
        QTRY_VERIFY(!editor.window.findChild<QDialog*>());

        editor.choose("motion.spin");
        editor.click("Clip settings");
        QCOMPARE(editor.control("Speed")->window(), &editor.window);
    }
};

DIORAMA_SUITE(DesktopsTest)

} // namespace diorama::test

#include "DesktopsTest.moc"
