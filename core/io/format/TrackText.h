#pragma once

#include "core/io/format/MemberReader.h"

namespace diorama {

/// A clip's tracks in the scene file, which docs/file-formats.md describes.

/// One track a line. Those whose object is gone are left out.
QByteArray writeTracks(const Scene& scene, const Animation& clip);

/// `reader` has entered the clip, and the scene has all its objects. `list` is null if the clip has none. Throws Error.
std::vector<Track> readTracks(const json::Item* list, const Scene& scene, const MemberReader& reader);

} // namespace diorama
