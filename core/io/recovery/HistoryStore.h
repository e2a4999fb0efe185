#pragma once

#include "core/io/recovery/StepLog.h"

namespace diorama {

/// The folder under `root` for what the editor remembers about one scene file. Nothing of that goes into the scene
/// file, so whoever is given the scene is not given its past.
QString folderForScene(const QString& root, const QString& scenePath);

/// Makes that folder, for the user's eyes only. Throws Error.
void makeFolderForScene(const QString& root, const QString& scenePath);

/// The undo history of one scene file, as it was when that was last saved.
class HistoryStore {
public:
    HistoryStore(QString root, QString scenePath, const StepLimits& limits = {});

    /// Stores a history whose position is the scene `saved`. The assets that this scene holds are not stored again.
    /// Throws Error, and then leaves no history.
    void write(KeptHistory history, const Scene& saved) const;

    /// The stored history, if it leads to the scene that was opened. One that does not, or cannot be read, is deleted,
    /// and `notices` says so. It never throws.
    KeptHistory read(const Scene& opened, QStringList& notices) const;

    void remove() const;

private:
    /// What tells whether two scenes are the same, and the assets that the scene holds.
    std::pair<QString, AssetSizes> fingerprintOf(const Scene& scene) const;
    void writeFiles(const KeptHistory& history, const QString& fingerprint, const AssetSizes& inScene) const;
    /// Deletes the histories of other scenes, oldest first, until all are within the limit.
    void makeRoom() const;

    QString m_root;
    QString m_scenePath;
    QString m_folder;
    StepLimits m_limits;
};

} // namespace diorama
