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
    /// Runs on the interface thread once the work is done and no gesture is editing the document.
    using Finish = std::function<void()>;
    using Work = std::function<Finish(Progress&)>;

    explicit Jobs(const Document& document);
    ~Jobs() override;

    /// An exception from the work or its finish is reported through failed().
    void start(const QString& title, Work work);
    /// For work that writes a file which the user asked for. It cannot be cancelled.
    void startWriting(const QString& title, Work work);
    void cancelAll();
    /// Returns once nothing is left to write, while the window goes on drawing.
    void finishWriting();
    bool canCancel() const { return isBusy() && !m_isWriting; }

    bool isBusy() const { return m_running.valid(); }
    QString title() const { return m_title; }
    double fraction() const { return m_progress ? m_progress->fraction() : 0; }

Q_SIGNALS:
    /// A job began, advanced or ended.
    void changed();
    void failed(const QString& message);

private:
    void startNext();
    void poll();
    void finishRunning();

    const Document& m_document;
    struct Job {
        QString title;
        Work work;
        bool writes = false;
    };

    std::deque<Job> m_waiting;
    bool m_isWriting = false;
    QString m_title;
    std::shared_ptr<Progress> m_progress;
    std::future<Finish> m_running;
    QTimer m_timer;
};

} // namespace diorama
