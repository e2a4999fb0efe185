#pragma once

#include "core/geometry/Shape.h"
#include "core/scene/Entry.h"

#include <optional>

namespace diorama {

struct Mesh : Entry {
    std::optional<Shape> shape; ///< If set, `geometry` is built from it.
    GeometryPtr geometry;       ///< Never null in a scene.
};

inline Mesh meshOf(const Shape& shape) {
    return {{}, shape, makeGeometry(buildShape(shape))};
}

inline Mesh meshOf(MeshData data) {
    return {{}, std::nullopt, makeGeometry(std::move(data))};
}

} // namespace diorama
