#include "core/io/recovery/Recorder.h"

#include <QFileInfo>

namespace diorama {

Recorder::Recorder(Document& document, QString root, const StepLimits& limits)
    : m_document(document), m_root(std::move(root)), m_steps(limits), m_thread([this] { work(); }) {
    m_collector.note(ChangeSet::ofEverything());
    recordEdits();
    connect(&document, &Document::changed, this, [this](const ChangeSet& changes) {
        m_collector.note(changes);
        if (changes.everything && !changes.archivedStep) {
            post([this] { m_steps.adopt(StepLog()); });
            describe({});
        }
        if (!m_document.isEditing() && !m_document.isCommitting())
            recordEdits();
    });
    connect(&document, &Document::stepAdded, this, &Recorder::recordStep);
    connect(&document.history(), &QUndoStack::indexChanged, this, [this] {
        if (!m_document.isCommitting())
            recordPosition();
    });
}

Recorder::~Recorder() {
    stop();
}

void Recorder::resetDocument(Scene scene, KeptHistory history) {
    history.log.startAtZero();
    ArchivedSteps steps{.index = history.log.position()};
    for (int position = 0; position < history.log.end(); ++position)
        steps.titles.append(history.log.stepFrom(position).title);
    steps.load = [this](int position, bool isUndo) {
        flush();
        const RecoveryFolder::Ptr own = folder();
        return m_steps.stateAt(position, isUndo, m_document.scene(), own ? own->assetFolder() : m_root);
    };
    m_document.reset(std::move(scene), steps);
    post([this, history = std::move(history)] {
        m_steps.adopt(history.log);
        if (folder())
            copyAssets(history.log.assets(), history.assetFolder, folder()->assetFolder());
    });
}

std::shared_future<KeptHistory> Recorder::history() {
    const auto promise = std::make_shared<std::promise<KeptHistory>>();
    std::shared_future<KeptHistory> result = promise->get_future().share();
    post([this, promise] { promise->set_value({m_steps.log(), folder() ? folder()->assetFolder() : m_root}); });
    return result;
}

std::shared_ptr<const Delta> Recorder::takeDelta() {
    return std::make_shared<const Delta>(m_collector.take(m_document.scene(), m_document.animator()));
}

void Recorder::recordEdits() {
    if (m_collector.isEmpty())
        return;
    post([this, delta = takeDelta()] {
        if (delta->whole)
            m_steps.noteNewIds();
        write(m_writer.add(*delta), delta->whole.has_value());
    });
}

void Recorder::recordStep(const Selection& before, const Selection& after) {
    const StepKeeper::NewStep step{m_document.historyPosition() - 1, m_document.history().undoText(), before, after};
    post([this, step, delta = takeDelta()] { write(m_steps.add(step, *delta, m_writer), false); });
    recordPosition();
}

void Recorder::recordPosition() {
    post([this, position = m_document.historyPosition(), end = m_document.historyEnd()] {
        m_steps.moveTo(position, end);
    });
}

void Recorder::describe(const OpenScene& scene) {
    if (scene == m_described)
        return;
    m_described = scene;
    post([this, scene] { m_scene = scene; });
}

RecoveryFolder::Ptr Recorder::folder() const {
    const std::lock_guard lock(m_mutex);
    return m_folder;
}

bool Recorder::isOpenElsewhere(const QString& path) const {
    return RecoveryFolder::isOpenElsewhere(m_root, path, {folder(), m_claimed.lock()});
}

void Recorder::supersede(const RecoveryFolder::Ptr& other) {
    post([this, other] {
        if (!m_isBroken)
            other->remove();
    });
}

void Recorder::post(std::function<void()> task) {
    const std::lock_guard lock(m_mutex);
    if (!m_isStopping)
        m_tasks.push_back(std::move(task));
    m_changed.notify_all();
}

void Recorder::flush() {
    std::unique_lock lock(m_mutex);
    m_changed.wait(lock, [this] { return m_tasks.empty() && !m_isBusy; });
}

void Recorder::stop() {
    {
        const std::lock_guard lock(m_mutex);
        m_isStopping = true;
        m_changed.notify_all();
    }
    if (m_thread.joinable())
        m_thread.join();
}

void Recorder::discard() {
    stop();
    if (m_folder)
        m_folder->remove();
    m_folder = nullptr;
}

void Recorder::work() {
    std::unique_lock lock(m_mutex);
    while (true) {
        m_changed.wait(lock, [this] { return m_isStopping || !m_tasks.empty(); });
        if (m_tasks.empty())
            return;
        std::function<void()> task = std::move(m_tasks.front());
        m_tasks.pop_front();
        const bool isLastInQueue = m_tasks.empty();
        m_isBusy = true;
        lock.unlock();
        runTask(task, isLastInQueue);
        // This frees the task's delta, which may be large, before the lock is taken again.
        task = nullptr;
        lock.lock();
        m_isBusy = false;
        m_changed.notify_all();
    }
}

void Recorder::runTask(const std::function<void()>& task, bool isLastInQueue) {
    try {
        task();
        if (!folder() || m_isBroken)
            return;
        m_steps.writeTo(*folder());
        if (m_noted != m_scene) {
            folder()->describe(m_scene);
            m_noted = m_scene;
        }
        // Syncing is slow, so a burst of edits shares one.
        if (isLastInQueue)
            folder()->sync();
    } catch (const std::exception& error) {
        const bool isFirstFailure = !m_isBroken;
        m_isBroken = true;
        if (isFirstFailure)
            Q_EMIT failed(QString::fromUtf8(error.what()));
    }
}

// The journal is started again once the edits in it outweigh the scene. That bounds its size, and on average still
// costs each edit only as much as it touched. Assets are counted too, since only starting again removes the unused
// ones.
void Recorder::write(const JournalWriter::Record& record, bool isWhole) {
    constexpr qint64 slack = 4 << 20;
    if (!isWhole && !m_isBroken)
        m_journalSize += folder()->append(record);
    if (isWhole || m_isBroken || m_journalSize > 2 * m_firstRecordSize + slack)
        restartWith(isWhole ? record : m_writer.restart());
}

void Recorder::restartWith(const JournalWriter::Record& record) {
    if (!folder() || !QFileInfo::exists(folder()->path())) {
        const RecoveryFolder::Ptr made = RecoveryFolder::create(m_root);
        const std::lock_guard lock(m_mutex);
        m_folder = made;
        m_noted.reset();
        m_steps.forgetFile();
    }
    folder()->restart(record, m_steps.log().assets());
    m_firstRecordSize = record.size();
    m_journalSize = m_firstRecordSize;
    m_isBroken = false;
}

} // namespace diorama
