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

/// A step that takes light away shows what it takes, under a bar.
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

/// Wraps labels and sentences, which Qt does not measure.
class WrappingDelegate final : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeView* view) : QStyledItemDelegate(view), m_view(*view) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QSize plain = QStyledItemDelegate::sizeHint(option, index);
        const QFontMetrics metrics(index.data(Qt::FontRole).isValid() ? index.data(Qt::FontRole).value<QFont>()
                                                                      : option.font);
        const QString text = index.data().toString();
        const QSize size = index.column() == 0 ? metrics.boundingRect(roomFor(index), Qt::TextWordWrap, text).size()
                                               : metrics.size(0, text);
        return {plain.width(), size.height() + (text.contains('\n') ? 12 : 5)};
    }

    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->features.setFlag(QStyleOptionViewItem::WrapText, index.column() == 0);
    }

private:
    QRect roomFor(const QModelIndex& index) const {
        constexpr int margins = 10, iconGap = 6;
        const bool spans = m_view.isFirstColumnSpanned(index.row(), index.parent());
        const bool hasIcon = !index.data(Qt::DecorationRole).value<QIcon>().isNull();
        const int indent = m_view.indentation() * (index.parent().isValid() ? 2 : 1);
        const int icon = hasIcon ? m_view.iconSize().width() + iconGap : 0;
        return {0, 0, (spans ? m_view.viewport()->width() : m_view.columnWidth(0)) - indent - icon - margins, 0};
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
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    header()->setMinimumSectionSize(96);
    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
}

void ReportView::showReport(const std::vector<ReportSection>& sections) {
    QFont fixed("DejaVu Sans Mono"), bold = font();
    fixed.setStyleHint(QFont::Monospace);
    fixed.setPointSizeF(font().pointSizeF() - 1);
    bold.setWeight(QFont::DemiBold);
    // Items are reused, which is what keeps their state.
    const auto resize = [](QTreeWidgetItem* parent, size_t count) {
        while (size_t(parent->childCount()) > count)
            delete parent->child(parent->childCount() - 1);
        while (size_t(parent->childCount()) < count)
            (new QTreeWidgetItem(parent))->setExpanded(true);
    };
    resize(invisibleRootItem(), sections.size());
    for (int index = 0; index < topLevelItemCount(); ++index) {
        const ReportSection& section = sections[index];
        QTreeWidgetItem* heading = topLevelItem(index);
        heading->setText(0, section.title.simplified());
        heading->setFont(0, bold);
        heading->setBackground(0, palette().alternateBase());
        heading->setFirstColumnSpanned(true);
        heading->setData(0, Qt::UserRole, section.rows.empty() ? -1 : section.rows.front().light);
        resize(heading, section.rows.size());
        for (int line = 0; line < heading->childCount(); ++line) {
            const ReportRow& row = section.rows[line];
            QTreeWidgetItem* item = heading->child(line);
            item->setFirstColumnSpanned(row.label.isEmpty());
            item->setText(0, row.label.isEmpty() ? row.text : row.label.simplified());
            item->setToolTip(0, asToolTip(row.label));
            item->setText(1,
                          row.label.isEmpty() ? QString() : (row.text.contains('\n') ? row.text : row.text.left(36)));
            item->setFont(1, fixed);
            item->setIcon(0, row.swatch ? swatchOf(*row.swatch, devicePixelRatio()) : QIcon());
            item->setData(0, Qt::UserRole, row.light);
        }
    }
    scheduleDelayedItemsLayout();
}

int ReportView::currentLight() const {
    return currentItem() ? currentItem()->data(0, Qt::UserRole).toInt() : -1;
}

QString ReportView::plainText() const {
    QString text;
    for (QTreeWidgetItemIterator each(const_cast<ReportView*>(this)); *each; ++each)
        text += ((*each)->text(0) + '\t' + (*each)->text(1)).trimmed() + '\n';
    return text;
}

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
    event->matches(QKeySequence::Copy) ? QApplication::clipboard()->setText(plainText())
                                       : QTreeWidget::keyPressEvent(event);
}

} // namespace diorama
