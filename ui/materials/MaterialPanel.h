#pragma once

#include "ui/materials/MaterialListModel.h"

#include <QWidget>

class QAbstractButton;
class QLabel;

namespace diorama {

class MaterialList;
class PropertyForm;

/// The Materials panel: the scene's materials, and the properties of those that are chosen. Selecting an object, or
/// clicking a surface, chooses its material. Images that are dropped on it become maps.
class MaterialPanel : public QWidget {
    Q_OBJECT

public:
    MaterialPanel(Workspace& workspace, MaterialListModel::Painter painter);

    bool hasChosen() const;
    /// Asks for another material, and has all the users of the chosen ones use that.
    void replaceChosen();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QLayout* createButtons();
    QLayout* createSearchRow();
    /// Opens a menu of the presets, followed by any actions that were added to this widget.
    void offerMore(QWidget& button);
    /// Opens the menu of what can be done to the chosen materials.
    void offerActions(QPoint globalPosition);

    void add(const Material& material);
    void duplicateChosen();
    void deleteChosen();
    void assignChosen();
    void mergeDuplicates();

    void follow(const ChangeSet& changes);
    void followSelection();
    void showChosen();

    Workspace& m_workspace;
    MaterialListModel* m_model;
    MaterialList* m_list;
    QLabel* m_hint;
    QLabel* m_users;
    PropertyForm* m_form;
    QAbstractButton* m_duplicate = nullptr;
    QAbstractButton* m_delete = nullptr;
    QAbstractButton* m_assign = nullptr;
};

} // namespace diorama
