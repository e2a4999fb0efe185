#pragma once

#include "core/geometry/Geometry.h"

#include <QByteArray>
#include <QString>

#include <string_view>

/// The `.mesh` asset, which docs/file-formats.md describes.
namespace diorama {

/// Returns the bytes of a `.mesh` file.
QByteArray encodeMesh(const MeshData& mesh);

/// Reads a `.mesh` file, and checks every count, index and number in it. Throws Error, naming `name`.
MeshData decodeMesh(std::string_view bytes, const QString& name);

} // namespace diorama
