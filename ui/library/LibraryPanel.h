#pragma once

#include "ui/library/TileDrag.h"
#include "ui/library/TileView.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QMenu;

namespace diorama {

/// The Library: tiles for the scene's prefabs and for the files in the user's folders, with a search. It reads nothing
/// from the disk while it is closed.
class LibraryPanel : public QWidget {
    Q_OBJECT

public:
    LibraryPanel(Workspace& workspace, ViewportArea& viewports);
    ~LibraryPanel() override;

    void askAndAddFolder();
    TileView& view() const { return *m_view; }
    const TileModel& tiles() const { return m_model; }
    const Thumbnails& thumbnails() const { return m_thumbnails; }
    /// The data that a drag of the selected tiles carries.
    std::unique_ptr<TileDrag> dragOfSelection() { return std::make_unique<TileDrag>(m_uses, m_view->selectedTiles()); }

Q_SIGNALS:
    /// The user chose "Scatter These". A file that the scene has a prefab of is among `prefabs`, and not `files`.
    void scatterRequested(QStringList files, std::vector<diorama::PrefabId> prefabs);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void createControls();
    void listScopes();
    void applyFilter();
    void showState();
    void dragSelection();
    void showMenu(QPoint at);
    void addModelActions(QMenu& menu, const std::vector<Tile>& models);
    void addPrefabActions(QMenu& menu, const Tile& tile);
    void addFolderActions(QMenu& menu);
    void renamePrefab(const Tile& tile);

    Workspace& m_workspace;
    LibraryFolders m_folders;
    TileModel m_model;
    Thumbnails m_thumbnails;
    TileUses m_uses;
    TileView* m_view;
    QLineEdit* m_search;
    QComboBox* m_scope;
    QLabel* m_problems;
};

} // namespace diorama
