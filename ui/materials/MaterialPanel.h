#pragma once

#include "ui/panels/MaterialListModel.h"

#include <QWidget>

class QAbstractButton;
class QLabel;
class QListView;

namespace diorama {

class PropertyForm;

/// The Materials panel: the scene's materials, and the properties of the current one. Selecting an object makes its
/// material the current one.
class MaterialPanel : public QWidget {
    Q_OBJECT

public:
    MaterialPanel(Workspace& workspace, MaterialListModel::Painter painter);

private:
    QLayout* createButtons();
    /// Opens a menu of the presets, followed by any actions that were added to this widget.
    void offerMore(QWidget& button);
    void add(const QString& title, const Material& material);
    void setCurrent(MaterialId id);
    void followSelection();
    void refreshButtons();

    Workspace& m_workspace;
    MaterialListModel* m_model;
    QListView* m_list;
    QLabel* m_hint;
    QLabel* m_users;
    PropertyForm* m_form;
    QAbstractButton* m_duplicate = nullptr;
    QAbstractButton* m_delete = nullptr;
    QAbstractButton* m_assign = nullptr;
    MaterialId m_current;
};

} // namespace diorama
