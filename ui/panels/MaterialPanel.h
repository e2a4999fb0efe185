#pragma once

#include "ui/panels/MaterialListModel.h"

#include <QWidget>

class QAbstractButton;
class QLabel;
class QListView;

namespace diorama {

class PropertyForm;

/// The scene's materials, and the properties of the current one, which follows the selection.
class MaterialPanel : public QWidget {
    Q_OBJECT

public:
    MaterialPanel(Workspace& workspace, MaterialListModel::Painter painter);

private:
    QLayout* createButtons();
    /// The presets, then the widget's own actions.
    void offerMore(QWidget& button);
    void add(const QString& title, const Material& material);
    void setCurrent(MaterialId id);
    void followSelection();
    void refreshButtons();

    Workspace& m_workspace;
    MaterialListModel* m_model;
    QListView* m_list;
    QLabel *m_hint, *m_users;
    PropertyForm* m_form;
    QAbstractButton *m_duplicate = nullptr, *m_delete = nullptr, *m_assign = nullptr;
    MaterialId m_current;
};

} // namespace diorama
