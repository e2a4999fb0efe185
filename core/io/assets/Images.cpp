#include "core/io/assets/Images.h"

#include "core/Error.h"
#include "core/io/assets/DdsImage.h"
#include "core/io/assets/ExrImage.h"
#include "core/io/assets/FileFinder.h"
#include "core/io/assets/ImageChecks.h"
#include "core/io/assets/PsdImage.h"
#include "core/platform/Files.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>
#include <QImageWriter>

#include <stb_image.h>

#include <mutex>

namespace diorama {
namespace {

/// Recognises the formats that Qt is to decode, by their first bytes, and returns an empty name for any other. Left to
/// itself, Qt would try an untrusted file on every image plugin that is installed.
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

QImage decodeWithQt(QByteArray bytes, const QByteArray& format, const QString& name) {
    static std::once_flag limitRaised;
    // Qt's default is far less than the 2,048 MiB of the largest image with 16 bits a channel.
    constexpr int maxMebibytes = 2100;
    std::call_once(limitRaised, [] { QImageReader::setAllocationLimit(maxMebibytes); });
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer, format);
    reader.setAutoDetectImageFormat(false);
    checkImageSize(reader.size().width(), reader.size().height(), name);
    QImage pixels = reader.read();
    if (pixels.isNull())
        throw Error(name, Text::tr("the image is damaged: %1").arg(reader.errorString()));
    return pixels;
}

/// TGA has no signature, so the plausible values of its header's type fields stand in for one.
bool looksLikeTga(const QByteArray& bytes) {
    constexpr qsizetype headerSize = 18;
    if (bytes.size() < headerSize)
        return false;
    const auto colorMapType = uchar(bytes[1]);
    // The image type is 1 for a palette, 2 for true colour or 3 for grey, with 8 added if it is run-length encoded.
    constexpr int runLengthBit = 8;
    const int imageType = uchar(bytes[2]) & ~runLengthBit;
    return colorMapType <= 1 && imageType >= 1 && imageType <= 3;
}

bool looksLikeRadianceHdr(const QByteArray& bytes) {
    return bytes.startsWith("#?");
}

QImage decodeWithStb(const QByteArray& bytes, const QString& name) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.constData());
    const int size = int(std::min<qsizetype>(bytes.size(), std::numeric_limits<int>::max()));
    int width = 0, height = 0, channels = 0;
    if (stbi_info_from_memory(data, size, &width, &height, &channels) != 0)
        checkImageSize(width, height, name);
    stbi_uc* pixels = stbi_load_from_memory(data, size, &width, &height, &channels, STBI_rgb_alpha);
    if (!pixels)
        throw Error(name, Text::tr("the image is damaged: %1").arg(stbi_failure_reason()));
    return {pixels, width, height, QImage::Format_RGBA8888, stbi_image_free, pixels};
}

/// The linear light of each pixel of an HDR image.
std::vector<glm::vec3> decodeRadiance(const QByteArray& bytes, const QString& name) {
    int width = 0, height = 0, channels = 0;
    const std::unique_ptr<float, void (*)(void*)> values(
        stbi_loadf_from_memory(reinterpret_cast<const stbi_uc*>(bytes.constData()), int(bytes.size()), &width, &height,
                               &channels, STBI_rgb),
        stbi_image_free);
    if (!values)
        throw Error(name, Text::tr("the image is damaged: %1").arg(stbi_failure_reason()));
    std::vector<glm::vec3> radiance(size_t(width) * size_t(height));
    // The values go into a half-precision texture, which holds up to 65,504.
    constexpr float maxRadiance = 65000;
    for (size_t i = 0; i < radiance.size(); ++i) {
        const float* pixel = values.get() + 3 * i;
        radiance[i] = glm::min(glm::vec3(pixel[0], pixel[1], pixel[2]), maxRadiance);
    }
    return radiance;
}

/// `pixels` must be in the format RGBA8888.
bool anyTranslucent(const QImage& pixels) {
    constexpr int bytesInPixel = 4;
    constexpr int alphaByte = 3;
    for (int y = 0; y < pixels.height(); ++y) {
        const uchar* row = pixels.constScanLine(y);
        for (int x = 0; x < pixels.width(); ++x)
            if (row[x * bytesInPixel + alphaByte] != 255)
                return true;
    }
    return false;
}

} // namespace

ImagePtr decodeImage(const QByteArray& bytes, const QString& name) {
    Image image{bytes, contentHash(viewOf(bytes)), formatForQt(bytes), {}};
    if (!image.suffix.isEmpty()) {
        image.pixels = decodeWithQt(bytes, image.suffix.toLatin1(), name);
    } else if (looksLikeRadianceHdr(bytes)) {
        image.suffix = "hdr";
        image.pixels = decodeWithStb(bytes, name);
        image.radiance = decodeRadiance(bytes, name);
    } else if (bytes.startsWith("\x76\x2F\x31\x01")) {
        image.suffix = "exr";
        decodeExr(image, name);
    } else if (bytes.startsWith("DDS ")) {
        image.suffix = "dds";
        image.pixels = decodeDds(bytes, name);
    } else if (bytes.startsWith("8BPS")) {
        image.suffix = "psd";
        image.pixels = decodePsd(bytes, name);
    } else if (looksLikeTga(bytes)) {
        image.suffix = "tga";
        image.pixels = decodeWithStb(bytes, name);
    } else {
        throw Error(name, Text::tr("this is not a PNG, JPEG, BMP, TGA, GIF, TIFF, WebP, DDS, PSD, HDR or EXR image"));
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
    texture.sourceFile = QFileInfo(path).absoluteFilePath();
    return texture;
}

ImagePtr asDataImage(const ImagePtr& image) {
    return image && image->suffix == "exr" ? decodeImage(encodePng(linearPixelsOf(*image)), {}) : image;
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
            if (at < 0)
                continue;
            QStringList files;
            for (const QString& face : words)
                files.append(finder.find(chosen.fileName().replace(at, word.size(), face), {chosen.absolutePath()}));
            if (!files.contains(QString()))
                return files;
        }
    }
    return {};
}

void saveImage(const QImage& image, const QString& path) {
    QByteArray bytes;
    QBuffer buffer(&bytes);
    QImageWriter writer(&buffer, QFileInfo(path).suffix().toLower().toLatin1());
    constexpr int jpegQuality = 95;
    if (writer.format().startsWith("jp"))
        writer.setQuality(jpegQuality);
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
    return {"png", "jpg", "jpeg", "bmp", "tga", "gif", "tif", "tiff", "webp", "hdr", "exr", "dds", "psd"};
}

} // namespace diorama
