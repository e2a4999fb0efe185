#include "core/scene/PropertyRows.h"

namespace diorama {
namespace {

template <class... Kinds>
auto isShape(Kinds... kinds) {
    return [=](const Shape& shape) { return ((shape.kind == kinds) || ...); };
}

} // namespace

void addMeshProperties(std::vector<Property>& table) {
    PropertyRows<Mesh>(table, Owner::Mesh).add("name", Text::tr("Name"), DIORAMA_FIELD(name));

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
                  {"torus", Text::tr("Torus")}});
    rows.add("size", Text::tr("Size"), DIORAMA_FIELD(size)).metres(0).when(isShape(Kind::Box, Kind::Plane));
    rows.add("radius", Text::tr("Radius"), DIORAMA_FIELD(radius))
        .metres(0)
        .when(isShape(Kind::Disk, Kind::Sphere, Kind::Cylinder, Kind::Cone, Kind::Torus));
    rows.add("height", Text::tr("Height"), DIORAMA_FIELD(height)).metres(0).when(isShape(Kind::Cylinder, Kind::Cone));
    rows.add("tubeRadius", Text::tr("Tube radius"), DIORAMA_FIELD(tubeRadius)).metres(0).when(isShape(Kind::Torus));
    rows.add("segments", Text::tr("Segments"), DIORAMA_FIELD(segments))
        .range(3, 1024, 0.2)
        .when(isShape(Kind::Disk, Kind::Sphere, Kind::Cylinder, Kind::Cone, Kind::Torus));
    rows.add("rings", Text::tr("Rings"), DIORAMA_FIELD(rings))
        .range(2, 1024, 0.2)
        .when(isShape(Kind::Sphere, Kind::Torus));
    rows.add("divisions", Text::tr("Divisions"), DIORAMA_FIELD(divisions))
        .range(1, 512, 0.1)
        .when(isShape(Kind::Box, Kind::Plane, Kind::Disk, Kind::Cylinder, Kind::Cone));
    rows.add("caps", Text::tr("Caps"), DIORAMA_FIELD(caps)).when(isShape(Kind::Cylinder, Kind::Cone));
}

} // namespace diorama
