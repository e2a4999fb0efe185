#pragma once

#include "ui/workspace/Workspace.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace diorama {

class SceneTree;

/// The Scene panel: the tree of nodes, under controls that filter it by name and by kind.
class ScenePanel : public QWidget {
    Q_OBJECT

public:
    explicit ScenePanel(Workspace& workspace);

    SceneTree& tree() const { return *m_tree; }
    void focusFilter();

private:
    void applyFilter();

    SceneTree* m_tree;
    QLineEdit* m_text;
    QComboBox* m_kind;
};

} // namespace diorama
