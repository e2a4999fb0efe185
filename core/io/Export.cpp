#include "core/io/Export.h"

#include "core/Error.h"
#include "core/io/gltf/GltfExport.h"
#include "core/io/model/ExportJob.h"
#include "core/io/obj/ObjExport.h"
#include "core/io/scan/PlyExport.h"
#include "core/io/scan/StlExport.h"
#include "core/platform/Files.h"

#include <QFileInfo>

namespace diorama {
namespace {

struct ExportFormat {
    const char* suffix;
    void (*write)(ExportJob& job);
};

constexpr ExportFormat exportFormats[] = {
    {"glb", exportGltf}, {"gltf", exportGltf}, {"obj", exportObj}, {"stl", exportStl}, {"ply", exportPly}};

const ExportFormat& exportFormatOf(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    for (const ExportFormat& format : exportFormats)
        if (suffix == format.suffix)
            return format;
    throw Error(fileNameOf(path), Text::tr("only these kinds of file can be written: .diorama, .diorama.json, .%1")
                                      .arg(exportSuffixes().join(", .")));
}

bool hasOwnSurroundings(const World& world) {
    const World plain;
    return (world.sky.kind != SkyKind::None && world.sky.visible) || world.fog.mode != FogMode::None ||
           world.background != plain.background || world.ambient != plain.ambient || world.exposure != plain.exposure;
}

/// Adds a node to the job if it is visible, and notes what no model format can say about it.
void addNodeToExport(ExportJob& job, NodeId id, const Node& node) {
    if (!job.poses.isShown(id)) {
        job.noteLoss(Text::tr("hidden objects are left out"));
        return;
    }
    job.nodes.push_back(id);
    if (node.prefab)
        job.noteLoss(Text::tr("it cannot hold prefabs, so each placement is written as ordinary objects"));
    if (node.clipPlane())
        job.noteLoss(Text::tr("it cannot hold clip planes, so meshes are whole"));
    if (node.instance() && node.instance()->billboard != Billboard::None)
        job.noteLoss(Text::tr("it cannot hold billboards, so they no longer turn"));
    if (node.instance() && !node.instance()->castsShadows)
        job.noteLoss(Text::tr("it cannot say that an object casts no shadow"));
}

} // namespace

QStringList exportSuffixes() {
    QStringList suffixes;
    for (const ExportFormat& format : exportFormats)
        suffixes.append(format.suffix);
    return suffixes;
}

QStringList exportModel(const Scene& scene, std::span<const NodeId> roots, const QString& path) {
    ExportJob job{.scene = scene, .poses = Poses(scene), .path = path};
    scene.walk(scene.inTreeOrder(scene.topmost(roots)),
               [&](NodeId id, const Node& node) { addNodeToExport(job, id, node); });
    if (job.nodes.empty())
        throw Error(fileNameOf(path), Text::tr("there is nothing visible to export"));
    if (hasOwnSurroundings(scene.world) || scene.effects.size() > 0)
        job.noteLoss(Text::tr("it cannot hold the sky, background, ambient light, exposure, fog or effects"));

    exportFormatOf(path).write(job);
    return job.losses.messages();
}

} // namespace diorama
