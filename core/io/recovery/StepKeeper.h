#pragma once

#include "core/document/Document.h"
#include "core/io/recovery/RecoveryFolder.h"

namespace diorama {

/// Keeps a StepLog level with a document's history, in memory and in a recovery folder. The Recorder uses it on its own
/// thread.
class StepKeeper {
public:
    /// What a commit has added.
    struct NewStep {
        int position; ///< Of the scene before it.
        QString title;
        Selection before, after;
    };

    explicit StepKeeper(const StepLimits& limits) : m_limits(limits) {}

    const StepLog& log() const { return m_log; }
    void adopt(StepLog log);
    /// The whole scene was replaced, so its ids are no longer those of the steps so far.
    void noteNewIds();

    /// Gives the writer the delta of a step, logs that step, and returns the delta's record.
    JournalWriter::Record add(const NewStep& step, const Delta& delta, JournalWriter& writer);
    /// Follows an undo or redo. If the document's history ends elsewhere than the log, as after it is cleared, the log
    /// is emptied.
    void moveTo(int position, int end);

    /// Brings the folder's file up to date. Throws Error.
    void writeTo(const RecoveryFolder& folder);
    /// Has the next writeTo() write the whole file.
    void forgetFile() { m_isFileStale = true; }

    /// Rebuilds the state at a position. Meshes and images that `present` has too are shared with it, and the others
    /// are read from `assetFolder`. Throws Error.
    ArchivedSteps::State stateAt(int position, bool isUndo, const Scene& present, const QString& assetFolder) const;

private:
    StepLimits m_limits;
    StepLog m_log;
    /// From this position on, the log's records have the ids of the present scene.
    std::optional<int> m_sameIdsFrom;
    bool m_isTooLarge = false; ///< The scene alone would fill the log, so no step of it is logged.

    QByteArray m_unwritten;     ///< What the file lacks at its end.
    qint64 m_appendedBytes = 0; ///< Since the file was last written whole.
    bool m_isFileStale = true;
};

} // namespace diorama
