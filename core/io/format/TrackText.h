#pragma once

#include "core/io/format/MemberReader.h"

/// A clip's tracks in the scene file, which docs/file-formats.md describes.
namespace diorama {

/// Returns the JSON list of a clip's tracks, with one track on each line. It leaves out tracks whose object is gone.
/// `scene` may be the tree of a prefab.
QByteArray writeTracks(const Scene& scene, const std::vector<Track>& tracks);

/// Reads a clip's "tracks" member, which may be missing. `reader` must have entered the clip, and `scene` must already
/// have all its objects. A part's track may have no keyframes, which deletes the one that it inherits. Throws Error.
std::vector<Track> readTracks(const json::Item& list, const Scene& scene, const MemberReader& reader);

} // namespace diorama
