#pragma once

#include "core/Warnings.h"
#include "core/io/Export.h"
#include "core/scene/Poses.h"

#include <functional>

namespace diorama {

/// What the writers of the formats share.
struct ExportJob {
    const Scene& scene;
    Poses poses;
    std::vector<NodeId> nodes; ///< The visible ones, in the order of the tree.
    QString path;
    Warnings losses;

    void lose(const QString& what);

    /// A node's mesh in the world's coordinates, with its triangles still anticlockwise.
    struct Baked {
        const Node& node;
        const MeshData& mesh;
        std::vector<Vec3> positions, normals;
        std::vector<uint32_t> indices;
    };
    /// For the formats that have no tree, lights or cameras.
    void forEachBaked(const std::function<void(const Baked&)>& visit);
    /// Says which of a material's settings no model format has.
    void loseEditorSettings(const Material& material);
};

void exportGltf(ExportJob& job);
void exportObj(ExportJob& job);
void exportStl(ExportJob& job);
void exportPly(ExportJob& job);

/// A texture's image as a file that any program reads, and its extension.
std::pair<QByteArray, QString> portableImage(const Image& image);

} // namespace diorama
