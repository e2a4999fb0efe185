#pragma once

#include "ui/scatter/ScatterSetup.h"
#include "ui/workspace/Workspace.h"

#include <QWidget>

class QLabel;
class QMenu;
class QVBoxLayout;

namespace diorama {

class SettingField;

/// The list of what to scatter: a row for each prefab with its weight, and a button whose menu adds more.
class ScatterList : public QWidget {
    Q_OBJECT
public:
    ScatterList(Workspace& workspace, std::shared_ptr<ScatterSetup> setup);

private:
    struct Row {
        PrefabId prefab;
        QString name;
        QWidget* widget;
        SettingField* weight;
    };

    void refresh();
    Row makeRow(PrefabId prefab, const QString& name);
    void fillMenu();

    Workspace& m_workspace;
    std::shared_ptr<ScatterSetup> m_setup;
    QLabel* m_emptyHint;
    QVBoxLayout* m_rowLayout;
    QMenu* m_menu;
    std::vector<Row> m_rows;
};

} // namespace diorama
