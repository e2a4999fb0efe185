#include "ui/prefabs/UpdateBar.h"

#include "core/Text.h"
#include "core/edit/PrefabFileEdits.h"
#include "core/io/PrefabFile.h"
#include "core/platform/Files.h"

namespace diorama {

void updatePrefabsFromFiles(Workspace& workspace, const std::vector<PrefabId>& ids) {
    std::map<QString, std::vector<PrefabId>> byFile;
    for (const PrefabId id : ids)
        if (const QString& file = workspace.scene().prefabs[id].source.file; !file.isEmpty())
            byFile[file].push_back(id);
    if (byFile.empty())
        return;

    const auto read = [&workspace, byFile](Progress& progress) -> Jobs::Finish {
        const auto readings = std::make_shared<std::map<QString, LoadedPrefab>>();
        QStringList failures;
        for (const auto& entry : byFile) {
            const QString& file = entry.first;
            const QString failure = failureOf([&] { readings->emplace(file, loadPrefabFile(file, progress)); });
            if (!failure.isEmpty())
                failures.append(failure);
        }
        return [&workspace, byFile, readings, failures] {
            workspace.edit(Text::tr("Update From File"), [&](Transaction& edit) {
                for (const auto& [file, loaded] : *readings) {
                    for (const QString& warning : loaded.warnings)
                        edit.warn(warning);
                    // The scene may have changed while the files were read.
                    for (const PrefabId id : byFile.at(file))
                        if (const Prefab* prefab = edit.scene().prefabs.find(id); prefab && prefab->source.file == file)
                            updatePrefabFromFile(edit, id, loaded.model);
                }
            });
            for (const QString& failure : failures)
                workspace.reportError(failure);
        };
    };
    workspace.jobs.start(Text::tr("Reloading %1").arg(fileNameOf(byFile.begin()->first)), read);
}

UpdateBar::UpdateBar(Workspace& workspace, QWidget* parent)
    : NoticeBar(tr("Changed files"), "prefab", parent), m_document(workspace.document), m_watcher(workspace.document) {
    addButton(tr("Update"), [this, &workspace] { updatePrefabsFromFiles(workspace, m_watcher.outdated()); });
    addButton(tr("Not Now"), [this] { m_watcher.dismiss(); });
    connect(&m_watcher, &SourceWatcher::changed, this, &UpdateBar::refresh);
}

void UpdateBar::refresh() {
    const std::vector<PrefabId> ids = m_watcher.outdated();
    if (ids.empty())
        setText({});
    else if (ids.size() == 1)
        setText(tr("%1 has changed since its prefab was made.")
                    .arg(fileNameOf(m_document.scene().prefabs[ids.front()].source.file)));
    else
        setText(tr("The files of %L1 prefabs have changed.").arg(ids.size()));
}

} // namespace diorama
