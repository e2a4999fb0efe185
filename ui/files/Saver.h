#pragma once

#include "core/io/recovery/Recorder.h"
#include "ui/workspace/Workspace.h"

#include <QTimer>

#include <future>

namespace diorama {

/// Which file the document is, and keeping its work safe: saving in the background, and the recovery data.
class Saver : public QObject {
    Q_OBJECT

public:
    Saver(Workspace& workspace, QWidget& window);

    /// Where every editor of this user keeps its recovery data.
    static QString recoveryRoot();
    Recorder& recorder() { return m_recorder; }

    /// Empty for a scene that was never saved.
    const QString& path() const { return m_file.path; }
    QString displayName() const;
    /// What to offer as the name of a file made from the scene: its own, without the extension.
    QString suggestedPath() const;
    /// It counts as modified until its save has ended well.
    bool isModified() const { return isSaving() || !m_workspace.document.history().isClean(); }
    bool isSaving() const { return m_saving.valid(); }
    /// Replaces the document's scene.
    void adopt(Scene scene, const OpenScene& file);

    /// These ask whatever needs asking, and say whether a save began.
    bool save();
    bool saveAs();
    /// Waits for any save, while the window goes on drawing.
    void wait();
    /// Offers to save any changes, and says whether the scene may now be dropped.
    bool mayDiscard();

Q_SIGNALS:
    void changed();
    /// A file was opened or saved.
    void used(const QString& path);

private:
    /// Why the user should think again before that file is replaced; nothing if there is no reason.
    QString riskOfReplacing(const QString& target) const;
    bool saveTo(const QString& target);
    void finishIfDone();
    void announce();

    Workspace& m_workspace;
    QWidget& m_window;
    Recorder m_recorder;
    OpenScene m_file;
    std::future<OpenScene> m_saving;
    QTimer m_watch;
};

} // namespace diorama
