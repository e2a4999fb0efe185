#pragma once

#include "core/io/gltf/GltfConstants.h"
#include "core/io/model/ModelBuilder.h"
#include "core/io/text/JsonTree.h"

namespace diorama::gltf {

/// Reads an index into one of the file's lists. It is -1, which no list has, if the value is missing or not an integer.
inline int indexIn(const json::Item& value) {
    return value.toInt(-1);
}

/// The JSON and the binary data of a .gltf or .glb file. Every index and extent is checked, and a bad one throws Error.
///
/// In glTF, a *buffer* is a block of bytes, a *buffer view* is a range of a buffer, and an *accessor* says how to read
/// a view as an array of numbers or vectors.
class Data {
public:
    /// Reads the file's JSON. Buffers in other files are found through `builder`, and read when they are first needed.
    Data(const QString& path, ModelBuilder& builder);

    /// The top-level object.
    json::Item root() const { return m_tree->root(); }
    /// A top-level list, such as "meshes". It is empty if the file has none.
    const json::Item::List& list(std::string_view key) const;
    /// The object at an index of a top-level list.
    json::Item item(const char* listKey, int index) const;

    /// The bytes of the buffer view at an index.
    std::string_view bufferView(int index);
    /// The elements of the accessor at an index. Components that they lack are 0, or 1 for the fourth.
    std::vector<glm::vec4> vectors(int accessor);
    /// The same for an accessor of vertex indices. A value that cannot be an index gives `invalidIndex`.
    std::vector<uint32_t> indices(int accessor);

    /// Call this before reading a primitive's accessors. If the primitive is compressed with Draco, they then give the
    /// decoded data, until the next call.
    void decompress(const json::Item& primitive);

    /// Throws Error, naming the file.
    [[noreturn]] void refuse(const QString& cause) const;

private:
    /// What each element of an accessor consists of.
    struct ElementType {
        ComponentType componentType = ComponentType::Float;
        int components = 1;
    };

    std::string_view splitGlb(std::string_view bytes);
    const QByteArray& buffer(int index);
    QByteArray loadBuffer(int index);
    template <class Store>
    void readElements(const json::Item& source, ElementType type, size_t count, const Store& store);
    std::vector<size_t> sparseIndices(int accessor, size_t elementCount);
    template <class Element, class Store>
    std::vector<Element> readAccessor(int index, const Element& blank, const Store& store);

    ModelBuilder& m_builder;
    std::unique_ptr<const json::Tree> m_tree;
    std::map<std::string_view, json::Item::List> m_lists; ///< Kept because json::Item::at() is slow for long lists.
    QByteArray m_binaryChunk;                             ///< Of a .glb file.
    std::map<int, QByteArray> m_buffers;
    // What decompress() has decoded, by accessor.
    std::map<int, std::vector<glm::vec4>> m_decodedVectors;
    std::map<int, std::vector<uint32_t>> m_decodedIndices;
};

/// The numbers of a JSON list, with those that it lacks taken from `fallback`.
Vec4 numbersOr(const json::Item& list, Vec4 fallback);

/// The bytes of a `data:` URI, and nothing for any other kind of URI.
std::optional<QByteArray> embeddedBytes(const QString& uri);

} // namespace diorama::gltf
