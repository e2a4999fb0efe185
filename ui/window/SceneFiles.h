#pragma once

#include "ui/Workspace.h"

#include <QWidget>

namespace diorama {

/// The File menu's work: which file the document is, and asking before anything is lost.
class SceneFiles : public QObject {
    Q_OBJECT

public:
    SceneFiles(Workspace& workspace, QWidget& window);

    /// Empty for a scene that was never saved.
    const QString& path() const { return m_path; }
    QString displayName() const;
    bool isModified() const { return !m_workspace.document.history().isClean(); }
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

    /// These say whether the scene was saved.
    bool save();
    bool saveAs();
    /// Offers to save any changes, and says whether the scene may now be dropped.
    bool mayDiscard();

Q_SIGNALS:
    void pathChanged();
    void exampleOpened();
    void imported(const std::vector<diorama::NodeId>& roots, const diorama::Vec3& anchor);

private:
    void open(const QString& path, const QStringList& thenImport);
    void import(const QString& path, const std::optional<Landing>& landing = {});
    bool saveTo(const QString& path);
    void setPath(const QString& path);

    Workspace& m_workspace;
    QWidget& m_window;
    QString m_path;
    size_t m_revision = 0;
};

} // namespace diorama
