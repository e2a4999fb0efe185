#include "core/io/gltf/GltfFile.h"

#include "core/Error.h"
#include "core/io/model/RawBytes.h"
#include "core/platform/Files.h"

#include <QJsonDocument>

namespace diorama::gltf {
namespace {

void padToAlignment(QByteArray& bytes, char filler) {
    while (bytes.size() % glb::alignment != 0)
        bytes += filler;
}

QByteArray glbChunkHeader(const QByteArray& data, std::string_view type) {
    QByteArray header;
    appendRaw(header, uint32_t(data.size()));
    return header + copyOf(type);
}

} // namespace

int File::add(const QString& list, const QJsonObject& item) {
    m_lists[list].append(item);
    return int(m_lists[list].size() - 1);
}

int File::addView(QByteArrayView bytes, std::optional<BufferTarget> target) {
    QJsonObject view{{"buffer", 0}, {"byteOffset", m_buffer.size()}, {"byteLength", bytes.size()}};
    if (target)
        view["target"] = int(*target);
    m_buffer.append(bytes);
    padToAlignment(m_buffer, '\0');
    return add("bufferViews", view);
}

int File::addAccessor(QByteArrayView bytes, ComponentType type, int components, std::optional<BufferTarget> target,
                      QJsonObject accessor) {
    constexpr int bytesInComponent = 4;
    accessor["bufferView"] = addView(bytes, target);
    accessor["componentType"] = int(type);
    accessor["count"] = bytes.size() / (bytesInComponent * components);
    accessor["type"] = components == 1 ? "SCALAR" : "VEC" + QString::number(components);
    return add("accessors", accessor);
}

QJsonObject File::rootObject(const QJsonArray& topLevel, bool embedsBuffer) const {
    QJsonObject root{{"asset", QJsonObject{{"version", "2.0"}, {"generator", "Diorama"}}},
                     {"scene", 0},
                     {"scenes", QJsonArray{QJsonObject{{"nodes", topLevel}}}}};
    for (const auto& [name, list] : m_lists) {
        if (name == "lights")
            root["extensions"] = QJsonObject{{"KHR_lights_punctual", QJsonObject{{name, list}}}};
        else
            root[name] = list;
    }
    if (!m_extensions.empty())
        root["extensionsUsed"] = QJsonArray::fromStringList({m_extensions.begin(), m_extensions.end()});
    if (!m_buffer.isEmpty()) {
        QJsonObject buffer{{"byteLength", m_buffer.size()}};
        if (embedsBuffer)
            buffer["uri"] = "data:application/octet-stream;base64," + QString::fromLatin1(m_buffer.toBase64());
        root["buffers"] = QJsonArray{buffer};
    }
    return root;
}

void File::saveGlb(const QString& path, const QJsonObject& root) const {
    QByteArray text = QJsonDocument(root).toJson(QJsonDocument::Compact);
    padToAlignment(text, ' ');
    std::vector<QByteArray> pieces{glbChunkHeader(text, glb::jsonChunkType), text};
    if (!m_buffer.isEmpty())
        pieces.insert(pieces.end(), {glbChunkHeader(m_buffer, glb::binaryChunkType), m_buffer});

    size_t fileSize = glb::headerSize;
    for (const QByteArray& piece : pieces)
        fileSize += size_t(piece.size());
    if (fileSize > std::numeric_limits<uint32_t>::max())
        throw Error(fileNameOf(path), Text::tr("a GLB file holds at most 4 GiB"));
    QByteArray header = copyOf(glb::magic);
    appendRaw(header, glb::version);
    appendRaw(header, uint32_t(fileSize));
    pieces.insert(pieces.begin(), header);
    writeFileAtomically(path, pieces);
}

void File::save(const QString& path, const QJsonArray& topLevel) const {
    if (path.endsWith(".glb", Qt::CaseInsensitive))
        saveGlb(path, rootObject(topLevel, false));
    else
        writeFileAtomically(path, QJsonDocument(rootObject(topLevel, true)).toJson());
}

} // namespace diorama::gltf
