#pragma once

#include "core/io/packed/ExpansionLimit.h"

#include <memory>
#include <optional>

struct archive;

namespace diorama {

/// What a zip archive says of one entry. None of it can be trusted.
struct ZipEntry {
    QString name; ///< With forward slashes. It is empty if it cannot be decoded.
    uint64_t size = 0;
    bool isFolder = false;
    bool isPlainFile = false; ///< Not a link, a device or a folder.
    bool isEncrypted = false;
};

/// Goes once through the entries of a zip archive in memory. Every function throws Error if the archive is damaged.
class ZipReader {
public:
    /// `bytes` must outlive the reader. `name` is what errors call the archive.
    ZipReader(std::string_view bytes, QString name);

    /// Moves to the next entry. Returns nothing after the last.
    std::optional<ZipEntry> next();
    /// Decompresses the present entry. It never gives more bytes than the entry's stated size.
    void read(const PieceSink& sink);

private:
    [[noreturn]] void refuse() const;

    QString m_name;
    std::unique_ptr<archive, int (*)(archive*)> m_archive;
    ZipEntry m_entry;
};

} // namespace diorama
