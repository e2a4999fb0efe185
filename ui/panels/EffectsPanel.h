#pragma once

#include "ui/workspace/Workspace.h"

#include <QWidget>

class QAbstractButton;
class QLabel;
class QListWidget;

namespace diorama {

class PropertyForm;

/// The chain of effects, in order, and the properties of the current one.
class EffectsPanel : public QWidget {
    Q_OBJECT

public:
    explicit EffectsPanel(Workspace& workspace);

private:
    void offerKinds(QWidget* button);
    void move(int step);
    void setCurrent(EffectId id);
    void refresh();

    Workspace& m_workspace;
    QListWidget* m_list;
    QLabel* m_hint;
    PropertyForm* m_form;
    QAbstractButton *m_up, *m_down, *m_delete;
    EffectId m_current;
};

} // namespace diorama
