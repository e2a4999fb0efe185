#include "ui/dialogs/RenderDialog.h"

#include "core/Error.h"
#include "core/io/assets/Images.h"
#include "core/platform/Files.h"
#include "render/Picture.h"
#include "ui/dialogs/Graphics.h"
#include "ui/files/Questions.h"
#include "ui/files/Saver.h"
#include "ui/keyboard/Typing.h"
#include "ui/properties/PropertyForm.h"
#include "ui/tools/ViewportArea.h"
#include "ui/widgets/ChoiceBox.h"
#include "ui/widgets/FileDialogs.h"
#include "ui/widgets/PlainText.h"
#include "ui/widgets/Section.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPainter>
#include <QProgressBar>
#include <QPushButton>

namespace diorama {

/// Shows a picture scaled down to fit, over a checkerboard that reveals what is transparent.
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
        const ImagePtr checkerboard = buildPattern({.firstColor = Vec3(0.6), .secondColor = Vec3(0.45), .cells = 64});
        painter.fillRect(area, QBrush(checkerboard->pixels));
        painter.drawImage(
            area, m_picture.scaled(area.size() * devicePixelRatio(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }

private:
    QImage m_picture;
};

namespace {

/// The items of the "Seen from" box.
enum RenderSource { FromActiveCamera, FromViewport };

/// If any of the frames' files exists, asks once whether they may be replaced.
bool mayReplaceFrames(QWidget* parent, const QString& pattern, const Output& output) {
    for (int frame = output.firstFrame; frame <= output.lastFrame; ++frame)
        if (QFileInfo::exists(framePath(pattern, frame)))
            return agreesToReplace(parent, RenderDialog::tr("Render Frames"), framePath(pattern, frame));
    return true;
}

/// Draws and saves each of the output's frames, and returns the last. Throws Error.
Picture drawFrameFiles(Film& film, const Output& output, const QString& pattern, Progress& progress) {
    const int count = output.lastFrame - output.firstFrame + 1;
    if (count < 1)
        throw Error(RenderDialog::tr("The last frame comes before the first."));
    Picture picture;
    for (int done = 0; done < count; ++done) {
        const int frame = output.firstFrame + done;
        progress.narrowTo(double(done) / count, 1.0 / count);
        picture = film.draw(frame / output.frameRate, progress);
        saveImage(picture.image, framePath(pattern, frame));
    }
    return picture;
}

/// A copy that is small enough to scale again at each repaint.
QImage previewOf(const QImage& image) {
    return image.scaled(image.size().boundedTo({2048, 2048}), Qt::KeepAspectRatio);
}

} // namespace

RenderDialog::RenderDialog(Workspace& workspace, const ViewportArea& viewports, const Saver& saver, QWidget* window)
    : QDialog(window), m_workspace(workspace), m_viewports(viewports), m_saver(saver), m_view(new PictureView),
      m_source(new ChoiceBox), m_status(hintLabel(tr("Choose the size, then press Render."))),
      m_progress(new QProgressBar), m_start(new QPushButton(tr("Render"))),
      m_frames(new QPushButton(tr("Render Frames…"))), m_stop(new QPushButton(tr("Stop"))),
      m_save(new QPushButton(tr("Save Image…"))), m_jobs(workspace.document) {
    setWindowTitle(tr("Render Image"));
    resize(1000, 600);
    m_source->addItems({tr("The active camera"), tr("The viewport")});
    m_source->setCurrentIndex(FromActiveCamera);
    m_source->setAccessibleName(tr("Seen from"));
    m_status->setAccessibleName(tr("Render status"));
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(6);
    auto* source = new Section(tr("View"));
    source->addRow(tr("Seen from"), tr("With no active camera, it is the viewport."), m_source);
    auto* form = new PropertyForm(workspace, {Owner::Output});
    form->setTargets({{Owner::Output, {0}}});

    auto* buttons = new QGridLayout;
    buttons->setContentsMargins(10, 8, 8, 10);
    buttons->setSpacing(6);
    for (QPushButton* button : {m_start, m_save, m_frames, m_stop}) {
        button->setAutoDefault(false);
        button->setAccessibleName(button->text());
    }
    buttons->addWidget(m_start, 0, 0);
    buttons->addWidget(m_save, 0, 1);
    buttons->addWidget(m_frames, 1, 0);
    buttons->addWidget(m_stop, 1, 1);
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

    connect(m_start, &QPushButton::clicked, this, [this] { start({}); });
    connect(m_frames, &QPushButton::clicked, this, &RenderDialog::askAndRenderFrames);
    connect(m_save, &QPushButton::clicked, this, &RenderDialog::save);
    connect(m_stop, &QPushButton::clicked, this, &RenderDialog::stop);
    connect(&m_jobs, &Jobs::changed, this, &RenderDialog::showProgress);
    connect(&m_jobs, &Jobs::failed, m_status, &QLabel::setText);
    showProgress();
    m_start->setFocus();
}

void RenderDialog::askAndRenderFrames() {
    const QString pattern =
        askForSavePath(this, tr("Render Frames"), m_saver.suggestedPath() + "-####", {{tr("PNG images"), "png"}});
    if (!pattern.isEmpty() && mayReplaceFrames(this, pattern, m_workspace.scene().world.output))
        start(pattern);
}

void RenderDialog::stop() {
    m_jobs.cancelAll();
    m_drawsFrames = false;
    m_status->setText(tr("Stopped."));
}

void RenderDialog::start(const QString& pattern) {
    finishTyping();
    const auto scene = std::make_shared<Scene>(m_workspace.document.sceneAtRest());
    const Output output = scene->world.output;
    // The playhead's clip plays too, as it does in the viewport.
    if (const AnimationId clip = m_workspace.playhead.clip(); clip && m_workspace.playhead.seconds())
        scene->animations[clip].autoplay = true;
    View view = m_viewports.active().view();
    view.size = {output.width, output.height};
    const NodeId camera = m_source->currentIndex() == FromActiveCamera ? scene->world.activeCamera
                                                                       : m_viewports.active().lookingThrough();
    const Film::ViewFinder findView = Film::through(camera, view);
    m_status->setText(tr("Drawing…"));
    m_drawsFrames = !pattern.isEmpty();
    m_surface.create();
    const std::vector<Cue> cues = m_workspace.document.animator().cues();
    const bool runsUserShaders = m_workspace.runsUserShaders();
    m_jobs.start({}, [=, this](Progress& progress) {
        const WorkerContext context(m_surface);
        const bool leavesOutShaders = !runsUserShaders && scene->hasUserShaders();
        Film film(std::move(*scene), findView, output);
        film.setRunsUserShaders(runsUserShaders);
        Picture picture;
        QString status;
        if (pattern.isEmpty()) {
            picture = film.draw(cues, progress);
            status = tr("%1 × %2 pixels.").arg(picture.image.width()).arg(picture.image.height());
        } else {
            picture = drawFrameFiles(film, output, pattern, progress);
            status = tr("Saved frames up to %1.").arg(fileNameOf(framePath(pattern, output.lastFrame)));
        }
        if (leavesOutShaders)
            picture.problems.append(tr("Your own shaders are off. View › Run Own Shaders turns them on."));
        return [this, picture, status, preview = previewOf(picture.image)] { showPicture(picture, preview, status); };
    });
}

void RenderDialog::showPicture(const Picture& picture, const QImage& preview, const QString& status) {
    m_picture = picture.image;
    m_view->setPicture(preview);
    m_status->setText((QStringList(status) + picture.problems).join('\n'));
}

void RenderDialog::save() {
    QList<SaveFormat> formats{{tr("PNG image"), "png"}};
    if (!m_picture.hasAlphaChannel())
        formats.append({tr("JPEG image"), "jpg"});
    const QString path = askForSavePath(this, tr("Save Image"), m_saver.suggestedPath(), formats);
    if (path.isEmpty())
        return;
    m_drawsFrames = false;
    m_jobs.start({}, [this, path, picture = m_picture](Progress&) {
        saveImage(picture, path);
        return [this, path] { m_status->setText(tr("Saved %1.").arg(fileNameOf(path))); };
    });
}

void RenderDialog::showProgress() {
    m_progress->setValue(int(m_jobs.fraction() * 100));
    m_progress->setVisible(m_jobs.isBusy());
    const auto enable = [this](QPushButton* button, bool isOn) {
        // Disabling the button with the focus would send the focus to the form's first field, so the dialog takes it.
        if (!isOn && button->hasFocus())
            setFocus();
        button->setEnabled(isOn);
    };
    enable(m_start, !m_jobs.isBusy());
    enable(m_frames, !m_jobs.isBusy());
    enable(m_stop, m_jobs.isBusy());
    enable(m_save, !m_jobs.isBusy() && !m_picture.isNull());
}

bool RenderDialog::mayStopFrames() {
    if (!m_drawsFrames || !m_jobs.isBusy())
        return true;
    enum Answer { Stop, KeepRendering };
    const int answer = ask(*this, tr("Render Frames"), tr("Stop rendering the frames?"),
                           tr("Those that are finished stay on the disk."), {tr("Stop"), tr("Keep Rendering")});
    return answer == Stop;
}

void RenderDialog::reject() {
    if (mayStopFrames())
        QDialog::reject();
}

void RenderDialog::hideEvent(QHideEvent* event) {
    // A spontaneous hiding, such as minimising, lets the work go on.
    if (!event->spontaneous())
        m_jobs.cancelAll();
}

} // namespace diorama
