#pragma once

#include "core/document/Document.h"
#include "core/io/recovery/RecoveryFolder.h"

#include <condition_variable>
#include <deque>
#include <thread>

namespace diorama {

/// Writes each finished edit of a document to a recovery folder, on a thread of its own.
/// The folder stays when this is destroyed, unless discard() was called.
class Recorder : public QObject {
    Q_OBJECT

public:
    Recorder(Document& document, QString root);
    ~Recorder() override;

    void describe(const OpenScene& scene);
    bool isOpenElsewhere(const QString& path) const;
    /// Says that this editor holds that folder too, to recover it.
    void noteClaim(const RecoveryFolder::Ptr& folder) { m_claimed = folder; }
    /// Removes another editor's folder once this one holds all that is recorded so far.
    void supersede(const RecoveryFolder::Ptr& other);
    /// Waits until all is written.
    void flush();
    /// Stops for good, and removes the folder.
    void discard();

Q_SIGNALS:
    /// Once for each run of failures. Each later edit tries again.
    void failed(const QString& message);

private:
    void recordEdits();
    void post(std::function<void()> task);
    void stop();
    RecoveryFolder::Ptr folder() const;

    // These run on the thread.
    void work();
    void write(const Delta& delta);
    void restartWith(const JournalWriter::Record& record);

    Document& m_document;
    const QString m_root;
    DeltaCollector m_collector;
    OpenScene m_described;
    RecoveryFolder::Ptr::weak_type m_claimed;

    mutable std::mutex m_mutex; ///< Guards the next four.
    std::deque<std::function<void()>> m_tasks;
    bool m_isBusy = false, m_isStopping = false;
    RecoveryFolder::Ptr m_folder;
    std::condition_variable m_changed;

    // These are the thread's.
    JournalWriter m_writer;
    OpenScene m_scene;
    std::optional<OpenScene> m_noted;
    qint64 m_firstRecordSize = 0, m_journalSize = 0;
    bool m_isBroken = false;

    std::thread m_thread;
};

} // namespace diorama
