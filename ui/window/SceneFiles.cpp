#include "ui/window/SceneFiles.h"

#include "core/Error.h"
#include "core/edit/AddEdits.h"
#include "core/edit/ArrangeEdits.h"
#include "core/edit/SourceEdits.h"
#include "core/io/Files.h"
#include "core/io/SceneFile.h"
#include "core/scene/StarterScenes.h"
#include "ui/widgets/FileDialogs.h"

#include <QApplication>
#include <QDir>
#include <QMessageBox>
#include <QScopeGuard>
#include <QSettings>

namespace diorama {
namespace {

const QStringList sceneSuffixes{"diorama", "diorama.json"};

} // namespace

SceneFiles::SceneFiles(Workspace& workspace, QWidget& window) : m_workspace(workspace), m_window(window) {
    connect(&workspace.document.history(), &QUndoStack::indexChanged, this, [this] { ++m_revision; });
}

QString SceneFiles::displayName() const {
    return m_path.isEmpty() ? tr("Untitled") : fileNameOf(m_path);
}

QStringList SceneFiles::recentFiles() {
    return QSettings().value("files/recent").toStringList();
}

void SceneFiles::forgetRecentFiles() {
    QSettings().remove("files/recent");
}

void SceneFiles::setPath(const QString& path) {
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    if (!m_path.isEmpty()) {
        QStringList recent = recentFiles();
        recent.removeAll(m_path);
        recent.prepend(m_path);
        QSettings().setValue("files/recent", recent.mid(0, 10));
    }
    Q_EMIT pathChanged();
}

bool SceneFiles::mayDiscard() {
    m_workspace.document.cancelEditing();
    if (!isModified())
        return true;
    QMessageBox box(QMessageBox::Warning, tr("Unsaved Changes"), tr("Save the changes to “%1”?").arg(displayName()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_window);
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(tr("If you do not, they are lost."));
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void SceneFiles::startNew() {
    if (!mayDiscard())
        return;
    m_workspace.jobs.cancelAll();
    m_workspace.document.reset(newScene());
    setPath({});
}

void SceneFiles::openExample(const QString& name) {
    if (!mayDiscard())
        return;
    m_workspace.jobs.cancelAll();
    m_workspace.document.reset(loadFile(":/examples/" + name + ".diorama.json").scene);
    setPath({});
    Q_EMIT exampleOpened();
    Q_EMIT m_workspace.announced(tr("Press F5 to play it."));
}

void SceneFiles::askAndOpen() {
    take(askForFiles(&m_window, tr("Open"), fileFilter(tr("Diorama scenes"), sceneSuffixes), false));
}

void SceneFiles::askAndImport() {
    const QString filter = fileFilter(tr("Models and scenes"), modelSuffixes() + sceneSuffixes);
    for (const QString& path : askForFiles(&m_window, tr("Import"), filter, true))
        import(path);
}

void SceneFiles::take(QStringList paths, const std::optional<Landing>& landing) {
    const auto scene = std::find_if(paths.begin(), paths.end(), isSceneFile);
    if (scene != paths.end()) {
        const QString path = paths.takeAt(scene - paths.begin());
        open(path, paths);
        return;
    }
    for (const QString& path : paths)
        import(path, landing);
}

void SceneFiles::open(const QString& path, const QStringList& thenImport) {
    if (!mayDiscard())
        return;
    m_workspace.jobs.start(tr("Opening %1").arg(fileNameOf(path)),
                           [=, this, agreedAt = m_revision](Progress& progress) {
                               return [=, this, loaded = std::make_shared<LoadedFile>(loadFile(path, progress))] {
                                   // The window stayed usable meanwhile, so there may be new changes to ask about.
                                   if (m_revision != agreedAt && !mayDiscard())
                                       return;
                                   m_workspace.jobs.cancelAll();
                                   m_workspace.document.reset(std::move(loaded->scene));
                                   setPath(path);
                                   m_workspace.reportWarnings(loaded->warnings);
                                   for (const QString& other : thenImport)
                                       import(other);
                               };
                           });
}

void SceneFiles::import(const QString& path, const std::optional<Landing>& landing) {
    m_workspace.jobs.start(tr("Importing %1").arg(fileNameOf(path)), [this, path, landing](Progress& progress) {
        const auto loaded = std::make_shared<LoadedFile>(loadFile(path, progress));
        if (!isSceneFile(path))
            markSource(loaded->scene, QFileInfo(path).absoluteFilePath());
        return [this, path, loaded, landing] {
            std::vector<NodeId> roots;
            m_workspace.edit(tr("Import %1").arg(fileNameOf(path)), [&](Transaction& edit) {
                roots = mergeScene(edit, loaded->scene);
                if (landing)
                    placeOnSurface(edit, roots, landing->first, landing->second, false);
            });
            m_workspace.reportWarnings(loaded->warnings, roots.empty() ? NodeId() : roots.front());
            Q_EMIT imported(roots, landing ? landing->first : Vec3(0));
        };
    });
}

bool SceneFiles::save() {
    return m_path.isEmpty() ? saveAs() : saveTo(m_path);
}

bool SceneFiles::saveAs() {
    QList<SaveFormat> formats{{tr("Diorama scene"), sceneSuffixes[0]}, {tr("Diorama scene as text"), sceneSuffixes[1]}};
    if (m_path.endsWith(sceneSuffixes[1], Qt::CaseInsensitive))
        formats.swapItemsAt(0, 1);
    const QString suggestion = m_path.isEmpty() ? displayName() : QFileInfo(m_path).dir().filePath(baseNameOf(m_path));
    const QString path = askForSavePath(&m_window, tr("Save As"), suggestion, formats);
    return !path.isEmpty() && saveTo(path);
}

bool SceneFiles::saveTo(const QString& path) {
    m_workspace.document.cancelEditing();
    try {
        QApplication::setOverrideCursor(Qt::WaitCursor);
        const auto restoreCursor = qScopeGuard(&QApplication::restoreOverrideCursor);
        saveScene(m_workspace.document.sceneAtRest(), path);
    } catch (const Error& error) {
        m_workspace.reportError(tr("The scene was not saved. %1").arg(error.message()));
        return false;
    }
    m_workspace.document.history().setClean();
    setPath(path);
    Q_EMIT m_workspace.announced(tr("Saved %1").arg(displayName()));
    return true;
}

} // namespace diorama
