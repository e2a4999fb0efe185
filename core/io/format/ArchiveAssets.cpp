#include "core/io/format/ArchiveAssets.h"

#include "core/io/assets/Images.h"
#include "core/platform/Files.h"

namespace diorama {

std::optional<std::string_view> ArchiveAssets::take(const QString& file) {
    const auto found = m_entries.find(file.toUtf8());
    if (found == m_entries.end())
        return {};
    const std::lock_guard lock(m_mutex);
    m_unread.erase(found->first);
    return found->second;
}

std::optional<std::string_view> ArchiveAssets::read(const QString& file) {
    const auto bytes = take(file);
    if (bytes)
        checkAssetHash(file, *bytes);
    return bytes;
}

GeometryPtr ArchiveAssets::geometry(const QString& file) {
    const auto bytes = take(file);
    return bytes ? readMeshAsset(*bytes, file) : nullptr;
}

ImagePtr ArchiveAssets::image(const QString& file) {
    const auto bytes = read(file);
    return bytes ? decodeImage(copyOf(*bytes), file) : nullptr;
}

} // namespace diorama
