#include "core/explain/Reasons.h"

#include "core/Text.h"

namespace diorama {
namespace {

QString whyMissing(const QString& name, const Pick& layer, const View& view) {
    switch (layer.absence) {
    case Absence::Hidden: return Text::tr("“%1” is hidden.").arg(name);
    case Absence::TooNear:
        return Text::tr("“%1” is at a depth of %2 m, before the near plane at %3 m.")
            .arg(name, QString::number(layer.depth, 'g', 4), QString::number(view.nearClip()));
    case Absence::TooFar:
        return Text::tr("“%1” is at a depth of %2 m, beyond the far plane at %3 m.")
            .arg(name, QString::number(layer.depth, 'g', 4), QString::number(view.farClip()));
    case Absence::Culled:
        return (layer.isFront ? Text::tr("“%1” is front-facing here, and its material culls front faces.")
                              : Text::tr("“%1” is back-facing here, and its material culls back faces."))
            .arg(name);
    case Absence::CutAway: return Text::tr("“%1” is cut away here by a clip plane.").arg(name);
    default: return Text::tr("“%1” has a hole here, from its cut-off, stipple or polygon mode.").arg(name);
    }
}

/// The text is empty if the light does reach the point.
QString whyUnlitBy(const Scene& scene, const LightShare& share) {
    if (share.spot == 0)
        return Text::tr("The point is outside the cone of “%1”.").arg(share.name);
    if (share.facing <= 0)
        return Text::tr("The surface faces away from “%1”.").arg(share.name);
    if (share.shadow < 1)
        return (share.shadow == 0 ? Text::tr("It is in shadow: “%1” blocks “%2”.")
                                  : Text::tr("It is at the edge of a shadow: “%1” partly blocks “%2”."))
            .arg(scene.nodes[share.blocker].name, share.name);
    const double intensity = share.node ? scene.nodes[share.node].light()->intensity : 1;
    if (share.attenuation * share.spot * intensity < 0.02)
        return Text::tr("Less than 2% of full light arrives from “%1”.").arg(share.name);
    return {};
}

QStringList whyDark(const Scene& scene, const SeenSurface& surface, const Fragment& seen) {
    QStringList reasons;
    const Material& material = *seen.surface;
    const bool isLit = material.shading != Shading::Unlit && seen.hit.primitive == Primitive::Triangles;
    if (isLit && !seen.hit.isFront && !seen.style->twoSided)
        reasons.append(Text::tr("The triangle is back-facing, and is lit as its front is. Turn on two-sided lighting, "
                                "or flip the normals."));
    else if (isLit && glm::dot(surface.normal, seen.hit.normal) < -0.2)
        reasons.append(Text::tr("The normal points into the surface. Recompute the normals."));
    if (isLit && surface.lights.empty())
        reasons.append(Text::tr("No light is on."));
    for (const LightShare& share : surface.lights)
        reasons.append(whyUnlitBy(scene, share));
    if (material.diffuse == Vec3(0) && !seen.hasColors)
        reasons.append(Text::tr("The material's diffuse colour is black."));
    constexpr double oneLevel = 0.004;
    if (largest(surface.texelColor) < oneLevel)
        reasons.append(Text::tr("The texture is black here."));
    for (const TextureId id : material.maps) {
        if (id && !seen.hasUvs && material.mapping == Mapping::Uv)
            reasons.append(Text::tr("The mesh has no UVs, so its textures are mapped as a box."));
        if (id && !scene.textures[id].image)
            reasons.append(Text::tr("The image %1 is missing.").arg(scene.textures[id].missingFile));
    }
    return reasons;
}

} // namespace

QString absenceText(Absence absence) {
    switch (absence) {
    case Absence::None: break;
    case Absence::Hidden: return Text::tr("hidden");
    case Absence::TooNear: return Text::tr("before the near plane");
    case Absence::TooFar: return Text::tr("beyond the far plane");
    case Absence::Culled: return Text::tr("culled");
    case Absence::CutAway: return Text::tr("cut away");
    }
    return {};
}

QStringList findReasons(const Scene& scene, const View& view, const Explanation& explanation, const Fragment* seen) {
    QStringList reasons;
    // Each node that lies in front of what is seen gets one reason for not being drawn.
    constexpr size_t maxMissingNodes = 8;
    std::vector<NodeId> missing;
    for (const Pick& layer : explanation.layers) {
        const bool isCovered = seen && layer.depth >= seen->hit.depth;
        if (isCovered || std::ranges::count(missing, layer.node) > 0 || missing.size() == maxMissingNodes)
            continue;
        missing.push_back(layer.node);
        reasons.append(whyMissing(scene.nodes[layer.node].name, layer, view));
    }
    if (seen && explanation.surface)
        reasons += whyDark(scene, *explanation.surface, *seen);
    reasons.removeAll(QString());
    reasons.removeDuplicates();
    return reasons;
}

} // namespace diorama
