#pragma once

#include <QByteArray>
#include <QImage>

#include <optional>
#include <vector>

namespace diorama::test {

// Archives and images, written byte by byte from their formats' descriptions, so that they can also be hostile.

struct ZipItem {
    QByteArray name;
    QByteArray data = {};
    uint16_t flags = 0;                      ///< 1 means encrypted, and 0x800 that the name is in UTF-8.
    uint32_t mode = 0100644;                 ///< As in stat(). A link's data is its target.
    std::optional<uint32_t> statedSize = {}; ///< In place of the true one.
};

QByteArray zipOf(const std::vector<ZipItem>& items);
QByteArray gzipOf(const QByteArray& data);

/// Each number in `size` bytes, the lowest first.
QByteArray littleEndian(int size, std::initializer_list<uint32_t> numbers);

/// A DDS file. With no `fourCc` it is uncompressed, with 32 bits a pixel in the order blue, green, red, alpha.
QByteArray ddsOf(QSize size, const QByteArray& fourCc, const QByteArray& data);

/// A PSD file of one row, with 8 bits a channel. Each of `planes` is a channel, run-length encoded if `isPacked`.
QByteArray psdOf(int width, int mode, const QByteArrayList& planes, bool isPacked, bool hasTransparency = false);

} // namespace diorama::test
