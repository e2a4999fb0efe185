#pragma once

#include "core/geometry/shapes/Shape.h"
#include "core/scene/Entry.h"

#include <optional>

namespace diorama {

/// Where an imported mesh came from, for reloading it. The scene does not depend on that file.
struct MeshSource {
    QString file;           ///< The model's absolute path. A scene file holds it relative to its own folder.
    QString part;           ///< The mesh's name in the model, with a number that tells namesakes apart: "Wheel#2".
    Vec3 pivot{0};          ///< The point of the model that became the mesh's origin, in the model's units.
    QString slotNames = {}; ///< What the model calls the material of each slot, one name a line.
};

/// Geometry that any number of nodes can show. It is either built from a Shape, or imported.
struct Mesh : Entry {
    std::optional<Shape> shape; ///< If set, `geometry` is built from it.
    GeometryPtr geometry;       ///< Never null in a scene.
    MeshSource source = {};     ///< Empty unless it was imported.
    QString missingFile = {};   ///< If set, the file that could not be read. `geometry` is then empty.
};

/// A nameless mesh built from a shape.
inline Mesh meshOf(const Shape& shape) {
    return {{}, shape, makeGeometry(buildShape(shape))};
}

/// A nameless mesh that holds these vertices and indices.
inline Mesh meshOf(MeshData data) {
    return {{}, std::nullopt, makeGeometry(std::move(data))};
}

} // namespace diorama
