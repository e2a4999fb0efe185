#pragma once

#include "core/io/SceneFile.h"
#include "ui/files/Importing.h"
#include "ui/files/Saver.h"
#include "ui/workspace/Workspace.h"

#include <QWidget>

namespace diorama {

/// Opens scenes and imports models for the File menu. It asks before any unsaved work is lost.
class SceneFiles : public QObject {
    Q_OBJECT

public:
    SceneFiles(Workspace& workspace, QWidget& window);

    Saver& saver() { return m_saver; }
    /// If set, it is called before a scene file is opened. It brings forward another window that has the file open, and
    /// returns whether there is one.
    std::function<bool(const QString& path)> raiseWindowWith;

    static QStringList recentFiles();
    static void forgetRecentFiles();

    void startNew();
    /// Opens one of resources/examples, as a scene that was never saved.
    void openExample(const QString& name);
    void askAndOpen();
    void askAndImport();
    using Landing = ImportLanding;
    /// Opens the first scene among the paths, if there is one, and imports the rest.
    void take(QStringList paths, const std::optional<Landing>& landing = {});
    /// Like take(), but if there is no scene among the paths, the models start a new one.
    void openAny(const QStringList& paths);

    /// Opens the scene as it was before its last save. That counts as an unsaved change to the present file.
    void openPreviousVersion();
    /// Offers the unsaved work of editors that did not close properly. Returns whether the user took any.
    bool offerRecovery();

Q_SIGNALS:
    void opened();
    void exampleOpened();
    /// The arguments are the members of ImportedNodes.
    void imported(const std::vector<diorama::NodeId>& roots, const diorama::Vec3& anchor, bool areSideBySide);

private:
    /// A scene that has been read, and the file that it will belong to.
    struct Opening {
        LoadedFile loaded;
        OpenScene file;
        KeptHistory history = {};
    };
    /// Reads a scene. It runs on another thread.
    using Source = std::function<Opening(Progress&)>;

    /// Asks whether the present scene may be dropped, and if so starts a job that replaces it and then calls `then`.
    /// Returns whether it did.
    bool replaceScene(const QString& name, const Source& source, const std::function<void()>& then = {},
                      bool isRecovery = false);
    void finishOpening(Opening& opening, bool isRecovery);

    void open(const QString& path, const QStringList& thenImport);
    void openModels(const QStringList& paths);
    void import(const QStringList& paths, const std::optional<Landing>& landing = {});

    Workspace& m_workspace;
    QWidget& m_window;
    Saver m_saver;
    size_t m_revision = 0; ///< Counts edits, undos and redos.
};

} // namespace diorama
