#include "ui/files/Saver.h"

#include "core/io/recovery/HistoryStore.h"
#include "core/platform/Files.h"
#include "ui/files/Questions.h"
#include "ui/widgets/FileDialogs.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDir>
#include <QMessageBox>
#include <QStandardPaths>

namespace diorama {

Saver::Saver(Workspace& workspace, QWidget& window)
    : m_workspace(workspace), m_window(window), m_recorder(workspace.document, recoveryRoot()) {
    m_watch.setInterval(10);
    connect(&m_watch, &QTimer::timeout, this, &Saver::finishIfDone);
    connect(&workspace.document.history(), &QUndoStack::cleanChanged, this, &Saver::announce);
    connect(&m_recorder, &Recorder::failed, this, [this](const QString& cause) {
        m_workspace.reportError(tr("Unsaved work would not survive a crash, so save often. %1").arg(cause));
    });
}

QString Saver::recoveryRoot() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/diorama/recovery";
}

QString Saver::memoryRoot() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/diorama/scenes";
}

QString Saver::suggestedPath() const {
    return path().isEmpty() ? displayName() : QFileInfo(path()).dir().filePath(baseNameOf(path()));
}

QString Saver::displayName() const {
    return path().isEmpty() ? tr("Untitled") : fileNameOf(path());
}

void Saver::announce() {
    m_file.isModified = isModified();
    m_recorder.describe(m_file);
    Q_EMIT changed();
}

void Saver::clearHistory() {
    wait();
    m_workspace.document.clearHistory();
    if (!path().isEmpty())
        HistoryStore(memoryRoot(), path()).remove();
}

void Saver::adopt(Scene scene, const OpenScene& file, KeptHistory history) {
    wait();
    Q_EMIT leaving();
    m_recorder.resetDocument(std::move(scene), std::move(history));
    m_file = file;
    if (file.isModified)
        m_workspace.document.history().resetClean();
    announce();
    if (file.path.isEmpty())
        return;
    Q_EMIT used(file.path);
    if (m_recorder.isOpenElsewhere(file.path))
        m_workspace.reportWarnings({tr("%1: another editor has it open too").arg(displayName())});
}

bool Saver::save() {
    wait();
    return path().isEmpty() ? saveAs() : saveTo(path());
}

bool Saver::saveAs() {
    wait();
    QList<SaveFormat> formats{{tr("Diorama scene"), "diorama"}, {tr("Diorama scene as text"), "diorama.json"}};
    // The first format is the one offered, so a scene that is text stays text.
    if (path().endsWith(formats.back().suffix, Qt::CaseInsensitive))
        formats.swapItemsAt(0, 1);
    const QString chosen = askForSavePath(&m_window, tr("Save As"), suggestedPath(), formats);
    return !chosen.isEmpty() && saveTo(QFileInfo(chosen).absoluteFilePath());
}

QString Saver::riskOfReplacing(const QString& target) const {
    const bool isOwn = QFileInfo::exists(target) && QFileInfo(target) == QFileInfo(path());
    if (isOwn && !hasStamp(target, m_file.stamp))
        return tr("It has changed on the disk since this editor read or wrote it.");
    if (isOwn && m_file.isDamaged)
        return tr("Part of it could not be read, and would be lost.");
    return m_recorder.isOpenElsewhere(target) ? tr("Another editor has it open.") : QString();
}

bool Saver::saveTo(const QString& target) {
    m_workspace.document.cancelEditing();
    if (const QString risk = riskOfReplacing(target); !risk.isEmpty()) {
        enum Answer { SaveAs, Replace, Cancel };
        const int answer = ask(m_window, tr("Save"), tr("Replace “%1”?").arg(fileNameOf(target)), risk,
                               {tr("Save As…"), tr("Replace"), tr("Cancel")});
        if (answer == SaveAs)
            return saveAs();
        if (answer == Cancel)
            return false;
    }
    m_saving = std::async(std::launch::async, [target, history = m_recorder.history(),
                                               captured = m_workspace.document.sceneAtRest()]() mutable {
        // The scene is moved out of the capture, so that freeing it, which is slow for a large one, is done on this
        // thread too.
        const Scene scene = std::move(captured);
        saveScene(scene, target);
        Saved saved{{target, stampOf(target)}, {}};
        try {
            HistoryStore(memoryRoot(), target).write(history.get(), scene);
        } catch (const std::exception& error) {
            saved.historyFailure = QString::fromUtf8(error.what());
        }
        return saved;
    });
    m_watch.start();
    // The present step is the one that the file will hold, whatever is edited while it is written. If the save fails,
    // finishIfDone() takes this mark away.
    m_workspace.document.history().setClean();
    announce();
    Q_EMIT m_workspace.announced(tr("Saving %1…").arg(fileNameOf(target)));
    return true;
}

void Saver::finishIfDone() {
    if (!isSaving() || m_saving.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
        return;
    m_watch.stop();
    try {
        const Saved result = m_saving.get();
        m_file = result.file;
        if (!result.historyFailure.isEmpty())
            m_workspace.reportWarnings({tr("The scene was saved, but its undo steps will not outlast the editor. %1")
                                            .arg(result.historyFailure)});
        Q_EMIT used(path());
        Q_EMIT saved();
        Q_EMIT m_workspace.announced(tr("Saved %1").arg(displayName()));
    } catch (const std::exception& error) {
        m_workspace.document.history().resetClean();
        Q_EMIT m_workspace.announced({});
        m_workspace.reportError(tr("The scene was not saved. %1").arg(QString::fromUtf8(error.what())));
    }
    announce();
}

void Saver::wait() {
    while (isSaving()) {
        m_saving.wait_for(std::chrono::milliseconds(20));
        finishIfDone();
        if (isSaving())
            QApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
    }
}

bool Saver::mayDiscard() {
    m_workspace.document.cancelEditing();
    wait();
    if (!isModified())
        return true;
    QMessageBox box(QMessageBox::Warning, tr("Unsaved Changes"), tr("Save the changes to “%1”?").arg(displayName()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_window);
    box.button(QMessageBox::Discard)->setText(tr("Discard"));
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(tr("If you do not, they are lost."));
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    if (answer == QMessageBox::Save && save())
        wait();
    return answer == QMessageBox::Discard || !isModified();
}

} // namespace diorama
