#include "ui/workspace/Jobs.h"

#include "ui/keyboard/Typing.h"

#include <QApplication>

namespace diorama {

Jobs::Jobs(const Document& document) : m_document(document) {
    m_timer.setInterval(15);
    connect(&m_timer, &QTimer::timeout, this, &Jobs::poll);
}

// Destroying m_running waits for its thread.
Jobs::~Jobs() {
    cancelAll();
}

void Jobs::start(const QString& title, Work work) {
    m_waiting.push_back({title, std::move(work)});
    startNext();
}

void Jobs::startWriting(const QString& title, Work work) {
    m_waiting.push_back({title, std::move(work), true});
    startNext();
}

void Jobs::cancelAll() {
    std::erase_if(m_waiting, [](const Job& job) { return !job.writes; });
    if (m_progress && !m_isWriting)
        m_progress->cancel();
}

void Jobs::finishWriting() {
    cancelAll();
    while (isBusy() && (m_isWriting || !m_waiting.empty())) {
        if (m_running.wait_for(std::chrono::milliseconds(20)) == std::future_status::ready)
            finishRunning();
        QApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
    }
}

void Jobs::startNext() {
    if (!isBusy() && !m_waiting.empty()) {
        m_title = m_waiting.front().title;
        m_isWriting = m_waiting.front().writes;
        m_progress = std::make_shared<Progress>();
        m_running = std::async(std::launch::async, [work = std::move(m_waiting.front().work), progress = m_progress] {
            return work(*progress);
        });
        m_waiting.pop_front();
    }
    if (isBusy())
        m_timer.start();
    else
        m_timer.stop();
    Q_EMIT changed();
}

void Jobs::poll() {
    // A finished job may edit the scene. That must not interrupt a drag or typing, nor change the scene while a modal
    // dialog is asking about it.
    const bool mustWait = m_document.isEditing() || isTypingUnfinished() || QApplication::activeModalWidget();
    if (!isBusy() || mustWait || m_running.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        Q_EMIT changed();
        return;
    }
    finishRunning();
}

void Jobs::finishRunning() {
    try {
        const Finish finish = m_running.get();
        m_progress->throwIfCancelled();
        finish();
    } catch (const Cancelled&) {
        // The user asked for this, so there is nothing to report.
    } catch (const std::exception& error) {
        Q_EMIT failed(QString::fromUtf8(error.what()));
    }
    startNext();
}

} // namespace diorama
