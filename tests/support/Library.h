#pragma once

#include "tests/support/Editor.h"
#include "ui/library/LibraryPanel.h"

namespace diorama::test {

/// The text of an OBJ file that holds a box with these corners.
QByteArray objOfBox(const Vec3& min, const Vec3& max);

/// The Library panel of an editor, worked with mouse and key events. Anything that cannot be found or done throws.
class Library {
public:
    explicit Library(Editor& editor);

    LibraryPanel& panel;

    /// Drops a folder on the panel, and waits until it lists that many tiles in all.
    void addFolder(const QString& folder, int tileCount);
    QStringList names() const;
    /// Waits for the tile to be listed.
    Tile tile(const QString& name) const;
    /// Waits for a thumbnail, or a failure, of the tile as it is now.
    Thumbnail thumbnail(const QString& name) const;
    void click(const QString& name, Qt::KeyboardModifiers modifiers = {});
    /// Opens the tile's menu, and clicks an item.
    void pick(const QString& name, const QString& item);
    /// Drops the selected tiles on a point of the world.
    void dropSelectionAt(const Vec3& point);

private:
    QModelIndex indexOf(const QString& name) const;
    QPoint middleOf(const QString& name);

    Editor& m_editor;
};

} // namespace diorama::test
