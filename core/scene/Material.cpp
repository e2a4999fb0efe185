#include "core/scene/Material.h"

#include "core/geometry/Transform.h"

namespace diorama {
namespace {

/// A row of # and ., repeated to 32 characters, with the first as the lowest bit.
uint32_t bitsOf(QStringView row) {
    uint32_t bits = 0;
    for (int i = 0; i < 32 && !row.isEmpty(); ++i)
        bits |= uint32_t(row[i % row.size()] == '#') << i;
    return bits;
}

/// The rows of a material's stipple from the top, parted by white space.
QString stippleRowsOf(const Material& material) {
    switch (material.stipple) {
    case Stipple::None: return "#";
    case Stipple::Halftone: return ".# #.";
    case Stipple::Stripes: return ". . # #";
    case Stipple::Diagonals: return "#..# ..## .##. ##..";
    case Stipple::Custom: break;
    }
    return material.stipplePattern;
}

} // namespace

bool Material::usesVertexAlpha(const Geometry& geometry) const {
    return vertexColors && textureAlpha && geometry.hasVertexAlpha();
}

uint16_t Material::lineBits() const {
    return uint16_t(linePattern.isEmpty() ? 0xFFFF : bitsOf(linePattern));
}

std::array<uint32_t, 32> Material::stippleBits() const {
    const QStringList rows = stippleRowsOf(*this).simplified().split(' ');
    std::array<uint32_t, 32> bits{};
    for (qsizetype y = 0; y < 32; ++y)
        bits[y] = bitsOf(rows[rows.size() - 1 - y % rows.size()]);
    return bits;
}

Material plainMaterial(const QString& name, const Vec3& color) {
    Material material;
    material.name = name;
    material.diffuse = color;
    material.ambientFromDiffuse = true;
    material.twoSided = true;
    return material;
}

Mat4 mappingFrame(const Geometry& geometry, Mapping mapping) {
    const Vec3 size = geometry.bounds().size();
    Mat3 axes(1);
    if (mapping == Mapping::Planar && std::min(size.x, size.y) < size.z)
        axes = size.y <= size.x ? rotationAbout({1, 0, 0}, 90) : rotationAbout({0, 1, 0}, -90);
    return Mat4(axes) * Transform{.scale = 1.0 / glm::max(size, 1e-20)}.matrix() *
           translation(geometry.data().origin - geometry.bounds().center());
}

} // namespace diorama
