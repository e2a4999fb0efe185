#include "core/verbs/AddVerbs.h"

#include "core/edit/AddEdits.h"
#include "core/property/KnownProperties.h"

namespace diorama::verbs {

Verb AddShape::describe() {
    return makeVerb<AddShape>("addShape", Text::tr("Add Shape"), [](auto& rows) {
        rows.add("shape", Text::tr("Shape"), DIORAMA_FIELD(shape)).choices(properties::shapeKind().choices);
        rows.add("position", Text::tr("Position"), DIORAMA_FIELD(position)).metres();
    });
}

NodeId AddShape::apply(Transaction& edit) const {
    return addShape(edit, shape, position);
}

Verb AddLight::describe() {
    return makeVerb<AddLight>("addLight", Text::tr("Add Light"), [](auto& rows) {
        rows.add("type", Text::tr("Type"), DIORAMA_FIELD(type)).choices(properties::lightType().choices);
        rows.add("target", Text::tr("Look at"), DIORAMA_FIELD(target)).metres();
        rows.add("height", Text::tr("Height"), DIORAMA_FIELD(height)).metres(1e-12);
    });
}

NodeId AddLight::apply(Transaction& edit) const {
    return addLight(edit, type, target, height);
}

Verb AddCamera::describe() {
    return makeVerb<AddCamera>("addCamera", Text::tr("Add Camera"), [](auto& rows) {
        rows.add("position", Text::tr("Position"), DIORAMA_FIELD(transform.position)).metres();
        rows.add("rotation", Text::tr("Rotation"), DIORAMA_FIELD(transform.rotation)).degrees();
        rows.add("projection", Text::tr("Projection"), DIORAMA_FIELD(camera.projection))
            .choices(properties::cameraProjection().choices);
        rows.add("fov", Text::tr("Field of view"), DIORAMA_FIELD(camera.fov))
            .degrees(properties::cameraFov().minimum, properties::cameraFov().maximum);
        rows.add("height", Text::tr("Height"), DIORAMA_FIELD(camera.height)).metres(properties::cameraHeight().minimum);
        rows.add("near", Text::tr("Near"), DIORAMA_FIELD(camera.nearClip)).metres();
        rows.add("far", Text::tr("Far"), DIORAMA_FIELD(camera.farClip)).metres();
    });
}

NodeId AddCamera::apply(Transaction& edit) const {
    return addCamera(edit, camera, transform);
}

Verb AddClipPlane::describe() {
    return makeVerb<AddClipPlane>("addClipPlane", Text::tr("Add Clip Plane"), [](auto& rows) {
        rows.add("position", Text::tr("Position"), DIORAMA_FIELD(position)).metres();
    });
}

NodeId AddClipPlane::apply(Transaction& edit) const {
    return addClipPlane(edit, position);
}

Verb AddGroup::describe() {
    return makeVerb<AddGroup>("addGroup", Text::tr("Add Group"), [](auto& rows) {
        rows.add("position", Text::tr("Position"), DIORAMA_FIELD(position)).metres();
    });
}

NodeId AddGroup::apply(Transaction& edit) const {
    return addGroup(edit, position);
}

} // namespace diorama::verbs
