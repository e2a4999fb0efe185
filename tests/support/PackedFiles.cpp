#include "tests/support/PackedFiles.h"

#include <algorithm>

namespace diorama::test {

namespace {

uint32_t checksumOf(const QByteArray& data) {
    static const std::vector<uint32_t> table = [] {
        std::vector<uint32_t> remainders;
        for (uint32_t byte = 0; byte < 256; ++byte) {
            uint32_t value = byte;
            for (int bit = 0; bit < 8; ++bit)
                value = (value >> 1) ^ ((value & 1) != 0 ? 0xEDB88320 : 0);
            remainders.push_back(value);
        }
        return remainders;
    }();
    uint32_t crc = ~0U;
    for (const char byte : data)
        crc = table[(crc ^ uchar(byte)) & 0xFF] ^ (crc >> 8);
    return ~crc;
}

/// qCompress() puts a length and zlib's header before the deflated data, and a checksum after it.
QByteArray deflated(const QByteArray& data) {
    return data.isEmpty() ? QByteArray("\x03\x00", 2) : qCompress(data).mid(6).chopped(4);
}

QByteArray bigEndian(int size, qsizetype number) {
    QByteArray bytes = littleEndian(size, {uint32_t(number)});
    std::ranges::reverse(bytes);
    return bytes;
}

} // namespace

QByteArray littleEndian(int size, std::initializer_list<uint32_t> numbers) {
    QByteArray bytes;
    for (const uint32_t number : numbers)
        for (int byte = 0; byte < size; ++byte)
            bytes += char(number >> (8 * byte));
    return bytes;
}

QByteArray zipOf(const std::vector<ZipItem>& items) {
    QByteArray body;
    QByteArray directory;
    for (const ZipItem& item : items) {
        const bool isLink = (item.mode & 0170000) == 0120000;
        const QByteArray packed = isLink ? item.data : deflated(item.data);
        const uint32_t size = item.statedSize.value_or(uint32_t(item.data.size()));
        const QByteArray fields = littleEndian(2, {20, item.flags, isLink ? 0U : 8U, 0, 33}) +
                                  littleEndian(4, {checksumOf(item.data), uint32_t(packed.size()), size}) +
                                  littleEndian(2, {uint32_t(item.name.size()), 0});
        constexpr uint32_t madeOnUnix = 0x314;
        directory += "PK\1\2" + littleEndian(2, {madeOnUnix}) + fields + littleEndian(2, {0, 0, 0}) +
                     littleEndian(4, {item.mode << 16, uint32_t(body.size())}) + item.name;
        body += "PK\3\4" + fields + item.name + packed;
    }
    const auto count = uint32_t(items.size());
    return body + directory + "PK\5\6" + littleEndian(2, {0, 0, count, count}) +
           littleEndian(4, {uint32_t(directory.size()), uint32_t(body.size())}) + littleEndian(2, {0});
}

QByteArray gzipOf(const QByteArray& data) {
    return QByteArray::fromHex("1f8b0800000000000003") + deflated(data) +
           littleEndian(4, {checksumOf(data), uint32_t(data.size())});
}

QByteArray ddsOf(QSize size, const QByteArray& fourCc, const QByteArray& data) {
    const QByteArray format = fourCc.isEmpty() ? littleEndian(4, {32, 0x41, 0, 32, 0xFF0000, 0xFF00, 0xFF, 0xFF000000})
                                               : littleEndian(4, {32, 4}) + fourCc + QByteArray(20, '\0');
    return "DDS " + littleEndian(4, {124, 0x1007, uint32_t(size.height()), uint32_t(size.width())}) +
           QByteArray(56, '\0') + format + littleEndian(4, {0x1000, 0, 0, 0, 0}) + data;
}

QByteArray psdOf(int width, int mode, const QByteArrayList& planes, bool isPacked, bool hasTransparency) {
    QByteArray bytes = "8BPS" + bigEndian(2, 1) + QByteArray(6, '\0') + bigEndian(2, planes.size()) + bigEndian(4, 1) +
                       bigEndian(4, width) + bigEndian(2, 8) + bigEndian(2, mode) + QByteArray(8, '\0');
    bytes += bigEndian(4, 6) + bigEndian(4, 2) + bigEndian(2, hasTransparency ? -1 : 1) + bigEndian(2, isPacked);
    if (isPacked)
        for (const QByteArray& plane : planes)
            bytes += bigEndian(2, plane.size());
    return bytes + planes.join();
}

} // namespace diorama::test
