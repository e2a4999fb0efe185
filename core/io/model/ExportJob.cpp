#include "core/io/model/ExportJob.h"

#include "core/Error.h"
#include "core/io/assets/Images.h"
#include "core/platform/Files.h"

namespace diorama {
namespace {

bool hasOwnFaceSettings(const Material& material) {
    return material.frontMode != PolygonMode::Fill || material.backMode != PolygonMode::Fill ||
           material.stipple != Stipple::None || material.backMaterial || material.frontFace != Winding::Anticlockwise ||
           material.cull == Cull::Front || material.polygonSmooth;
}

bool hasOwnLineOrPointSettings(const Material& material) {
    return material.isDashed() || material.lineWidth != 1 || material.lineSmooth ||
           material.pointSize != Material().pointSize;
}

} // namespace

void ExportJob::noteLoss(const QString& what) {
    losses.addOnce(fileNameOf(path), Text::tr("a limit of this format: %1").arg(what));
}

void ExportJob::noteLostSettings(const Material& material) {
    if (material.shading == Shading::Custom)
        noteLoss(Text::tr("it cannot hold your own shaders"));
    if (material.reflection > 0 || material.refraction > 0)
        noteLoss(Text::tr("it cannot hold reflection or refraction of the sky"));
    if (hasOwnFaceSettings(material) || hasOwnLineOrPointSettings(material))
        noteLoss(Text::tr("it cannot hold the settings of faces and lines, such as polygon modes and back materials"));
    if (material.blend != Blend::Alpha || material.textureMode != TextureMode::Modulate ||
        material.mapping != Mapping::Uv)
        noteLoss(Text::tr("it cannot hold additive blending, texture modes or generated mappings"));
}

void ExportJob::noteLostSettings(const Node& node) {
    if (node.measure != Measure::None)
        noteLoss(Text::tr("it cannot hold measurements"));
}

void ExportJob::forEachBakedMesh(const std::function<void(const BakedMesh&)>& visit) {
    if (scene.animations.size() > 0)
        noteLoss(Text::tr("it cannot hold animation"));
    bool hasAnyMesh = false;
    for (const NodeId id : nodes) {
        const Node& node = scene.nodes[id];
        noteLostSettings(node);
        if (node.light() || node.camera())
            noteLoss(Text::tr("it cannot hold lights or cameras"));
        if (!node.children.empty())
            noteLoss(Text::tr("it cannot hold the tree of objects, so each mesh is written where it stands"));
        if (const std::optional<BakedMesh> baked = bakeMesh(scene, poses, id)) {
            visit(*baked);
            hasAnyMesh = true;
        }
    }
    if (!hasAnyMesh)
        throw Error(fileNameOf(path), Text::tr("there is no mesh to export"));
}

PortableImage portableImage(const Image& image) {
    if (image.suffix == "png" || image.suffix == "jpg")
        return {image.bytes, image.suffix};
    return {encodePng(image.pixels), "png"};
}

} // namespace diorama
