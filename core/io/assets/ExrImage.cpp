#include "core/io/assets/ExrImage.h"

#include "core/io/assets/ImageChecks.h"
#include "core/scene/World.h"

#include <Iex.h>
#include <ImfChannelList.h>
#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfRgbaFile.h>
#include <cstring>
#include <mutex>
#include <set>
#include <span>

namespace diorama {

namespace {

class ExrStream final : public Imf::IStream {
public:
    explicit ExrStream(const QByteArray& bytes) : Imf::IStream(""), m_bytes(bytes) {}

    bool read(char* into, int count) override {
        const auto size = uint64_t(m_bytes.size());
        if (count < 0 || m_position > size || uint64_t(count) > size - m_position)
            throw Iex::InputExc("Unexpected end of file.");
        std::memcpy(into, m_bytes.constData() + m_position, size_t(count));
        m_position += uint64_t(count);
        return m_position < size;
    }
    uint64_t tellg() override { return m_position; }
    void seekg(uint64_t position) override { m_position = position; }

private:
    const QByteArray& m_bytes;
    uint64_t m_position = 0;
};

/// The layer that holds the picture: the nameless one if it has colours, or else the first that has. Throws Error.
std::string pictureLayerOf(const Imf::ChannelList& channels, const QString& name) {
    if (channels.findChannel("R") || channels.findChannel("Y"))
        return {};
    std::set<std::string> layers;
    channels.layers(layers);
    std::erase_if(layers, [&](const std::string& layer) { return !channels.findChannel(layer + ".R"); });
    if (layers.empty())
        throw Error(name, Text::tr("the EXR image has no channel R or Y"));
    // This is Blender's name for the finished picture among the passes.
    const auto combined = std::ranges::find_if(layers, [](const auto& layer) { return layer.ends_with("Combined"); });
    return combined == layers.end() ? *layers.begin() : *combined;
}

/// Not a number and negative light become 0. The values go into a half-precision texture, which holds up to 65,504.
float usableRadiance(float value) {
    constexpr float maxRadiance = 65000;
    return value > 0 ? std::min(value, maxRadiance) : 0;
}

uchar exrByte(double fraction) {
    return uchar(std::lround(std::min(fraction, 1.0) * 255));
}

/// The sRGB byte of every half-precision number, by its bits.
const std::vector<uchar>& srgbBytesOfHalves() {
    static const std::vector<uchar> table = [] {
        std::vector<uchar> bytes(1 << 16);
        for (size_t bits = 0; bits < bytes.size(); ++bits)
            bytes[bits] = exrByte(linearToSrgb(usableRadiance(Imath::half(Imath::half::FromBits, uint16_t(bits)))));
        return bytes;
    }();
    return table;
}

void appendExrRow(std::span<const Imf::Rgba> row, uchar* out, std::vector<glm::vec3>& radiance) {
    const std::vector<uchar>& srgbBytes = srgbBytesOfHalves();
    for (const Imf::Rgba& pixel : row) {
        const glm::vec3 light(usableRadiance(pixel.r), usableRadiance(pixel.g), usableRadiance(pixel.b));
        radiance.push_back(light);
        // EXR's colours are multiplied by their alpha, and ours are not.
        const float alpha = std::min(usableRadiance(pixel.a), 1.F);
        for (int channel = 0; channel < 3; ++channel)
            *out++ = srgbBytes[Imath::half(alpha > 0 ? light[channel] / alpha : light[channel]).bits()];
        *out++ = exrByte(alpha);
    }
}

void readExr(Image& image, const QString& name) {
    ExrStream stream(image.bytes);
    Imf::RgbaInputFile file(stream);
    if (const std::string layer = pictureLayerOf(file.header().channels(), name); !layer.empty())
        file.setLayerName(layer);
    const Imath::Box2i window = file.dataWindow();
    const qint64 width = qint64(window.max.x) - window.min.x + 1;
    image.pixels = blankImage(width, qint64(window.max.y) - window.min.y + 1, name);
    if (!file.isComplete())
        throw cutShortImage(name);
    image.radiance.reserve(size_t(width * image.pixels.height()));

    std::vector<Imf::Rgba> row((size_t(width)));
    // With no step between rows, each is read into the same place.
    file.setFrameBuffer(row.data() - window.min.x, 1, 0);
    for (int y = 0; y < image.pixels.height(); ++y) {
        file.readPixels(window.min.y + y);
        appendExrRow(row, image.pixels.scanLine(y), image.radiance);
    }
}

} // namespace

void decodeExr(Image& image, const QString& name) {
    // OpenEXR sets memory aside as soon as it has read a header. This is above our own limit, whose message is clearer.
    static std::once_flag limited;
    std::call_once(limited, [] {
        constexpr int maxSide = 1 << 16;
        Imf::Header::setMaxImageSize(maxSide, maxSide);
        Imf::Header::setMaxTileSize(maxSide / 8, maxSide / 8);
    });
    try {
        readExr(image, name);
    } catch (const Error&) {
        throw;
    } catch (const std::bad_alloc&) {
        throw Error(name, Text::tr("there is not enough memory for the image"));
    } catch (const std::exception& error) {
        throw Error(name, Text::tr("the image is damaged: %1").arg(QString(error.what()).remove(" \"\"").simplified()));
    }
}

QImage linearPixelsOf(const Image& image) {
    QImage pixels = image.pixels;
    uchar* out = pixels.bits();
    for (const glm::vec3& light : image.radiance) {
        for (int channel = 0; channel < 3; ++channel)
            out[channel] = exrByte(light[channel]);
        out += 4;
    }
    return pixels;
}

} // namespace diorama
