#include "core/io/gltf/GltfData.h"

#include "core/Error.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"

#include <QJsonDocument>
#include <QUrl>
#include <QtEndian>

namespace diorama::gltf {
namespace {

size_t sizeIn(const QJsonValue& number) {
    return size_t(std::clamp(number.toDouble(), 0.0, 1e12));
}

size_t bytesPerComponent(int type) {
    return type == 5120 || type == 5121 ? 1 : (type == 5122 || type == 5123 ? 2 : 4);
}

double componentAt(const char* bytes, int type) {
    switch (type) {
    case 5120: return qint8(*bytes);
    case 5121: return quint8(*bytes);
    case 5122: return qFromLittleEndian<qint16>(bytes);
    case 5123: return qFromLittleEndian<quint16>(bytes);
    case 5125: return qFromLittleEndian<quint32>(bytes);
    default: return qFromLittleEndian<float>(bytes);
    }
}

} // namespace

Vec4 numbersOr(const QJsonValue& list, Vec4 fallback) {
    for (int i = 0; i < 4; ++i)
        fallback[i] = list[i].toDouble(fallback[i]);
    return fallback;
}

std::optional<QByteArray> embeddedBytes(const QString& uri) {
    return uri.startsWith("data:")
               ? std::optional(QByteArray::fromBase64(QStringView(uri).mid(uri.indexOf(',') + 1).toLatin1()))
               : std::nullopt;
}

Data::Data(const QString& path, ModelBuilder& builder) : m_builder(builder) {
    const FileBytes file(path);
    std::string_view text = file.view();
    if (text.starts_with("glTF") && text.size() >= 12) {
        std::string_view chunks = std::exchange(text, {}).substr(12);
        while (chunks.size() >= 8) {
            const size_t size = qFromLittleEndian<quint32>(chunks.data());
            if (size > chunks.size() - 8)
                refuse(Text::tr("the file is cut short"));
            if (chunks.substr(4, 4) == "JSON")
                text = chunks.substr(8, size);
            else if (chunks.substr(4, 3) == "BIN")
                m_binaryChunk = copyOf(chunks.substr(8, size));
            chunks.remove_prefix(8 + size);
        }
    }
    m_json = file.parseWith(
        [&](auto) { return parseJson(text.substr(0, text.find_last_not_of('\0') + 1), builder.fileName()).object(); });
    if (!m_json.value("asset")["version"].toString().startsWith("2."))
        refuse(Text::tr("only glTF 2 can be read, and this file does not declare that version"));
}

void Data::refuse(const QString& cause) const {
    throw Error(m_builder.fileName(), cause);
}

QJsonObject Data::item(const char* list, const QJsonValue& index) const {
    const QJsonValue found = m_json.value(QLatin1String(list))[index.toInt(-1)];
    if (!found.isObject())
        refuse(Text::tr("it refers to %1[%2], which it does not have").arg(list).arg(index.toInt(-1)));
    return found.toObject();
}

const QByteArray& Data::buffer(const QJsonValue& index) {
    const QString uri = item("buffers", index).value("uri").toString();
    const auto [entry, isNew] = m_buffers.try_emplace(index.toInt(), m_binaryChunk);
    if (!isNew || uri.isEmpty())
        return entry->second;
    if (const auto embedded = embeddedBytes(uri))
        return entry->second = *embedded;
    const QString written = QUrl::fromPercentEncoding(uri.toUtf8()), path = m_builder.findReferencedFile(written);
    if (path.isEmpty())
        refuse(Text::tr("cannot find %1, which holds its geometry").arg(written));
    return entry->second = readFile(path);
}

std::string_view Data::bufferView(const QJsonValue& index) {
    const QJsonObject view = item("bufferViews", index);
    const std::string_view bytes = viewOf(buffer(view["buffer"]));
    if (sizeIn(view["byteOffset"]) + sizeIn(view["byteLength"]) > bytes.size())
        refuse(Text::tr("bufferViews[%1] runs past the end of its buffer").arg(index.toInt()));
    return bytes.substr(sizeIn(view["byteOffset"]), sizeIn(view["byteLength"]));
}

template <class Store>
void Data::readElements(const QJsonObject& source, int componentType, int components, size_t count,
                        const Store& store) {
    const std::string_view bytes = bufferView(source["bufferView"]);
    const size_t width = bytesPerComponent(componentType), offset = sizeIn(source["byteOffset"]);
    const size_t stride = std::clamp<size_t>(sizeIn(item("bufferViews", source["bufferView"]).value("byteStride")),
                                             width * components, 256);
    if (count > 0 && offset + (count - 1) * stride + width * components > bytes.size())
        refuse(Text::tr("an accessor runs past the end of bufferViews[%1]").arg(source["bufferView"].toInt()));
    for (size_t i = 0; i < count; ++i)
        for (int component = 0; component < components; ++component)
            store(i, component, componentAt(bytes.data() + offset + i * stride + component * width, componentType));
}

template <class Element, class Store>
std::vector<Element> Data::readAccessor(const QJsonValue& index, const Element& blank, const Store& store) {
    const QJsonObject accessor = item("accessors", index), sparse = accessor["sparse"].toObject();
    const auto components = int(QStringList{"SCALAR", "VEC2", "VEC3", "VEC4"}.indexOf(accessor["type"].toString()) + 1);
    const int type = accessor["componentType"].toInt();
    const size_t count = sizeIn(accessor["count"]),
                 most = accessor.contains("bufferView") ? bufferView(accessor["bufferView"]).size() : 1 << 24;
    if (components == 0 || type < 5120 || type > 5126 || count > most || sizeIn(sparse["count"]) > count)
        refuse(Text::tr("accessors[%1] has a type or count that cannot be right").arg(index.toInt()));
    constexpr double fullScales[] = {127, 255, 32767, 65535, 1, 1, 1};
    const double full = accessor["normalized"].toBool() ? fullScales[type - 5120] : 1;

    std::vector<Element> elements(count, blank);
    if (accessor.contains("bufferView"))
        readElements(accessor, type, components, count,
                     [&](size_t i, int component, double value) { store(elements[i], component, value / full); });
    if (std::vector<size_t> places(sizeIn(sparse["count"])); !places.empty()) {
        readElements(sparse["indices"].toObject(), sparse["indices"]["componentType"].toInt(), 1, places.size(),
                     [&](size_t i, int, double value) {
                         if (!(value >= 0 && value < double(count)))
                             refuse(Text::tr("accessors[%1] has a sparse index out of range").arg(index.toInt()));
                         places[i] = size_t(value);
                     });
        readElements(
            sparse["values"].toObject(), type, components, places.size(),
            [&](size_t i, int component, double value) { store(elements[places[i]], component, value / full); });
    }
    return elements;
}

std::vector<glm::vec4> Data::vectors(const QJsonValue& accessor) {
    if (const auto decoded = m_decodedVectors.find(accessor.toInt(-1)); decoded != m_decodedVectors.end())
        return decoded->second;
    return readAccessor(accessor, glm::vec4(0, 0, 0, 1),
                        [](glm::vec4& element, int component, double value) { element[component] = float(value); });
}

std::vector<uint32_t> Data::indices(const QJsonValue& accessor) {
    if (const auto decoded = m_decodedIndices.find(accessor.toInt(-1)); decoded != m_decodedIndices.end())
        return decoded->second;
    return readAccessor(accessor, uint32_t(0), [](uint32_t& element, int, double value) {
        element = value >= 0 && value < 4e9 ? uint32_t(value) : ~0U;
    });
}

} // namespace diorama::gltf
