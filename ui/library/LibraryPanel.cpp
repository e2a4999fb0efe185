#include "ui/library/LibraryPanel.h"

#include "core/platform/Files.h"
#include "core/prefab/Membership.h"
#include "core/property/KnownProperties.h"
#include "core/verbs/PrefabVerbs.h"
#include "ui/library/UnitBar.h"
#include "ui/textures/ImageUses.h"
#include "ui/widgets/ChoiceBox.h"
#include "ui/widgets/FileDialogs.h"
#include "ui/widgets/PlainText.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QDrag>
#include <QDropEvent>
#include <QFileInfo>
#include <QInputDialog>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

namespace diorama {

namespace {

// What the items of the scope's box hold.
constexpr int scopeKindRole = Qt::UserRole;
constexpr int scopeFolderRole = Qt::UserRole + 1;

QStringList foldersIn(const QMimeData* data) {
    QStringList folders = localFilesIn(data);
    folders.removeIf([](const QString& path) { return !QFileInfo(path).isDir(); });
    return folders;
}

} // namespace

LibraryPanel::LibraryPanel(Workspace& workspace, ViewportArea& viewports)
    : m_workspace(workspace), m_model(workspace.document, m_folders), m_thumbnails(workspace.document),
      m_uses(workspace, viewports), m_view(new TileView(m_model, m_thumbnails)), m_search(new QLineEdit),
      m_scope(new ChoiceBox), m_problems(new ElidedLabel) {
    setAcceptDrops(true);
    createControls();
    m_view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_view, &QWidget::customContextMenuRequested, this, &LibraryPanel::showMenu);
    connect(m_view, &TileView::chosen, &m_uses, &TileUses::choose);
    connect(m_view, &TileView::dragStarted, this, &LibraryPanel::dragSelection);
    connect(m_search, &QLineEdit::textChanged, this, &LibraryPanel::applyFilter);
    connect(m_search, &QLineEdit::returnPressed, this, [this] {
        if (m_model.rowCount() == 0)
            return;
        m_view->setCurrentIndex(m_model.index(0));
        m_uses.choose(Tile(m_model.tileAt(0)));
    });
    connect(m_scope, &QComboBox::activated, this, &LibraryPanel::applyFilter);
    connect(&m_folders, &LibraryFolders::changed, this, &LibraryPanel::listScopes);
    connect(&m_model, &TileModel::refreshed, this, &LibraryPanel::showState);
    listScopes();
    applyFilter();
}

// The child widgets refer to the members, and QWidget would delete them only after those.
LibraryPanel::~LibraryPanel() {
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

void LibraryPanel::createControls() {
    m_search->setAccessibleName(tr("Search the Library"));
    m_search->setPlaceholderText(tr("Search"));
    m_search->setClearButtonEnabled(true);
    m_search->findChild<QToolButton*>()->setAccessibleName(tr("Clear the search"));
    m_scope->setAccessibleName(tr("What the Library shows"));
    m_scope->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_scope->setMinimumContentsLength(5);
    m_problems->setAccessibleName(tr("Problems with folders"));
    m_problems->setContentsMargins(6, 2, 6, 2);
    QToolButton* adder = iconButton("add", tr("Add a folder to the Library"));
    connect(adder, &QToolButton::clicked, this, &LibraryPanel::askAndAddFolder);

    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 2, 2, 4);
    row->setSpacing(3);
    row->addWidget(m_search, 1);
    row->addWidget(m_scope);
    row->addWidget(adder);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(row);
    layout->addWidget(m_view, 1);
    layout->addWidget(m_problems);
    layout->addWidget(new UnitBar(m_uses));
}

void LibraryPanel::askAndAddFolder() {
    if (const QString folder = askForFolder(this, tr("Add Folder")); !folder.isEmpty())
        m_folders.add(folder);
}

void LibraryPanel::listScopes() {
    const std::pair<QString, TileKind> kinds[] = {{tr("Prefabs"), TileKind::Prefab},
                                                  {tr("Models"), TileKind::Model},
                                                  {tr("Scenes"), TileKind::Scene},
                                                  {tr("Images"), TileKind::Image},
                                                  {tr("Skies"), TileKind::Sky}};
    const QVariant folderBefore = m_scope->currentData(scopeFolderRole);
    const int indexBefore = std::max(m_scope->currentIndex(), 0);
    m_scope->clear();
    m_scope->addItem(tr("All"));
    for (const auto& [name, kind] : kinds)
        m_scope->addItem(name, int(kind));
    if (!m_folders.folders().isEmpty())
        m_scope->insertSeparator(m_scope->count());
    for (const QString& folder : m_folders.folders()) {
        m_scope->addItem(fileNameOf(folder));
        m_scope->setItemData(m_scope->count() - 1, folder, scopeFolderRole);
        m_scope->setItemData(m_scope->count() - 1, asToolTip(folder), Qt::ToolTipRole);
    }
    m_scope->view()->setMinimumWidth(m_scope->view()->sizeHintForColumn(0) + 24);
    const int index = folderBefore.isValid() ? m_scope->findData(folderBefore, scopeFolderRole) : indexBefore;
    m_scope->setCurrentIndex(std::max(index, 0));
    if (index < 0)
        applyFilter();
}

void LibraryPanel::applyFilter() {
    // The search applies as it is typed, so it must not count as unfinished typing, for which jobs wait.
    m_search->setModified(false);
    TileFilter filter{.words = m_search->text(), .folder = m_scope->currentData(scopeFolderRole).toString()};
    if (const QVariant kind = m_scope->currentData(scopeKindRole); kind.isValid())
        filter.kind = TileKind(kind.toInt());
    m_model.setFilter(filter);
    m_view->scrollToTop();
}

