#pragma once

#include "ui/materials/MaterialListModel.h"

#include <QListView>

class QLineEdit;
class QSortFilterProxyModel;

namespace diorama {

/// A view of the scene's materials, as tiles or as rows with whole names, which a search narrows down. It keeps its
/// choice by id, so that outlasts searching and the coming and going of other materials.
class MaterialList : public QListView {
    Q_OBJECT

public:
    explicit MaterialList(MaterialListModel& materials);

    /// Makes the field that searches this list. The caller gives it a place.
    QLineEdit* createSearchField();
    void setShowsRows(bool showsRows);

    const std::vector<MaterialId>& chosen() const { return m_chosen; }
    /// Chooses those of the materials that exist. With `reveals`, it scrolls to the first, and ends a search that would
    /// hide it.
    void choose(std::vector<MaterialId> ids, bool reveals);
    /// The material at a point of the viewport widget, or a null id.
    MaterialId materialAt(QPoint point) const;

Q_SIGNALS:
    void choiceChanged();

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    QModelIndex rowOf(MaterialId id) const;
    void search(const QString& text);
    /// Selects the rows of m_chosen.
    void showChoice();

    MaterialListModel& m_materials;
    QSortFilterProxyModel* m_filter;
    QLineEdit* m_search = nullptr;
    std::vector<MaterialId> m_chosen;
    bool m_isShowingChoice = false; ///< The selection is being changed, but not by the user.
};

/// Asks the user for one of the materials. Returns a null id if they cancel.
MaterialId askForMaterial(MaterialListModel& materials, const QString& title, QWidget& parent);

} // namespace diorama
