#pragma once

#include "core/Progress.h"
#include "core/document/Document.h"

#include <QTimer>

#include <deque>
#include <future>

namespace diorama {

/// Runs long work off the interface thread, one job at a time and in order.
class Jobs : public QObject {
    Q_OBJECT

public:
    /// The last part of a job, which uses its result. It runs on the interface thread, once the work is done and the
    /// user is not in the middle of an edit.
    using Finish = std::function<void()>;
    /// The long part of a job. It runs on another thread, so it must not touch the document or any widget.
    using Work = std::function<Finish(Progress&)>;

    explicit Jobs(const Document& document);
    ~Jobs() override;

    /// Queues a job. An exception from its Work or its Finish is reported through failed().
    void start(const QString& title, Work work);
    /// Queues a job that writes a file which the user asked for. Such a job cannot be cancelled.
    void startWriting(const QString& title, Work work);
    /// Cancels the running job and drops the waiting ones, except those that write.
    void cancelAll();
    /// Cancels what can be cancelled, and waits for the jobs that write. The window goes on drawing meanwhile.
    void finishWriting();
    bool canCancel() const { return isBusy() && !m_isWriting; }

    bool isBusy() const { return m_running.valid(); }
    QString title() const { return m_title; }
    /// How much of the running job is done, from 0 to 1.
    double fraction() const { return m_progress ? m_progress->fraction() : 0; }

Q_SIGNALS:
    /// A job began, advanced or ended.
    void changed();
    void failed(const QString& message);

private:
    struct Job {
        QString title;
        Work work;
        bool writes = false;
    };

    void startNext();
    void poll();
    void finishRunning();

    const Document& m_document;
    std::deque<Job> m_waiting;
    bool m_isWriting = false;
    QString m_title;
    std::shared_ptr<Progress> m_progress;
    std::future<Finish> m_running;
    QTimer m_timer;
};

} // namespace diorama
