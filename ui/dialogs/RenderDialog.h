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

/// Render Image. It draws a copy of the scene on a thread of its own, so editing can go on meanwhile.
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
    /// Draws the moment that the editor shows, or with a `pattern` the scene's range of frames into numbered files.
    void start(const QString& pattern);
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
    QPushButton *m_start, *m_frames, *m_stop, *m_save;
    bool m_drawsFrames = false; ///< Of the latest job.
    QOffscreenSurface m_surface;
    Jobs m_jobs;
};

} // namespace diorama
