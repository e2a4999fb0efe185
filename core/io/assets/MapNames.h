#pragma once

#include "core/scene/Material.h"

#include <QStringList>

#include <map>

namespace diorama {

/// What a set of image files is for in a material, going by the names that texture libraries give them, such as
/// `bricks_albedo.png`, `bricks_nor_gl_2k.jpg` or `BricksRoughness.png`.
struct SortedMaps {
    /// The file for each slot. One that packs occlusion, roughness and metal, as glTF does, can fill three.
    std::map<MapSlot, QString> files;
    /// For each file that fills no slot or needs care, a message that names it and says why.
    QStringList remarks;
};

/// Sorts files into slots. One whose name tells nothing is the diffuse map, if no other file is.
SortedMaps sortMapsByName(QStringList paths);

/// Whether a file's name says what kind of map it is.
bool isNamedAsMap(const QString& path);

} // namespace diorama