void LibraryPanel::showState() {
    if (!m_folders.isScanned())
        m_view->setEmptyText(tr("Looking for files…"));
    else if (!m_search->text().isEmpty())
        m_view->setEmptyText(tr("Nothing matches the search."));
    else if (m_scope->currentData(scopeKindRole) == int(TileKind::Prefab))
        m_view->setEmptyText(
            tr("The scene has no prefabs yet. Place a model, or select objects and choose Make Prefab."));
    else
        m_view->setEmptyText(tr("Click + or drop a folder here, to list its models, scenes, images and skies."));
    const QStringList& problems = m_folders.scan().problems;
    m_problems->setVisible(!problems.isEmpty());
    m_problems->setText(problems.value(0));
    m_problems->setToolTip(asToolTip(problems.join('\n')));
}

void LibraryPanel::dragSelection() {
    const std::vector<Tile> tiles = m_view->selectedTiles();
    if (tiles.empty())
        return;
    auto* drag = new QDrag(this);
    drag->setMimeData(dragOfSelection().release());
    if (const Thumbnail* thumbnail = m_thumbnails.find(tiles.front()); thumbnail && !thumbnail->picture.isNull()) {
        // The picture is small and beside the cursor, to leave the ghost in sight.
        drag->setPixmap(thumbnail->picture.scaled(32, 32, Qt::KeepAspectRatio, Qt::SmoothTransformation));
        drag->setHotSpot({-20, -20});
    }
    drag->exec(Qt::CopyAction);
}

void LibraryPanel::showMenu(QPoint at) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    std::vector<Tile> tiles = m_view->selectedTiles();
    if (tiles.size() == 1 && tiles.front().isPicture()) {
        Tile image = tiles.front();
        image.kind = TileKind::Image;
        menu->addAction(tr("Texture an Object"), this, [this, image] { m_uses.choose(image); });
        menu->addAction(tr("Use as Sky"), this, [this, image] { useImageAsSky(m_workspace, image.path); });
    }
    std::erase_if(tiles, [](const Tile& tile) { return tile.isPicture(); });
    if (!tiles.empty())
        addModelActions(*menu, tiles);
    if (tiles.size() == 1 && m_uses.prefabOf(tiles.front()))
        addPrefabActions(*menu, tiles.front());
    addFolderActions(*menu);
    menu->popup(m_view->viewport()->mapToGlobal(at));
}

void LibraryPanel::addModelActions(QMenu& menu, const std::vector<Tile>& models) {
    if (models.size() == 1) {
        const Tile& tile = models.front();
        menu.addAction(tr("Place"), this, [this, tile] { m_uses.choose(tile); });
        QAction* replace = menu.addAction(tr("Replace Selection With This"), this,
                                          [this, tile] { m_uses.replaceSelectionWith(tile); });
        replace->setEnabled(!m_workspace.selected().empty());
    }
    menu.addAction(tr("Scatter These"), this, [this, models] {
        QStringList files;
        std::vector<PrefabId> prefabs;
        for (const Tile& tile : models) {
            if (const PrefabId id = m_uses.prefabOf(tile))
                prefabs.push_back(id);
            else if (!tile.path.isEmpty())
                files.append(tile.path);
        }
        m_uses.endTool();
        Q_EMIT scatterRequested(files, prefabs);
    });
}

// A job may change the scene while the menu is open, so each action looks for the prefab again.
void LibraryPanel::addPrefabActions(QMenu& menu, const Tile& tile) {
    menu.addSeparator();
    QAction* select = menu.addAction(tr("Select All Placements"), this, [this, tile] {
        m_uses.endTool();
        if (const PrefabId id = m_uses.prefabOf(tile))
            m_workspace.document.select(Selection(placementsOf(m_workspace.scene(), id)));
    });
    select->setEnabled(m_workspace.document.userCount(m_uses.prefabOf(tile)) > 0);
    menu.addAction(tr("Rename…"), this, [this, tile] { renamePrefab(tile); });
    menu.addAction(tr("Delete Prefab"), this, [this, tile] {
        if (const PrefabId id = m_uses.prefabOf(tile))
            m_workspace.edit(tr("Delete Prefab"), [&](Transaction& edit) { runVerb(edit, verbs::DeletePrefab{id}); });
    });
}

void LibraryPanel::addFolderActions(QMenu& menu) {
    menu.addSeparator();
    menu.addAction(tr("Add Folder…"), this, &LibraryPanel::askAndAddFolder);
    if (m_folders.folders().isEmpty())
        return;
    QMenu* removal = menu.addMenu(tr("Remove Folder From Library"));
    for (const QString& folder : m_folders.folders())
        removal->addAction(asMenuText(folder), this, [this, folder] { m_folders.remove(folder); });
}

void LibraryPanel::renamePrefab(const Tile& tile) {
    const QString name = QInputDialog::getText(this, tr("Rename"), tr("Name"), QLineEdit::Normal, tile.name).trimmed();
    if (const PrefabId id = m_uses.prefabOf(tile); id && !name.isEmpty())
        m_workspace.edit(tr("Rename"),
                         [&](Transaction& edit) { edit.set(properties::name(Owner::Prefab), id.value, name); });
}

void LibraryPanel::showEvent(QShowEvent* /*event*/) {
    m_folders.setWatching(true);
}

void LibraryPanel::hideEvent(QHideEvent* /*event*/) {
    m_folders.setWatching(false);
}

// Its own tiles are taken too, and come to nothing. Left to the window, a tile that slips would be imported.
void LibraryPanel::dragEnterEvent(QDragEnterEvent* event) {
    if (dynamic_cast<const TileDrag*>(event->mimeData()) || !foldersIn(event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void LibraryPanel::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    for (const QString& folder : foldersIn(event->mimeData()))
        m_folders.add(folder);
}

} // namespace diorama
