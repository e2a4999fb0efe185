#pragma once

#include "core/io/format/SceneWriter.h"
#include "core/io/recovery/Delta.h"
#include <set>

/// The recovery journal, which docs/safety.md describes: a record of a whole scene, then one record for each edit.
namespace diorama {

/// Turns deltas into the journal's records. It keeps its own copy of the scene, so it can work on another thread.
class JournalWriter {
public:
    /// What is to be added to the journal, and the asset files that must be written before it.
    struct Record {
        QByteArray bytes;
        AssetFiles assets;

        /// The number of bytes, including those of the assets.
        qint64 size() const;
    };

    /// Applies a delta to the copy of the scene, and returns the record of what changed. If the delta holds a whole
    /// scene, this is the same as restart().
    Record add(const Delta& delta);
    /// Returns a record of the whole scene. It begins a new journal, which replaces all the records so far.
    Record restart();

    /// The copy of the scene, with all the deltas so far.
    const Scene& scene() const { return m_scene; }

private:
    /// A track is written only while its object exists, so deleting or restoring an object can change a clip's text.
    /// This returns the ids of the clips for which that has happened since the last call.
    std::vector<uint32_t> updateLiveTracks();

    /// The nodes whose text a delta changes, other than those that it lists.
    std::set<uint32_t> nodesAffectedBy(const Delta& delta, bool changesVersion) const;

    Scene m_scene;
    int m_version = 0; ///< The version of the scene file that the records so far are written in.
    std::map<AnimationId, std::vector<bool>> m_liveTracks; ///< For each track of a clip, whether its object exists.
};

/// Returns the scene's text as it was after the last record that is whole. Throws Error, naming `name`, if there is no
/// such record or the records make no sense.
QByteArray replayJournal(std::string_view journal, const QString& name);

/// Makes a record by putting a payload's length and hash in front of it.
QByteArray framedRecord(const QByteArray& payload);

/// The payloads of such records, up to the first that is torn or damaged.
std::vector<std::string_view> payloadsOf(std::string_view records);

} // namespace diorama
