#include "core/property/PropertyRows.h"

namespace diorama {
namespace {

void addLightProperties(std::vector<Property>& table) {
    const auto isLocal = [](const Light& light) { return light.type != LightType::Directional; };
    const auto isSpot = [](const Light& light) { return light.type == LightType::Spot; };
    PropertyRows<Light> rows(table, Owner::Light);
    rows.section(Text::tr("Light"));
    rows.add("light.type", Text::tr("Type"), DIORAMA_FIELD(type))
        .choices({{"directional", Text::tr("Directional")}, {"point", Text::tr("Point")}, {"spot", Text::tr("Spot")}});
    rows.add("light.intensity", Text::tr("Intensity"), DIORAMA_FIELD(intensity)).range(0, 1e9);
    rows.add("light.ambient", Text::tr("Ambient"), DIORAMA_FIELD(ambient)).color().classicOnly();
    rows.add("light.diffuse", Text::tr("Colour"), DIORAMA_FIELD(diffuse))
        .color()
        .hint(Text::tr("OpenGL calls this the light's diffuse colour."));
    rows.add("light.temperature", Text::tr("Temperature"), DIORAMA_FIELD(temperature))
        .kelvin()
        .hint(Text::tr("Tints the colour: a candle is 1900 K, a bulb 2700 K, daylight 6500 K and shade 8000 K."))
        .addedLater();
    rows.add("light.specular", Text::tr("Specular"), DIORAMA_FIELD(specular)).color().classicOnly();
    rows.add("light.attenuation", Text::tr("Attenuation"), DIORAMA_FIELD(attenuation))
        .range(0, 1e9, 0.002)
        .components({"C", "L", "Q"})
        .hint(Text::tr("At distance d the light is divided by C + L·d + Q·d²."))
        .classicOnly()
        .when(isLocal);
    rows.add("light.cutoff", Text::tr("Cutoff"), DIORAMA_FIELD(cutoff))
        .degrees(0, 180)
        .hint(Text::tr("The angle from the cone's axis to its edge."))
        .when(isSpot);
    rows.add("light.exponent", Text::tr("Exponent"), DIORAMA_FIELD(exponent))
        .range(0, 1e4, 0.2)
        .hint(Text::tr("Higher values gather the light toward the cone's axis."))
        .when(isSpot);
    rows.add("light.shadows", Text::tr("Shadows"), DIORAMA_FIELD(shadows));
    rows.add("light.shadowSoftness", Text::tr("Softness"), DIORAMA_FIELD(shadowSoftness))
        .range(0, 16, 0.05)
        .hint(Text::tr("How far the edges of shadows are blurred, in texels of the shadow map."))
        .when([](const Light& light) { return light.shadows; });
}

void addCameraProperties(std::vector<Property>& table) {
    PropertyRows<Camera> rows(table, Owner::Camera);
    rows.section(Text::tr("Camera"));
    rows.add("camera.projection", Text::tr("Projection"), DIORAMA_FIELD(projection))
        .choices({{"perspective", Text::tr("Perspective")}, {"orthographic", Text::tr("Orthographic")}});
    rows.add("camera.fov", Text::tr("Field of view"), DIORAMA_FIELD(fov))
        .degrees(0.01, 179)
        .hint(Text::tr("From the top of the picture to the bottom."))
        .when([](const Camera& camera) { return camera.projection == Projection::Perspective; });
    rows.add("camera.height", Text::tr("Height"), DIORAMA_FIELD(height)).metres(1e-9).when([](const Camera& camera) {
        return camera.projection == Projection::Orthographic;
    });
    rows.add("camera.near", Text::tr("Near"), DIORAMA_FIELD(nearClip)).metres();
    rows.add("camera.far", Text::tr("Far"), DIORAMA_FIELD(farClip)).metres();
    rows.add("camera.shift", Text::tr("Shift"), DIORAMA_FIELD(shift))
        .range(-100, 100, 0.002)
        .hint(Text::tr("Slides the frustum off its axis, in picture heights."));
    rows.add("camera.target", Text::tr("Look at"), DIORAMA_FIELD(target))
        .linksTo(Owner::Node)
        .hint(Text::tr("The camera turns toward this object, whatever its own rotation."))
        .posesNode();
    rows.add("camera.aperture", Text::tr("Aperture"), DIORAMA_FIELD(aperture))
        .metres(0)
        .hint(Text::tr("The diameter of the lens. Above zero, Render Image blurs what is out of focus."))
        .when([](const Camera& camera) { return camera.projection == Projection::Perspective; });
    rows.add("camera.focusDistance", Text::tr("Focus"), DIORAMA_FIELD(focusDistance))
        .metres(1e-9)
        .when([](const Camera& camera) { return camera.projection == Projection::Perspective && camera.aperture > 0; });
}

} // namespace

void addNodeProperties(std::vector<Property>& table) {
    PropertyRows<Node> rows(table, Owner::Node);
    rows.section(Text::tr("Object"));
    rows.add("name", Text::tr("Name"), DIORAMA_FIELD(name));
    rows.add("visible", Text::tr("Visible"), DIORAMA_FIELD(visible)).posesNode();
    rows.add("locked", Text::tr("Locked"), DIORAMA_FIELD(locked))
        .hint(Text::tr("It cannot be picked in the viewport, moved by a tool or deleted, and nor can its children."))
        .posesNode();
    rows.add("selectAsOne", Text::tr("Select as one"), DIORAMA_FIELD(selectsAsOne))
        .hint(Text::tr("A click on any of its children selects all of it. A double click goes inside."))
        .addedLater()
        .when([](const Node& node) { return !node.prefab && (node.selectsAsOne || !node.children.empty()); });
    rows.add("measure", Text::tr("Measures"), DIORAMA_FIELD(measure))
        .choices({{"none", Text::tr("Nothing")}, {"distance", Text::tr("Distance")}, {"angle", Text::tr("Angle")}})
        .hint(Text::tr("The viewport shows the distance between its first two children, or the angle at the second."))
        .addedLater()
        .when([](const Node& node) { return node.measure != Measure::None; });

    rows.section(Text::tr("Transform"));
    rows.add("position", Text::tr("Position"), DIORAMA_FIELD(transform.position)).metres().posesNode();
    rows.add("rotation", Text::tr("Rotation"), DIORAMA_FIELD(transform.rotation)).degrees().posesNode();
    rows.add("rotationOrder", Text::tr("Order"), DIORAMA_FIELD(transform.order))
        .choices({{"xyz", "XYZ"},
                  {"yxz", Text::tr("YXZ (yaw, pitch, roll)")},
                  {"xzy", "XZY"},
                  {"yzx", "YZX"},
                  {"zxy", "ZXY"},
                  {"zyx", "ZYX"}})
        .hint(
            Text::tr("The order in which it turns about its own axes. With YXZ the horizon stays level while Z is 0."))
        .addedLater()
        .posesNode();
    rows.add("scale", Text::tr("Scale"), DIORAMA_FIELD(transform.scale)).posesNode();
    rows.add("shear", Text::tr("Shear"), DIORAMA_FIELD(transform.shear))
        .components({"XY", "XZ", "YZ"})
        .hint(Text::tr("Keeps an object's form under an unevenly scaled parent."))
        .when([](const Node& node) { return node.transform.shear != Vec3(0); })
        .posesNode();

    PropertyRows<MeshInstance> instance(table, Owner::Instance);
    instance.section(Text::tr("Mesh"));
    instance.add("mesh", Text::tr("Mesh"), DIORAMA_FIELD(mesh)).linksTo(Owner::Mesh);
    instance.add("material", Text::tr("Material"), DIORAMA_FIELD(materials)).linksTo(Owner::Material);
    instance.add("billboard", Text::tr("Billboard"), DIORAMA_FIELD(billboard))
        .choices(
            {{"none", Text::tr("None")}, {"facing", Text::tr("Facing the view")}, {"upright", Text::tr("Upright")}})
        .hint(Text::tr("Turns with the view, so that the side toward +Z always faces the viewer."));
    instance.add("castsShadows", Text::tr("Casts shadows"), DIORAMA_FIELD(castsShadows));
    instance.add("clippable", Text::tr("Clippable"), DIORAMA_FIELD(clippable))
        .hint(Text::tr("Whether clip planes cut it."));

    addLightProperties(table);
    addCameraProperties(table);

    PropertyRows<ClipPlane> clipPlane(table, Owner::ClipPlane);
    clipPlane.section(Text::tr("Clip Plane"));
    clipPlane.add("clip.capped", Text::tr("Cap the cut"), DIORAMA_FIELD(capped))
        .hint(Text::tr("Fills the cut, so that meshes look solid. A cut that runs into a hole in a mesh stays open."));
    clipPlane.add("clip.outlined", Text::tr("Outline"), DIORAMA_FIELD(outlined))
        .hint(Text::tr(
            "Draws the line of the cut. Open meshes, such as scans, then get a cap wherever that line closes."))
        .addedLater();
    clipPlane.add("clip.capColor", Text::tr("Cap colour"), DIORAMA_FIELD(capColor))
        .color()
        .when([](const ClipPlane& plane) { return plane.capped || plane.outlined; });
}

} // namespace diorama
