#pragma once

#include "core/io/model/ExportJob.h"

#include <QJsonArray>
#include <QJsonObject>

#include <map>
#include <set>

namespace diorama::gltf {

/// A glTF file in the making: its lists, and the one buffer that holds its geometry and images.
class File {
public:
    /// Returns the index.
    int add(const QString& list, const QJsonObject& item);
    int addView(QByteArrayView bytes, int target = 0);
    void use(const QString& extension) { m_extensions.insert(extension); }

    /// A .gltf file embeds its buffer, so either kind stands alone.
    void save(const QString& path, const QJsonArray& topLevel) const;

private:
    std::map<QString, QJsonArray> m_lists;
    std::set<QString> m_extensions;
    QByteArray m_buffer;
};

template <class Vector>
QJsonArray listOf(const Vector& vector) {
    QJsonArray list;
    for (int i = 0; i < Vector::length(); ++i)
        list.append(double(vector[i]));
    return list;
}

/// Writes the clips' tracks for the transforms of the given nodes, with their indices in the file.
void addAnimations(ExportJob& job, File& file, const std::map<NodeId, int>& nodes);

/// Writes materials, each in the variants that its meshes need.
class MaterialWriter {
public:
    MaterialWriter(ExportJob& job, File& file) : m_job(job), m_file(file) {}
    int indexOf(MaterialId id, const Geometry& geometry);

private:
    QJsonObject describe(const Material& material, bool hasUvs, bool isWhitened);
    /// `pixels`, if given, replace the texture's own.
    QJsonObject textureUse(const Material& material, const Texture& texture, const QImage& pixels = {});
    Vec3 linear(const Vec3& color) const;

    ExportJob& m_job;
    File& m_file;
    std::map<std::tuple<MaterialId, bool, bool, bool>, int> m_materials;
    std::map<const Image*, int> m_images;
};

} // namespace diorama::gltf
