#include "ui/prefabs/SourceWatcher.h"

#include "core/io/PrefabFile.h"
#include "core/io/SceneFile.h"

#include <QFileInfo>

namespace diorama {
namespace {

/// A scene may name any path. Only those that could be a prefab's source are looked at.
bool mayBePrefabSource(const QString& path) {
    return isSceneFile(path) || modelSuffixes().contains(QFileInfo(path).suffix().toLower());
}

} // namespace

SourceWatcher::SourceWatcher(const Document& document) : m_document(document), m_files(prefabFileHash) {
    connect(&m_files, &FileWatcher::checked, this, &SourceWatcher::changed);
    connect(&document, &Document::changed, this, &SourceWatcher::follow);
}

void SourceWatcher::follow(const ChangeSet& changes) {
    if (changes.everything && !changes.archivedStep)
        m_dismissed.clear();
    if (!changes.everything && changes.prefabs.empty())
        return;
    std::set<QString> paths;
    for (const PrefabId id : m_document.scene().prefabs.ids())
        if (const QString& path = m_document.scene().prefabs[id].source.file; mayBePrefabSource(path))
            paths.insert(path);
    m_files.watch(std::move(paths));
    Q_EMIT changed();
}

std::vector<PrefabId> SourceWatcher::outdated() const {
    std::vector<PrefabId> ids = m_document.scene().prefabs.ids();
    std::erase_if(ids, [this](PrefabId id) {
        const PrefabSource& source = m_document.scene().prefabs[id].source;
        const QString hash = m_files.hashOf(source.file);
        const auto dismissed = m_dismissed.find(source.file);
        return hash.isEmpty() || hash == source.hash || (dismissed != m_dismissed.end() && dismissed->second == hash);
    });
    return ids;
}

void SourceWatcher::dismiss() {
    for (const PrefabId id : outdated()) {
        const QString& path = m_document.scene().prefabs[id].source.file;
        m_dismissed[path] = m_files.hashOf(path);
    }
    Q_EMIT changed();
}

} // namespace diorama
