#pragma once

#include "core/io/obj/ObjFile.h"

#include <span>

// What can only be decided once the whole of an OBJ file is read.
namespace diorama::obj {

/// An element whose indices may lead forward, or to a bad vertex.
struct UncheckedElement {
    size_t object, group, element, line;
};

/// Scales the colours to run from 0 to 1. ZBrush's serve if the vertices had none.
void normalizeColors(ObjFile& file, std::vector<glm::vec3> zbrushColors);

/// Mends or drops each doubtful element, with a warning, then drops the groups and objects that are empty.
void checkElements(ObjFile& file, std::span<const UncheckedElement> unchecked, const QString& fileName,
                   Warnings& warnings);

/// Adds an object that has a point at each usable position, if there is one.
void addPointCloud(ObjFile& file, const QString& name, uint32_t material);

} // namespace diorama::obj
