#include "render/draw/SurfaceDraw.h"

#include "core/shading/Coverage.h"

#include <algorithm>

namespace diorama {
namespace {

/// Whether a map or the vertex colours may make some of a draw less than opaque.
bool hasTranslucentTexels(const Scene& scene, const SurfaceDraw& draw) {
    const Texture* diffuse = scene.textures.find(draw.surface->map(MapSlot::Diffuse));
    const bool alphaCounts = draw.variant.textureMode != TextureMode::Decal && draw.surface->textureAlpha;
    return draw.variant.has(MapSlot::Opacity) || draw.variant.has(Feature::VertexAlpha) ||
           (alphaCounts && diffuse && diffuse->image && diffuse->image->hasAlpha);
}

/// Adapts a draw's variant to the polygon mode, and to the material's settings for lines and stipple.
void applyStyle(SurfaceDraw& draw, PolygonMode mode, double pixelScale) {
    const Material& style = *draw.style;
    Raster& raster = draw.variant.raster;
    const bool hasDashes = style.isDashed();
    if (raster == Raster::Triangles && mode != PolygonMode::Fill)
        raster = mode == PolygonMode::Line ? Raster::Edges : Raster::Corners;
    if (raster == Raster::ThinLines && (hasDashes || style.lineSmooth || style.lineWidth * pixelScale != 1))
        raster = Raster::WideLines;
    draw.variant.set(Feature::Stippled, raster == Raster::Triangles && style.stipple != Stipple::None);
    draw.variant.set(Feature::Dashed, (raster == Raster::WideLines || raster == Raster::Edges) && hasDashes);
    draw.variant.set(Feature::Smooth, raster != Raster::Triangles && style.lineSmooth);
}

/// Blended instances are sorted by depth, so each gets a draw of its own.
void addBlended(SurfaceDraws& draws, const SurfaceDraw& draw) {
    SurfaceDraw single = draw;
    single.run.count = 1;
    for (uint32_t instance = 0; instance < draw.run.count; ++instance) {
        single.run.first = draw.run.first + instance;
        draws.blended.push_back(single);
    }
}

/// Adds the draws for those faces of a part that `draw` does not cull.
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

/// Adds the draws for a view mode that ignores materials. Only the culling and winding of `style` count.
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
    if (frame.mode != ViewMode::Wireframe || !isSurface) {
        SurfaceVariant& faces = add(clay, style, frame.mode == ViewMode::FaceOrientation ? Cull::None : style.cull);
        faces.set(Feature::TwoSided, isSurface && !frame.showsData());
    }
    if (isSurface && frame.showsWires()) {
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
    if (part.primitive != Primitive::Triangles || !drawsSidesApart(frame.scene, front)) {
        addSide(draws, frame, {run, &part, &front, &front, front.cull}, front.frontMode);
        return;
    }
    // The back faces go first, so that a translucent solid shows them through its front.
    const Material& back = backMaterialOf(frame.scene, front);
    if (front.cull != Cull::Back)
        addSide(draws, frame, {run, &part, &back, &front, Cull::Front}, front.backMode);
    if (front.cull != Cull::Front)
        addSide(draws, frame, {run, &part, &front, &front, Cull::Back}, front.frontMode);
}

} // namespace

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
