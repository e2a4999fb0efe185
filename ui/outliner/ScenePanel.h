#pragma once

#include "ui/workspace/Workspace.h"

#include <QWidget>

class QLineEdit;

namespace diorama {

class SceneTree;

/// The scene tree, under its filter.
class ScenePanel : public QWidget {
    Q_OBJECT

public:
    explicit ScenePanel(Workspace& workspace);

    SceneTree& tree() const { return *m_tree; }
    void focusFilter();

private:
    SceneTree* m_tree;
    QLineEdit* m_text;
};

} // namespace diorama
