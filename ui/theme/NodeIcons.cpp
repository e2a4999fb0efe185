#include "ui/theme/NodeIcons.h"

#include "core/property/KnownProperties.h"

namespace diorama {

// The icon of each type of light and kind of shape has the name that the scene file uses for it.
QString iconNameOf(const Scene& scene, const Node& node) {
    if (const Light* light = node.light())
        return properties::lightType().choices[size_t(light->type)].key;
    if (const Mesh* mesh = node.instance() ? scene.meshes.find(node.instance()->mesh) : nullptr)
        return mesh->shape ? properties::shapeKind().choices[size_t(mesh->shape->kind)].key : "mesh";
    if (node.prefab)
        return "prefab";
    if (node.measure != Measure::None)
        return node.measure == Measure::Angle ? "protractor" : "ruler";
    if (node.clipPlane())
        return "clip";
    return node.camera() ? "camera" : "group";
}

} // namespace diorama
