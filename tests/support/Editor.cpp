#include "tests/support/Editor.h"

#include "core/query/Statistics.h"
#include "ui/panels/ProblemsPanel.h"
#include "ui/widgets/Section.h"

#include <QtWidgets>

namespace diorama::test {
namespace {

void require(bool holds, const QString& what) {
    if (!holds)
        throw std::runtime_error(what.toStdString());
}

bool clearSettings() {
    QSettings().clear();
    return true;
}

} // namespace

Editor::Editor(Scene scene, bool keepSettings) : m_settingsAreFresh(!keepSettings && clearSettings()) {
    document().reset(std::move(scene));
    if (m_settingsAreFresh)
        window.resize(1280, 720);
    window.show();
    require(QTest::qWaitForWindowExposed(&window), "the window did not appear");
    activate();
    QObject::connect(&m_dialogWatch, &QTimer::timeout, &window,
                     [this] { QTimer::singleShot(0, &window, [this] { answerDialog(); }); });
    m_dialogWatch.start(20);
}

// There is no window manager to give the focus back after a dialog.
void Editor::activate(QWidget* other) {
    QWidget* wanted = other ? other : &window;
    // Nested layouts settle one level at each pass of the event loop.
    for (int pass = 0; pass < 8; ++pass)
        QCoreApplication::processEvents();
    if (QApplication::activePopupWidget() || QApplication::activeWindow() == wanted)
        return;
    wanted->activateWindow();
    require(QTest::qWaitFor([wanted] { return QApplication::activeWindow() == wanted; }),
            "the window did not become active");
}

void Editor::answerDialog() {
    QWidget* dialog = QApplication::activeModalWidget();
    if (!dialog || !window.isVisible())
        return;
    if (m_answers.empty()) {
        if (!dismissesDialogs)
            QTest::qFail(qPrintable("unexpected dialog: " + dialog->windowTitle()), __FILE__, __LINE__);
        dialog->close();
        return;
    }
    const auto answer = m_answers.front();
    m_answers.pop_front();
    answer(dialog);
}

void Editor::answerWithFile(const QString& path) {
    answerWith([path](QWidget* dialog) {
        auto* field = dialog->findChild<QLineEdit*>("fileNameEdit");
        field->setCompleter(nullptr);
        field->setText(path);
        QTest::keyClick(field, Qt::Key_Return);
    });
}

void Editor::answerWithButton(QMessageBox::StandardButton button) {
    answerWith([button](QWidget* dialog) {
        QTest::mouseClick(qobject_cast<QMessageBox*>(dialog)->button(button), Qt::LeftButton);
    });
}

void Editor::answerWithButton(const QString& text, const QString& expectedQuestion) {
    answerWith([=](QWidget* dialog) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        const QList<QAbstractButton*> buttons = box->buttons();
        QTest::mouseClick(*std::ranges::find(buttons, text, &QAbstractButton::text), Qt::LeftButton);
        VERIFY_CONTAINS(box->text(), expectedQuestion);
    });
}

