#include "core/io/assets/DdsImage.h"

#include "core/io/assets/ImageChecks.h"

#include <QtEndian>

#include <array>
#include <cstring>
#include <squish.h>

namespace diorama {

namespace {

/// Where the fields of DDS_HEADER and DDS_HEADER_DXT10 lie in the file.
enum DdsOffset : uint8_t {
    DdsFlags = 8,
    DdsHeight = 12,
    DdsWidth = 16,
    DdsPitch = 20,
    DdsLevelCount = 28,
    DdsFormatFlags = 80,
    DdsFourCc = 84,
    DdsBitCount = 88,
    DdsMasks = 92,
    DdsHeaderEnd = 128,
    DdsDxgiFormat = 128,
    DdsDx10HeaderEnd = 148
};

struct DdsFormat {
    int compression = 0;                ///< One of squish's flags, or 0 for none.
    uint32_t pixelBytes = 4;            ///< If it is uncompressed.
    std::array<uint32_t, 4> masks = {}; ///< The bits of a pixel that hold red, green, blue and alpha.
};

uint32_t ddsField(const QByteArray& bytes, qsizetype offset, const QString& name) {
    if (offset + 4 > bytes.size())
        throw cutShortImage(name);
    return qFromLittleEndian<uint32_t>(bytes.constData() + offset);
}

Error unsupportedDds(const QString& format, const QString& name) {
    return {name,
            Text::tr("DDS images in the format %1 cannot be read; save it as DXT1, DXT3, DXT5 or PNG").arg(format)};
}

/// `code` is a DXGI_FORMAT. Each format has codes for its typeless, linear and sRGB forms.
DdsFormat dxgiFormat(uint32_t code, const QString& name) {
    const auto isIn = [code](uint32_t first, uint32_t last) { return code >= first && code <= last; };
    if (isIn(70, 72))
        return {squish::kDxt1};
    if (isIn(73, 75))
        return {squish::kDxt3};
    if (isIn(76, 78))
        return {squish::kDxt5};
    if (isIn(27, 29))
        return {.masks = {0xFF, 0xFF00, 0xFF0000, 0xFF000000}};
    if (code == 87 || isIn(90, 91))
        return {.masks = {0xFF0000, 0xFF00, 0xFF, 0xFF000000}};
    if (code == 88 || isIn(92, 93))
        return {.masks = {0xFF0000, 0xFF00, 0xFF, 0}};
    constexpr std::pair<uint32_t, const char*> firstCodes[] = {{79, "BC4"}, {82, "BC5"}, {94, "BC6H"}, {97, "BC7"}};
    for (const auto& [first, format] : firstCodes)
        if (isIn(first, first + 2))
            throw unsupportedDds(format, name);
    throw unsupportedDds(QString("DXGI %1").arg(code), name);
}

DdsFormat maskedDdsFormat(const QByteArray& bytes, uint32_t flags, const QString& name) {
    constexpr uint32_t hasAlpha = 0x1 | 0x2, isAlphaOnly = 0x2, isRgb = 0x40, isLuminance = 0x20000;
    const uint32_t bits = ddsField(bytes, DdsBitCount, name);
    if ((flags & (isAlphaOnly | isRgb | isLuminance)) == 0 || bits == 0 || bits > 32 || bits % 8 != 0)
        throw unsupportedDds(QString("0x%1/%2").arg(flags, 0, 16).arg(bits), name);
    DdsFormat format{.pixelBytes = bits / 8};
    for (size_t channel = 0; channel < 4; ++channel)
        format.masks[channel] = ddsField(bytes, DdsMasks + 4 * qsizetype(channel), name);
    if ((flags & isLuminance) != 0)
        format.masks[1] = format.masks[2] = format.masks[0];
    if ((flags & hasAlpha) == 0)
        format.masks[3] = 0;
    return format;
}

DdsFormat fourCcFormat(const QByteArray& bytes, const QString& name) {
    const QByteArray code = bytes.mid(DdsFourCc, 4);
    if (code == "DXT1")
        return {squish::kDxt1};
    if (code == "DXT3")
        return {squish::kDxt3};
    if (code == "DXT5")
        return {squish::kDxt5};
    if (code == "DX10")
        return dxgiFormat(ddsField(bytes, DdsDxgiFormat, name), name);
    // Formats of floating-point numbers have a number in place of the letters.
    const bool isText = std::ranges::all_of(code, [](char letter) { return letter >= ' ' && letter <= '~'; });
    throw unsupportedDds(isText ? QString(code) : QString("D3DFMT %1").arg(ddsField(bytes, DdsFourCc, name)), name);
}

/// The bytes from one row of an uncompressed image to the next. Rows may be padded, but many programs write a pitch
/// that is wrong, so it counts only if the length of the pixels, `available`, bears it out.
qint64 ddsPitchOf(const QByteArray& bytes, QSize size, qint64 pixelBytes, qint64 available, const QString& name) {
    constexpr uint32_t hasPitch = 0x8, maxLevels = 16;
    const qint64 unpadded = size.width() * pixelBytes;
    const qint64 pitch = (ddsField(bytes, DdsFlags, name) & hasPitch) != 0 ? ddsField(bytes, DdsPitch, name) : 0;
    qint64 allUnpadded = 0;
    for (uint32_t level = 0; level < std::clamp(ddsField(bytes, DdsLevelCount, name), 1U, maxLevels); ++level)
        allUnpadded += std::max(size.width() >> level, 1) * pixelBytes * std::max(size.height() >> level, 1);
    const bool isPadded = pitch > unpadded && pitch * (size.height() - 1) + unpadded <= available;
    return isPadded && available != allUnpadded ? pitch : unpadded;
}

void unpackDdsPixels(const char* rows, qint64 pitch, const DdsFormat& format, QImage& pixels) {
    for (int y = 0; y < pixels.height(); ++y) {
        const char* data = rows + y * pitch;
        uchar* out = pixels.scanLine(y);
        for (int x = 0; x < pixels.width(); ++x, data += format.pixelBytes) {
            uint32_t pixel = 0;
            std::memcpy(&pixel, data, format.pixelBytes);
            pixel = qFromLittleEndian(pixel);
            for (size_t channel = 0; channel < 4; ++channel) {
                const uint64_t mask = format.masks[channel];
                const uchar absent = channel == 3 ? 255 : 0;
                *out++ = mask == 0 ? absent : uchar(((pixel & mask) * 255 + mask / 2) / mask);
            }
        }
    }
}

} // namespace

QImage decodeDds(const QByteArray& bytes, const QString& name) {
    if (bytes.size() < DdsHeaderEnd)
        throw cutShortImage(name);
    constexpr uint32_t hasFourCc = 0x4;
    const uint32_t flags = ddsField(bytes, DdsFormatFlags, name);
    const bool isNamed = (flags & hasFourCc) != 0;
    const DdsFormat format = isNamed ? fourCcFormat(bytes, name) : maskedDdsFormat(bytes, flags, name);
    const qsizetype start = isNamed && bytes.mid(DdsFourCc, 4) == "DX10" ? DdsDx10HeaderEnd : DdsHeaderEnd;

    QImage pixels = blankImage(ddsField(bytes, DdsWidth, name), ddsField(bytes, DdsHeight, name), name);
    const qint64 needed = format.compression != 0
                              ? squish::GetStorageRequirements(pixels.width(), pixels.height(), format.compression)
                              : qint64(pixels.width()) * pixels.height() * format.pixelBytes;
    if (start + needed > bytes.size())
        throw cutShortImage(name);
    const char* data = bytes.constData() + start;
    if (format.compression != 0)
        squish::DecompressImage(pixels.bits(), pixels.width(), pixels.height(), data, format.compression);
    else
        unpackDdsPixels(data, ddsPitchOf(bytes, pixels.size(), format.pixelBytes, bytes.size() - start, name), format,
                        pixels);
    return pixels;
}

} // namespace diorama
