#include "core/io/obj/MtlFile.h"

#include "core/io/obj/Statements.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"

#include <QFileInfo>

#include <set>

namespace diorama::obj {
namespace {

/// Takes up to `most` finite numbers, and never the last word if `keepLast`, since a file may be called "1".
std::vector<double> takeNumbers(Words& words, size_t most, bool keepLast = false) {
    std::vector<double> numbers;
    while (numbers.size() < most) {
        Words ahead = words;
        const auto number = parseNumber(ahead.next());
        if (!number || !std::isfinite(*number) || (keepLast && ahead.rest().empty()))
            break;
        numbers.push_back(*number);
        words = ahead;
    }
    return numbers;
}

/// Takes one option of a map, and says whether there was one.
bool takeMapOption(Words& words, MtlMap& map) {
    static const std::set<std::string> withOneWord{"-blendu",  "-blendv", "-cc",   "-clamp",
                                                   "-imfchan", "-texres", "-type", "-colorspace"};
    static const std::map<std::string, size_t> withNumbers{{"-o", 3},  {"-s", 3},  {"-t", 3},
                                                           {"-mm", 2}, {"-bm", 1}, {"-boost", 1}};
    const std::string option = lowerCase(words.peek());
    if (!withOneWord.contains(option) && !withNumbers.contains(option))
        return false;
    words.next();
    if (withOneWord.contains(option)) {
        const std::string value = lowerCase(words.next());
        map.clamp = option == "-clamp" ? value == "on" : map.clamp;
        if (option == "-imfchan" && value != "l" && value != "m")
            map.unusedOption = option;
        return true;
    }
    const std::vector<double> n = takeNumbers(words, withNumbers.at(option), true);
    if (n.empty())
        return true;
    if (option == "-o")
        map.offset = {n[0], n.size() > 1 ? n[1] : 0};
    else if (option == "-s")
        map.scale = {n[0], n.size() > 1 ? n[1] : 1};
    else if (option == "-bm")
        map.bumpStrength = n[0];
    else if (n[0] != 0 || (n.size() > 1 && n[1] != (option == "-mm" ? 1 : 0)))
        map.unusedOption = option;
    return true;
}

MtlMap readMap(Words words, const Statements& statements) {
    MtlMap map;
    while (takeMapOption(words, map)) {
    }
    map.fileNames = words.fileNames();
    map.place = statements.place();
    // Some programs write the options after the name.
    const std::string_view rest = words.rest();
    if (const size_t dash = rest.find(" -"); dash != std::string_view::npos) {
        MtlMap withOptions = map;
        Words tail(rest.substr(dash));
        while (takeMapOption(tail, withOptions)) {
        }
        withOptions.fileNames = Words(rest.substr(0, dash)).fileNames();
        if (tail.peek().empty())
            return withOptions;
    }
    return map;
}

void readMtlStatement(const std::string& keyword, Words words, MtlMaterial& material, const Statements& statements) {
    using M = MtlMaterial;
    static const std::map<std::string, std::optional<Vec3> M::*> colors{
        {"ka", &M::ambient}, {"kd", &M::diffuse}, {"ks", &M::specular}, {"ke", &M::emission}};
    static const std::map<std::string, std::optional<double> M::*> scalars{
        {"ns", &M::shininess}, {"d", &M::dissolve},  {"tr", &M::transparency},   {"illum", &M::illumination},
        {"pr", &M::roughness}, {"pm", &M::metallic}, {"ni", &M::refractiveIndex}};
    static const std::map<std::string, MapSlot> maps{
        {"map_kd", MapSlot::Diffuse},  {"map_ks", MapSlot::Specular},     {"map_ke", MapSlot::Emission},
        {"map_d", MapSlot::Opacity},   {"map_opacity", MapSlot::Opacity}, {"norm", MapSlot::Normal},
        {"map_kn", MapSlot::Normal},   {"map_norm", MapSlot::Normal},     {"map_normal", MapSlot::Normal},
        {"bump", MapSlot::Bump},       {"map_bump", MapSlot::Bump},       {"map_pr", MapSlot::Roughness},
        {"map_pm", MapSlot::Metallic}, {"map_ao", MapSlot::Occlusion}};
    // Exporters write these for every material, mostly with the value that means "no effect".
    static const std::map<std::string, double> neutralValues{{"tf", 1}, {"sharpness", 60}};
    const auto isNeutral = [&] {
        const auto neutral = neutralValues.find(keyword);
        return neutral != neutralValues.end() &&
               std::ranges::all_of(takeNumbers(words, 3), [&](double n) { return n == neutral->second; }) &&
               words.peek().empty();
    };

    if (colors.contains(keyword)) {
        if (const std::vector<double> n = takeNumbers(words, 3); n.size() == 1 || n.size() == 3)
            material.*colors.at(keyword) = n.size() == 1 ? Vec3(n[0]) : Vec3(n[0], n[1], n[2]);
        else
            statements.warn(Text::tr("a colour needs one or three numbers, and is left out"));
    } else if (scalars.contains(keyword)) {
        if (lowerCase(words.peek()) == "-halo")
            words.next();
        if (const std::vector<double> n = takeNumbers(words, 1); !n.empty())
            material.*scalars.at(keyword) = n[0];
        else
            statements.warn(Text::tr("“%1” needs a number, and is left out").arg(excerpt(keyword)));
    } else if (maps.contains(keyword)) {
        if (MtlMap map = readMap(words, statements); !map.fileNames.isEmpty())
            material.maps[maps.at(keyword)] = std::move(map);
        else
            statements.warn(Text::tr("“%1” names no image, and is left out").arg(excerpt(keyword)));
    } else if (keyword == "map_ka") {
        material.ambientMap = readMap(words, statements);
    } else if (!isNeutral()) {
        statements.warn(Text::tr("the statement “%1” is not supported, and is left out").arg(excerpt(keyword)));
    }
}

} // namespace

std::vector<MtlMaterial> parseMtl(const QString& path, Warnings& warnings) {
    const QByteArray bytes = readFile(path);
    QByteArray storage;
    Statements statements(narrowText(viewOf(bytes), storage), fileNameOf(path), warnings);
    std::vector<MtlMaterial> materials;
    while (const auto statement = statements.next()) {
        Words words(*statement);
        const std::string keyword = lowerCase(words.next());
        if (keyword == "newmtl") {
            MtlMaterial& material = materials.emplace_back();
            material.name = words.name();
            material.place = statements.place();
            material.folder = QFileInfo(path).absolutePath();
        } else if (!keyword.empty() && materials.empty()) {
            statements.warn(Text::tr("a statement comes before any “newmtl”, and is left out"));
        } else if (!keyword.empty()) {
            readMtlStatement(keyword, words, materials.back(), statements);
        }
    }
    return materials;
}

} // namespace diorama::obj
