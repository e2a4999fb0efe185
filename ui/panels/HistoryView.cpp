#include "ui/panels/HistoryView.h"

#include "ui/theme/ThemedIcon.h"

#include <QStyledItemDelegate>
#include <QUndoStack>

namespace diorama {
namespace {

/// Dims the steps that have been undone.
class StepDelegate final : public QStyledItemDelegate {
public:
    StepDelegate(const QUndoStack& history, QObject* parent) : QStyledItemDelegate(parent), m_history(history) {}

    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->decorationPosition = QStyleOptionViewItem::Right;
        if (index.row() > m_history.index())
            option->palette.setBrush(QPalette::Text, option->palette.placeholderText());
    }

private:
    const QUndoStack& m_history;
};

} // namespace

HistoryView::HistoryView(QUndoStack& history) : QUndoView(&history) {
    setEmptyLabel(tr("Start"));
    setCleanIcon(themedIcon("save"));
    setIconSize({14, 14});
    setFrameShape(NoFrame);
    setAccessibleName(tr("History"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSpacing(1);
    setUniformItemSizes(true);
    setItemDelegate(new StepDelegate(history, this));
    connect(&history, &QUndoStack::indexChanged, viewport(), qOverload<>(&QWidget::update));
}

} // namespace diorama
