#pragma once

#include "core/io/recovery/Recorder.h"
#include "ui/workspace/Workspace.h"

#include <QTimer>

#include <future>

namespace diorama {

/// Knows which file the document belongs to, and keeps its work safe: it saves in the background, and owns the recorder
/// of recovery data.
class Saver : public QObject {
    Q_OBJECT

public:
    Saver(Workspace& workspace, QWidget& window);

    /// The folder in which all of this user's editors keep their recovery data.
    static QString recoveryRoot();
    /// The folder in which they keep what they remember about each scene file: its history and its view.
    static QString memoryRoot();
    Recorder& recorder() { return m_recorder; }

    /// Empty for a scene that was never saved.
    const QString& path() const { return m_file.path; }
    QString displayName() const;
    /// The scene's path without its suffix, to offer as the name of a file that is made from it.
    QString suggestedPath() const;
    /// A scene that is being saved counts as modified until the save has succeeded.
    bool isModified() const { return isSaving() || !m_workspace.document.history().isClean(); }
    bool isSaving() const { return m_saving.valid(); }
    /// Replaces the document's scene with one that belongs to `file`, and that `history` led to.
    void adopt(Scene scene, const OpenScene& file, KeptHistory history = {});
    /// Forgets the undo steps, here and on the disk.
    void clearHistory();

    /// Starts saving to the scene's own file, or acts as saveAs() if it has none. It first asks the user if replacing
    /// the file could lose work. Returns whether a save began.
    bool save();
    /// Asks for a path, and starts saving to it. Returns whether a save began.
    bool saveAs();
    /// Waits for any save, while the window goes on drawing.
    void wait();
    /// Offers to save any changes, and says whether the scene may now be dropped.
    bool mayDiscard();

Q_SIGNALS:
    /// The path or isModified() may have changed.
    void changed();
    /// A file was opened or saved.
    void used(const QString& path);
    void saved();
    /// The scene is about to be replaced by another.
    void leaving();

private:
    /// What came of a save that succeeded.
    struct Saved {
        OpenScene file;
        QString historyFailure; ///< Why the undo history could not be stored too, if it could not.
    };

    /// The reason why the user should think again before that file is replaced, or an empty string if there is none.
    QString riskOfReplacing(const QString& target) const;
    bool saveTo(const QString& target);
    void finishIfDone();
    /// Tells the recorder and any listeners the file's present state.
    void announce();

    Workspace& m_workspace;
    QWidget& m_window;
    Recorder m_recorder;
    OpenScene m_file;
    std::future<Saved> m_saving;
    QTimer m_watch; ///< Polls m_saving.
};

} // namespace diorama
