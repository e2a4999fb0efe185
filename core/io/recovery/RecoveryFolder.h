#pragma once

#include "core/io/SceneFile.h"
#include "core/io/recovery/StepLog.h"
#include "core/platform/FolderLock.h"

#include <QDateTime>
#include <QFile>

namespace diorama {

/// What a recovery folder's note says about the scene that its editor has open.
struct OpenScene {
    QString path;            ///< Empty if it was never saved.
    QString stamp;           ///< The file's stampOf() when it was last read or written.
    bool isDamaged = false;  ///< Part of the file could not be read.
    bool isModified = false; ///< There are unsaved changes.

    bool operator==(const OpenScene&) const = default;
};

/// One editor's recovery data: a journal, the undo steps, their assets, and a note about the open scene. The folder is
/// locked while this object lives, and the system unlocks it however the editor ends. A failure to read or write throws
/// Error.
class RecoveryFolder {
public:
    using Ptr = std::shared_ptr<RecoveryFolder>;

    /// Makes a new, empty folder under `root`.
    static Ptr create(const QString& root);
    /// Locks and returns the folders whose editors have gone and left unsaved work, newest first. It removes the
    /// abandoned folders that have none.
    static std::vector<Ptr> claimAbandoned(const QString& root);
    /// Whether the editor of some folder that is not in `own` is running and has the file open. `own` may hold nulls.
    static bool isOpenElsewhere(const QString& root, const QString& path, std::initializer_list<Ptr> own);

    const QString& path() const { return m_path; }
    /// Reads the note. If that fails and there is a journal, the scene counts as modified, so that no work is
    /// discarded.
    OpenScene scene() const;
    QDateTime lastWritten() const;
    /// Rebuilds the scene from the journal. Throws Error or Cancelled.
    LoadedFile recover(Progress& progress) const;

    /// The undo steps that lead to that scene. It is empty if there are none, or they cannot be read.
    KeptHistory history() const;
    QString assetFolder() const { return file("assets"); }

    /// Writes the note.
    void describe(const OpenScene& scene) const;
    /// Adds a record to the journal, and returns how many bytes the folder has grown by.
    qint64 append(const JournalWriter::Record& record) const;
    /// Waits until what was appended would outlast a power cut too.
    void sync() const;
    /// Replaces the journal in one step, and drops the assets that neither it nor `kept` names.
    void restart(const JournalWriter::Record& record, const AssetSizes& kept = {}) const;
    /// Replaces the file of undo steps, or adds to its end.
    void writeSteps(const QByteArray& bytes) const;
    void appendSteps(const QByteArray& bytes) const;
    /// Deletes the folder with all that is in it.
    void remove() const;

private:
    explicit RecoveryFolder(QString path);

    bool lock() { return m_lock.tryLock(m_path); }
    QString file(const QString& name) const { return m_path + '/' + name; }
    /// Writes the assets that are not there yet, and returns their size in bytes.
    qint64 writeAssets(const AssetFiles& assets) const;

    QString m_path;
    FolderLock m_lock;
};

} // namespace diorama
