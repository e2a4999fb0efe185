#pragma once

#include "ui/files/Saver.h"
#include "ui/workspace/Workspace.h"

#include <QWidget>

namespace diorama {

/// The File menu's work of bringing scenes and models in, asking before anything is lost.
class SceneFiles : public QObject {
    Q_OBJECT

public:
    SceneFiles(Workspace& workspace, QWidget& window);

    Saver& saver() { return m_saver; }
    static QStringList recentFiles();
    static void forgetRecentFiles();

    void startNew();
    /// One of resources/examples, as a scene that was never saved.
    void openExample(const QString& name);
    void askAndOpen();
    void askAndImport();
    /// The point and normal of a surface for imported models to stand on.
    using Landing = std::pair<Vec3, Vec3>;
    /// Opens the first scene among the paths, if there is one, and imports the rest.
    void take(QStringList paths, const std::optional<Landing>& landing = {});

    /// The file as it was before its last save, as changes that are not saved yet.
    void openPreviousVersion();
    /// Offers the unsaved work of editors that did not close. Says whether the user took any.
    bool offerRecovery();

Q_SIGNALS:
    void opened();
    void exampleOpened();
    void imported(const std::vector<diorama::NodeId>& roots, const diorama::Vec3& anchor);

private:
    /// Replaces the scene in the background, once the user agrees to drop the present one.
    using Source = std::function<std::pair<LoadedFile, OpenScene>(Progress&)>;
    bool replaceScene(const QString& name, const Source& source, const std::function<void()>& then = {},
                      bool isRecovery = false);
    void open(const QString& path, const QStringList& thenImport);
    void import(const QString& path, const std::optional<Landing>& landing = {});

    Workspace& m_workspace;
    QWidget& m_window;
    Saver m_saver;
    size_t m_revision = 0;
};

} // namespace diorama
