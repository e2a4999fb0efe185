#pragma once

#include "ui/workspace/Workspace.h"

#include <QWidget>

class QAbstractButton;
class QLabel;
class QListWidget;

namespace diorama {

class PropertyForm;

/// The Effects panel: the chain of effects in the order in which they run, and the properties of the current one.
class EffectsPanel : public QWidget {
    Q_OBJECT

public:
    explicit EffectsPanel(Workspace& workspace);

private:
    void offerKinds(QWidget* button);
    /// Moves the current effect along the chain: -1 is up, and 1 is down.
    void move(int step);
    void setCurrent(EffectId id);
    void refresh();

    Workspace& m_workspace;
    QListWidget* m_list;
    QLabel* m_hint;
    PropertyForm* m_form;
    QAbstractButton* m_up;
    QAbstractButton* m_down;
    QAbstractButton* m_delete;
    EffectId m_current;
};

} // namespace diorama
