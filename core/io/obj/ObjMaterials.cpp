#include "core/io/obj/ObjMaterials.h"

#include "core/Error.h"
#include "core/io/Files.h"
#include "core/io/Images.h"
#include "core/io/obj/Statements.h"
#include "core/scene/Property.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace diorama::obj {
namespace {

/// Blender and others write normal maps as `map_Bump`. Unlike heights, which are grey, they average to pale blue.
bool looksLikeNormalMap(const Image& image) {
    constexpr int samples = 16;
    Vec3 mean(0);
    for (int i = 0; i < samples * samples; ++i) {
        const QRgb pixel = image.pixels.pixel(i % samples * image.pixels.width() / samples,
                                              i / samples * image.pixels.height() / samples);
        mean += Vec3(qRed(pixel), qGreen(pixel), qBlue(pixel)) / (255.0 * samples * samples);
    }
    return std::abs(mean.r - 0.5) < 0.15 && std::abs(mean.g - 0.5) < 0.15 && mean.b > 0.75;
}

/// The libraries on one line: quoted names, names that end in .mtl, or else single words.
QStringList splitLibraries(const QString& text) {
    static const QRegularExpression pattern(R"re("([^"]+)"|([^\s"#][^"]*?\.mtl)(?=[\s#,;]|$)|(#.*)|([^\s,;]+))re",
                                            QRegularExpression::CaseInsensitiveOption);
    QStringList names;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text.left(8192)))
        if (match.captured(3).isEmpty())
            names.append(match.captured(match.lastCapturedIndex()));
    return names;
}

} // namespace

MaterialImporter::MaterialImporter(const ObjFile& file, const QString& objPath, Scene& scene, Warnings& warnings)
    : m_file(file), m_objPath(objPath), m_folder(QFileInfo(objPath).absolutePath()), m_scene(scene),
      m_warnings(warnings), m_materials(file.materials.size()) {
    for (const Mention& statement : file.libraries)
        readLibraries(statement);
    // A model and its library are often renamed together, leaving the old name inside.
    if (m_librariesRead.isEmpty() && file.materials.size() > 1)
        readLibrary(QFileInfo(objPath).completeBaseName() + ".mtl", fileNameOf(objPath));
}

bool MaterialImporter::readLibrary(const QString& written, const QString& place) {
    const QString path = m_finder.find(written, {m_folder});
    if (path.isEmpty() || m_librariesRead.contains(path))
        return !path.isEmpty();
    m_librariesRead.append(path);
    try {
        for (const MtlMaterial& entry : parseMtl(path, m_warnings))
            m_entries.try_emplace(entry.name, entry);
    } catch (const Error& error) {
        m_warnings.add(place, error.message());
    }
    return true;
}

void MaterialImporter::readLibraries(const Mention& statement) {
    if (!statement.text.contains(".mtl ", Qt::CaseInsensitive) &&
        readLibrary(withoutQuotes(statement.text), statement.place))
        return;
    for (const QString& name : splitLibraries(statement.text)) {
        if (!readLibrary(name, statement.place)) {
            m_warnings.add(statement.place, Text::tr("cannot find %1").arg(name));
            m_lacksLibrary = true;
        }
    }
}

const MtlMaterial* MaterialImporter::findEntry(const QString& name) const {
    if (const auto exact = m_entries.find(name); exact != m_entries.end())
        return &exact->second;
    // Either name may be followed by a comment that looked like part of it, or differ in case or spacing.
    const auto bare = [](const QString& text) { return text.section('#', 0, 0).simplified(); };
    const auto isSame = [](const QString& a, const QString& b) { return a.compare(b, Qt::CaseInsensitive) == 0; };
    for (const auto& [key, entry] : m_entries)
        if (isSame(key.simplified(), name.simplified()))
            return &entry;
    for (const auto& [key, entry] : m_entries)
        if (isSame(key, bare(name)) || isSame(bare(key), name))
            return &entry;
    return nullptr;
}

MaterialId MaterialImporter::materialFor(uint32_t index) {
    if (m_materials[index])
        return m_materials[index];
    const Mention& use = m_file.materials[index];
    const MtlMaterial* entry = index == 0 ? nullptr : findEntry(use.text);
    if (index != 0 && !entry && !m_lacksLibrary && use.text != "(null)")
        m_warnings.add(use.place, Text::tr("no library defines the material “%1”").arg(use.text));
    Material material =
        entry ? convert(*entry) : plainMaterial(index == 0 ? QFileInfo(m_objPath).completeBaseName() : use.text);
    m_materials[index] = m_scene.materials.add(std::move(material));
    clampProperties(m_scene, Owner::Material, m_materials[index].value);
    return m_materials[index];
}

TextureId MaterialImporter::textureFor(const MtlMap& map, const QString& folder) {
    QString path;
    for (qsizetype i = 0; i < map.fileNames.size() && path.isEmpty(); ++i)
        path = m_finder.find(map.fileNames[i], {folder, m_folder});
    const QString written = map.fileNames.front().section(" # ", 0, 0);
    TextureId& id = m_textures[{path.isEmpty() ? written : path, map.clamp}];
    if (id)
        return id;

    Texture texture;
    try {
        if (path.isEmpty())
            throw Error(Text::tr("cannot find %1").arg(written));
        texture = loadTexture(path);
    } catch (const Error& error) {
        m_warnings.add(map.place, error.message());
        texture.name = texture.missingFile = fileNameOf(QString(written).replace('\\', '/'));
    }
    texture.wrapS = texture.wrapT = map.clamp ? Wrap::Clamp : Wrap::Repeat;
    return id = m_scene.textures.add(std::move(texture));
}

// docs/importing.md gives the reason for each departure from the letter of the file.
Material MaterialImporter::convert(const MtlMaterial& entry) {
    const auto has = [&](MapSlot slot) { return entry.maps.contains(slot); };
    Material material = plainMaterial(entry.name, entry.diffuse.value_or(Vec3(has(MapSlot::Diffuse) ? 1 : 0.8)));
    if (has(MapSlot::Diffuse) && material.diffuse == Vec3(0))
        material.diffuse = Vec3(1);
    if (const Vec3 ambient = entry.ambient.value_or(Vec3(0)); ambient.r != ambient.g || ambient.g != ambient.b) {
        material.ambient = ambient;
        material.ambientFromDiffuse = ambient == material.diffuse;
    }
    material.emission = entry.emission.value_or(Vec3(has(MapSlot::Emission) ? 1 : 0));
    material.shininess = entry.shininess.value_or(material.shininess);
    if (material.shininess >= 1 && entry.illumination.value_or(2) >= 2)
        material.specular = entry.specular.value_or(Vec3(has(MapSlot::Specular) ? 1 : 0));

    if (entry.roughness || entry.metallic || has(MapSlot::Roughness) || has(MapSlot::Metallic)) {
        material.shading = Shading::Pbr;
        material.roughness = entry.roughness.value_or(has(MapSlot::Roughness) ? 1 : 0.5);
        material.metallic = entry.metallic.value_or(has(MapSlot::Metallic) ? 1 : 0);
    }

    material.opacity = entry.dissolve.value_or(1 - entry.transparency.value_or(0));
    if (!entry.dissolve && material.opacity <= 0) {
        m_warnings.add(entry.place, Text::tr("“Tr 1” would make the material invisible, so it is taken as opaque"));
        material.opacity = 1;
    }

    for (const auto& [written, map] : entry.maps) {
        const TextureId texture = textureFor(map, entry.folder);
        const ImagePtr& image = m_scene.textures[texture].image;
        const bool isMislabelled =
            written == MapSlot::Bump && !has(MapSlot::Normal) && image && looksLikeNormalMap(*image);
        material.map(isMislabelled ? MapSlot::Normal : written) = texture;
        if (written == MapSlot::Bump || written == MapSlot::Normal)
            material.bumpStrength = map.bumpStrength;
        if (written == entry.maps.begin()->first) {
            material.uvOffset = map.offset;
            material.uvScale = map.scale;
        } else if (map.offset != material.uvOffset || map.scale != material.uvScale) {
            m_warnings.add(map.place,
                           Text::tr("a material's maps share one offset and scale, so this map's own are not used"));
        }
    }
    return material;
}

} // namespace diorama::obj
