#include "core/io/recovery/Recorder.h"

#include <QFileInfo>

namespace diorama {

Recorder::Recorder(Document& document, QString root)
    : m_document(document), m_root(std::move(root)), m_thread([this] { work(); }) {
    m_collector.note(ChangeSet::ofEverything());
    recordEdits();
    connect(&document, &Document::changed, this, [this](const ChangeSet& changes) {
        m_collector.note(changes);
        if (changes.everything)
            describe({});
        if (!m_document.isEditing())
            recordEdits();
    });
    // Committing a drag emits no change if its last preview already showed the result, but it does move the history.
    connect(&document.history(), &QUndoStack::indexChanged, this, &Recorder::recordEdits);
}

Recorder::~Recorder() {
    stop();
}

void Recorder::recordEdits() {
    if (m_collector.isEmpty())
        return;
    auto delta = std::make_shared<const Delta>(m_collector.take(m_document.scene(), m_document.animator()));
    post([this, delta = std::move(delta)] { write(*delta); });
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
void Recorder::write(const Delta& delta) {
    constexpr qint64 slack = 4 << 20;
    const JournalWriter::Record record = m_writer.add(delta);
    if (!delta.whole && !m_isBroken)
        m_journalSize += folder()->append(record);
    if (delta.whole || m_isBroken || m_journalSize > 2 * m_firstRecordSize + slack)
        restartWith(delta.whole ? record : m_writer.restart());
}

void Recorder::restartWith(const JournalWriter::Record& record) {
    if (!folder() || !QFileInfo::exists(folder()->path())) {
        const RecoveryFolder::Ptr made = RecoveryFolder::create(m_root);
        const std::lock_guard lock(m_mutex);
        m_folder = made;
        m_noted.reset();
    }
    folder()->restart(record);
    m_firstRecordSize = record.size();
    m_journalSize = m_firstRecordSize;
    m_isBroken = false;
}

} // namespace diorama
