#pragma once

#include "core/io/ModelBuilder.h"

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
};

/// The numbers of a JSON list, with those that it lacks taken from `fallback`.
Vec4 numbersOr(const QJsonValue& list, Vec4 fallback);

/// The bytes of a `data:` URI; nothing for another kind.
std::optional<QByteArray> embeddedBytes(const QString& uri);

} // namespace diorama::gltf
