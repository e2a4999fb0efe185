#include "ui/files/SceneFiles.h"

#include "core/Error.h"
#include "core/edit/AddEdits.h"
#include "core/edit/ArrangeEdits.h"
#include "core/edit/MergeEdits.h"
#include "core/edit/SourceEdits.h"
#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "core/presets/StarterScenes.h"
#include "ui/files/Questions.h"
#include "ui/widgets/FileDialogs.h"

#include <QFileInfo>
#include <QLocale>
#include <QSettings>

namespace diorama {
namespace {

const QStringList sceneSuffixes{"diorama", "diorama.json"};

/// The scene of which this is the previous version, or nothing.
QString successorOf(const QString& path) {
    const QString scene = path.left(path.size() - previousVersionOf({}).size());
    return isSceneFile(scene) && previousVersionOf(scene) == path ? scene : QString();
}

} // namespace

SceneFiles::SceneFiles(Workspace& workspace, QWidget& window)
    : m_workspace(workspace), m_window(window), m_saver(workspace, window) {
    connect(&m_saver, &Saver::used, this, [](const QString& path) {
        QStringList recent = recentFiles();
        recent.removeAll(path);
        recent.prepend(path);
        QSettings().setValue("files/recent", recent.mid(0, 10));
    });
    connect(&workspace.document.history(), &QUndoStack::indexChanged, this, [this] { ++m_revision; });
}

QStringList SceneFiles::recentFiles() {
    return QSettings().value("files/recent").toStringList();
}

void SceneFiles::forgetRecentFiles() {
    QSettings().remove("files/recent");
}

void SceneFiles::startNew() {
    if (!m_saver.mayDiscard())
        return;
    m_workspace.jobs.cancelAll();
    m_saver.adopt(newScene(), {});
}

void SceneFiles::openExample(const QString& name) {
    replaceScene(
        name,
        [name](Progress& progress) {
            return std::pair(loadFile(":/examples/" + name + ".diorama.json", progress), OpenScene());
        },
        [this] {
            Q_EMIT exampleOpened();
            Q_EMIT m_workspace.announced(tr("Press F5 to play it."));
        });
}

void SceneFiles::askAndOpen() {
    take(askForFiles(
        &m_window, tr("Open"),
        fileFilter(tr("Diorama scenes"), sceneSuffixes) + ";;" +
            fileFilter(tr("Previous versions"), {previousVersionOf("diorama"), previousVersionOf("diorama.json")}),
        false));
}

void SceneFiles::askAndImport() {
    const QString filter = fileFilter(tr("Models and scenes"), modelSuffixes() + sceneSuffixes);
    for (const QString& path : askForFiles(&m_window, tr("Import"), filter, true))
        import(path);
}

void SceneFiles::take(QStringList paths, const std::optional<Landing>& landing) {
    const auto scene = std::find_if(paths.begin(), paths.end(), [](const QString& path) {
        return isSceneFile(path) || !successorOf(path).isEmpty();
    });
    if (scene != paths.end()) {
        const QString path = paths.takeAt(scene - paths.begin());
        open(path, paths);
        return;
    }
    for (const QString& path : paths)
        import(path, landing);
}

bool SceneFiles::replaceScene(const QString& name, const Source& source, const std::function<void()>& then,
                              bool isRecovery) {
    if (!m_saver.mayDiscard())
        return false;
    m_workspace.jobs.start(tr("Opening %1").arg(name), [=, this, agreedAt = m_revision](Progress& progress) {
        return [=, this, loaded = std::make_shared<std::pair<LoadedFile, OpenScene>>(source(progress))] {
            // The window stayed usable meanwhile, so there may be new changes to ask about.
            if (m_revision != agreedAt && !m_saver.mayDiscard())
                return;
            m_workspace.jobs.cancelAll();
            loaded->second.isDamaged |= loaded->first.isDamaged;
            if (isRecovery && loaded->first.scene.hasUserShaders()) {
                m_workspace.setRunsUserShaders(false);
                loaded->first.warnings.append(tr("A shader with an endless loop may be what stopped Diorama, so your "
                                                 "own shaders are off until you choose View › Run Own Shaders."));
            }
            m_saver.adopt(std::move(loaded->first.scene), loaded->second);
            m_workspace.reportWarnings(loaded->first.warnings);
            if (loaded->first.isDamaged)
                Q_EMIT m_workspace.panelWanted("problems");
            if (then)
                then();
        };
    });
    return true;
}

void SceneFiles::open(const QString& path, const QStringList& thenImport) {
    replaceScene(
        fileNameOf(path),
        [path](Progress& progress) {
            // A previous version opens as unsaved changes to the file that replaced it.
            const bool isPrevious = !isSceneFile(path);
            const QString own = QFileInfo(isPrevious ? successorOf(path) : path).absoluteFilePath();
            const OpenScene file{own, stampOf(own), false, isPrevious};
            return std::pair(loadFile(path, progress), file);
        },
        [this, thenImport] {
            Q_EMIT opened();
            for (const QString& other : thenImport)
                import(other);
        });
}

void SceneFiles::openPreviousVersion() {
    open(previousVersionOf(m_saver.path()), {});
}

bool SceneFiles::offerRecovery() {
    for (const RecoveryFolder::Ptr& folder : RecoveryFolder::claimAbandoned(Saver::recoveryRoot())) {
        const OpenScene file = folder->scene();
        const QString name = file.path.isEmpty() ? tr("Untitled") : fileNameOf(file.path);
        const int answer =
            ask(m_window, tr("Recover Unsaved Work"), tr("Recover the unsaved changes to “%1”?").arg(name),
                tr("Diorama did not close properly. The last change was at %1.")
                    .arg(QLocale().toString(folder->lastWritten(), QLocale::ShortFormat)),
                {tr("Recover"), tr("Discard"), tr("Later")});
        if (answer == 1)
            folder->remove();
        if (answer != 0)
            continue;
        m_saver.recorder().noteClaim(folder);
        return replaceScene(
            name, [folder, file](Progress& progress) { return std::pair(folder->recover(progress), file); },
            [this, folder] { m_saver.recorder().supersede(folder); }, true);
    }
    return false;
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
            // An edit that passes a limit is taken back.
            std::erase_if(roots, [this](NodeId id) { return !m_workspace.scene().nodes.contains(id); });
            if (!loaded->scene.effects.ids().empty())
                loaded->warnings.append(tr("%1: its effects are left out; open it to see them").arg(fileNameOf(path)));
            m_workspace.reportWarnings(loaded->warnings, roots.empty() ? NodeId() : roots.front());
            Q_EMIT imported(roots, landing ? landing->first : Vec3(0));
        };
    });
}

} // namespace diorama
