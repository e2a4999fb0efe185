#include "ui/window/RenderDialog.h"

#include "core/io/Files.h"
#include "core/io/Images.h"
#include "render/Picture.h"
#include "ui/panels/PropertyForm.h"
#include "ui/viewport/ViewportArea.h"
#include "ui/widgets/ChoiceBox.h"
#include "ui/widgets/FileDialogs.h"
#include "ui/widgets/PlainText.h"
#include "ui/widgets/Section.h"
#include "ui/widgets/Typing.h"
#include "ui/window/Graphics.h"

#include <QBoxLayout>
#include <QPainter>
#include <QProgressBar>
#include <QPushButton>

namespace diorama {

/// Fits a picture into itself, over cheques that show what is transparent.
class PictureView : public QWidget {
public:
    void setPicture(const QImage& picture) {
        m_picture = picture;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), palette().base());
        if (m_picture.isNull())
            return;
        QRect area({}, m_picture.size().scaled(size().boundedTo(m_picture.size()), Qt::KeepAspectRatio));
        area.moveCenter(rect().center());
        painter.fillRect(
            area, QBrush(buildPattern({.firstColor = Vec3(0.6), .secondColor = Vec3(0.45), .cells = 64})->pixels));
        painter.drawImage(
            area, m_picture.scaled(area.size() * devicePixelRatio(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }

private:
    QImage m_picture;
};

RenderDialog::RenderDialog(Workspace& workspace, const ViewportArea& viewports, QWidget* window)
    : QDialog(window), m_workspace(workspace), m_viewports(viewports), m_view(new PictureView), m_source(new ChoiceBox),
      m_status(hintLabel(tr("Choose the size, then press Render."))), m_progress(new QProgressBar),
      m_start(new QPushButton(tr("Render"))), m_stop(new QPushButton(tr("Stop"))),
      m_save(new QPushButton(tr("Save Image…"))), m_jobs(workspace.document) {
    setWindowTitle(tr("Render Image"));
    resize(960, 500);
    m_source->addItems({tr("The active camera"), tr("The viewport")});
    m_source->setCurrentIndex(0);
    m_source->setAccessibleName(tr("Seen from"));
    m_status->setAccessibleName(tr("Render status"));
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(6);
    auto* source = new Section(tr("View"));
    source->addRow(tr("Seen from"), tr("With no active camera, it is the viewport."), m_source);
    auto* form = new PropertyForm(workspace, {Owner::Output});
    form->setTargets({{Owner::Output, {0}}});

    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(10, 8, 8, 10);
    buttons->setSpacing(6);
    for (QPushButton* button : {m_start, m_stop, m_save}) {
        button->setAutoDefault(false);
        button->setAccessibleName(button->text());
        buttons->addWidget(button);
    }
    auto* side = new QVBoxLayout;
    side->addWidget(source);
    side->addWidget(scrollable(form), 1);
    side->addWidget(m_status);
    side->addWidget(m_progress);
    side->addLayout(buttons);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_view, 1);
    layout->addLayout(side);

    connect(m_start, &QPushButton::clicked, this, &RenderDialog::start);
    connect(m_save, &QPushButton::clicked, this, &RenderDialog::save);
    connect(m_stop, &QPushButton::clicked, this, [this] {
        m_jobs.cancelAll();
        m_status->setText(tr("Stopped."));
    });
    connect(&m_jobs, &Jobs::changed, this, &RenderDialog::showProgress);
    connect(&m_jobs, &Jobs::failed, m_status, &QLabel::setText);
    showProgress();
    m_start->setFocus();
}

void RenderDialog::start() {
    finishTyping();
    const auto scene = std::make_shared<const Scene>(m_workspace.scene());
    const QSize size(scene->world.output.width, scene->world.output.height);
    const NodeId camera = m_source->currentIndex() == 0 ? scene->world.activeCamera : NodeId();
    View view = camera ? viewThrough(*scene, m_workspace.document.poses(), camera, size) : m_viewports.active().view();
    view.size = size;
    m_status->setText(tr("Drawing…"));
    m_jobs.start({}, [this, scene, view, api = requestedGraphics()](Progress& progress) {
        const HeadlessContext context(api);
        const Picture picture = renderPicture(*scene, Poses(*scene), view, scene->world.output, progress);
        const QSize previewSize = picture.image.size().boundedTo({2048, 2048});
        return [this, picture, preview = picture.image.scaled(previewSize, Qt::KeepAspectRatio)] {
            m_picture = picture.image;
            m_view->setPicture(preview);
            m_status->setText(
                (QStringList{tr("%1 × %2 pixels.").arg(m_picture.width()).arg(m_picture.height())} + picture.problems)
                    .join('\n'));
        };
    });
}

void RenderDialog::save() {
    QList<SaveFormat> formats{{tr("PNG image"), "png"}};
    if (!m_picture.hasAlphaChannel())
        formats.append({tr("JPEG image"), "jpg"});
    const QString path = askForSavePath(this, tr("Save Image"), tr("Picture"), formats);
    if (path.isEmpty())
        return;
    m_jobs.start({}, [this, path, picture = m_picture](Progress&) {
        saveImage(picture, path);
        return [this, path] { m_status->setText(tr("Saved %1.").arg(fileNameOf(path))); };
    });
}

void RenderDialog::showProgress() {
    m_progress->setValue(int(m_jobs.fraction() * 100));
    m_progress->setVisible(m_jobs.isBusy());
    m_start->setEnabled(!m_jobs.isBusy());
    m_stop->setEnabled(m_jobs.isBusy());
    m_save->setEnabled(!m_jobs.isBusy() && !m_picture.isNull());
}

void RenderDialog::hideEvent(QHideEvent* event) {
    if (!event->spontaneous())
        m_jobs.cancelAll();
}

} // namespace diorama
