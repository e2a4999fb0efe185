#include "render/draw/SurfaceDraw.h"

#include <algorithm>

namespace diorama {
namespace {

bool hasTranslucentTexels(const Scene& scene, const SurfaceDraw& draw) {
    const Texture* diffuse = scene.textures.find(draw.surface->map(MapSlot::Diffuse));
    const bool alphaCounts = draw.variant.textureMode != TextureMode::Decal && draw.surface->textureAlpha;
    return draw.variant.has(MapSlot::Opacity) || draw.variant.has(Feature::VertexAlpha) ||
           (alphaCounts && diffuse && diffuse->image && diffuse->image->hasAlpha);
}

void applyStyle(SurfaceDraw& draw, PolygonMode mode, double pixelScale) {
    const Material& style = *draw.style;
    Raster& raster = draw.variant.raster;
    const bool isDashed = style.lineBits() != 0xFFFF;
    if (raster == Raster::Triangles && mode != PolygonMode::Fill)
        raster = mode == PolygonMode::Line ? Raster::Edges : Raster::Corners;
    if (raster == Raster::ThinLines && (isDashed || style.lineSmooth || style.lineWidth * pixelScale != 1))
        raster = Raster::WideLines;
    draw.variant.set(Feature::Stippled, raster == Raster::Triangles && style.stipple != Stipple::None);
    draw.variant.set(Feature::Dashed, (raster == Raster::WideLines || raster == Raster::Edges) && isDashed);
    draw.variant.set(Feature::Smooth, raster != Raster::Triangles && style.lineSmooth);
}

void addBlended(SurfaceDraws& draws, SurfaceDraw draw) {
    const uint32_t end = draw.run.first + std::exchange(draw.run.count, 1);
    for (; draw.run.first < end; ++draw.run.first)
        draws.blended.push_back(draw);
}

void addSide(SurfaceDraws& draws, const Frame& frame, SurfaceDraw draw, PolygonMode mode) {
    const Material& surface = *draw.surface;
    draw.variant = variantFor(frame.scene, surface, (*draw.run.geometry)->data(), *draw.part);
    draw.variant.set(Feature::TwoSided, draw.style->twoSided && draw.part->primitive == Primitive::Triangles);
    draw.variant.set(Feature::Clipped, draw.run.batch->instance.clippable);
    draw.variant.set(Feature::VertexAlpha, surface.usesVertexAlpha(*draw.run.mesh));
    const bool isBuiltIn = surface.shading != Shading::Custom;
    if (isBuiltIn)
        applyStyle(draw, mode, frame.pixelScale);

    const bool hasSoftParts = isBuiltIn && (draw.variant.has(Feature::Smooth) ||
                                            (surface.alphaCutoff == 0 && hasTranslucentTexels(frame.scene, draw)));
    if (surface.isTranslucent() || hasSoftParts)
        addBlended(draws, draw);
    if (surface.isTranslucent())
        return;
    // The solid texels of foliage write depth, so leaves hide each other; only their soft edges are blended.
    draws.solid.push_back(draw);
    if (hasSoftParts)
        draws.solid.back().variant.set(Feature::CutOut);
    // A soft line along each edge smooths the outline, without the seams that GL_POLYGON_SMOOTH leaves.
    if (isBuiltIn && draw.variant.raster == Raster::Triangles && draw.style->polygonSmooth) {
        draw.variant.raster = Raster::Edges;
        draw.variant.set(Feature::Smooth);
        draw.isFringe = true;
        addBlended(draws, draw);
    }
}

void addPlainPart(SurfaceDraws& draws, const Frame& frame, const InstanceRun& run, const MeshPart& part,
                  const Material& style) {
    static const Material clay = plainMaterial({}, Vec3(0.6)), paleWire = plainMaterial({}, Vec3(0.7)),
                          darkWire = plainMaterial({}, Vec3(0.02));
    const auto add = [&](const Material& surface, const Material& faces, Cull cull) -> SurfaceVariant& {
        SurfaceVariant variant = variantFor(frame.scene, surface, (*run.geometry)->data(), part);
        variant.set(Feature::Clipped, run.batch->instance.clippable);
        variant.set(Feature::VertexColors, false);
        draws.solid.push_back({run, &part, &surface, &faces, cull, variant});
        return draws.solid.back().variant;
    };
    const bool isSurface = part.primitive == Primitive::Triangles;
    if (frame.mode != ViewMode::Wireframe || !isSurface)
        add(clay, style, frame.mode == ViewMode::FaceOrientation ? Cull::None : style.cull)
            .set(Feature::TwoSided, isSurface && !frame.showsData());
    if (isSurface && (frame.mode == ViewMode::Wireframe || frame.mode == ViewMode::WireOverSolid)) {
        SurfaceVariant& wires = add(frame.mode == ViewMode::Wireframe ? paleWire : darkWire, clay, Cull::None);
        wires.shading = Shading::Unlit;
        wires.raster = Raster::Edges;
    }
}

void addPart(SurfaceDraws& draws, const Frame& frame, const InstanceRun& run, const MeshPart& part) {
    const Material& front = frame.scene.material(run.batch->instance.material(part.slot));
    if (frame.isPlain()) {
        addPlainPart(draws, frame, run, part, front);
        return;
    }
    const Material& back = front.twoSided && front.backMaterial ? frame.scene.material(front.backMaterial) : front;
    const bool sidesDiffer = &back != &front || front.frontMode != front.backMode || front.isTranslucent();
    if (part.primitive != Primitive::Triangles || !sidesDiffer) {
        addSide(draws, frame, {run, &part, &front, &front, front.cull}, front.frontMode);
        return;
    }
    if (front.cull != Cull::Back)
        addSide(draws, frame, {run, &part, &back, &front, Cull::Front}, front.backMode);
    if (front.cull != Cull::Front)
        addSide(draws, frame, {run, &part, &front, &front, Cull::Back}, front.frontMode);
}

} // namespace

SurfaceVariant variantFor(const Scene& scene, const Material& material, const MeshData& mesh, const MeshPart& part) {
    constexpr Raster rasters[] = {Raster::Points, Raster::ThinLines, Raster::Triangles};
    SurfaceVariant variant{material.shading, rasters[int(part.primitive) - 1]};
    const bool isPbr = material.shading == Shading::Pbr;
    for (size_t slot = 0; slot < material.maps.size(); ++slot) {
        // Only the diffuse slot shows a placeholder for a missing image.
        const Texture* texture = scene.textures.find(material.maps[slot]);
        if (texture && (texture->image || MapSlot(slot) == MapSlot::Diffuse))
            variant.maps |= uint16_t(1 << slot);
        if (texture && uvMatrixOf(*texture) != Mat3(1))
            variant.set(Feature::MapTransforms);
    }
    if (variant.has(MapSlot::Diffuse) && !isPbr)
        variant.textureMode = material.textureMode;
    if (variant.maps != 0)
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
    constexpr std::array featureNames{"SPECULAR",       "REFLECTED_RAY", "TWO_SIDED",  "VERTEX_COLORS",
                                      "REFLECTION",     "REFRACTION",    "SHEEN",      "IGNORES_ALPHA",
                                      "MAP_TRANSFORMS", "CLIPPED",       "STIPPLED",   "DASHED",
                                      "SMOOTH",         "CUT_OUT",       "DEPTH_ONLY", "VERTEX_ALPHA"};
    for (size_t feature = 0; feature < featureNames.size(); ++feature)
        defines.flag(featureNames[feature], has(Feature(feature)));
    for (size_t slot = 0; slot < mapSlotKeys.size(); ++slot)
        defines.flag(QByteArray(mapSlotKeys[slot]).toUpper() + "_MAP", has(MapSlot(slot)));
    defines.flag("UNLIT", shading == Shading::Unlit)
        .flag("FLAT", shading == Shading::Flat)
        .flag("VERTEX_LIGHTING", shading == Shading::Flat || shading == Shading::Gouraud)
        .flag("PBR", shading == Shading::Pbr)
        .flag("POINTS", raster == Raster::Points || raster == Raster::Corners)
        .flag("PULLED", raster >= Raster::WideLines)
        .flag("FROM_TRIANGLES", raster >= Raster::Edges)
        .flag("MAY_LACK_NORMALS", raster != Raster::Triangles && raster < Raster::Edges)
        .flag("TEXTURED", maps != 0)
        .number("TEXTURE_MODE", int(textureMode))
        .number("MAPPING", int(mapping));
}

SurfaceDraws::SurfaceDraws(const Frame& frame, const Instances& instances) {
    for (const InstanceRun& run : instances.runs())
        for (const MeshPart& part : (*run.geometry)->data().parts)
            addPart(*this, frame, run, part);
    // Stable sorts by values, never by addresses, let the same scene always give the same picture.
    std::ranges::stable_sort(solid, {}, &SurfaceDraw::variant);
    std::ranges::stable_sort(blended, std::greater(),
                             [&](const SurfaceDraw& draw) { return instances.depthOf(draw.run.first); });
}

} // namespace diorama
