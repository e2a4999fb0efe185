#pragma once

#include "ui/workspace/Workspace.h"

#include <QDialog>
#include <QOffscreenSurface>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace diorama {

struct Picture;
class PictureView;
class Saver;
class ViewportArea;

/// The Render Image window. It draws a copy of the scene on a thread of its own, so editing can go on meanwhile.
class RenderDialog : public QDialog {
    Q_OBJECT

public:
    RenderDialog(Workspace& workspace, const ViewportArea& viewports, const Saver& saver, QWidget* window);

    const QImage& picture() const { return m_picture; }
    /// True if no run of frames is being drawn, or the user agrees to stop it.
    bool mayStopFrames();
    void reject() override;

protected:
    void hideEvent(QHideEvent* event) override;

private:
    /// Starts drawing the moment that the editor shows. If `pattern` is not empty, it draws the scene's range of frames
    /// instead, into the numbered files that the pattern names.
    void start(const QString& pattern);
    void askAndRenderFrames();
    void stop();
    void showPicture(const Picture& picture, const QImage& preview, const QString& status);
    void save();
    void showProgress();

    Workspace& m_workspace;
    const ViewportArea& m_viewports;
    const Saver& m_saver;
    QImage m_picture;
    PictureView* m_view;
    QComboBox* m_source;
    QLabel* m_status;
    QProgressBar* m_progress;
    QPushButton* m_start;
    QPushButton* m_frames;
    QPushButton* m_stop;
    QPushButton* m_save;
    bool m_drawsFrames = false; ///< Whether the latest job is a run of frames.
    QOffscreenSurface m_surface;
    Jobs m_jobs;
};

} // namespace diorama
