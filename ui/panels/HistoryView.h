#pragma once

#include <QUndoView>

namespace diorama {

/// The steps of the history. Those that are undone are dimmed, and the one that was saved has an icon.
class HistoryView : public QUndoView {
    Q_OBJECT

public:
    explicit HistoryView(QUndoStack& history);
};

} // namespace diorama
