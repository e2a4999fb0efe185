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
    // The commit of a gesture that was already shown changes nothing more.
    connect(&document.history(), &QUndoStack::indexChanged, this, &Recorder::recordEdits);
}

Recorder::~Recorder() {
    stop();
}

void Recorder::recordEdits() {
    if (!m_collector.isEmpty())
        post([this, delta = std::make_shared<const Delta>(
                        m_collector.take(m_document.scene(), m_document.animator()))] { write(*delta); });
}

void Recorder::describe(const OpenScene& scene) {
    if (std::exchange(m_described, scene) != scene)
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
        std::exchange(m_folder, nullptr)->remove();
}

void Recorder::work() {
    std::unique_lock lock(m_mutex);
    while (true) {
        m_changed.wait(lock, [this] { return m_isStopping || !m_tasks.empty(); });
        if (m_tasks.empty())
            return;
        std::function<void()> task = std::move(m_tasks.front());
        m_tasks.pop_front();
        const bool isLast = m_tasks.empty();
        m_isBusy = true;
        lock.unlock();
        try {
            std::exchange(task, {})();
            if (folder() && !m_isBroken && m_noted != m_scene) {
                folder()->describe(m_scene);
                m_noted = m_scene;
            }
            if (folder() && !m_isBroken && isLast)
                folder()->sync();
        } catch (const std::exception& error) {
            if (!std::exchange(m_isBroken, true))
                Q_EMIT failed(QString::fromUtf8(error.what()));
        }
        lock.lock();
        m_isBusy = false;
        m_changed.notify_all();
    }
}

// The journal starts afresh once the edits outweigh the scene, which keeps the cost of each in proportion to it.
// Assets count too, since starting afresh is what drops those that the scene no longer has.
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
    m_journalSize = m_firstRecordSize = record.size();
    m_isBroken = false;
}

} // namespace diorama
