#pragma once

#include <QUndoView>

namespace diorama {

/// The History panel, which lists the undo steps. Those that are undone are dimmed, and the one at which the scene was
/// saved has an icon.
class HistoryView : public QUndoView {
    Q_OBJECT

public:
    explicit HistoryView(QUndoStack& history);
};

} // namespace diorama
