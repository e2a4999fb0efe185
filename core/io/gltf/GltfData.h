#pragma once

#include "core/io/model/ModelBuilder.h"

#include <QJsonArray>
#include <QJsonObject>

namespace diorama::gltf {

/// The JSON and binary data of a .gltf or .glb file. Every index and extent is checked; a bad one throws Error.
class Data {
public:
    Data(const QString& path, ModelBuilder& builder);

    const QJsonObject& json() const { return m_json; }
    /// The object at an index of a top-level list, such as "meshes".
    QJsonObject item(const char* list, const QJsonValue& index) const;

    std::string_view bufferView(const QJsonValue& index);
    /// Components that the accessor lacks are 0, or 1 for the fourth.
    std::vector<glm::vec4> vectors(const QJsonValue& accessor);
    std::vector<uint32_t> indices(const QJsonValue& accessor);

    /// If the primitive is compressed with Draco, its accessors give the decoded data until the next call.
    void decompress(const QJsonValue& primitive);

    [[noreturn]] void refuse(const QString& cause) const;

private:
    const QByteArray& buffer(const QJsonValue& index);
    template <class Store>
    void readElements(const QJsonObject& source, int componentType, int components, size_t count, const Store& store);
    template <class Element, class Store>
    std::vector<Element> readAccessor(const QJsonValue& index, const Element& blank, const Store& store);

    ModelBuilder& m_builder;
    QJsonObject m_json;
    QByteArray m_binaryChunk;
    std::map<int, QByteArray> m_buffers;
    std::map<int, std::vector<glm::vec4>> m_decodedVectors; ///< By accessor, like the next.
    std::map<int, std::vector<uint32_t>> m_decodedIndices;
};

/// The numbers of a JSON list, with those that it lacks taken from `fallback`.
Vec4 numbersOr(const QJsonValue& list, Vec4 fallback);

/// The bytes of a `data:` URI; nothing for another kind.
std::optional<QByteArray> embeddedBytes(const QString& uri);

} // namespace diorama::gltf
