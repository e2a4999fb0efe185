#pragma once

#include "core/io/gltf/GltfConstants.h"

#include <QJsonArray>
#include <QJsonObject>

#include <map>
#include <optional>
#include <set>

namespace diorama::gltf {

/// A glTF file that is being built for export: its lists of objects, and the one buffer that holds its geometry,
/// animation and images. The functions that add an object return its index in its list.
class File {
public:
    /// Appends an object to a top-level list, such as "nodes". The list "lights" goes into KHR_lights_punctual.
    int add(const QString& list, const QJsonObject& item);
    /// Copies bytes into the buffer, and adds a buffer view of them.
    int addView(QByteArrayView bytes, std::optional<BufferTarget> target = {});
    /// Adds a buffer view and an accessor for `bytes`, which are elements of `components` numbers each. `type` must be
    /// Float or UnsignedInt. `accessor` may have further members, such as "min" and "max".
    int addAccessor(QByteArrayView bytes, ComponentType type, int components, std::optional<BufferTarget> target,
                    QJsonObject accessor = {});
    /// Lists an extension in "extensionsUsed".
    void useExtension(const QString& name) { m_extensions.insert(name); }

    /// Writes a .glb file if `path` ends so, and otherwise a .gltf file with its buffer embedded, so that either stands
    /// alone. `topLevel` has the indices of the scene's top-level nodes. Throws Error.
    void save(const QString& path, const QJsonArray& topLevel) const;

private:
    QJsonObject rootObject(const QJsonArray& topLevel, bool embedsBuffer) const;
    void saveGlb(const QString& path, const QJsonObject& root) const;

    std::map<QString, QJsonArray> m_lists;
    std::set<QString> m_extensions;
    QByteArray m_buffer;
};

/// The components of a GLM vector, as a JSON list.
template <class Vector>
QJsonArray listOf(const Vector& vector) {
    QJsonArray list;
    for (int i = 0; i < Vector::length(); ++i)
        list.append(double(vector[i]));
    return list;
}

/// The memory of a std::vector or std::span.
template <class Range>
QByteArrayView bytesOf(const Range& range) {
    return {reinterpret_cast<const char*>(range.data()), qsizetype(range.size() * sizeof(*range.data()))};
}

} // namespace diorama::gltf
