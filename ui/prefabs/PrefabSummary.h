#pragma once

#include "ui/workspace/Workspace.h"

#include <QFrame>

class QHBoxLayout;
class QLabel;

namespace diorama {

class Commands;

/// The placement that commands on a node are about: the node itself if it is one, or else the innermost placement that
/// it is a part of. It is null for any other node.
NodeId placementFor(const Scene& scene, NodeId id);

/// The head of the Properties panel while the active node is a placement or a part. It names the prefab, says how often
/// that is placed and what is overridden, and has buttons for the commonest commands.
class PrefabSummary : public QFrame {
    Q_OBJECT

public:
    explicit PrefabSummary(Workspace& workspace);

    /// Adds the buttons. `commands` must have those of the Prefab menu, and outlive this.
    void offer(const Commands& commands);

private:
    void follow(const ChangeSet& changes);
    void refresh();
    void showOverrides();

    const Document& m_document;
    QLabel* m_title;
    QHBoxLayout* m_buttons;
    QWidget* m_overrideRow;
    QLabel* m_overrides;
};

} // namespace diorama
