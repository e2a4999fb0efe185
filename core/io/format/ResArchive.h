#pragma once

#include <QByteArray>
#include <QString>

#include <map>
#include <string_view>
#include <vector>

/// The RES container, which docs/file-formats.md describes. Entries are sorted by the bytes of their names.
namespace diorama {

/// Whether the bytes begin like an archive of the version that can be read.
bool isResArchive(std::string_view bytes);

/// Returns the entries by name, as views into `bytes`. Throws Error, naming `fileName`, if the structure is damaged.
std::map<QByteArray, std::string_view> readResArchive(std::string_view bytes, const QString& fileName);

/// Returns the archive as pieces to be written one after another, which saves copying the entries.
/// Throws Error, naming `fileName`, if it would pass 4 GiB.
std::vector<QByteArray> writeResArchive(const std::map<QByteArray, QByteArray>& entries, const QString& fileName);

} // namespace diorama
