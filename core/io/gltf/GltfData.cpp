#include "core/io/gltf/GltfData.h"

#include "core/Error.h"
#include "core/io/gltf/DracoMesh.h"
#include "core/platform/Files.h"
#include "core/platform/Parallel.h"

#include <QUrl>
#include <QtEndian>

namespace diorama::gltf {
namespace {

/// Reads a count or an offset. The cap is beyond any real file, and keeps sums and products from overflowing.
size_t sizeIn(const json::Item& number) {
    return size_t(std::clamp(number.toDouble(), 0.0, 1e12));
}

QByteArray largeCopyOf(std::string_view bytes) {
    QByteArray copy;
    copy.reserve(std::ssize(bytes));
    adviseLargePages(copy.constData(), bytes.size());
    return copy.append(QByteArrayView(bytes));
}

ComponentType componentTypeOf(const json::Item& accessor) {
    return ComponentType(accessor["componentType"].toInt());
}

bool isKnown(ComponentType type) {
    switch (type) {
    case ComponentType::Byte:
    case ComponentType::UnsignedByte:
    case ComponentType::Short:
    case ComponentType::UnsignedShort:
    case ComponentType::Int:
    case ComponentType::UnsignedInt:
    case ComponentType::Float: return true;
    }
    return false;
}

size_t bytesPerComponent(ComponentType type) {
    switch (type) {
    case ComponentType::Byte:
    case ComponentType::UnsignedByte: return 1;
    case ComponentType::Short:
    case ComponentType::UnsignedShort: return 2;
    default: return 4;
    }
}

/// The value that stands for 1 in a normalized accessor.
double fullScaleOf(ComponentType type) {
    switch (type) {
    case ComponentType::Byte: return std::numeric_limits<qint8>::max();
    case ComponentType::UnsignedByte: return std::numeric_limits<quint8>::max();
    case ComponentType::Short: return std::numeric_limits<qint16>::max();
    case ComponentType::UnsignedShort: return std::numeric_limits<quint16>::max();
    default: return 1;
    }
}

double componentAt(const char* bytes, ComponentType type) {
    switch (type) {
    case ComponentType::Byte: return qint8(*bytes);
    case ComponentType::UnsignedByte: return quint8(*bytes);
    case ComponentType::Short: return qFromLittleEndian<qint16>(bytes);
    case ComponentType::UnsignedShort: return qFromLittleEndian<quint16>(bytes);
    case ComponentType::UnsignedInt: return qFromLittleEndian<quint32>(bytes);
    default: return qFromLittleEndian<float>(bytes);
    }
}

/// The number of components in an accessor's elements. It is zero for matrices and for unknown types.
int componentCountOf(const json::Item& accessor) {
    static const std::map<QString, int> counts{{"SCALAR", 1}, {"VEC2", 2}, {"VEC3", 3}, {"VEC4", 4}};
    const auto found = counts.find(accessor["type"].toString());
    return found == counts.end() ? 0 : found->second;
}

/// The integer that stands for 1 in a Draco attribute, if the accessor says that its integers are fractions.
std::optional<float> dracoFullScaleOf(const json::Item& accessor) {
    if (!accessor["normalized"].toBool())
        return {};
    const bool hasBytes = componentTypeOf(accessor) == ComponentType::UnsignedByte;
    return float(fullScaleOf(hasBytes ? ComponentType::UnsignedByte : ComponentType::UnsignedShort));
}

} // namespace

Vec4 numbersOr(const json::Item& list, Vec4 fallback) {
    for (int i = 0; i < Vec4::length(); ++i)
        fallback[i] = list.at(i).toDouble(fallback[i]);
    return fallback;
}

std::optional<QByteArray> embeddedBytes(const QString& uri) {
    if (!uri.startsWith("data:"))
        return {};
    return QByteArray::fromBase64(QStringView(uri).mid(uri.indexOf(',') + 1).toLatin1());
}

Data::Data(const QString& path, ModelBuilder& builder) : m_builder(builder) {
    m_tree = FileBytes(path).parseWith([&](std::string_view bytes) {
        const bool isGlb = bytes.starts_with(glb::magic) && bytes.size() >= glb::headerSize;
        std::string_view text = isGlb ? splitGlb(bytes) : bytes;
        // Some exporters pad the text with zeros instead of blanks.
        while (text.ends_with('\0'))
            text.remove_suffix(1);
        return std::make_unique<const json::Tree>(text, builder.fileName());
    });
    if (!root()["asset"]["version"].toString().startsWith("2."))
        refuse(Text::tr("only glTF 2 can be read, and this file does not declare that version"));
    for (const json::Member& member : root().members())
        m_lists[member.key] = member.value.elements();
}

/// Keeps a copy of a .glb file's binary chunk, and returns its JSON chunk.
std::string_view Data::splitGlb(std::string_view bytes) {
    std::string_view text;
    std::string_view rest = bytes.substr(glb::headerSize);
    while (rest.size() >= glb::chunkHeaderSize) {
        const size_t size = qFromLittleEndian<quint32>(rest.data());
        const std::string_view type = rest.substr(sizeof(quint32), glb::jsonChunkType.size());
        rest.remove_prefix(glb::chunkHeaderSize);
        if (size > rest.size())
            refuse(Text::tr("the file is cut short"));
        // The zero byte that ends the binary chunk's type is not insisted on.
        if (type == glb::jsonChunkType)
            text = rest.substr(0, size);
        else if (type.starts_with(glb::binaryChunkType.substr(0, 3)))
            m_binaryChunk = largeCopyOf(rest.substr(0, size));
        rest.remove_prefix(size);
    }
    return text;
}

void Data::refuse(const QString& cause) const {
    throw Error(m_builder.fileName(), cause);
}

const json::Item::List& Data::list(std::string_view key) const {
    static const json::Item::List none;
    const auto found = m_lists.find(key);
    return found == m_lists.end() ? none : found->second;
}

json::Item Data::item(const char* listKey, int index) const {
    const json::Item found = list(listKey).value(index);
    if (!found.is(json::Kind::Object))
        refuse(Text::tr("it refers to %1[%2], which it does not have").arg(listKey).arg(index));
    return found;
}

const QByteArray& Data::buffer(int index) {
    if (!m_buffers.contains(index))
        m_buffers.emplace(index, loadBuffer(index));
    return m_buffers[index];
}

QByteArray Data::loadBuffer(int index) {
    const QString uri = item("buffers", index)["uri"].toString();
    if (uri.isEmpty())
        return m_binaryChunk;
    if (const auto embedded = embeddedBytes(uri))
        return *embedded;
    const QString written = QUrl::fromPercentEncoding(uri.toUtf8());
    const QString path = m_builder.findReferencedFile(written);
    if (path.isEmpty())
        refuse(Text::tr("cannot find %1, which holds its geometry").arg(written));
    return readFile(path);
}

std::string_view Data::bufferView(int index) {
    const json::Item view = item("bufferViews", index);
    const std::string_view bytes = viewOf(buffer(indexIn(view["buffer"])));
    const size_t offset = sizeIn(view["byteOffset"]);
    const size_t length = sizeIn(view["byteLength"]);
    if (offset + length > bytes.size())
        refuse(Text::tr("bufferViews[%1] runs past the end of its buffer").arg(index));
    return bytes.substr(offset, length);
}

/// Calls `store(element, component, value)` with each number of `count` elements. `source` is an object that has a
/// "bufferView" and perhaps a "byteOffset".
template <class Store>
void Data::readElements(const json::Item& source, ElementType type, size_t count, const Store& store) {
    const int view = indexIn(source["bufferView"]);
    const std::string_view bytes = bufferView(view);
    const size_t offset = sizeIn(source["byteOffset"]);
    const size_t componentSize = bytesPerComponent(type.componentType);
    const size_t elementSize = componentSize * type.components;
    // With no stride given, the elements follow each other directly.
    const size_t stride = std::clamp(sizeIn(item("bufferViews", view)["byteStride"]), elementSize, maxByteStride);
    if (count > 0 && offset + (count - 1) * stride + elementSize > bytes.size())
        refuse(Text::tr("an accessor runs past the end of bufferViews[%1]").arg(view));
    for (size_t i = 0; i < count; ++i) {
        const char* element = bytes.data() + offset + i * stride;
        for (int component = 0; component < type.components; ++component)
            store(i, component, componentAt(element + component * componentSize, type.componentType));
    }
}

/// A sparse accessor gives other values for some of its elements. This returns the indices of those elements.
std::vector<size_t> Data::sparseIndices(int accessor, size_t elementCount) {
    const json::Item sparse = item("accessors", accessor)["sparse"];
    std::vector<size_t> replaced(sizeIn(sparse["count"]));
    if (replaced.empty())
        return replaced;
    const auto store = [&](size_t i, int /*component*/, double value) {
        const bool isInRange = value >= 0 && value < double(elementCount);
        if (!isInRange)
            refuse(Text::tr("accessors[%1] has a sparse index out of range").arg(accessor));
        replaced[i] = size_t(value);
    };
    readElements(sparse["indices"], {componentTypeOf(sparse["indices"]), 1}, replaced.size(), store);
    return replaced;
}

/// Each element starts as `blank`, and `store(element, component, value)` puts a number into it.
template <class Element, class Store>
std::vector<Element> Data::readAccessor(int index, const Element& blank, const Store& store) {
    const json::Item accessor = item("accessors", index);
    const json::Item sparse = accessor["sparse"];
    const ElementType type{componentTypeOf(accessor), componentCountOf(accessor)};
    const size_t count = sizeIn(accessor["count"]);
    // An accessor with no view is all zeros, so only this limit keeps a small file from asking for endless memory.
    constexpr size_t maxCountWithoutView = 1 << 24;
    const bool hasView = accessor.has("bufferView");
    const size_t maxCount = hasView ? bufferView(indexIn(accessor["bufferView"])).size() : maxCountWithoutView;
    if (type.components == 0 || !isKnown(type.componentType) || count > maxCount || sizeIn(sparse["count"]) > count)
        refuse(Text::tr("accessors[%1] has a type or count that cannot be right").arg(index));
    const double fullScale = accessor["normalized"].toBool() ? fullScaleOf(type.componentType) : 1;

    std::vector<Element> elements;
    reserveLarge(elements, count);
    elements.assign(count, blank);
    if (hasView)
        readElements(accessor, type, count,
                     [&](size_t i, int component, double value) { store(elements[i], component, value / fullScale); });
    const std::vector<size_t> replaced = sparseIndices(index, count);
    if (!replaced.empty())
        readElements(sparse["values"], type, replaced.size(), [&](size_t i, int component, double value) {
            store(elements[replaced[i]], component, value / fullScale);
        });
    return elements;
}

std::vector<glm::vec4> Data::vectors(int accessor) {
    if (const auto decoded = m_decodedVectors.find(accessor); decoded != m_decodedVectors.end())
        return decoded->second;
    return readAccessor(accessor, glm::vec4(0, 0, 0, 1),
                        [](glm::vec4& element, int component, double value) { element[component] = float(value); });
}

std::vector<uint32_t> Data::indices(int accessor) {
    if (const auto decoded = m_decodedIndices.find(accessor); decoded != m_decodedIndices.end())
        return decoded->second;
    return readAccessor(accessor, uint32_t(0), [](uint32_t& element, int /*component*/, double value) {
        element = value >= 0 && value < invalidIndex ? uint32_t(value) : invalidIndex;
    });
}

void Data::decompress(const json::Item& primitive) {
    m_decodedVectors.clear();
    m_decodedIndices.clear();
    const json::Item extension = primitive["extensions"]["KHR_draco_mesh_compression"];
    if (!extension.is(json::Kind::Object))
        return;
    const int view = indexIn(extension["bufferView"]);
    const DracoMesh mesh(bufferView(view));
    if (!mesh.isValid())
        refuse(Text::tr("the Draco data in bufferViews[%1] is damaged").arg(view));

    m_decodedIndices[indexIn(primitive["indices"])] = mesh.indices();
    for (const json::Member& attribute : extension["attributes"].members()) {
        const int dracoId = attribute.value.toInt();
        const json::Item accessor = primitive["attributes"][attribute.key];
        if (!mesh.hasAttribute(dracoId) || !accessor.is(json::Kind::Number))
            continue;
        const std::optional<float> fullScale = dracoFullScaleOf(item("accessors", indexIn(accessor)));
        m_decodedVectors[indexIn(accessor)] = mesh.attribute(dracoId, fullScale);
    }
}

} // namespace diorama::gltf
