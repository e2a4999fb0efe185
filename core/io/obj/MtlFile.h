#pragma once

#include "core/Warnings.h"
#include "core/scene/Material.h"

#include <map>
#include <optional>

namespace diorama::obj {

struct MtlMap {
    QStringList fileNames; ///< The readings of what was written, to be tried in turn.
    QString place;
    Vec2 offset{0};
    Vec2 scale{1};
    double bumpStrength = 1;
    bool clamp = false;
    std::string unusedOption; ///< One that would change the picture, and has no setting here.
};

/// One `newmtl` entry, as the file gives it.
struct MtlMaterial {
    QString name;
    QString place;
    QString folder; ///< Of its library.
    std::optional<Vec3> ambient, diffuse, specular, emission;
    std::optional<double> shininess, dissolve, transparency, illumination, roughness, metallic, refractiveIndex;
    std::map<MapSlot, MtlMap> maps;
    std::optional<MtlMap> ambientMap; ///< Usually the diffuse map again.
};

/// Leaves out what is damaged or unsupported, with a warning. Throws Error if the file cannot be read.
std::vector<MtlMaterial> parseMtl(const QString& path, Warnings& warnings);

} // namespace diorama::obj
