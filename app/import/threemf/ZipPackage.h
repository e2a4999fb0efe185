#pragma once

#include <QString>

#include <optional>
#include <string_view>

namespace diorama {

/// The entries of a zip file that is in memory. Nothing is written to the disk.
class ZipPackage {
public:
    /// The most that all the entries which are read may expand to: 2 GiB.
    static constexpr qint64 maxExpandedBytes = qint64(2) << 30;

    /// `bytes` must outlive this object.
    explicit ZipPackage(std::string_view bytes) : m_bytes(bytes) {}

    /// Returns an entry, or nothing if there is none of that name. A leading slash, letter case and percent signs in
    /// the name do not matter. Throws Error if the zip is damaged, or expands past the limit.
    std::optional<QByteArray> read(const QString& name);

private:
    std::string_view m_bytes;
    qint64 m_expanded = 0;
};

} // namespace diorama
