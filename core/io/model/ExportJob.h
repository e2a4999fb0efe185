#pragma once

#include "core/Warnings.h"
#include "core/io/model/BakedMesh.h"

#include <functional>

namespace diorama {

/// One export to a model file: what is to be written, and what the format could not hold. exportModel() prepares it,
/// and hands it to the writer of the format.
struct ExportJob {
    const Scene& scene;
    Poses poses;
    QString path;
    std::vector<NodeId> nodes = {}; ///< The nodes to write, all visible, in the order of the tree.
    Warnings losses = {};

    /// Tells the user of something that the format cannot hold. Each message is given once, however often it is noted.
    void noteLoss(const QString& what);
    /// Notes the loss of those of a material's settings that no model format has.
    void noteLostSettings(const Material& material);
    /// The same for a node.
    void noteLostSettings(const Node& node);

    /// Calls `visit` with each mesh in world space. This is for formats that have no tree, lights, cameras or
    /// animation, so it notes the loss of those. Throws Error if there is no mesh.
    void forEachBakedMesh(const std::function<void(const BakedMesh&)>& visit);
};

/// The content of an image file that any program can read.
struct PortableImage {
    QByteArray bytes;
    QString suffix; ///< "png" or "jpg".
};

/// Returns a PNG or JPEG image with its original bytes, and any other converted to PNG.
PortableImage portableImage(const Image& image);

} // namespace diorama
