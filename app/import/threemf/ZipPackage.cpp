#include "app/import/threemf/ZipPackage.h"

#include "core/Error.h"
#include "core/io/text/Encoding.h"

#include <archive.h>
#include <archive_entry.h>
#include <memory>

namespace diorama {

namespace {

QString looseEntryName(const QString& name) {
    QString loose = QString::fromUtf8(QByteArray::fromPercentEncoding(name.toUtf8())).replace('\\', '/').toCaseFolded();
    return loose.startsWith('/') ? loose.mid(1) : loose;
}

} // namespace

std::optional<QByteArray> ZipPackage::read(const QString& name) {
    const std::unique_ptr<archive, decltype(&archive_read_free)> zip(archive_read_new(), archive_read_free);
    const auto refuseIfFailed = [&](la_ssize_t status) {
        if (status < ARCHIVE_WARN)
            throw Error(Text::tr("it is not a zip package, or is damaged: %1").arg(archive_error_string(zip.get())));
    };
    const auto refuseIfTooLarge = [&](qint64 more) {
        if (more > maxExpandedBytes - m_expanded)
            throw Error(Text::tr("it expands to more than %1 GiB").arg(maxExpandedBytes >> 30));
    };
    archive_read_support_format_zip(zip.get());
    refuseIfFailed(archive_read_open_memory(zip.get(), m_bytes.data(), m_bytes.size()));

    const QString wanted = looseEntryName(name);
    archive_entry* entry = nullptr;
    while (true) {
        const int status = archive_read_next_header(zip.get(), &entry);
        refuseIfFailed(status);
        if (status == ARCHIVE_EOF)
            return {};
        const char* path = archive_entry_pathname(entry);
        if (path && looseEntryName(decodeText(path)) == wanted)
            break;
    }

    refuseIfTooLarge(archive_entry_size(entry));
    QByteArray bytes;
    QByteArray block(qsizetype(1) << 18, Qt::Uninitialized);
    while (const la_ssize_t size = archive_read_data(zip.get(), block.data(), size_t(block.size()))) {
        // A wrong checksum is only a warning to the library.
        refuseIfFailed(size < 0 ? ARCHIVE_FATAL : ARCHIVE_OK);
        refuseIfTooLarge(size);
        m_expanded += size;
        bytes.append(block.constData(), size);
    }
    return bytes;
}

} // namespace diorama
