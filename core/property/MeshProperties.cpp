#include "core/geometry/shapes/Openings.h"
#include "core/geometry/shapes/VertexList.h"
#include "core/property/PropertyRows.h"

namespace diorama {
namespace {

QString mistakeInLetters(const QString& text) {
    return text.size() > 2000 ? Text::tr("may have at most 2,000 letters") : QString();
}

} // namespace

void addMeshProperties(std::vector<Property>& table) {
    PropertyRows<Mesh> mesh(table, Owner::Mesh);
    const auto never = [](const Mesh&) { return false; };
    mesh.section(Text::tr("Source"));
    mesh.add("name", Text::tr("Name"), DIORAMA_FIELD(name)).when(never);
    mesh.add("source.file", Text::tr("File"), DIORAMA_FIELD(source.file))
        .path()
        .hint(Text::tr("What File > Reload From Source reads."))
        .when([](const Mesh& each) { return !each.source.part.isEmpty(); });
    mesh.add("source.part", Text::tr("Part"), DIORAMA_FIELD(source.part)).when(never);
    mesh.add("source.pivot", Text::tr("Pivot"), DIORAMA_FIELD(source.pivot)).metres().when(never);
    mesh.add("source.slots", Text::tr("Material names"), DIORAMA_FIELD(source.slotNames)).when(never);

    using Kind = ShapeKind;
    PropertyRows<Shape> rows(table, Owner::Shape);
    rows.section(Text::tr("Shape"));
    rows.add("shape", Text::tr("Shape"), DIORAMA_FIELD(kind))
        .choices({{"box", Text::tr("Box")},
                  {"plane", Text::tr("Plane")},
                  {"disk", Text::tr("Disk")},
                  {"sphere", Text::tr("Sphere")},
                  {"cylinder", Text::tr("Cylinder")},
                  {"cone", Text::tr("Cone")},
                  {"torus", Text::tr("Torus")},
                  {"tetrahedron", Text::tr("Tetrahedron")},
                  {"gem", Text::tr("Gem")},
                  {"teapot", Text::tr("Teapot")},
                  {"text", Text::tr("Text")},
                  {"vertices", Text::tr("Vertex List")},
                  {"wall", Text::tr("Wall")},
                  {"stairs", Text::tr("Stairs")}});
    rows.add("size", Text::tr("Size"), DIORAMA_FIELD(size))
        .metres(0)
        .hint(Text::tr("A plane uses only X and Z. For a wall, these are its length, height and thickness."))
        .when(isKind(Kind::Box, Kind::Plane, Kind::Wall, Kind::Stairs));
    rows.add("radius", Text::tr("Radius"), DIORAMA_FIELD(radius))
        .metres(0)
        .when(isKind(Kind::Disk, Kind::Sphere, Kind::Cylinder, Kind::Cone, Kind::Torus, Kind::Tetrahedron, Kind::Gem));
    rows.add("height", Text::tr("Height"), DIORAMA_FIELD(height))
        .metres(0)
        .when(isKind(Kind::Cylinder, Kind::Cone, Kind::Teapot, Kind::Text));
    rows.add("tubeRadius", Text::tr("Tube radius"), DIORAMA_FIELD(tubeRadius)).metres(0).when(isKind(Kind::Torus));
    rows.add("segments", Text::tr("Segments"), DIORAMA_FIELD(segments))
        .range(3, 1024, 0.2)
        .when(isKind(Kind::Disk, Kind::Sphere, Kind::Cylinder, Kind::Cone, Kind::Torus));
    rows.add("rings", Text::tr("Rings"), DIORAMA_FIELD(rings))
        .range(2, 1024, 0.2)
        .when(isKind(Kind::Sphere, Kind::Torus));
    rows.add("divisions", Text::tr("Divisions"), DIORAMA_FIELD(divisions))
        .range(1, 512, 0.1)
        .when(isKind(Kind::Box, Kind::Plane, Kind::Disk, Kind::Cylinder, Kind::Cone));
    rows.add("caps", Text::tr("Caps"), DIORAMA_FIELD(caps)).when(isKind(Kind::Cylinder, Kind::Cone));
    rows.add("facets", Text::tr("Facets"), DIORAMA_FIELD(facets)).range(3, 64, 0.1).when(isKind(Kind::Gem));
    rows.add("depth", Text::tr("Depth"), DIORAMA_FIELD(depth)).metres(0).when(isKind(Kind::Text));
    rows.add("detail", Text::tr("Detail"), DIORAMA_FIELD(detail))
        .range(1, 64, 0.1)
        .when(isKind(Kind::Teapot, Kind::Text));
    rows.add("text", Text::tr("Text"), DIORAMA_FIELD(text))
        .code(Language::Plain)
        .checkedBy(mistakeInLetters)
        .when(isKind(Kind::Text));
    rows.add("mode", Text::tr("Mode"), DIORAMA_FIELD(mode))
        .choices({{"points", Text::tr("Points")},
                  {"lines", Text::tr("Lines")},
                  {"lineLoop", Text::tr("Line loop")},
                  {"lineStrip", Text::tr("Line strip")},
                  {"triangles", Text::tr("Triangles")},
                  {"triangleStrip", Text::tr("Triangle strip")},
                  {"triangleFan", Text::tr("Triangle fan")},
                  {"quads", Text::tr("Quads")},
                  {"quadStrip", Text::tr("Quad strip")},
                  {"polygon", Text::tr("Polygon")}})
        .when(isKind(Kind::Vertices));
    rows.add("vertices", Text::tr("Vertices"), DIORAMA_FIELD(vertices))
        .code(Language::Plain)
        .checkedBy(mistakeInVertexList)
        .hint(Text::tr(
            "One “x y z” a line. “color r g b”, “normal x y z” and “uv u v” apply to the vertices after them."))
        .when(isKind(Kind::Vertices));
    rows.add("openings", Text::tr("Openings"), DIORAMA_FIELD(openings))
        .code(Language::Plain)
        .checkedBy(mistakeInOpenings)
        .hint(Text::tr("The doors and windows. Drag their dots in the viewport to move or size them."))
        .when(isKind(Kind::Wall));
    rows.add("steps", Text::tr("Step count"), DIORAMA_FIELD(steps)).range(1, 1000, 0.1).when(isKind(Kind::Stairs));
    rows.add("offset", Text::tr("Offset"), DIORAMA_FIELD(offset))
        .metres()
        .hint(Text::tr("From the object's origin to the shape's own. Set Origin changes it."))
        .when([](const Shape& shape) { return shape.offset != Vec3(0); });
}

} // namespace diorama
