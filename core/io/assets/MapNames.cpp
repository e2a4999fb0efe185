#include "core/io/assets/MapNames.h"

#include "core/Text.h"
#include "core/platform/Files.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace diorama {
namespace {

/// What a name says about its image.
struct MapRole {
    std::vector<MapSlot> slotsFilled = {}; ///< It is empty for a glossiness map.
    bool isDirectX = false;                ///< A normal map whose green points down, where ours points up.
    bool isPlainWord = false;              ///< The word, such as "metal", could as well be part of the surface's name.

    /// Such a file fills only the slots that no other does.
    bool givesWay() const { return isDirectX || slotsFilled.size() > 1; }
};

/// The words of a file's name in lower case. "OldBricks_baseColor2K" has old, bricks, base, color and k.
QStringList wordsOfFileName(const QString& path) {
    static const QRegularExpression gap("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])");
    QStringList words = QFileInfo(path).completeBaseName().split(gap, Qt::SkipEmptyParts);
    for (QString& word : words)
        word = word.toLower();
    return words;
}

std::optional<MapRole> roleOfWord(const QString& word) {
    struct Names {
        std::vector<MapSlot> slotsFilled;
        QStringList words;
        QStringList plainWords = {};
    };
    static const std::vector<Names> table{
        {{MapSlot::Diffuse}, {"albedo", "alb", "diffuse", "diff", "basecolor", "basecolour", "color", "colour", "col"}},
        {{MapSlot::Normal}, {"normal", "normals", "normalmap", "normalgl", "normaldx", "norm", "nor", "nrm", "nmap"}},
        {{MapSlot::Roughness}, {"roughness", "rgh"}, {"rough"}},
        {{MapSlot::Metallic}, {"metallic", "metalness", "metalic"}, {"metal"}},
        {{MapSlot::Occlusion}, {"occlusion", "ambientocclusion", "ao", "occ"}},
        {{MapSlot::Emission}, {"emission", "emissive", "emit"}},
        {{MapSlot::Opacity}, {"opacity", "alpha"}, {"mask"}},
        {{MapSlot::Bump}, {"height", "displacement", "disp", "bump"}},
        {{MapSlot::Specular}, {"specular", "spec"}},
        {{MapSlot::Occlusion, MapSlot::Roughness, MapSlot::Metallic}, {"orm"}, {"arm"}},
        {{}, {"glossiness", "smoothness"}, {"gloss"}}};
    for (const Names& names : table)
        if (names.words.contains(word) || names.plainWords.contains(word))
            return MapRole{.slotsFilled = names.slotsFilled, .isPlainWord = names.plainWords.contains(word)};
    return {};
}

// The last word that tells counts, since "rough_metal_normal" is a normal map.
std::optional<MapRole> roleOfFile(const QString& path) {
    const QStringList words = wordsOfFileName(path);
    const QString joined = words.join(QString());
    if (joined.contains("occlusionroughnessmetal"))
        return roleOfWord("orm");
    if (joined.contains("metallicroughness"))
        return MapRole{{MapSlot::Roughness, MapSlot::Metallic}};
    for (qsizetype index = words.size() - 1; index >= 0; --index) {
        std::optional<MapRole> role = roleOfWord(words[index]);
        // A plain word counts only after the surface's name, with no more than a size such as "2k" behind it.
        const bool endsName = index > 0 && words.mid(index + 1).join(QString()).size() <= 1;
        if (!role || (role->isPlainWord && !endsName))
            continue;
        const bool namesDirectX = words.contains("dx") || joined.contains("normaldx") || joined.contains("directx");
        role->isDirectX = namesDirectX && role->slotsFilled == std::vector{MapSlot::Normal};
        return role;
    }
    return {};
}

void takeMap(SortedMaps& maps, const QString& path, const MapRole& role) {
    const QString name = fileNameOf(path);
    bool isUsed = false;
    for (const MapSlot slot : role.slotsFilled)
        isUsed |= maps.files.try_emplace(slot, path).second;

    if (role.slotsFilled.empty())
        maps.remarks.append(Text::tr("%1 is not used: invert this glossiness map to get a roughness map.").arg(name));
    else if (!isUsed)
        maps.remarks.append(Text::tr("%1 is not used, since %2 fills its slot.")
                                .arg(name, fileNameOf(maps.files[role.slotsFilled.front()])));
    else if (role.isDirectX)
        maps.remarks.append(
            Text::tr("%1 is a normal map for DirectX, so its relief is upside down. Use the one for OpenGL.")
                .arg(name));
}

} // namespace

SortedMaps sortMapsByName(QStringList paths) {
    paths.sort();
    SortedMaps maps;
    for (const bool givesWay : {false, true})
        for (const QString& path : std::as_const(paths))
            if (const std::optional<MapRole> role = roleOfFile(path); role && role->givesWay() == givesWay)
                takeMap(maps, path, *role);

    for (const QString& path : std::as_const(paths))
        if (!isNamedAsMap(path) && !maps.files.try_emplace(MapSlot::Diffuse, path).second)
            maps.remarks.append(
                Text::tr("%1 is not used, since its name does not say what it is. Drop it on a slot of the material.")
                    .arg(fileNameOf(path)));
    return maps;
}

bool isNamedAsMap(const QString& path) {
    return roleOfFile(path).has_value();
}

} // namespace diorama
