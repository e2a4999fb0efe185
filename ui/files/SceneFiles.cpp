#include "ui/files/SceneFiles.h"

#include "core/Error.h"
#include "core/io/SceneFile.h"
#include "core/io/recovery/HistoryStore.h"
#include "core/platform/Files.h"
#include "core/presets/StarterScenes.h"
#include "ui/archives/ModelChoice.h"
#include "ui/files/Questions.h"
#include "ui/widgets/FileDialogs.h"

#include <QFileInfo>
#include <QLocale>
#include <QSettings>

namespace diorama {
namespace {

const QStringList sceneSuffixes{"diorama", "diorama.json"};

/// If `path` is the previous version of a scene file, the path of that scene file. Otherwise an empty string.
QString successorOf(const QString& path) {
    const QString scene = path.left(path.size() - previousVersionOf({}).size());
    return isSceneFile(scene) && previousVersionOf(scene) == path ? scene : QString();
}

bool isSceneOrPreviousVersion(const QString& path) {
    return isSceneFile(path) || !successorOf(path).isEmpty();
}

/// With no model among them, the files are tried all the same, so that the user learns what can be imported.
QStringList filesWorthImporting(const QStringList& paths) {
    const QStringList models = withoutCompanionFiles(paths);
    return models.isEmpty() ? paths : models;
}

} // namespace

SceneFiles::SceneFiles(Workspace& workspace, QWidget& window)
    : m_workspace(workspace), m_window(window), m_saver(workspace, window) {
    connect(&m_saver, &Saver::used, this, [](const QString& path) {
        QStringList recent = recentFiles();
        recent.removeAll(path);
        recent.prepend(path);
        constexpr qsizetype maxRecentFiles = 10;
        QSettings().setValue("files/recent", recent.mid(0, maxRecentFiles));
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
    const auto read = [name](Progress& progress) {
        return Opening{loadFile(":/examples/" + name + ".diorama.json", progress), OpenScene()};
    };
    replaceScene(name, read, [this] {
        Q_EMIT exampleOpened();
        Q_EMIT m_workspace.announced(tr("Press F5 to play it."));
    });
}

void SceneFiles::askAndOpen() {
    const QString scenes = fileFilter(tr("Diorama scenes"), sceneSuffixes);
    const QString previousVersions =
        fileFilter(tr("Previous versions"), {previousVersionOf("diorama"), previousVersionOf("diorama.json")});
    const QString all = fileFilter(tr("Models and scenes"), modelSuffixes() + sceneSuffixes);
    openAny(askForFiles(&m_window, tr("Open"), all + ";;" + scenes + ";;" + previousVersions, false));
}

void SceneFiles::askAndImport() {
    const QString filter = fileFilter(tr("Models and scenes"), modelSuffixes() + sceneSuffixes);
    import(askForFiles(&m_window, tr("Import"), filter, true));
}

void SceneFiles::take(QStringList paths, const std::optional<Landing>& landing) {
    const auto scene = std::find_if(paths.begin(), paths.end(), isSceneOrPreviousVersion);
    if (scene != paths.end()) {
        const QString path = paths.takeAt(scene - paths.begin());
        open(path, withoutCompanionFiles(paths));
        return;
    }
    import(paths, landing);
}

void SceneFiles::openAny(const QStringList& paths) {
    if (std::ranges::any_of(paths, isSceneOrPreviousVersion))
        take(paths);
    else if (!paths.isEmpty())
        chooseModelsInArchives(m_workspace, m_window, filesWorthImporting(paths), ModelChoice::Several,
                               [this](const QStringList& models) { openModels(models); });
}

void SceneFiles::openModels(const QStringList& paths) {
    if (!m_saver.mayDiscard())
        return;
    const auto startScene = [this, agreedAt = m_revision](bool bringsLights) {
        // The window stayed usable meanwhile, so there may be new changes to ask about.
        if (m_revision != agreedAt && !m_saver.mayDiscard())
            return false;
        Opening opening{{newScene(), {}}, {}};
        if (bringsLights) {
            Scene unlit;
            unlit.world = opening.loaded.scene.world;
            opening.loaded.scene = std::move(unlit);
        }
        finishOpening(opening, /*isRecovery=*/false);
        return true;
    };
    const auto show = [this](const ImportedNodes& nodes) {
        Q_EMIT imported(nodes.roots, nodes.anchor, nodes.areSideBySide);
    };
    startImporting(m_workspace, paths, {}, show, startScene);
}

bool SceneFiles::replaceScene(const QString& name, const Source& source, const std::function<void()>& then,
                              bool isRecovery) {
    if (!m_saver.mayDiscard())
        return false;
    const auto read = [this, source, then, isRecovery, agreedAt = m_revision](Progress& progress) -> Jobs::Finish {
        const auto opening = std::make_shared<Opening>(source(progress));
        return [this, opening, then, isRecovery, agreedAt] {
            // The window stayed usable meanwhile, so there may be new changes to ask about.
            if (m_revision != agreedAt && !m_saver.mayDiscard())
                return;
            finishOpening(*opening, isRecovery);
            if (then)
                then();
        };
    };
    m_workspace.jobs.start(tr("Opening %1").arg(name), read);
    return true;
}

void SceneFiles::finishOpening(Opening& opening, bool isRecovery) {
    LoadedFile& loaded = opening.loaded;
    m_workspace.jobs.cancelAll();
    if (loaded.isDamaged)
        opening.file.isDamaged = true;
    if (isRecovery && loaded.scene.hasUserShaders()) {
        m_workspace.setRunsUserShaders(false);
        loaded.warnings.append(tr("A shader with an endless loop may be what stopped Diorama, so your "
                                  "own shaders are off until you choose View › Run Own Shaders."));
    }
    m_saver.adopt(std::move(loaded.scene), opening.file, std::move(opening.history));
    m_workspace.reportWarnings(loaded.warnings);
    if (loaded.isDamaged)
        Q_EMIT m_workspace.panelWanted("problems");
}

void SceneFiles::open(const QString& path, const QStringList& thenImport) {
    if (raiseWindowWith && raiseWindowWith(path)) {
        if (!thenImport.isEmpty())
            m_workspace.reportWarnings(
                {tr("%1 is open in another window, so the other files were not imported.").arg(fileNameOf(path))});
        return;
    }
    const auto read = [path](Progress& progress) {
        // A previous version opens as unsaved changes to the file that replaced it.
        const bool isPrevious = !isSceneFile(path);
        const QString ownPath = QFileInfo(isPrevious ? successorOf(path) : path).absoluteFilePath();
        const OpenScene file{.path = ownPath, .stamp = stampOf(ownPath), .isModified = isPrevious};
        Opening opening{loadFile(path, progress), file};
        if (!isPrevious && !opening.loaded.isDamaged)
            opening.history =
                HistoryStore(Saver::memoryRoot(), ownPath).read(opening.loaded.scene, opening.loaded.warnings);
        return opening;
    };
    replaceScene(fileNameOf(path), read, [this, thenImport] {
        Q_EMIT opened();
        import(thenImport);
    });
}

void SceneFiles::openPreviousVersion() {
    open(previousVersionOf(m_saver.path()), {});
}

bool SceneFiles::offerRecovery() {
    for (const RecoveryFolder::Ptr& folder : RecoveryFolder::claimAbandoned(Saver::recoveryRoot())) {
        const OpenScene file = folder->scene();
        const QString name = file.path.isEmpty() ? tr("Untitled") : fileNameOf(file.path);
        enum Answer { Recover, Discard, Later };
        const int answer =
            ask(m_window, tr("Recover Unsaved Work"), tr("Recover the unsaved changes to “%1”?").arg(name),
                tr("Diorama did not close properly. The last change was at %1.")
                    .arg(QLocale().toString(folder->lastWritten(), QLocale::ShortFormat)),
                {tr("Recover"), tr("Discard"), tr("Later")});
        if (answer == Discard)
            folder->remove();
        if (answer != Recover)
            continue;
        m_saver.recorder().noteClaim(folder);
        const auto read = [folder, file](Progress& progress) {
            return Opening{folder->recover(progress), file, folder->history()};
        };
        const auto supersede = [this, folder] {
            m_saver.recorder().supersede(folder);
            Q_EMIT opened();
        };
        return replaceScene(name, read, supersede, /*isRecovery=*/true);
    }
    return false;
}

void SceneFiles::import(const QStringList& paths, const std::optional<Landing>& landing) {
    const auto start = [this, landing](const QStringList& models) {
        startImporting(m_workspace, models, landing, [this](const ImportedNodes& nodes) {
            Q_EMIT imported(nodes.roots, nodes.anchor, nodes.areSideBySide);
        });
    };
    chooseModelsInArchives(m_workspace, m_window, filesWorthImporting(paths), ModelChoice::Several, start);
}

} // namespace diorama
