#pragma once

#include "core/io/format/SceneWriter.h"
#include "core/io/recovery/Delta.h"

namespace diorama {

/// The recovery journal, which docs/safety.md describes: a record of a whole scene, then one for each edit.

/// Keeps its own copy of the scene, so it can work on another thread.
class JournalWriter {
public:
    struct Record {
        QByteArray bytes;
        AssetFiles assets;

        /// With its assets.
        qint64 size() const;
    };

    /// For a whole scene, the record starts a new journal.
    Record add(const Delta& delta);
    /// The start of a new journal, which stands for all the records so far.
    Record restart();

private:
    /// The clips whose text has changed because the object of one of their tracks came or went.
    std::vector<uint32_t> clipsWithOtherTargets();

    Scene m_scene;
    std::map<AnimationId, std::vector<bool>> m_liveTracks;
};

/// The scene text after the last whole record. Throws Error, naming `name`, if there is none or it makes no sense.
QByteArray replayJournal(std::string_view journal, const QString& name);
/// Gives a payload its length and checksum.
QByteArray framedRecord(const QByteArray& payload);

} // namespace diorama
