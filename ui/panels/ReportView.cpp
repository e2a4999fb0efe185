#include "ui/panels/ReportView.h"

#include "ui/widgets/ColorButton.h"
#include "ui/widgets/PlainText.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace diorama {
namespace {

constexpr int reportLabelColumn = 0;
constexpr int reportValueColumn = 1;
constexpr int reportLightRole = Qt::UserRole;

/// Adds or deletes items at the end, and keeps the others. Reusing items is what keeps them folded or current.
void setChildCount(QTreeWidgetItem& parent, size_t count) {
    while (size_t(parent.childCount()) > count)
        delete parent.child(parent.childCount() - 1);
    while (size_t(parent.childCount()) < count) {
        auto* item = new QTreeWidgetItem(&parent);
        item->setExpanded(true);
    }
}

/// A square of a colour. A negative colour, from a step that takes light away, is shown as its opposite with a minus
/// sign on it.
QIcon swatchOf(const Vec3& color, double pixelRatio) {
    QPixmap pixmap(QSize(14, 14) * pixelRatio);
    pixmap.setDevicePixelRatio(pixelRatio);
    pixmap.fill(QColor(0x808080));
    QPainter painter(&pixmap);
    painter.fillRect(1, 1, 12, 12, screenColorOf(glm::abs(color), ColorSpace::Raw));
    if (color.r + color.g + color.b < 0)
        painter.fillRect(3, 6, 8, 2, largest(glm::abs(color)) > 0.6 ? Qt::black : Qt::white);
    painter.end();
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

/// Wraps labels and sentences, and makes their rows tall enough, which Qt does not do by itself.
class WrappingDelegate final : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeView* view) : QStyledItemDelegate(view), m_view(*view) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QSize plain = QStyledItemDelegate::sizeHint(option, index);
        const QFontMetrics metrics(index.data(Qt::FontRole).isValid() ? index.data(Qt::FontRole).value<QFont>()
                                                                      : option.font);
        const QString text = index.data().toString();
        const QSize size = index.column() == reportLabelColumn
                               ? metrics.boundingRect(roomFor(index), Qt::TextWordWrap, text).size()
                               : metrics.size(0, text);
        return {plain.width(), size.height() + (text.contains('\n') ? 12 : 5)};
    }

    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->features.setFlag(QStyleOptionViewItem::WrapText, index.column() == reportLabelColumn);
    }

private:
    QRect roomFor(const QModelIndex& index) const {
        constexpr int margins = 10, iconGap = 6;
        const bool spans = m_view.isFirstColumnSpanned(index.row(), index.parent());
        const bool hasIcon = !index.data(Qt::DecorationRole).value<QIcon>().isNull();
        const int indent = m_view.indentation() * (index.parent().isValid() ? 2 : 1);
        const int icon = hasIcon ? m_view.iconSize().width() + iconGap : 0;
        const int width = spans ? m_view.viewport()->width() : m_view.columnWidth(reportLabelColumn);
        return {0, 0, width - indent - icon - margins, 0};
    }

    const QTreeView& m_view;
};

} // namespace

ReportView::ReportView(const QString& accessibleName) {
    setAccessibleName(accessibleName);
    setColumnCount(2);
    setHeaderHidden(true);
    setFrameShape(NoFrame);
    setIndentation(12);
    setIconSize({14, 14});
    setVerticalScrollMode(ScrollPerPixel);
    setItemDelegate(new WrappingDelegate(this));
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(reportLabelColumn, QHeaderView::Stretch);
    header()->setSectionResizeMode(reportValueColumn, QHeaderView::ResizeToContents);
    header()->setMinimumSectionSize(96);
    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
}

void ReportView::showReport(const std::vector<ReportSection>& sections) {
    QFont valueFont("DejaVu Sans Mono");
    valueFont.setStyleHint(QFont::Monospace);
    valueFont.setPointSizeF(font().pointSizeF() - 1);
    setChildCount(*invisibleRootItem(), sections.size());
    for (int index = 0; index < topLevelItemCount(); ++index) {
        const ReportSection& section = sections[index];
        QTreeWidgetItem& heading = *topLevelItem(index);
        showHeading(heading, section);
        setChildCount(heading, section.rows.size());
        for (int line = 0; line < heading.childCount(); ++line)
            showRow(*heading.child(line), section.rows[line], valueFont);
    }
    scheduleDelayedItemsLayout();
}

void ReportView::showHeading(QTreeWidgetItem& item, const ReportSection& section) const {
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    item.setText(reportLabelColumn, section.title.simplified());
    item.setFont(reportLabelColumn, bold);
    item.setBackground(reportLabelColumn, palette().alternateBase());
    item.setFirstColumnSpanned(true);
    item.setData(reportLabelColumn, reportLightRole, section.rows.empty() ? -1 : section.rows.front().light);
}

void ReportView::showRow(QTreeWidgetItem& item, const ReportRow& row, const QFont& valueFont) const {
    // A row with no label is a sentence, which takes the whole width.
    const bool isSentence = row.label.isEmpty();
    item.setFirstColumnSpanned(isSentence);
    if (isSentence) {
        item.setText(reportLabelColumn, row.text);
        item.setText(reportValueColumn, {});
    } else {
        constexpr int maxValueLength = 36;
        const bool isMatrix = row.text.contains('\n');
        item.setText(reportLabelColumn, row.label.simplified());
        item.setText(reportValueColumn, isMatrix ? row.text : row.text.left(maxValueLength));
    }
    item.setToolTip(reportLabelColumn, asToolTip(row.label));
    item.setFont(reportValueColumn, valueFont);
    item.setIcon(reportLabelColumn, row.swatch ? swatchOf(*row.swatch, devicePixelRatio()) : QIcon());
    item.setData(reportLabelColumn, reportLightRole, row.light);
}

int ReportView::currentLight() const {
    return currentItem() ? currentItem()->data(reportLabelColumn, reportLightRole).toInt() : -1;
}

QString ReportView::plainText() const {
    QString text;
    for (QTreeWidgetItemIterator each(const_cast<ReportView*>(this)); *each; ++each)
        text += ((*each)->text(reportLabelColumn) + '\t' + (*each)->text(reportValueColumn)).trimmed() + '\n';
    return text;
}

// While this view has the focus, Copy copies the report, and does not act as the window's shortcut.
bool ReportView::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride || !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy))
        return QTreeWidget::event(event);
    event->accept();
    return true;
}

void ReportView::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    scheduleDelayedItemsLayout();
}

void ReportView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        QApplication::clipboard()->setText(plainText());
    else
        QTreeWidget::keyPressEvent(event);
}

} // namespace diorama
