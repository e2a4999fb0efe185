#include "render/draw/SurfaceVariant.h"

namespace diorama {
namespace {

Raster plainRasterOf(Primitive primitive) {
    switch (primitive) {
    case Primitive::Points: return Raster::Points;
    case Primitive::Lines: return Raster::ThinLines;
    case Primitive::Triangles: break;
    }
    return Raster::Triangles;
}

} // namespace

SurfaceVariant variantFor(const Scene& scene, const Material& material, const MeshData& mesh, const MeshPart& part) {
    SurfaceVariant variant{material.shading, plainRasterOf(part.primitive)};
    const bool isPbr = material.shading == Shading::Pbr;
    for (size_t index = 0; index < material.maps.size(); ++index) {
        const auto slot = MapSlot(index);
        const Texture* texture = scene.textures.find(material.map(slot));
        if (!texture)
            continue;
        // Only the diffuse slot shows a placeholder for a missing image.
        if (texture->image || slot == MapSlot::Diffuse)
            variant.set(slot);
        if (uvMatrixOf(*texture) != Mat3(1))
            variant.set(Feature::MapTransforms);
    }
    if (variant.has(MapSlot::Diffuse) && !isPbr)
        variant.textureMode = material.textureMode;
    if (variant.hasAnyMap())
        variant.mapping = material.mappingFor(mesh);

    variant.set(Feature::Specular, !isPbr && material.specular != Vec3(0));
    variant.set(Feature::ReflectedRay,
                variant.has(Feature::Specular) && material.specularModel == SpecularModel::Phong);
    variant.set(Feature::TwoSided, material.twoSided && part.primitive == Primitive::Triangles);
    variant.set(Feature::VertexColors, material.vertexColors && !mesh.colors.empty());
    variant.set(Feature::Sheen, isPbr && material.sheen != Vec3(0));
    variant.set(Feature::IgnoresAlpha, !material.textureAlpha);
    variant.set(Feature::Reflection, material.reflection > 0);
    variant.set(Feature::Refraction, material.refraction > 0);
    variant.set(Feature::CutOut, material.alphaCutoff > 0);
    return variant;
}

void SurfaceVariant::define(gl::Defines& defines) const {
    defines.flag("SPECULAR", has(Feature::Specular))
        .flag("REFLECTED_RAY", has(Feature::ReflectedRay))
        .flag("TWO_SIDED", has(Feature::TwoSided))
        .flag("VERTEX_COLORS", has(Feature::VertexColors))
        .flag("REFLECTION", has(Feature::Reflection))
        .flag("REFRACTION", has(Feature::Refraction))
        .flag("SHEEN", has(Feature::Sheen))
        .flag("IGNORES_ALPHA", has(Feature::IgnoresAlpha))
        .flag("MAP_TRANSFORMS", has(Feature::MapTransforms))
        .flag("CLIPPED", has(Feature::Clipped))
        .flag("STIPPLED", has(Feature::Stippled))
        .flag("DASHED", has(Feature::Dashed))
        .flag("SMOOTH", has(Feature::Smooth))
        .flag("CUT_OUT", has(Feature::CutOut))
        .flag("DEPTH_ONLY", has(Feature::DepthOnly))
        .flag("VERTEX_ALPHA", has(Feature::VertexAlpha));

    // DIFFUSE_MAP, SPECULAR_MAP and so on.
    for (size_t slot = 0; slot < mapSlotKeys.size(); ++slot)
        defines.flag(QByteArray(mapSlotKeys[slot]).toUpper() + "_MAP", has(MapSlot(slot)));

    defines.flag("UNLIT", shading == Shading::Unlit)
        .flag("FLAT", shading == Shading::Flat)
        .flag("VERTEX_LIGHTING", shading == Shading::Flat || shading == Shading::Gouraud)
        .flag("PBR", shading == Shading::Pbr)
        .flag("POINTS", raster == Raster::Points || raster == Raster::Corners)
        .flag("PULLED", isDrawnAsStrokes(raster))
        .flag("FROM_TRIANGLES", raster == Raster::Edges || raster == Raster::Corners)
        .flag("MAY_LACK_NORMALS",
              raster == Raster::Points || raster == Raster::ThinLines || raster == Raster::WideLines)
        .flag("TEXTURED", hasAnyMap());

    // The shaders compare these with the values of the enumerations, which are released and do not change.
    defines.number("TEXTURE_MODE", int(textureMode)).number("MAPPING", int(mapping));
}

} // namespace diorama
