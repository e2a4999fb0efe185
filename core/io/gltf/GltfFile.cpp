#include "core/io/gltf/GltfFile.h"

#include "core/Error.h"
#include "core/platform/Files.h"

#include <QJsonDocument>

namespace diorama::gltf {
namespace {

QByteArray paddedTo4(QByteArray bytes, char filler) {
    return bytes.append(-bytes.size() & 3, filler);
}

QByteArray word(qsizetype number) {
    const auto value = uint32_t(number);
    return {reinterpret_cast<const char*>(&value), sizeof value};
}

} // namespace

int File::add(const QString& list, const QJsonObject& item) {
    m_lists[list].append(item);
    return int(m_lists[list].size() - 1);
}

int File::addView(QByteArrayView bytes, int target) {
    QJsonObject view{{"buffer", 0}, {"byteOffset", m_buffer.size()}, {"byteLength", bytes.size()}};
    if (target != 0)
        view["target"] = target;
    m_buffer.append(bytes).append(-bytes.size() & 3, '\0');
    return add("bufferViews", view);
}

void File::save(const QString& path, const QJsonArray& topLevel) const {
    const bool isBinary = path.endsWith(".glb", Qt::CaseInsensitive);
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
    QJsonObject buffer{{"byteLength", m_buffer.size()}};
    if (!isBinary)
        buffer["uri"] = "data:application/octet-stream;base64," + QString::fromLatin1(m_buffer.toBase64());
    if (!m_buffer.isEmpty())
        root["buffers"] = QJsonArray{buffer};
    if (!isBinary) {
        writeFileAtomically(path, QJsonDocument(root).toJson());
        return;
    }
    const QByteArray text = paddedTo4(QJsonDocument(root).toJson(QJsonDocument::Compact), ' ');
    const QByteArray bufferHeader = m_buffer.isEmpty() ? QByteArray() : word(m_buffer.size()) + QByteArray("BIN", 4);
    const qsizetype size = 20 + text.size() + bufferHeader.size() + m_buffer.size();
    if (size > std::numeric_limits<uint32_t>::max())
        throw Error(fileNameOf(path), Text::tr("a GLB file holds at most 4 GiB"));
    writeFileAtomically(path, std::array<QByteArray, 4>{"glTF" + word(2) + word(size) + word(text.size()) + "JSON",
                                                        text, bufferHeader, m_buffer});
}

} // namespace diorama::gltf