QImage Editor::picture() {
    QImage grabbed = window.viewport().grabFramebuffer();
    while (!window.viewport().isSettled()) {
        if (!QTest::qWaitFor([this] { return window.viewport().isSettled(); }, 120'000))
            throw std::runtime_error("the viewport does not settle");
        grabbed = window.viewport().grabFramebuffer();
    }
    return grabbed;
}

void Editor::waitForJobs() {
    QCoreApplication::processEvents();
    require(QTest::qWaitFor(
                [this] {
                    return !window.workspace().jobs.isBusy() && !window.saver().isSaving() &&
                           !QApplication::activeModalWidget();
                },
                60'000),
            "a job did not finish");
}

const Node& Editor::node(const QString& name) {
    require(bool(named(scene(), name)), "no node " + name);
    return scene().nodes[named(scene(), name)];
}

QStringList Editor::selectedNames() {
    QStringList names;
    for (const NodeId id : document().selection().ids())
        names.append(scene().nodes[id].name);
    return names;
}

QStringList Editor::problems() {
    return window.findChild<ProblemsPanel*>()->messages();
}

void Editor::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    activate();
    QTest::keyClick(QApplication::focusWidget() ? QApplication::focusWidget() : &window, key, modifiers);
    waitForJobs();
}

void Editor::choose(const QString& commandId) {
    activate();
    const QStringList path = window.commands().menuPath(commandId).split(" › ");
    require(path.size() > 1, "no menu has " + commandId);
    const auto itemOf = [](const QWidget* menu, const QString& text) {
        const QList<QAction*> items = menu->actions();
        return *std::ranges::find(items, text, &QAction::iconText);
    };
    QAction* item = itemOf(window.menuBar(), path.front());
    QTest::mouseClick(window.menuBar(), Qt::LeftButton, {}, window.menuBar()->actionGeometry(item).center());
    for (const QString& text : path.mid(1)) {
        QMenu* menu = item->menu();
        require(QTest::qWaitFor([menu] { return menu->isVisible(); }), "no menu opened for " + text);
        item = itemOf(menu, text);
        require(item->isEnabled(), text + " is disabled");
        clickMenuItem(menu, item);
    }
    waitForJobs();
}

void Editor::select(const QStringList& names) {
    for (const QString& name : names)
        clickRow(name, name == names.front() ? Qt::NoModifier : Qt::ControlModifier);
}

void Editor::drop(QWidget* widget, QPoint at, const QMimeData& data) {
    QDragEnterEvent enter(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(widget, &enter);
    QApplication::sendEvent(widget, &drop);
    waitForJobs();
}

void Editor::dropFiles(QWidget* widget, QPoint at, const QStringList& paths) {
    QList<QUrl> urls;
    for (const QString& path : paths)
        urls.append(QUrl::fromLocalFile(path));
    QMimeData data;
    data.setUrls(urls);
    drop(widget, at, data);
}

void Editor::move(QWidget* widget, QPoint to, Qt::MouseButtons buttons, Qt::KeyboardModifiers modifiers) {
    QMouseEvent event(QEvent::MouseMove, to, widget->mapToGlobal(to), Qt::NoButton, buttons, modifiers);
    QApplication::sendEvent(widget, &event);
}

Box Editor::boundsOf(const QString& name) {
    const NodeId id = named(scene(), name);
    return measure(scene(), document().poses(), {&id, 1}).bounds;
}

void Editor::clickMenuItem(QMenu* menu, QAction* item) {
    // Qt 6.8 ignores a click in a menu until the pointer has moved there more than six times.
    const QPoint middle = menu->actionGeometry(item).center();
    for (int distance = 8; distance >= 0; --distance)
        move(menu, middle - QPoint(distance, 0));
    QTest::mouseClick(menu, Qt::LeftButton, {}, middle);
}

void Editor::pickFromMenu(const QString& text) {
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    require(menu != nullptr, "no menu is open");
    const QList<QAction*> items = menu->actions();
    const auto item = std::ranges::find(items, text, &QAction::text);
    require(item != items.end(), "no item " + text);
    if ((*item)->menu()) {
        // A submenu follows a click only after a delay, and in Qt 6.8 only a real pointer's. The key opens it at once.
        menu->setActiveAction(*item);
        QTest::keyClick(menu, Qt::Key_Right);
        return;
    }
    clickMenuItem(menu, *item);
    waitForJobs();
}

void Editor::showPanel(const QString& title) {
    for (QTabBar* bar : window.findChildren<QTabBar*>())
        for (int tab = 0; tab < bar->count() && bar->isVisible(); ++tab)
            if (bar->tabText(tab) == title)
                QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
    QCoreApplication::processEvents();
}

QWidget* Editor::control(const QString& accessibleName) {
    activate();
    if (!visibleControl(accessibleName))
        unfoldSectionOf(accessibleName);
    QWidget* found = visibleControl(accessibleName);
    require(found != nullptr, "no control " + accessibleName);
    return found;
}

void Editor::unfoldSectionOf(const QString& accessibleName) {
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (widget->accessibleName() != accessibleName)
            continue;
        for (QWidget* outer = widget->parentWidget(); outer; outer = outer->parentWidget()) {
            auto* heading = dynamic_cast<Section*>(outer)
                                ? outer->findChild<QAbstractButton*>({}, Qt::FindDirectChildrenOnly)
                                : nullptr;
            if (heading && heading->isVisible() && !heading->isChecked())
                QTest::mouseClick(heading, Qt::LeftButton);
        }
    }
    activate();
}

QWidget* Editor::visibleControl(const QString& accessibleName) {
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (widget->accessibleName() != accessibleName || !widget->isVisible())
            continue;
        for (QWidget* outer = widget; outer; outer = outer->parentWidget())
            if (auto* area = qobject_cast<QScrollArea*>(outer))
                area->ensureWidgetVisible(widget);
        // A panel behind another tab counts as visible, but is parked outside the window.
        if (widget->window()->rect().contains(widget->mapTo(widget->window(), QPoint(1, 1))))
            return widget;
    }
    return nullptr;
}

void Editor::click(const QString& accessibleName) {
    QWidget* widget = control(accessibleName);
    QTest::mouseClick(widget, Qt::LeftButton, {}, {7, widget->height() / 2});
    waitForJobs();
}

void Editor::type(const QString& accessibleName, const QString& text) {
    QWidget* field = control(accessibleName);
    activate(field->window());
    QTest::mouseClick(field, Qt::LeftButton);
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
}

void Editor::pickItem(const QString& accessibleName, const QString& text) {
    auto* box = qobject_cast<QComboBox*>(control(accessibleName));
    QTest::keyClick(box, Qt::Key_Space);
    require(box->findText(text) >= 0, "no item " + text);
    QTest::keyClick(box->view(), Qt::Key_Home);
    for (int row = 0; row < box->findText(text); ++row)
        QTest::keyClick(box->view(), Qt::Key_Down);
    QTest::keyClick(box->view(), Qt::Key_Return);
    waitForJobs();
}

QWidget* Editor::openColorPicker(const QString& accessibleName) {
    click(accessibleName);
    QWidget* picker = QApplication::activePopupWidget();
    require(picker && picker->accessibleName() == "Colour picker", "no colour picker opened");
    return picker;
}

void Editor::pickColor(const QString& accessibleName, const QString& hexadecimal) {
    QWidget* field = openColorPicker(accessibleName)->focusWidget();
    QTest::keyClicks(field, hexadecimal);
    QTest::keyClick(field, Qt::Key_Return);
}

void Editor::clickRow(const QString& name, Qt::KeyboardModifiers modifiers) {
    activate();
    QTest::mouseClick(tree().viewport(), Qt::LeftButton, modifiers, rowOf(name).center());
}

QPoint Editor::pixelOf(const Vec3& point) {
    const Vec2 pixel = window.viewport().view().toPixel(point);
    return QPointF(pixel.x, pixel.y).toPoint();
}

QPoint Editor::gizmoPixel(const Vec3& offset) {
    const Gizmo gizmo = controls().gizmo().value();
    return pixelOf(gizmo.pivot + gizmo.axes * offset * gizmo.radius());
}

void Editor::clickAt(const Vec3& point, Qt::KeyboardModifiers modifiers) {
    activate();
    QTest::mouseClick(&controls(), Qt::LeftButton, modifiers, pixelOf(point));
}

void Editor::drag(QWidget* widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers, Qt::MouseButton button,
                  const std::function<void()>& beforeRelease) {
    QTest::mousePress(widget, button, modifiers, from);
    for (int step = 1; step <= 8; ++step)
        move(widget, from + (to - from) * step / 8, button, modifiers);
    if (beforeRelease)
        beforeRelease();
    QTest::mouseRelease(widget, button, modifiers, to);
}

} // namespace diorama::test
