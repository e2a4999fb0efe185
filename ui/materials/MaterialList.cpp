#include "ui/materials/MaterialList.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>
#include <QToolButton>
#include <QVBoxLayout>

namespace diorama {
namespace {

/// Gives every tile the same size, however long its name.
class CellDelegate final : public QStyledItemDelegate {
public:
    explicit CellDelegate(QListView& list) : QStyledItemDelegate(&list), m_list(list) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override {
        if (m_list.viewMode() == QListView::IconMode)
            return m_list.gridSize() - QSize(2, 2);
        return {0, m_list.iconSize().height() + 4};
    }

private:
    const QListView& m_list;
};

/// A pattern that matches the names that hold every word of a search.
QRegularExpression patternOfSearch(const QString& text) {
    QString pattern = "^";
    for (const QString& word : text.split(' ', Qt::SkipEmptyParts))
        pattern += "(?=.*" + QRegularExpression::escape(word) + ')';
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption |
                                           QRegularExpression::DotMatchesEverythingOption);
}

} // namespace

MaterialList::MaterialList(MaterialListModel& materials)
    : m_materials(materials), m_filter(new QSortFilterProxyModel(this)) {
    m_filter->setSourceModel(&materials);
    // A material that is being renamed must not vanish from under the user's hands.
    m_filter->setDynamicSortFilter(false);
    setModel(m_filter);
    setAccessibleName(tr("Materials"));
    setSelectionMode(ExtendedSelection);
    setUniformItemSizes(true);
    setItemDelegate(new CellDelegate(*this));
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setTextElideMode(Qt::ElideMiddle);
    setShowsRows(false);
    setMinimumHeight(gridSize().height());
    connect(m_filter, &QAbstractItemModel::modelReset, this, [this] { choose(m_chosen, false); });
}

QLineEdit* MaterialList::createSearchField() {
    m_search = new QLineEdit;
    m_search->setAccessibleName(tr("Search the materials"));
    m_search->setPlaceholderText(tr("Search"));
    m_search->setClearButtonEnabled(true);
    m_search->setAcceptDrops(false);
    m_search->findChild<QToolButton*>()->setAccessibleName(tr("Clear the search"));
    connect(m_search, &QLineEdit::textChanged, this, &MaterialList::search);
    return m_search;
}

void MaterialList::setShowsRows(bool showsRows) {
    constexpr int sideInRow = 22;
    const int side = showsRows ? sideInRow : MaterialListModel::previewSide;
    setViewMode(showsRows ? ListMode : IconMode);
    setIconSize({side, side});
    setGridSize(showsRows ? QSize() : QSize(side + 18, side + fontMetrics().height() + 12));
    // Choosing a mode resets these three.
    setMovement(Static);
    setDragDropMode(DragOnly);
    setResizeMode(Adjust);
    scrollTo(currentIndex());
}

QModelIndex MaterialList::rowOf(MaterialId id) const {
    return m_filter->mapFromSource(m_materials.indexOf(id));
}

MaterialId MaterialList::materialAt(QPoint point) const {
    return m_materials.materialAt(m_filter->mapToSource(indexAt(point)));
}

void MaterialList::search(const QString& text) {
    {
        const QScopedValueRollback showing(m_isShowingChoice, true);
        m_filter->setFilterRegularExpression(patternOfSearch(text));
    }
    showChoice();
}

void MaterialList::choose(std::vector<MaterialId> ids, bool reveals) {
    std::erase_if(ids, [this](MaterialId id) { return !m_materials.indexOf(id).isValid(); });
    m_chosen = std::move(ids);
    if (reveals && !m_chosen.empty() && m_search && !rowOf(m_chosen.front()).isValid())
        m_search->clear();
    showChoice();
    if (reveals && !m_chosen.empty())
        scrollTo(rowOf(m_chosen.front()));
    Q_EMIT choiceChanged();
}

void MaterialList::showChoice() {
    const QScopedValueRollback showing(m_isShowingChoice, true);
    QItemSelection rows;
    for (const MaterialId id : m_chosen)
        if (const QModelIndex row = rowOf(id); row.isValid())
            rows.select(row, row);
    if (!rows.contains(currentIndex()))
        selectionModel()->setCurrentIndex(rows.isEmpty() ? QModelIndex() : QModelIndex(rows.front().topLeft()),
                                          QItemSelectionModel::NoUpdate);
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
}

void MaterialList::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QListView::selectionChanged(selected, deselected);
    if (m_isShowingChoice)
        return;
    m_chosen.clear();
    for (const QModelIndex& row : selectionModel()->selection().indexes())
        m_chosen.push_back(m_materials.materialAt(m_filter->mapToSource(row)));
    Q_EMIT choiceChanged();
}

MaterialId askForMaterial(MaterialListModel& materials, const QString& title, QWidget& parent) {
    QDialog dialog(&parent);
    dialog.setWindowTitle(title);
    dialog.resize(360, 440);
    auto* list = new MaterialList(materials);
    list->setShowsRows(true);
    list->setSelectionMode(QAbstractItemView::SingleSelection);
    QLineEdit* search = list->createSearchField();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* accept = buttons->button(QDialogButtonBox::Ok);
    accept->setEnabled(false);

    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(search);
    layout->addWidget(list, 1);
    layout->addWidget(buttons);

    // Typing chooses the first match, so that Enter then takes it.
    QObject::connect(search, &QLineEdit::textChanged, list, [list] {
        list->choose({}, false);
        list->setCurrentIndex(list->model()->index(0, 0));
    });
    QObject::connect(list, &MaterialList::choiceChanged, accept, [=] { accept->setEnabled(!list->chosen().empty()); });
    QObject::connect(list, &QListView::doubleClicked, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return dialog.exec() == QDialog::Accepted && !list->chosen().empty() ? list->chosen().front() : MaterialId();
}

} // namespace diorama
