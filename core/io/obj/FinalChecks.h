#pragma once

#include "core/Warnings.h"
#include "core/io/obj/ObjFile.h"

#include <span>

// The steps of parsing that can be taken only after the whole of an OBJ file has been read.
namespace diorama::obj {

/// Where to find an element that could not be checked when it was read. Its indices may name vertices that come later
/// in the file, or a vertex that is unusable.
struct UncheckedElement {
    size_t object = 0;
    size_t group = 0;
    size_t element = 0;
    size_t line = 0;
};

/// Scales the vertex colours to run from 0 to 1. If the `v` statements gave none, it uses those from ZBrush's comments.
void normalizeColors(ObjFile& file, std::vector<glm::vec3> zbrushColors);

/// Mends or drops each of these elements that has a bad index, with a warning. Then it drops empty groups and objects.
void checkElements(ObjFile& file, std::span<const UncheckedElement> unchecked, const QString& fileName,
                   Warnings& warnings);

/// Adds an object that has a point at each usable position, unless there is no such position.
void addPointCloud(ObjFile& file, const QString& name, uint32_t material);

} // namespace diorama::obj
