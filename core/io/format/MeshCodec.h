#pragma once

#include "core/geometry/Geometry.h"

#include <QByteArray>
#include <QString>

#include <string_view>

/// The `.mesh` asset, which docs/file-formats.md describes.
namespace diorama {

QByteArray encodeMesh(const MeshData& mesh);

/// Checks every count, index and number. Throws Error, naming `name`.
MeshData decodeMesh(std::string_view bytes, const QString& name);

} // namespace diorama
