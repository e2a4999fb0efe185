#include "core/io/obj/ObjMaterials.h"

#include "core/Error.h"
#include "core/io/obj/MtlParser.h"
#include "core/io/obj/Statements.h"
#include "core/platform/Files.h"

#include <QRegularExpression>

namespace diorama::obj {
namespace {

/// Blender and others write normal maps as `map_Bump`. Unlike heights, which are grey, they average to pale blue.
bool looksLikeNormalMap(const Image& image) {
    constexpr int samplesEachWay = 16;
    Vec3 mean(0);
    for (int row = 0; row < samplesEachWay; ++row) {
        for (int column = 0; column < samplesEachWay; ++column) {
            const QRgb pixel = image.pixels.pixel(column * image.pixels.width() / samplesEachWay,
                                                  row * image.pixels.height() / samplesEachWay);
            mean += Vec3(qRed(pixel), qGreen(pixel), qBlue(pixel)) / (255.0 * samplesEachWay * samplesEachWay);
        }
    }
    return std::abs(mean.r - 0.5) < 0.15 && std::abs(mean.g - 0.5) < 0.15 && mean.b > 0.75;
}

QString looseName(const QString& name) {
    return name.simplified().toCaseFolded();
}

QString looseNameWithoutComment(const QString& name) {
    return looseName(name.section('#', 0, 0));
}

/// Splits the text after `mtllib` into the names of libraries.
QStringList splitLibraries(const QString& text) {
    // The alternatives are a name in quotes, a name that ends in .mtl and may hold blanks, a comment, and a single
    // word.
    constexpr int commentGroup = 3;
    constexpr qsizetype maxLength = 8192;
    static const QRegularExpression pattern(R"re("([^"]+)"|([^\s"#][^"]*?\.mtl)(?=[\s#,;]|$)|(#.*)|([^\s,;]+))re",
                                            QRegularExpression::CaseInsensitiveOption);
    QStringList names;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text.left(maxLength)))
        if (match.captured(commentGroup).isEmpty())
            names.append(match.captured(match.lastCapturedIndex()));
    return names;
}

/// Converts all but the maps. Exporters have habits that would look wrong if they were taken literally, and
/// docs/importing.md gives the reason for each departure from what the file says.
Material materialFromMtl(const MtlMaterial& entry, Warnings& warnings) {
    const auto has = [&](MapSlot slot) { return entry.maps.contains(slot); };
    Material material = plainMaterial(entry.name, entry.diffuse.value_or(Vec3(has(MapSlot::Diffuse) ? 1 : 0.8)));
    if (has(MapSlot::Diffuse) && material.diffuse == Vec3(0))
        material.diffuse = Vec3(1);
    // A grey `Ka` is an exporter's default, and is ignored.
    const Vec3 ambient = entry.ambient.value_or(Vec3(0));
    const bool isGrey = ambient.r == ambient.g && ambient.g == ambient.b;
    if (!isGrey) {
        material.ambient = ambient;
        material.ambientFromDiffuse = ambient == material.diffuse;
    }
    material.emission = entry.emission.value_or(Vec3(has(MapSlot::Emission) ? 1 : 0));
    material.shininess = entry.shininess.value_or(material.shininess);
    const bool hasHighlights = material.shininess >= 1 && entry.illumination.value_or(2) >= 2;
    if (hasHighlights)
        material.specular = entry.specular.value_or(Vec3(has(MapSlot::Specular) ? 1 : 0));

    if (entry.roughness || entry.metallic || has(MapSlot::Roughness) || has(MapSlot::Metallic)) {
        material.shading = Shading::Pbr;
        material.roughness = entry.roughness.value_or(has(MapSlot::Roughness) ? 1 : 0.5);
        material.metallic = entry.metallic.value_or(has(MapSlot::Metallic) ? 1 : 0);
    }

    material.opacity = entry.dissolve.value_or(1 - entry.transparency.value_or(0));
    if (!entry.dissolve && material.opacity <= 0) {
        warnings.add(entry.place, Text::tr("“Tr 1” would make the material invisible, so it is taken as opaque"));
        material.opacity = 1;
    }

    material.refractiveIndex = entry.refractiveIndex.value_or(material.refractiveIndex);
    return material;
}

MaterialId addMtlMaterial(const MtlMaterial& entry, ModelBuilder& builder, Warnings& warnings) {
    const auto has = [&](MapSlot slot) { return entry.maps.contains(slot); };
    Material material = materialFromMtl(entry, warnings);
    if (entry.ambientMap &&
        !(has(MapSlot::Diffuse) && entry.maps.at(MapSlot::Diffuse).fileNames == entry.ambientMap->fileNames))
        warnings.add(entry.ambientMap->place, Text::tr("“map_Ka” differs from the diffuse map, and is left out"));

    std::vector<MapUse> maps;
    for (const auto& [slot, map] : entry.maps) {
        if (!map.unusedOption.empty())
            warnings.add(
                map.place,
                Text::tr("the map option “%1” is not supported, and is left out").arg(map.unusedOption.c_str()));
        Texture texture = builder.textureFromFile(map.fileNames, map.place, entry.folder);
        texture.wrapS = map.clamp ? Wrap::Clamp : Wrap::Repeat;
        texture.wrapT = texture.wrapS;
        texture.uvOffset = map.offset;
        texture.uvScale = map.scale;
        const bool isMislabelled =
            slot == MapSlot::Bump && !has(MapSlot::Normal) && texture.image && looksLikeNormalMap(*texture.image);
        maps.push_back({isMislabelled ? MapSlot::Normal : slot, texture});
        if (slot == MapSlot::Bump || slot == MapSlot::Normal)
            material.bumpStrength = map.bumpStrength;
    }
    return builder.addMaterial(std::move(material), std::move(maps));
}

} // namespace

MaterialImporter::MaterialImporter(const ObjFile& file, ModelBuilder& builder, Warnings& warnings)
    : m_file(file), m_builder(builder), m_warnings(warnings), m_materials(file.materials.size()) {
    for (const Mention& statement : file.libraries)
        readLibraries(statement);
    // A model and its library are often renamed together, leaving the old name inside.
    if (m_librariesRead.isEmpty() && file.materials.size() > 1)
        readLibrary(builder.baseName() + ".mtl", builder.fileName());
    for (const Mention& use : std::span(file.materials).subspan(1))
        if (const MtlMaterial* entry = findEntry(use.text))
            for (const auto& [slot, map] : entry->maps)
                builder.expectImageFile(map.fileNames, entry->folder);
}

bool MaterialImporter::readLibrary(const QString& written, const QString& place) {
    const QString path = m_builder.findReferencedFile(written);
    if (path.isEmpty())
        return false;
    if (m_librariesRead.contains(path))
        return true;
    m_librariesRead.append(path);
    try {
        for (const MtlMaterial& entry : parseMtl(path, m_warnings))
            addLibraryEntry(entry);
    } catch (const Error& error) {
        m_warnings.add(place, error.message());
    }
    return true;
}

// Of two entries with one name, the first counts.
void MaterialImporter::addLibraryEntry(const MtlMaterial& entry) {
    const auto [added, isNew] = m_entries.try_emplace(entry.name, entry);
    if (!isNew)
        return;
    m_loosely.insert(looseName(entry.name), &added->second);
    m_withoutComment.insert(looseNameWithoutComment(entry.name), &added->second);
}

void MaterialImporter::readLibraries(const Mention& statement) {
    // Unless the text plainly names several files, first try all of it as one name with blanks in it.
    if (!statement.text.contains(".mtl ", Qt::CaseInsensitive) &&
        readLibrary(withoutQuotes(statement.text), statement.place))
        return;
    for (const QString& name : splitLibraries(statement.text)) {
        if (!readLibrary(name, statement.place)) {
            m_warnings.add(statement.place, Text::tr("cannot find %1").arg(name));
            m_missingLibrary = nameInWrittenPath(name);
        }
    }
}

const MtlMaterial* MaterialImporter::findEntry(const QString& name) const {
    if (const auto exact = m_entries.find(name); exact != m_entries.end())
        return &exact->second;
    if (const MtlMaterial* entry = m_loosely.value(looseName(name)))
        return entry;
    if (const MtlMaterial* entry = m_withoutComment.value(looseName(name)))
        return entry;
    return m_loosely.value(looseNameWithoutComment(name));
}

MaterialId MaterialImporter::materialFor(uint32_t index) {
    if (!m_materials[index])
        m_materials[index] = addMaterial(index);
    return m_materials[index];
}

MaterialId MaterialImporter::addMaterial(uint32_t index) {
    const Mention& use = m_file.materials[index];
    if (const MtlMaterial* entry = index == 0 ? nullptr : findEntry(use.text))
        return addMtlMaterial(*entry, m_builder, m_warnings);

    // Blender writes `usemtl (null)` for faces that have no material.
    const bool isNamed = index != 0 && use.text != "(null)";
    std::vector<MapUse> maps;
    if (isNamed && !m_missingLibrary.isEmpty()) {
        // A missing texture shows the user that something is lacking. It also tells locateMissing() which material to
        // take from which library.
        Texture& placeholder = maps.emplace_back().texture;
        placeholder.name = use.text;
        placeholder.missingFile = m_missingLibrary;
    } else if (isNamed) {
        m_warnings.add(use.place, Text::tr("no library defines the material “%1”").arg(use.text));
    }
    return m_builder.addMaterial(plainMaterial(isNamed ? use.text : m_builder.baseName()), maps);
}

Scene importOneMaterial(const QString& libraryPath, const QString& name, Warnings& warnings) {
    ModelBuilder builder(libraryPath, warnings);
    for (const MtlMaterial& entry : parseMtl(libraryPath, warnings)) {
        if (entry.name.compare(name, Qt::CaseInsensitive) == 0) {
            addMtlMaterial(entry, builder, warnings);
            return builder.finish();
        }
    }
    throw Error(builder.fileName(), Text::tr("no library defines the material “%1”").arg(name));
}

} // namespace diorama::obj
