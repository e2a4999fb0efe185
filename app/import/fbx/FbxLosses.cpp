#include "app/import/fbx/FbxLosses.h"

#include "core/Text.h"

namespace diorama {

namespace {

template <class Test>
bool hasFbxObject(const FbxDocument& document, std::string_view type, const Test& test) {
    return std::ranges::any_of(document.objectsOfType(type), [&](const FbxObject* object) { return test(*object); });
}

bool hasDeformer(const FbxDocument& document, std::string_view kind) {
    return hasFbxObject(document, "Deformer", [&](const FbxObject& deformer) { return deformer.kind == kind; });
}

bool isDualQuaternionSkin(const FbxObject& deformer) {
    const std::string_view method = deformer.record->child("SkinningType").value().bytes;
    return method == "DualQuaternion" || method == "Blend";
}

bool isSubdivided(const FbxObject& geometry) {
    const auto number = [&](std::string_view name) {
        return geometry.record->child(name).value().number().value_or(0);
    };
    return number("Smoothness") > 0 && (number("PreviewDivisionLevels") > 0 || number("RenderDivisionLevels") > 0);
}

} // namespace

QString fbxSurfaceLossOf(const FbxDocument& document) {
    const auto isSurface = [](const FbxObject& geometry) {
        return geometry.kind.find("Nurb") != std::string_view::npos || geometry.kind == "Patch";
    };
    if (!hasFbxObject(document, "Geometry", isSurface))
        return {};
    return Text::tr("its NURBS surfaces or curves cannot be read; convert them to polygons before exporting");
}

QStringList fbxLossesOf(const FbxDocument& document) {
    QStringList losses;
    if (const QString surfaces = fbxSurfaceLossOf(document); !surfaces.isEmpty())
        losses << surfaces;
    if (!document.objectsOfType("AnimationCurve").empty())
        losses << Text::tr("animations are left out");
    if (hasFbxObject(document, "Deformer", isDualQuaternionSkin))
        losses << Text::tr("its dual-quaternion skins are left out, so meshes do not follow their bones; to keep a "
                           "pose, apply it to the mesh before exporting");
    else if (hasDeformer(document, "Skin"))
        losses << Text::tr("skins are left out, so meshes do not follow their bones; to keep a pose, apply it to the "
                           "mesh before exporting");
    if (hasDeformer(document, "BlendShape"))
        losses << Text::tr("morph targets (blend shapes) are left out, so meshes have their base shape; to keep a "
                           "shape, apply it to the mesh before exporting");
    if (hasDeformer(document, "VertexCacheDeformer"))
        losses << Text::tr("vertex caches are left out, so meshes have their base shape");
    if (hasFbxObject(document, "Geometry", isSubdivided))
        losses << Text::tr("subdivision is left out, so meshes are coarser than they were; apply it before exporting");
    return losses;
}

} // namespace diorama
