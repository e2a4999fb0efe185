#pragma once

#include "core/io/recovery/StepKeeper.h"

#include <condition_variable>
#include <deque>
#include <future>
#include <thread>

namespace diorama {

/// Writes each finished edit of a document, and its undo history, to a recovery folder, on a thread of its own.
/// The folder stays when this is destroyed, unless discard() was called.
class Recorder : public QObject {
    Q_OBJECT

public:
    /// Starts recording, in a new folder under `root`. The document must outlive the recorder.
    Recorder(Document& document, QString root, const StepLimits& limits = {});
    ~Recorder() override;

    /// Gives the document another scene, with the steps that led to it. The recorder must outlive those steps' use.
    void resetDocument(Scene scene, KeptHistory history);
    /// The history as it is now, which is ready once the edits so far are written.
    std::shared_future<KeptHistory> history();

    /// Says which file is open and whether it has unsaved changes. That goes into the folder's note.
    void describe(const OpenScene& scene);
    /// Whether another running editor has this file open.
    bool isOpenElsewhere(const QString& path) const;
    /// Says that this editor has locked an abandoned folder in order to recover it, so that isOpenElsewhere() does not
    /// take that folder for another editor's.
    void noteClaim(const RecoveryFolder::Ptr& folder) { m_claimed = folder; }
    /// Removes a folder whose work has been recovered, once all the edits so far are safe in this editor's own folder.
    void supersede(const RecoveryFolder::Ptr& other);
    /// Waits until all the edits so far are written.
    void flush();
    /// Stops recording for good, and removes the folder.
    void discard();

Q_SIGNALS:
    /// Writing has failed. Each later edit tries again, and this is not emitted again until one has succeeded.
    void failed(const QString& message);

private:
    void recordEdits();
    void recordStep(const Selection& before, const Selection& after);
    void recordPosition();
    std::shared_ptr<const Delta> takeDelta();
    void post(std::function<void()> task);
    void stop();
    RecoveryFolder::Ptr folder() const;

    // These run on the recorder's thread.
    void work();
    void runTask(const std::function<void()>& task, bool isLastInQueue);
    void write(const JournalWriter::Record& record, bool isWhole);
    void restartWith(const JournalWriter::Record& record);

    Document& m_document;
    const QString m_root;
    DeltaCollector m_collector;
    OpenScene m_described; ///< What describe() was last given.
    RecoveryFolder::Ptr::weak_type m_claimed;

    mutable std::mutex m_mutex; ///< Guards the next four.
    std::deque<std::function<void()>> m_tasks;
    bool m_isBusy = false;
    bool m_isStopping = false;
    RecoveryFolder::Ptr m_folder;
    std::condition_variable m_changed;

    // Only the recorder's thread uses these.
    JournalWriter m_writer;
    StepKeeper m_steps;               ///< The document's thread reads it too, but only after flush().
    OpenScene m_scene;                ///< What the folder's note should say.
    std::optional<OpenScene> m_noted; ///< What it does say.
    qint64 m_firstRecordSize = 0;     ///< In bytes, with its assets, like the next.
    qint64 m_journalSize = 0;
    bool m_isBroken = false; ///< A write has failed, so the journal must be started again.

    std::thread m_thread; ///< It comes last, so that it starts after all the other members are ready.
};

} // namespace diorama
