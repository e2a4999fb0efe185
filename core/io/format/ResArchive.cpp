#include "core/io/format/ResArchive.h"

#include "core/Error.h"
#include "core/platform/Files.h"

#include <QtEndian>

#include <algorithm>

namespace diorama {
namespace {

constexpr std::string_view resSignature = "RES\x01";

size_t paddedTo16(size_t size) {
    return (size + 15) / 16 * 16;
}

void appendBigEndian(QByteArray& bytes, size_t number) {
    const quint32 word = qToBigEndian(quint32(number));
    bytes.append(reinterpret_cast<const char*>(&word), sizeof word);
}

} // namespace

bool isResArchive(std::string_view bytes) {
    return bytes.starts_with(resSignature);
}

std::map<QByteArray, std::string_view> readResArchive(std::string_view bytes, const QString& fileName) {
    if (!isResArchive(bytes))
        throw Error(fileName,
                    bytes.starts_with("RES") && bytes.size() > 3
                        ? Text::tr("the archive is of version %1, and only version 1 can be read").arg(uchar(bytes[3]))
                        : Text::tr("this is not a RES archive"));
    const auto damaged = [&](const QString& how) {
        return Error(fileName, Text::tr("the archive is damaged: %1").arg(how));
    };
    size_t cursor = resSignature.size();
    const auto take = [&](size_t count) {
        if (count > bytes.size() - cursor)
            throw damaged(Text::tr("it ends inside its table of entries"));
        return bytes.substr(std::exchange(cursor, cursor + count), count);
    };
    const auto takeNumber = [&] { return size_t(qFromBigEndian<quint32>(take(4).data())); };

    std::map<QByteArray, std::string_view> entries;
    std::vector<std::tuple<size_t, size_t, QByteArray>> extents;
    for (size_t left = takeNumber(); left > 0; --left) {
        const QByteArray name = copyOf(take(takeNumber()));
        const size_t size = takeNumber(), offset = takeNumber();
        if (offset + size > bytes.size())
            throw damaged(Text::tr("entry “%1” runs past the end of the file").arg(name.left(100)));
        if (!entries.emplace(name, bytes.substr(offset, size)).second)
            throw damaged(Text::tr("it has two entries named “%1”").arg(name.left(100)));
        extents.emplace_back(offset, size, name);
    }
    if (take(paddedTo16(cursor) - cursor).find_first_not_of('\0') != std::string_view::npos)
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
    size_t tableSize = 8;
    for (const auto& [name, data] : entries)
        tableSize += 12 + size_t(name.size());
    size_t offset = paddedTo16(tableSize);

    std::vector<QByteArray> pieces{{}};
    QByteArray table = copyOf(resSignature);
    appendBigEndian(table, entries.size());
    for (const auto& [name, data] : entries) {
        appendBigEndian(table, size_t(name.size()));
        table.append(name);
        appendBigEndian(table, size_t(data.size()));
        appendBigEndian(table, std::exchange(offset, offset + size_t(data.size())));
        pieces.push_back(data);
    }
    if (offset > std::numeric_limits<quint32>::max())
        throw Error(fileName, Text::tr("an archive holds at most 4 GiB; save a larger scene as .diorama.json"));
    pieces.front() = table.append(qsizetype(paddedTo16(tableSize) - tableSize), '\0');
    return pieces;
}

} // namespace diorama
