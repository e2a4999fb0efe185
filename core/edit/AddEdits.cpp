#include "core/edit/AddEdits.h"

#include "core/Text.h"
#include "core/animation/Curves.h"
#include "core/document/NodeIndex.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/AssetEdits.h"
#include "core/property/KnownProperties.h"

namespace diorama {
namespace {

NodeId addAndSelect(Transaction& edit, const QString& name, const Transform& transform,
                    decltype(Node::content) content) {
    Node node;
    node.name = UniqueNames(edit.nodeIndex().names()).take(name);
    node.transform = transform;
    node.content = std::move(content);
    const NodeId id = edit.add(std::move(node));
    edit.select(Selection(id));
    return id;
}

QString lightName(LightType type) {
    switch (type) {
    case LightType::Directional: return Text::tr("Sun");
    case LightType::Point: return Text::tr("Point Light");
    case LightType::Spot: break;
    }
    return Text::tr("Spot Light");
}

} // namespace

QString choiceLabel(Owner owner, std::string_view key, int choice) {
    return propertyAt(owner, key).choices.at(choice).label;
}

NodeId addShape(Transaction& edit, ShapeKind kind, const Vec3& ground) {
    Shape shape{.kind = kind};
    if (kind == ShapeKind::Plane)
        shape.size = {2, 1, 2};
    if (kind == ShapeKind::Wall)
        shape.size = {4, 3, 0.2};
    if (kind == ShapeKind::Stairs)
        shape.size = {1.2, 2.4, 3.6};
    if (kind == ShapeKind::Text)
        shape.text = Text::tr("Text");
    Mesh mesh = meshOf(shape);
    const QString name =
        UniqueNames(edit.nodeIndex().names()).take(properties::shapeKind().choices.at(size_t(kind)).label);
    mesh.name = name;
    // Rounded to a micrometre, so that the panel shows a tidy position.
    const double lift = std::round(-mesh.geometry->bounds().min.y * 1e6) / 1e6;

    Material material = plainMaterial(name, Vec3(0.6));
    material.specular = Vec3(0.2);
    const MeshInstance instance{edit.add(std::move(mesh)), {addMaterial(edit, std::move(material))}};
    return addAndSelect(edit, name, {.position = ground + Vec3(0, lift, 0)}, instance);
}

NodeId addLight(Transaction& edit, LightType type, const Vec3& target, double height) {
    Light light{.type = type, .shadows = type != LightType::Point};
    Transform transform{.position = target + Vec3(0, height, 0), .order = RotationOrder::Yxz};
    if (type == LightType::Directional) {
        transform.rotation = {-48, 39, 0};
    } else {
        // The light has fallen to half at its target, whatever the scale of the scene.
        light.attenuation.z = 1 / (height * height);
        light.intensity = 1.5;
    }
    if (type == LightType::Spot) {
        transform.rotation.x = -90;
        light.cutoff = 35;
        light.exponent = 8;
    }
    return addAndSelect(edit, lightName(type), transform, light);
}

NodeId addCamera(Transaction& edit, const Camera& camera, const Transform& transform) {
    const NodeId id = addAndSelect(edit, Text::tr("Camera"), transform, camera);
    if (!edit.scene().world.activeCamera)
        edit.set(properties::activeCamera(), 0, Link{id.value});
    return id;
}

NodeId addClipPlane(Transaction& edit, const Vec3& position) {
    return addAndSelect(edit, Text::tr("Clip Plane"), {.position = position}, ClipPlane{.outlined = true});
}

NodeId addMeasurement(Transaction& edit, std::span<const Vec3> points) {
    const bool isAngle = points.size() == 3;
    Node measurement;
    measurement.name = UniqueNames(edit.nodeIndex().names()).take(isAngle ? Text::tr("Angle") : Text::tr("Distance"));
    measurement.measure = isAngle ? Measure::Angle : Measure::Distance;
    measurement.transform.position = withoutNoise(points.front());
    const NodeId id = edit.add(std::move(measurement));

    for (size_t index = 0; index < points.size(); ++index) {
        Node end;
        end.name = Text::tr("Point %1").arg(index + 1);
        end.transform.position = withoutNoise(points[index] - points.front());
        edit.add(std::move(end), id);
    }
    edit.select(Selection(id));
    return id;
}

NodeId addGroup(Transaction& edit, const Vec3& position) {
    return addAndSelect(edit, Text::tr("Group"), {.position = position}, {});
}

} // namespace diorama
