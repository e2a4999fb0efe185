#include "core/io/packed/ZipReader.h"

#include "core/Error.h"
#include "core/io/text/Encoding.h"
#include "core/platform/CodePages.h"

#include <archive.h>
#include <archive_entry.h>
#include <vector>

namespace diorama {

ZipReader::ZipReader(std::string_view bytes, QString name)
    : m_name(std::move(name)), m_archive(archive_read_new(), archive_read_free) {
    if (!m_archive)
        throw std::bad_alloc();
    // This reader goes by the directory at the archive's end, which gives every size before anything is decompressed.
    archive_read_support_format_zip_seekable(m_archive.get());
    archive_read_set_format_option(m_archive.get(), "zip", "mac-ext", nullptr);
    if (bytes.empty() || archive_read_open_memory(m_archive.get(), bytes.data(), bytes.size()) != ARCHIVE_OK)
        throw Error(m_name, Text::tr("this is not a zip archive, or its download was cut short"));
}

void ZipReader::refuse() const {
    const char* cause = archive_error_string(m_archive.get());
    throw Error(m_name, Text::tr("the archive cannot be read: %1").arg(QString::fromUtf8(cause).simplified()));
}

std::optional<ZipEntry> ZipReader::next() {
    // libarchive converts the names that are marked as UTF-8 to the locale's encoding, and leaves the others alone.
    const Utf8Locale utf8;
    archive_entry* header = nullptr;
    const int status = archive_read_next_header(m_archive.get(), &header);
    if (status == ARCHIVE_EOF)
        return {};
    if (status < ARCHIVE_WARN)
        refuse();
    const char* name = archive_entry_pathname(header);
    m_entry = {.name = decodeText(name ? name : "").replace('\\', '/'),
               .size = uint64_t(archive_entry_size(header)),
               .isEncrypted = archive_entry_is_encrypted(header) != 0};
    m_entry.isFolder = archive_entry_filetype(header) == AE_IFDIR || m_entry.name.endsWith('/');
    m_entry.isPlainFile =
        archive_entry_filetype(header) == AE_IFREG && !m_entry.isFolder && !archive_entry_hardlink(header);
    return m_entry;
}

void ZipReader::read(const PieceSink& sink) {
    if (m_entry.isEncrypted)
        throw Error(m_name, Text::tr("the archive is encrypted; unpack it with its password, and open the model"));
    constexpr uint64_t pieceBytes = 1 << 20;
    std::vector<char> piece(std::min(m_entry.size, pieceBytes) + 1);
    uint64_t total = 0;
    while (true) {
        const la_ssize_t count = archive_read_data(m_archive.get(), piece.data(), piece.size());
        if (count == 0)
            return;
        if (count < 0)
            refuse();
        total += uint64_t(count);
        if (total > m_entry.size)
            throw Error(m_name,
                        Text::tr("the archive is damaged: “%1” is larger than it says").arg(m_entry.name.left(200)));
        sink({piece.data(), size_t(count)});
    }
}

} // namespace diorama
