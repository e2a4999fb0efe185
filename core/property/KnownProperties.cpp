#include "core/property/KnownProperties.h"

#include <string>

namespace diorama::properties {

const Property& name(Owner owner) {
    return propertyAt(owner, "name");
}

const Property& visible() {
    static const Property& row = propertyAt(Owner::Node, "visible");
    return row;
}

const Property& locked() {
    static const Property& row = propertyAt(Owner::Node, "locked");
    return row;
}

const Property& position() {
    static const Property& row = propertyAt(Owner::Node, "position");
    return row;
}

const Property& rotation() {
    static const Property& row = propertyAt(Owner::Node, "rotation");
    return row;
}

const Property& rotationOrder() {
    static const Property& row = propertyAt(Owner::Node, "rotationOrder");
    return row;
}

const Property& scale() {
    static const Property& row = propertyAt(Owner::Node, "scale");
    return row;
}

const Property& shear() {
    static const Property& row = propertyAt(Owner::Node, "shear");
    return row;
}

const Property& mesh() {
    static const Property& row = propertyAt(Owner::Instance, "mesh");
    return row;
}

const Property& materials() {
    static const Property& row = propertyAt(Owner::Instance, "material");
    return row;
}

const Property& lightType() {
    static const Property& row = propertyAt(Owner::Light, "light.type");
    return row;
}

const Property& lightColor() {
    static const Property& row = propertyAt(Owner::Light, "light.diffuse");
    return row;
}

const Property& lightSpecular() {
    static const Property& row = propertyAt(Owner::Light, "light.specular");
    return row;
}

const Property& lightCutoff() {
    static const Property& row = propertyAt(Owner::Light, "light.cutoff");
    return row;
}

const Property& lightAttenuation() {
    static const Property& row = propertyAt(Owner::Light, "light.attenuation");
    return row;
}

const Property& cameraProjection() {
    static const Property& row = propertyAt(Owner::Camera, "camera.projection");
    return row;
}

const Property& cameraFov() {
    static const Property& row = propertyAt(Owner::Camera, "camera.fov");
    return row;
}

const Property& cameraHeight() {
    static const Property& row = propertyAt(Owner::Camera, "camera.height");
    return row;
}

const Property& cameraNear() {
    static const Property& row = propertyAt(Owner::Camera, "camera.near");
    return row;
}

const Property& cameraFar() {
    static const Property& row = propertyAt(Owner::Camera, "camera.far");
    return row;
}

const Property& cameraShift() {
    static const Property& row = propertyAt(Owner::Camera, "camera.shift");
    return row;
}

const Property& cameraTarget() {
    static const Property& row = propertyAt(Owner::Camera, "camera.target");
    return row;
}

const Property& diffuse() {
    static const Property& row = propertyAt(Owner::Material, "diffuse");
    return row;
}

const Property& metallic() {
    static const Property& row = propertyAt(Owner::Material, "metallic");
    return row;
}

const Property& roughness() {
    static const Property& row = propertyAt(Owner::Material, "roughness");
    return row;
}

const Property& backMaterial() {
    static const Property& row = propertyAt(Owner::Material, "backMaterial");
    return row;
}

const Property& shapeKind() {
    static const Property& row = propertyAt(Owner::Shape, "shape");
    return row;
}

const Property& shapeSize() {
    static const Property& row = propertyAt(Owner::Shape, "size");
    return row;
}

const Property& wallOpenings() {
    static const Property& row = propertyAt(Owner::Shape, "openings");
    return row;
}

const Property& patternKind() {
    static const Property& row = propertyAt(Owner::Pattern, "pattern");
    return row;
}

const Property& effectKind() {
    static const Property& row = propertyAt(Owner::Effect, "type");
    return row;
}

const Property& clipRepeat() {
    static const Property& row = propertyAt(Owner::Animation, "repeat");
    return row;
}

const Property& clipTrigger() {
    static const Property& row = propertyAt(Owner::Animation, "key");
    return row;
}

const Property& activeCamera() {
    static const Property& row = propertyAt(Owner::World, "activeCamera");
    return row;
}

const Property& lengthUnit() {
    static const Property& row = propertyAt(Owner::World, "world.lengthUnit");
    return row;
}

const Property& skyKind() {
    static const Property& row = propertyAt(Owner::World, "world.sky.type");
    return row;
}

const Property& skyPanorama() {
    static const Property& row = propertyAt(Owner::World, "world.sky.panorama");
    return row;
}

const Property& map(MapSlot slot) {
    return propertyAt(Owner::Material, std::string("maps.") + mapSlotKeys.at(size_t(slot)));
}

const Property* colorMultipliedBy(const Property& link) {
    if (&link == &map(MapSlot::Diffuse))
        return &diffuse();
    if (&link == &map(MapSlot::Specular))
        return &propertyAt(Owner::Material, "specular");
    if (&link == &map(MapSlot::Emission))
        return &propertyAt(Owner::Material, "emission");
    return nullptr;
}

const Property& skyFace(size_t face) {
    return propertyAt(Owner::World, std::string("world.sky.faces.") + skyFaceKeys.at(face));
}

bool isSkyFace(const Property& property) {
    for (size_t face = 0; face < skyFaceKeys.size(); ++face)
        if (&property == &skyFace(face))
            return true;
    return false;
}

} // namespace diorama::properties
