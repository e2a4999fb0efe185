#include "tests/support/Library.h"

#include <QtWidgets>

namespace diorama::test {

namespace {

void awaitInLibrary(const std::function<bool()>& holds, const QString& what) {
    if (!QTest::qWaitFor(holds, 120'000))
        throw std::runtime_error(what.toStdString());
}

} // namespace

QByteArray objOfBox(const Vec3& min, const Vec3& max) {
    QString text;
    for (int corner = 0; corner < 8; ++corner) {
        const Vec3 point = Box{min, max}.corner(corner);
        text += QString("v %1 %2 %3\n").arg(point.x).arg(point.y).arg(point.z);
    }
    return text.toUtf8() + "f 1 3 4 2\nf 5 6 8 7\nf 1 2 6 5\nf 3 7 8 4\nf 1 5 7 3\nf 2 4 8 6\n";
}

Library::Library(Editor& editor) : panel(*editor.window.findChild<LibraryPanel*>()), m_editor(editor) {}

void Library::addFolder(const QString& folder, int tileCount) {
    m_editor.dropFiles(&panel, panel.rect().center(), {folder});
    awaitInLibrary([&] { return panel.tiles().rowCount() == tileCount; }, "the folder was not listed");
}

QStringList Library::names() const {
    QStringList listed;
    for (int row = 0; row < panel.tiles().rowCount(); ++row)
        listed.append(panel.tiles().tileAt(row).name);
    return listed;
}

QModelIndex Library::indexOf(const QString& name) const {
    awaitInLibrary([&] { return names().contains(name); }, "no tile " + name);
    return panel.tiles().index(int(names().indexOf(name)));
}

Tile Library::tile(const QString& name) const {
    return panel.tiles().tileAt(indexOf(name).row());
}

Thumbnail Library::thumbnail(const QString& name) const {
    const auto hasCome = [&] {
        const Tile now = tile(name);
        const Thumbnail* found = panel.thumbnails().find(now);
        return found && found->version == now.version();
    };
    awaitInLibrary(hasCome, "no thumbnail of " + name);
    return *panel.thumbnails().find(tile(name));
}

QPoint Library::middleOf(const QString& name) {
    m_editor.control("Library");
    panel.view().scrollTo(indexOf(name));
    return panel.view().visualRect(indexOf(name)).center();
}

void Library::click(const QString& name, Qt::KeyboardModifiers modifiers) {
    QTest::mouseClick(panel.view().viewport(), Qt::LeftButton, modifiers, middleOf(name));
    m_editor.waitForJobs();
}

void Library::pick(const QString& name, const QString& item) {
    QWidget* viewport = panel.view().viewport();
    const QPoint at = middleOf(name);
    QTest::mouseClick(viewport, Qt::RightButton, {}, at);
    QContextMenuEvent event(QContextMenuEvent::Mouse, at, viewport->mapToGlobal(at));
    QApplication::sendEvent(viewport, &event);
    m_editor.pickFromMenu(item);
}

void Library::dropSelectionAt(const Vec3& point) {
    m_editor.drop(&m_editor.controls(), m_editor.pixelOf(point), *panel.dragOfSelection());
}

} // namespace diorama::test
