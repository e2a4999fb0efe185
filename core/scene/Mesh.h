#pragma once

#include "core/geometry/shapes/Shape.h"
#include "core/scene/Entry.h"

#include <optional>

namespace diorama {

/// Where an imported mesh came from, for reloading it. The scene does not depend on that file.
struct MeshSource {
    QString file;           ///< Absolute, although a scene file holds it relative to its own folder.
    QString part;           ///< Its name there, with a number to tell namesakes apart.
    Vec3 pivot{0};          ///< The point of the file that became its origin.
    QString slotNames = {}; ///< What the file calls the material of each slot, a line each.
};

struct Mesh : Entry {
    std::optional<Shape> shape; ///< If set, `geometry` is built from it.
    GeometryPtr geometry;       ///< Never null in a scene.
    MeshSource source = {};
    QString missingFile = {}; ///< The file that could not be read, while `geometry` is empty for that reason.
};

inline Mesh meshOf(const Shape& shape) {
    return {{}, shape, makeGeometry(buildShape(shape))};
}

inline Mesh meshOf(MeshData data) {
    return {{}, std::nullopt, makeGeometry(std::move(data))};
}

} // namespace diorama
