#include "core/io/assets/PsdImage.h"

#include "core/io/assets/ImageChecks.h"
#include "core/platform/Files.h"

#include <algorithm>
#include <vector>

namespace diorama {

// stb reads PSD too, but only RGB, and it takes a saved selection for transparency and a cut file for black.
namespace {

/// Takes bytes and big-endian numbers from the front of a text, and throws Error at its end.
struct PsdCursor {
    std::string_view rest;
    const QString& name;

    std::string_view bytes(size_t count) {
        if (count > rest.size())
            throw cutShortImage(name);
        const std::string_view taken = rest.substr(0, count);
        rest.remove_prefix(count);
        return taken;
    }
    uint32_t number(size_t size) {
        uint32_t value = 0;
        for (const char byte : bytes(size))
            value = value << 8 | uchar(byte);
        return value;
    }
    /// A section that begins with its length.
    std::string_view section() { return bytes(number(4)); }
};

enum class PsdMode : uint8_t { Grey = 1, Rgb = 3, Cmyk = 4 };

/// Whether the first channel after the colours is transparency, given the section on layers and masks.
bool hasMergedTransparency(PsdCursor layers) {
    if (layers.rest.size() < 6)
        return false;
    // A negative count of layers says so. A file with 16 bits a channel has a tag for it instead.
    if (layers.number(4) > 0)
        return int16_t(layers.number(2)) < 0;
    return layers.rest.find("8BIMMt16") != std::string_view::npos;
}

std::string unpackBits(PsdCursor packed, size_t length) {
    std::string row;
    while (row.size() < length) {
        const auto code = int8_t(packed.number(1));
        if (code >= 0)
            row += packed.bytes(size_t(code) + 1);
        else if (code != -128)
            row.append(size_t(1 - code), packed.bytes(1).front());
    }
    return row;
}

/// `samples` holds a pixel's channels in the file's order.
void writePsdPixel(const uchar* samples, PsdMode mode, int alpha, uchar* out) {
    for (int channel = 0; channel < 3; ++channel) {
        int value = samples[mode == PsdMode::Grey ? 0 : channel];
        // Inks are stored inverted, so 255 is none.
        if (mode == PsdMode::Cmyk)
            value = value * samples[3] / 255;
        // The merged picture was laid over white.
        if (alpha > 0)
            value = std::clamp((value - (255 - alpha)) * 255 / alpha, 0, 255);
        out[channel] = uchar(value);
    }
    out[3] = uchar(alpha);
}

} // namespace

QImage decodePsd(const QByteArray& bytes, const QString& name) {
    PsdCursor file{viewOf(bytes), name};
    file.bytes(4); // The signature.
    const uint32_t version = file.number(2);
    file.bytes(6); // Reserved.
    const size_t channels = file.number(2);
    const size_t height = file.number(4);
    const size_t width = file.number(4);
    const uint32_t depth = file.number(2);
    const auto mode = PsdMode(std::min(file.number(2), 255U));
    file.section(); // The palette.
    file.section(); // Resources.
    // Each mode's number happens to be that of its colours.
    const auto colors = size_t(mode);
    const bool isKnownMode = mode == PsdMode::Grey || mode == PsdMode::Rgb || mode == PsdMode::Cmyk;
    const Error unsupported(
        name, Text::tr("a PSD image must be grey, RGB or CMYK with 8 or 16 bits a channel; save this one as PNG"));
    if (version != 1 || !isKnownMode || channels < colors || (depth != 8 && depth != 16))
        throw Error(unsupported);
    const bool hasAlpha = hasMergedTransparency({file.section(), name}) && channels > colors;
    const uint32_t compression = file.number(2);
    if (compression > 1)
        throw Error(unsupported);
    QImage pixels = blankImage(qint64(width), qint64(height), name);

    // The file has all the rows of one channel, then those of the next.
    const size_t sampleBytes = depth / 8;
    const size_t usedChannels = colors + (hasAlpha ? 1 : 0);
    PsdCursor rowLengths{compression == 1 ? file.bytes(2 * channels * height) : std::string_view(), name};
    std::vector<std::string_view> rows(usedChannels * height);
    for (std::string_view& row : rows)
        row = file.bytes(compression == 1 ? rowLengths.number(2) : width * sampleBytes);

    std::vector<uchar> samples(width * usedChannels);
    for (size_t y = 0; y < height; ++y) {
        for (size_t channel = 0; channel < usedChannels; ++channel) {
            const std::string_view stored = rows[channel * height + y];
            const std::string row =
                compression == 1 ? unpackBits({stored, name}, width * sampleBytes) : std::string(stored);
            for (size_t x = 0; x < width; ++x)
                samples[x * usedChannels + channel] = uchar(row[x * sampleBytes]);
        }
        uchar* out = pixels.scanLine(int(y));
        for (size_t x = 0; x < width; ++x) {
            const uchar* pixel = &samples[x * usedChannels];
            writePsdPixel(pixel, mode, hasAlpha ? pixel[colors] : 255, out + 4 * x);
        }
    }
    return pixels;
}

} // namespace diorama
