#pragma once

#include "core/scene/Node.h"

#include <QByteArray>

#include <map>
#include <string_view>

namespace diorama {

/// A mesh, light or camera of a 3D Studio (3DS) file.
struct StudioObject {
    QString name;
    bool isHidden = false;
    /// Of a light or camera: what it is, and where it stands in the file's space, which has Z up.
    decltype(Node::content) content = {};
    Mat4 matrix{1};
    bool hasSmoothingGroups = false; ///< Of a mesh: some face is in one.
};

/// What Assimp loses or misreads of a 3DS file.
struct StudioFile {
    std::vector<StudioObject> meshes; ///< In the file's order, by which Assimp numbers them.
    std::vector<StudioObject> lightsAndCameras;
    QByteArray mended; ///< The file for Assimp to read, without the chunks that would mislead it.
    std::map<QString, QString> materialNames = {}; ///< The true names of the materials that have others in `mended`.
};

/// Reads as far as the file is sound, and leaves it to Assimp to say what is wrong with it.
StudioFile readStudioFile(std::string_view bytes);

} // namespace diorama
