#include "core/io/assets/Images.h"

#include "core/Error.h"
#include "core/io/assets/FileFinder.h"
#include "core/platform/Files.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QImageWriter>

#include <stb_image.h>

#include <mutex>

namespace diorama {
namespace {

/// Only these formats reach Qt, which would otherwise hand any file to each of its plugins in turn.
QByteArray formatForQt(const QByteArray& bytes) {
    using namespace std::string_view_literals;
    constexpr std::pair<std::string_view, const char*> signatures[] = {{"\x89PNG", "png"}, {"\xFF\xD8\xFF", "jpg"},
                                                                       {"BM", "bmp"},      {"GIF8", "gif"},
                                                                       {"II*\0"sv, "tif"}, {"MM\0*"sv, "tif"}};
    for (const auto& [signature, format] : signatures)
        if (viewOf(bytes).starts_with(signature))
            return format;
    return bytes.startsWith("RIFF") && bytes.mid(8, 4) == "WEBP" ? "webp" : "";
}

void checkImageSize(QSize size, const QString& name) {
    if (size.width() > largestImageSide || size.height() > largestImageSide)
        throw Error(name, Text::tr("the image is %1 × %2 pixels, and the limit is %3 a side")
                              .arg(size.width())
                              .arg(size.height())
                              .arg(largestImageSide));
}

QImage decodeWithQt(QByteArray bytes, const QByteArray& format, const QString& name) {
    static std::once_flag limitRaised;
    std::call_once(limitRaised, [] { QImageReader::setAllocationLimit(2100); });
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer, format);
    reader.setAutoDetectImageFormat(false);
    checkImageSize(reader.size(), name);
    QImage pixels = reader.read();
    if (pixels.isNull())
        throw Error(name, Text::tr("the image is damaged: %1").arg(reader.errorString()));
    return pixels;
}

/// TGA has no signature, so the plausible values of its header's type fields stand in for one.
bool looksLikeTga(const QByteArray& bytes) {
    return bytes.size() >= 18 && uchar(bytes[1]) <= 1 && (bytes[2] & 3) != 0 && (bytes[2] & ~11) == 0;
}

QImage decodeWithStb(const QByteArray& bytes, const QString& name) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.constData());
    const int size = int(std::min<qsizetype>(bytes.size(), std::numeric_limits<int>::max()));
    int width = 0, height = 0, channels = 0;
    if (stbi_info_from_memory(data, size, &width, &height, &channels) != 0)
        checkImageSize({width, height}, name);
    stbi_uc* pixels = stbi_load_from_memory(data, size, &width, &height, &channels, 4);
    if (!pixels)
        throw Error(name, Text::tr("the image is damaged: %1").arg(stbi_failure_reason()));
    return {pixels, width, height, QImage::Format_RGBA8888, stbi_image_free, pixels};
}

/// The values are kept within what a half-precision texture holds.
std::vector<glm::vec3> decodeRadiance(const QByteArray& bytes, const QString& name) {
    int width = 0, height = 0, channels = 0;
    const std::unique_ptr<float, void (*)(void*)> values(
        stbi_loadf_from_memory(reinterpret_cast<const stbi_uc*>(bytes.constData()), int(bytes.size()), &width, &height,
                               &channels, 3),
        stbi_image_free);
    if (!values)
        throw Error(name, Text::tr("the image is damaged: %1").arg(stbi_failure_reason()));
    std::vector<glm::vec3> radiance(size_t(width) * size_t(height));
    for (size_t i = 0; i < radiance.size(); ++i)
        radiance[i] =
            glm::min(glm::vec3(values.get()[3 * i], values.get()[3 * i + 1], values.get()[3 * i + 2]), 65000.F);
    return radiance;
}

bool anyTranslucent(const QImage& pixels) {
    for (int y = 0; y < pixels.height(); ++y) {
        const uchar* row = pixels.constScanLine(y);
        for (int x = 0; x < pixels.width(); ++x)
            if (row[x * 4 + 3] != 255)
                return true;
    }
    return false;
}

} // namespace

ImagePtr decodeImage(const QByteArray& bytes, const QString& name) {
    Image image{bytes, contentHash(viewOf(bytes)), formatForQt(bytes), {}};
    if (!image.suffix.isEmpty()) {
        image.pixels = decodeWithQt(bytes, image.suffix.toLatin1(), name);
    } else if (bytes.startsWith("#?") || looksLikeTga(bytes)) {
        image.suffix = bytes.startsWith("#?") ? "hdr" : "tga";
        image.pixels = decodeWithStb(bytes, name);
        if (image.suffix == "hdr")
            image.radiance = decodeRadiance(bytes, name);
    } else {
        throw Error(name, Text::tr("this is not a PNG, JPEG, BMP, TGA, GIF, TIFF, WebP or HDR image"));
    }
    const bool mayHaveAlpha = image.pixels.hasAlphaChannel();
    image.pixels.convertTo(QImage::Format_RGBA8888);
    if (image.pixels.isNull())
        throw Error(name, Text::tr("there is not enough memory for the image"));
    image.hasAlpha = mayHaveAlpha && anyTranslucent(image.pixels);
    return std::make_shared<const Image>(std::move(image));
}

Texture loadTexture(const QString& path) {
    Texture texture;
    texture.name = fileNameOf(path);
    texture.image = decodeImage(readFile(path), texture.name);
    return texture;
}

QStringList skyBoxFiles(const QString& path) {
    const QStringList schemes[] = {{"posx", "negx", "posy", "negy", "posz", "negz"},
                                   {"px", "nx", "py", "ny", "pz", "nz"},
                                   {"right", "left", "top", "bottom", "front", "back"},
                                   {"right", "left", "up", "down", "front", "back"}};
    const QFileInfo chosen(path);
    FileFinder finder;
    for (const QStringList& words : schemes) {
        for (const QString& word : words) {
            const qsizetype at = chosen.fileName().lastIndexOf(word, -1, Qt::CaseInsensitive);
            QStringList files;
            for (qsizetype face = 0; face < 6 && at >= 0; ++face)
                files.append(
                    finder.find(chosen.fileName().replace(at, word.size(), words[face]), {chosen.absolutePath()}));
            if (at >= 0 && !files.contains(QString()))
                return files;
        }
    }
    return {};
}

void saveImage(const QImage& image, const QString& path) {
    QByteArray bytes;
    QBuffer buffer(&bytes);
    QImageWriter writer(&buffer, QFileInfo(path).suffix().toLower().toLatin1());
    if (writer.format().startsWith("jp"))
        writer.setQuality(95);
    if (!writer.write(image))
        throw Error(fileNameOf(path), Text::tr("cannot be written: %1").arg(writer.errorString()));
    writeFileAtomically(path, bytes);
}

QByteArray encodePng(const QImage& pixels) {
    QBuffer buffer;
    pixels.save(&buffer, "png");
    return buffer.data();
}

QStringList imageSuffixes() {
    return {"png", "jpg", "jpeg", "bmp", "tga", "gif", "tif", "tiff", "webp", "hdr"};
}

} // namespace diorama
