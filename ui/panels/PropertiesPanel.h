#pragma once

#include "ui/workspace/Workspace.h"

#include <QWidget>

class QLabel;

namespace diorama {

class PropertyForm;

/// The properties of the selection, or of the world when nothing is selected.
class PropertiesPanel : public QWidget {
    Q_OBJECT

public:
    explicit PropertiesPanel(Workspace& workspace);

private:
    void showSelection();

    Workspace& m_workspace;
    QLabel* m_hint;
    PropertyForm* m_form;
    Selection m_shown;
};

} // namespace diorama
