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
        rows.add("rotationOrder", Text::tr("Order"), DIORAMA_FIELD(transform.order))
            .choices(properties::rotationOrder().choices);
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

Verb MeasureDistance::describe() {
    return makeVerb<MeasureDistance>("measureDistance", Text::tr("Measure a Distance"), [](auto& rows) {
        rows.add("from", Text::tr("Start"), DIORAMA_FIELD(from)).metres();
        rows.add("to", Text::tr("End"), DIORAMA_FIELD(to)).metres();
    });
}

NodeId MeasureDistance::apply(Transaction& edit) const {
    return addMeasurement(edit, std::array{from, to});
}

Verb MeasureAngle::describe() {
    return makeVerb<MeasureAngle>("measureAngle", Text::tr("Measure an Angle"), [](auto& rows) {
        rows.add("from", Text::tr("Start"), DIORAMA_FIELD(from)).metres();
        rows.add("corner", Text::tr("Corner"), DIORAMA_FIELD(corner)).metres();
        rows.add("to", Text::tr("End"), DIORAMA_FIELD(to)).metres();
    });
}

NodeId MeasureAngle::apply(Transaction& edit) const {
    return addMeasurement(edit, std::array{from, corner, to});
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
