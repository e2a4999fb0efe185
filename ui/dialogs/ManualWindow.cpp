#include "ui/dialogs/ManualWindow.h"

#include "core/Text.h"
#include "ui/widgets/PlainText.h"

#include <QBoxLayout>
#include <QDialog>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolButton>

namespace diorama {
namespace {

/// Shows the manual's Markdown pages.
class ManualBrowser final : public QTextBrowser {
public:
    ManualBrowser() {
        setAccessibleName(Text::tr("Manual"));
        setFrameShape(NoFrame);
        connect(this, &QTextBrowser::sourceChanged, this, &ManualBrowser::dress);
    }

protected:
    /// Pictures are made to fit the page.
    QVariant loadResource(int type, const QUrl& name) override {
        constexpr int widest = 780;
        QVariant loaded = QTextBrowser::loadResource(type, name);
        QImage image = type == QTextDocument::ImageResource ? QImage::fromData(loaded.toByteArray()) : QImage();
        if (image.width() <= widest)
            return loaded;
        image = image.scaledToWidth(int(widest * devicePixelRatio()), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatio());
        return image;
    }

private:
    /// Qt sets Markdown very tight, and gives its headings no anchors. This mends both, once a page has loaded.
    void dress(const QUrl& name) {
        document()->setDocumentMargin(20);
        for (QTextFrame* frame : document()->rootFrame()->childFrames())
            if (auto* table = qobject_cast<QTextTable*>(frame))
                dressTable(*table);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            if (block.blockFormat().headingLevel() > 0)
                dressHeading(block);
        if (name.hasFragment())
            scrollToAnchor(name.fragment());
    }

    void dressTable(QTextTable& table) const {
        QTextTableFormat format = table.format();
        format.setBorderCollapse(true);
        format.setBorderBrush(palette().light());
        format.setCellPadding(4);
        table.setFormat(format);
    }

    static void dressHeading(const QTextBlock& block) {
        QTextBlockFormat format = block.blockFormat();
        format.setTopMargin(20);
        format.setBottomMargin(6);
        QTextCursor cursor(block);
        cursor.setBlockFormat(format);

        // The heading's first character carries the anchor, which is named as the pages' links expect.
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({block.text().toLower().replace(' ', '-')});
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    }
};

} // namespace

void showManual(QWidget& window, const QString& page) {
    auto* dialog = window.findChild<QDialog*>("manual");
    if (!dialog) {
        dialog = new QDialog(&window);
        dialog->setObjectName("manual");
        dialog->setWindowTitle(Text::tr("Manual"));
        dialog->resize(QSize(860, 800).boundedTo(window.size()));
        auto* browser = new ManualBrowser;
        auto* back = iconButton("undo", Text::tr("Previous page"));
        auto* home = iconButton("start", Text::tr("Contents"));
        QObject::connect(back, &QToolButton::clicked, browser, &QTextBrowser::backward);
        QObject::connect(home, &QToolButton::clicked, browser, &QTextBrowser::home);
        QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(home);
        buttons->addWidget(back);
        buttons->addStretch();
        auto* layout = new QVBoxLayout(dialog);
        layout->setContentsMargins(4, 4, 4, 4);
        layout->addLayout(buttons);
        layout->addWidget(browser);
        // The page must have its size before it can scroll to the table of contents.
        dialog->show();
        browser->setSource(QUrl("qrc:/manual/README.md#manual"));
        browser->setFocus();
    }
    if (!page.isEmpty())
        dialog->findChild<QTextBrowser*>()->setSource(QUrl("qrc:/manual/docs/" + page));
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
}

} // namespace diorama
