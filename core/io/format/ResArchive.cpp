#include "core/io/format/ResArchive.h"

#include "core/Error.h"
#include "core/platform/Files.h"

#include <QtEndian>

#include <algorithm>

namespace diorama {
namespace {

/// Three letters, and the version as one byte.
constexpr std::string_view resSignature = "RES\x01";
constexpr size_t resNumberSize = sizeof(quint32);

size_t paddedTo16(size_t size) {
    return (size + 15) / 16 * 16;
}

void appendBigEndian(QByteArray& bytes, size_t number) {
    const quint32 word = qToBigEndian(quint32(number));
    bytes.append(reinterpret_cast<const char*>(&word), sizeof word);
}

void refuseOtherSignatures(std::string_view bytes, const QString& fileName) {
    if (isResArchive(bytes))
        return;
    if (bytes.size() >= resSignature.size() && bytes.starts_with("RES")) {
        const auto version = uchar(bytes[resSignature.size() - 1]);
        throw Error(fileName, Text::tr("the archive is of version %1, and only version 1 can be read").arg(version));
    }
    throw Error(fileName, Text::tr("this is not a RES archive"));
}

} // namespace

bool isResArchive(std::string_view bytes) {
    return bytes.starts_with(resSignature);
}

std::map<QByteArray, std::string_view> readResArchive(std::string_view bytes, const QString& fileName) {
    refuseOtherSignatures(bytes, fileName);
    const auto damaged = [&](const QString& how) {
        return Error(fileName, Text::tr("the archive is damaged: %1").arg(how));
    };
    size_t cursor = resSignature.size();
    const auto take = [&](size_t count) {
        if (count > bytes.size() - cursor)
            throw damaged(Text::tr("it ends inside its table of entries"));
        const std::string_view taken = bytes.substr(cursor, count);
        cursor += count;
        return taken;
    };
    const auto takeNumber = [&] { return size_t(qFromBigEndian<quint32>(take(resNumberSize).data())); };

    std::map<QByteArray, std::string_view> entries;
    std::vector<std::tuple<size_t, size_t, QByteArray>> extents; // The offset, size and name of each entry.
    const size_t entryCount = takeNumber();
    for (size_t i = 0; i < entryCount; ++i) {
        const QByteArray name = copyOf(take(takeNumber()));
        const size_t size = takeNumber();
        const size_t offset = takeNumber();
        if (offset + size > bytes.size())
            throw damaged(Text::tr("entry “%1” runs past the end of the file").arg(name.left(100)));
        if (entries.contains(name))
            throw damaged(Text::tr("it has two entries named “%1”").arg(name.left(100)));
        entries.emplace(name, bytes.substr(offset, size));
        extents.emplace_back(offset, size, name);
    }
    const std::string_view padding = take(paddedTo16(cursor) - cursor);
    if (padding.find_first_not_of('\0') != std::string_view::npos)
        throw damaged(Text::tr("the padding after its table is not zero"));

    std::ranges::sort(extents);
    for (const auto& [offset, size, name] : extents) {
        if (offset < cursor)
            throw damaged(Text::tr("entry “%1” overlaps what comes before it").arg(name.left(100)));
        cursor = offset + size;
    }
    if (cursor != bytes.size())
        throw damaged(Text::tr("it has data after its last entry"));
    return entries;
}

std::vector<QByteArray> writeResArchive(const std::map<QByteArray, QByteArray>& entries, const QString& fileName) {
    // The table has the number of entries, and for each a name and three numbers: its length, a size and an offset.
    size_t tableSize = resSignature.size() + resNumberSize;
    for (const auto& [name, data] : entries)
        tableSize += 3 * resNumberSize + size_t(name.size());
    size_t offset = paddedTo16(tableSize);

    std::vector<QByteArray> pieces(1); // The first will be the table.
    QByteArray table = copyOf(resSignature);
    appendBigEndian(table, entries.size());
    for (const auto& [name, data] : entries) {
        appendBigEndian(table, size_t(name.size()));
        table.append(name);
        appendBigEndian(table, size_t(data.size()));
        appendBigEndian(table, offset);
        offset += size_t(data.size());
        pieces.push_back(data);
    }
    if (offset > std::numeric_limits<quint32>::max())
        throw Error(fileName, Text::tr("an archive holds at most 4 GiB; save a larger scene as .diorama.json"));
    pieces.front() = table.append(qsizetype(paddedTo16(tableSize) - tableSize), '\0');
    return pieces;
}

} // namespace diorama
