#pragma once

#include "core/scene/Material.h"

#include <map>
#include <optional>

/// What an MTL file says, before any of it is interpreted.
namespace diorama::obj {

/// One statement that names an image, such as `map_Kd`, with its options.
struct MtlMap {
    QStringList fileNames;    ///< The candidates for the image's name, to be tried in turn; see Words::fileNames().
    QString place;            ///< The file and line, for warnings.
    Vec2 offset{0};           ///< `-o`
    Vec2 scale{1};            ///< `-s`
    double bumpStrength = 1;  ///< `-bm`
    bool clamp = false;       ///< `-clamp`
    std::string unusedOption; ///< An option that would change the picture, but for which Diorama has no setting.
};

/// One `newmtl` entry. A member has no value if the file does not give one.
struct MtlMaterial {
    QString name;
    QString place;                         ///< The file and line, for warnings.
    QString folder;                        ///< The folder of the MTL file, where its images are looked for first.
    std::optional<Vec3> ambient;           ///< `Ka`
    std::optional<Vec3> diffuse;           ///< `Kd`
    std::optional<Vec3> specular;          ///< `Ks`
    std::optional<Vec3> emission;          ///< `Ke`
    std::optional<double> shininess;       ///< `Ns`
    std::optional<double> dissolve;        ///< `d`, which is the opacity.
    std::optional<double> transparency;    ///< `Tr`, which is 1 minus the opacity.
    std::optional<double> illumination;    ///< `illum`. Models from 2 up have highlights.
    std::optional<double> roughness;       ///< `Pr`
    std::optional<double> metallic;        ///< `Pm`
    std::optional<double> refractiveIndex; ///< `Ni`
    std::map<MapSlot, MtlMap> maps;
    std::optional<MtlMap> ambientMap; ///< `map_Ka`, which is usually the diffuse map again.
};

} // namespace diorama::obj
