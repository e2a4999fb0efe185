#pragma once

#include "ui/workspace/Workspace.h"

#include <QWidget>

class QLabel;

namespace diorama {

class PrefabSummary;
class PropertyForm;

/// The Properties panel, which edits the selection, or the world when nothing is selected.
class PropertiesPanel : public QWidget {
    Q_OBJECT

public:
    explicit PropertiesPanel(Workspace& workspace);

    PrefabSummary& prefabSummary() const { return *m_prefabSummary; }

private:
    /// Calls showSelection() if the form's targets are out of date, and says whether it did.
    bool catchUp(const ChangeSet& changes);
    void showSelection();

    Workspace& m_workspace;
    QLabel* m_hint;
    PrefabSummary* m_prefabSummary;
    PropertyForm* m_form;
    Selection m_shown;
};

} // namespace diorama
