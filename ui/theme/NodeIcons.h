#pragma once

#include "core/property/Property.h"

namespace diorama {

/// The name of the icon that stands for a node. Shapes and lights are named after their keys in the file.
inline QString iconNameOf(const Scene& scene, const Node& node) {
    if (const Light* light = node.light())
        return propertyAt(Owner::Light, "light.type").choices[size_t(light->type)].key;
    if (const Mesh* mesh = node.instance() ? scene.meshes.find(node.instance()->mesh) : nullptr)
        return mesh->shape ? propertyAt(Owner::Shape, "shape").choices[size_t(mesh->shape->kind)].key : "mesh";
    if (node.clipPlane())
        return "clip";
    return node.camera() ? "camera" : "group";
}

} // namespace diorama
