#include "core/io/obj/MtlParser.h"

#include "core/io/obj/Statements.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"

#include <QFileInfo>

#include <set>

namespace diorama::obj {
namespace {

/// Takes up to `maxCount` finite numbers. With `keepLast`, it leaves the last word, which is a file name even if it is
/// "1".
std::vector<double> takeNumbers(Words& words, size_t maxCount, bool keepLast = false) {
    std::vector<double> numbers;
    while (numbers.size() < maxCount) {
        Words ahead = words;
        const auto number = parseNumber(ahead.next());
        if (!number || !std::isfinite(*number) || (keepLast && ahead.rest().empty()))
            break;
        numbers.push_back(*number);
        words = ahead;
    }
    return numbers;
}

void applyWordOption(const std::string& option, const std::string& value, MtlMap& map) {
    if (option == "-clamp")
        map.clamp = value == "on";
    // The luminance and the matte are the channels that are used anyway.
    if (option == "-imfchan" && value != "l" && value != "m")
        map.unusedOption = option;
}

void applyNumberOption(const std::string& option, const std::vector<double>& numbers, MtlMap& map) {
    if (numbers.empty())
        return;
    const auto secondOr = [&](double fallback) { return numbers.size() > 1 ? numbers[1] : fallback; };
    if (option == "-o") {
        map.offset = {numbers[0], secondOr(0)};
    } else if (option == "-s") {
        map.scale = {numbers[0], secondOr(1)};
    } else if (option == "-bm") {
        map.bumpStrength = numbers[0];
    } else {
        // `-mm 0 1` has no effect, and nor have the other options when their numbers are zero.
        const double neutralSecond = option == "-mm" ? 1 : 0;
        if (numbers[0] != 0 || secondOr(neutralSecond) != neutralSecond)
            map.unusedOption = option;
    }
}

/// Takes the options at the front of `words`, such as `-s 2 2 -clamp on`. `nameFollows` says that the last word is no
/// number.
void takeMapOptions(Words& words, MtlMap& map, bool nameFollows) {
    static const std::set<std::string> withOneWord{"-blendu",  "-blendv", "-cc",   "-clamp",
                                                   "-imfchan", "-texres", "-type", "-colorspace"};
    static const std::map<std::string, size_t> maxNumbers{{"-o", 3},  {"-s", 3},  {"-t", 3},
                                                          {"-mm", 2}, {"-bm", 1}, {"-boost", 1}};
    while (true) {
        const std::string option = lowerCase(words.peek());
        if (!withOneWord.contains(option) && !maxNumbers.contains(option))
            return;
        words.next();
        if (withOneWord.contains(option))
            applyWordOption(option, lowerCase(words.next()), map);
        else
            applyNumberOption(option, takeNumbers(words, maxNumbers.at(option), nameFollows), map);
    }
}

MtlMap readMap(Words words, const Statements& statements) {
    MtlMap map;
    takeMapOptions(words, map, true);
    map.fileNames = words.fileNames();
    map.place = statements.place();
    // Some programs write the options after the name.
    const std::string_view rest = words.rest();
    constexpr size_t longestName = 1024;
    for (size_t dash = rest.find('-', 1); dash < longestName; dash = rest.find('-', dash + 1)) {
        if (rest[dash - 1] != ' ' && rest[dash - 1] != '\t')
            continue;
        MtlMap withOptions = map;
        Words tail(rest.substr(dash));
        takeMapOptions(tail, withOptions, false);
        withOptions.fileNames = Words(rest.substr(0, dash)).fileNames();
        // If anything but options follows, the dash was part of the name.
        if (tail.peek().empty())
            return withOptions;
    }
    return map;
}

void readMtlColor(Words words, std::optional<Vec3>& color, const Statements& statements) {
    const std::vector<double> numbers = takeNumbers(words, 3);
    if (numbers.size() == 1)
        color = Vec3(numbers[0]);
    else if (numbers.size() == 3)
        color = Vec3(numbers[0], numbers[1], numbers[2]);
    else
        statements.warn(Text::tr("a colour needs one or three numbers, and is left out"));
}

void readMtlNumber(const std::string& keyword, Words words, std::optional<double>& number,
                   const Statements& statements) {
    // `d -halo 0.5` makes the opacity depend on the angle of view. Only the number is used.
    if (lowerCase(words.peek()) == "-halo")
        words.next();
    if (const std::vector<double> numbers = takeNumbers(words, 1); !numbers.empty())
        number = numbers[0];
    else
        statements.warn(Text::tr("“%1” needs a number, and is left out").arg(excerpt(keyword)));
}

/// Exporters write some unsupported statements for every material, mostly with the value that means "no effect". Those
/// deserve no warning.
bool isNeutralStatement(const std::string& keyword, Words words) {
    static const std::map<std::string, double> neutralValues{{"tf", 1}, {"sharpness", 60}};
    const auto neutral = neutralValues.find(keyword);
    if (neutral == neutralValues.end())
        return false;
    const std::vector<double> numbers = takeNumbers(words, 3);
    return std::ranges::all_of(numbers, [&](double number) { return number == neutral->second; }) &&
           words.peek().empty();
}

void readMtlStatement(const std::string& keyword, Words words, MtlMaterial& material, const Statements& statements) {
    static const std::map<std::string, std::optional<Vec3> MtlMaterial::*> colors{{"ka", &MtlMaterial::ambient},
                                                                                  {"kd", &MtlMaterial::diffuse},
                                                                                  {"ks", &MtlMaterial::specular},
                                                                                  {"ke", &MtlMaterial::emission}};
    static const std::map<std::string, std::optional<double> MtlMaterial::*> scalars{
        {"ns", &MtlMaterial::shininess},       {"d", &MtlMaterial::dissolve},   {"tr", &MtlMaterial::transparency},
        {"illum", &MtlMaterial::illumination}, {"pr", &MtlMaterial::roughness}, {"pm", &MtlMaterial::metallic},
        {"ni", &MtlMaterial::refractiveIndex}};
    static const std::map<std::string, MapSlot> maps{
        {"map_kd", MapSlot::Diffuse},  {"map_ks", MapSlot::Specular},     {"map_ke", MapSlot::Emission},
        {"map_d", MapSlot::Opacity},   {"map_opacity", MapSlot::Opacity}, {"norm", MapSlot::Normal},
        {"map_kn", MapSlot::Normal},   {"map_norm", MapSlot::Normal},     {"map_normal", MapSlot::Normal},
        {"bump", MapSlot::Bump},       {"map_bump", MapSlot::Bump},       {"map_pr", MapSlot::Roughness},
        {"map_pm", MapSlot::Metallic}, {"map_ao", MapSlot::Occlusion}};

    if (colors.contains(keyword)) {
        readMtlColor(words, material.*colors.at(keyword), statements);
    } else if (scalars.contains(keyword)) {
        readMtlNumber(keyword, words, material.*scalars.at(keyword), statements);
    } else if (maps.contains(keyword)) {
        if (MtlMap map = readMap(words, statements); !map.fileNames.isEmpty())
            material.maps[maps.at(keyword)] = std::move(map);
        else
            statements.warn(Text::tr("“%1” names no image, and is left out").arg(excerpt(keyword)));
    } else if (keyword == "map_ka") {
        material.ambientMap = readMap(words, statements);
    } else if (!isNeutralStatement(keyword, words)) {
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
        if (keyword.empty())
            continue;
        if (keyword == "newmtl") {
            MtlMaterial& material = materials.emplace_back();
            material.name = words.name();
            material.place = statements.place();
            material.folder = QFileInfo(path).absolutePath();
        } else if (materials.empty()) {
            statements.warn(Text::tr("a statement comes before any “newmtl”, and is left out"));
        } else {
            readMtlStatement(keyword, words, materials.back(), statements);
        }
    }
    return materials;
}

} // namespace diorama::obj
