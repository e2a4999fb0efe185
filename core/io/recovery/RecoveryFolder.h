#pragma once

#include "core/io/SceneFile.h"
#include "core/io/recovery/Journal.h"
#include "core/platform/FolderLock.h"

#include <QDateTime>
#include <QFile>

namespace diorama {

/// What is known about the scene that an editor has open.
struct OpenScene {
    QString path;  ///< Empty if it was never saved.
    QString stamp; ///< Of the file, as it was when last read or written.
    bool isDamaged = false;
    bool isModified = false;

    bool operator==(const OpenScene&) const = default;
};

/// One editor's recovery data. It is locked while this lives, and the system unlocks it however the editor ends.
/// Failures throw Error.
class RecoveryFolder {
public:
    using Ptr = std::shared_ptr<RecoveryFolder>;

    /// A new one under `root`.
    static Ptr create(const QString& root);
    /// Takes the ones with unsaved work whose editors are gone, newest first. Those with none are removed.
    static std::vector<Ptr> claimAbandoned(const QString& root);
    /// Whether a running editor, other than the one that holds `own`, has that file open. Nulls are passed over.
    static bool isOpenElsewhere(const QString& root, const QString& path, std::initializer_list<Ptr> own);

    const QString& path() const { return m_path; }
    /// If its note cannot be read, a journal is taken to hold unsaved work.
    OpenScene scene() const;
    QDateTime lastWritten() const;
    LoadedFile recover(Progress& progress) const;

    void describe(const OpenScene& scene) const;
    /// Returns how many bytes the folder has grown by.
    qint64 append(const JournalWriter::Record& record) const;
    /// Waits until what was appended would outlast a power cut too.
    void sync() const;
    /// Replaces the journal in one step, and drops the assets that only the old one named.
    void restart(const JournalWriter::Record& record) const;
    void remove() const;

private:
    explicit RecoveryFolder(QString path);

    bool lock() { return m_lock.tryLock(m_path); }
    QString file(const QString& name) const { return m_path + '/' + name; }
    qint64 writeAssets(const AssetFiles& assets) const;

    QString m_path;
    FolderLock m_lock;
};

} // namespace diorama
