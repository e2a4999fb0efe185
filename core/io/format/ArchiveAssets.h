#pragma once

#include "core/io/format/SceneAssets.h"

#include <map>
#include <mutex>
#include <optional>

namespace diorama {

/// The assets of a scene that are entries of its archive. It never looks for a file outside the archive.
class ArchiveAssets final : public SceneAssets {
public:
    /// The bytes of each entry by its name, as readResArchive() returns them.
    using Entries = std::map<QByteArray, std::string_view>;

    /// `entries` must outlive this object.
    explicit ArchiveAssets(const Entries& entries) : m_entries(entries), m_unread(entries) {}

    GeometryPtr geometry(const QString& file) override;
    ImagePtr image(const QString& file) override;
    /// The bytes of any entry, or nothing if there is none. Throws Error if they do not match a hash in its name.
    std::optional<std::string_view> read(const QString& file);
    /// The entries that nothing has asked for so far.
    const Entries& unread() const { return m_unread; }

private:
    /// Finds an entry and marks it as read, without checking its hash.
    std::optional<std::string_view> take(const QString& file);

    const Entries& m_entries;
    Entries m_unread;
    std::mutex m_mutex; ///< Guards m_unread.
};

} // namespace diorama
