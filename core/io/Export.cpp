#include "core/io/model/ExportJob.h"

#include "core/Error.h"
#include "core/io/assets/Images.h"
#include "core/platform/Files.h"

#include <QBuffer>
#include <QFileInfo>

namespace diorama {
namespace {

bool hasOwnSurroundings(const World& world) {
    const World plain;
    return (world.sky.kind != SkyKind::None && world.sky.visible) || world.fog.mode != FogMode::None ||
           world.background != plain.background || world.ambient != plain.ambient || world.exposure != plain.exposure;
}

} // namespace

QStringList exportSuffixes() {
    return {"glb", "gltf", "obj", "stl", "ply"};
}

QStringList exportModel(const Scene& scene, std::span<const NodeId> roots, const QString& path) {
    ExportJob job{scene, Poses(scene), {}, path, {}};
    scene.walk(scene.inTreeOrder(scene.topmost(roots)), [&](NodeId id, const Node& node) {
        if (!job.poses.isShown(id)) {
            job.lose(Text::tr("hidden objects are left out"));
            return;
        }
        job.nodes.push_back(id);
        if (node.clipPlane())
            job.lose(Text::tr("it cannot hold clip planes, so meshes are whole"));
        if (node.instance() && node.instance()->billboard != Billboard::None)
            job.lose(Text::tr("it cannot hold billboards, so they no longer turn"));
        if (node.instance() && !node.instance()->castsShadows)
            job.lose(Text::tr("it cannot say that an object casts no shadow"));
    });
    if (job.nodes.empty())
        throw Error(fileNameOf(path), Text::tr("there is nothing visible to export"));
    if (hasOwnSurroundings(scene.world) || scene.effects.size() > 0)
        job.lose(Text::tr("it cannot hold the sky, background, ambient light, exposure, fog or effects"));

    const auto writers = std::array{exportGltf, exportGltf, exportObj, exportStl, exportPly};
    const qsizetype format = exportSuffixes().indexOf(QFileInfo(path).suffix().toLower());
    if (format < 0)
        throw Error(fileNameOf(path), Text::tr("only these kinds of file can be written: .diorama, .diorama.json, .%1")
                                          .arg(exportSuffixes().join(", .")));
    writers[format](job);
    return job.losses.messages();
}

void ExportJob::lose(const QString& what) {
    losses.addOnce(fileNameOf(path), Text::tr("a limit of this format: %1").arg(what));
}

void ExportJob::loseEditorSettings(const Material& m) {
    if (m.shading == Shading::Custom)
        lose(Text::tr("it cannot hold your own shaders"));
    if (m.reflection > 0 || m.refraction > 0)
        lose(Text::tr("it cannot hold reflection or refraction of the sky"));
    if (m.frontMode != PolygonMode::Fill || m.backMode != PolygonMode::Fill || m.stipple != Stipple::None ||
        m.lineBits() != 0xFFFF || m.lineWidth != 1 || m.backMaterial || m.frontFace != Winding::Anticlockwise ||
        m.cull == Cull::Front || m.pointSize != Material().pointSize || m.lineSmooth || m.polygonSmooth)
        lose(Text::tr("it cannot hold the settings of faces and lines, such as polygon modes and back materials"));
    if (m.blend != Blend::Alpha || m.textureMode != TextureMode::Modulate || m.mapping != Mapping::Uv)
        lose(Text::tr("it cannot hold additive blending, texture modes or generated mappings"));
}

void ExportJob::forEachBaked(const std::function<void(const Baked&)>& visit) {
    bool hasAny = false;
    if (scene.animations.size() > 0)
        lose(Text::tr("it cannot hold animation"));
    for (const NodeId id : nodes) {
        const Node& node = scene.nodes[id];
        if (node.light() || node.camera())
            lose(Text::tr("it cannot hold lights or cameras"));
        if (!node.children.empty())
            lose(Text::tr("it cannot hold the tree of objects, so each mesh is written where it stands"));
        if (!scene.geometry(node) || scene.geometry(node)->data().indices.empty())
            continue;
        const MeshData& mesh = scene.geometry(node)->data();
        const Mat3 m(poses.matrix(id));
        const bool isMirrored = glm::determinant(m) < 0;
        const Mat3 cofactors =
            Mat3(glm::cross(m[1], m[2]), glm::cross(m[2], m[0]), glm::cross(m[0], m[1])) * (isMirrored ? -1.0 : 1.0);
        Baked baked{node, mesh, {}, {}, mesh.indices};
        for (uint32_t i = 0; i < mesh.positions.size(); ++i) {
            baked.positions.push_back(transformPoint(poses.matrix(id), mesh.position(i)));
            baked.normals.push_back(unitOr(cofactors * Vec3(mesh.normals[i]), {0, 1, 0}));
        }
        for (const MeshPart& part : mesh.parts)
            for (uint32_t i = part.first;
                 isMirrored && part.primitive == Primitive::Triangles && i < part.first + part.count; i += 3)
                std::swap(baked.indices[i], baked.indices[i + 1]);
        visit(baked);
        hasAny = true;
    }
    if (!hasAny)
        throw Error(fileNameOf(path), Text::tr("there is no mesh to export"));
}

std::pair<QByteArray, QString> portableImage(const Image& image) {
    if (image.suffix == "png" || image.suffix == "jpg")
        return {image.bytes, image.suffix};
    return {encodePng(image.pixels), "png"};
}

} // namespace diorama
