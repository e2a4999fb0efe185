#include "core/io/obj/ObjExport.h"

#include "core/Error.h"
#include "core/io/assets/Images.h"
#include "core/io/text/JsonText.h"
#include "core/platform/Files.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace diorama {
namespace {

/// Returns a vector's components, each after a blank, rounded to a number of decimals.
template <class Vector>
QByteArray wordsOf(const Vector& vector, double decimals = 6) {
    const double steps = std::pow(10, decimals);
    QByteArray text;
    for (int i = 0; i < Vector::length(); ++i)
        text += ' ' + json::number(std::round(vector[i] * steps) / steps);
    return text;
}

/// Makes a name safe to write. Many readers end a name at a blank or a #, and a final backslash would join two lines.
QByteArray asWord(QString name) {
    static const QRegularExpression unsafe(R"([\s#\\"\x00-\x1f])");
    return name.isEmpty() ? "_" : name.replace(unsafe, "_").toUtf8();
}

/// The name, without an extension, for the MTL file and the folder of images. If the OBJ file's name is not safe to
/// write, part of its hash is added, so that "my pool.obj" does not overwrite the files of "my_pool.obj".
QByteArray materialFilesStem(const QString& objStem) {
    const QByteArray safe = asWord(objStem);
    const QByteArray original = objStem.toUtf8();
    return safe == original ? safe : safe + '-' + contentHash(viewOf(original)).left(6).toLatin1();
}

char elementKeyword(Primitive primitive) {
    switch (primitive) {
    case Primitive::Points: return 'p';
    case Primitive::Lines: return 'l';
    case Primitive::Triangles: break;
    }
    return 'f';
}

constexpr std::pair<MapSlot, const char*> mtlMapKeywords[] = {
    {MapSlot::Diffuse, "map_Kd"},   {MapSlot::Specular, "map_Ks"}, {MapSlot::Emission, "map_Ke"},
    {MapSlot::Opacity, "map_d"},    {MapSlot::Normal, "norm"},     {MapSlot::Bump, "bump"},
    {MapSlot::Roughness, "map_Pr"}, {MapSlot::Metallic, "map_Pm"}, {MapSlot::Occlusion, "map_ao"}};

/// The one channel of its image that a slot reads: 0 for red, 1 for green or 2 for blue. Most slots read them all.
std::optional<int> onlyChannelOf(MapSlot slot) {
    switch (slot) {
    case MapSlot::Occlusion: return 0;
    case MapSlot::Roughness: return 1;
    case MapSlot::Metallic: return 2;
    default: return {};
    }
}

/// `pixels` must be in the format RGBA8888.
QImage channelAsGrey(const QImage& pixels, int channel) {
    constexpr int bytesInPixel = 4;
    QImage grey(pixels.size(), QImage::Format_Grayscale8);
    for (int y = 0; y < grey.height(); ++y)
        for (int x = 0; x < grey.width(); ++x)
            grey.scanLine(y)[x] = pixels.constScanLine(y)[x * bytesInPixel + channel];
    return grey;
}

/// Builds the OBJ text, the MTL text and the images in memory, and then writes them.
class ObjWriter {
public:
    explicit ObjWriter(ExportJob& job)
        : m_job(job), m_folder(QFileInfo(job.path).absoluteDir()),
          m_stem(materialFilesStem(QFileInfo(job.path).completeBaseName())) {}

    void write() {
        m_obj = "# Diorama\nmtllib " + m_stem + ".mtl\n";
        m_job.forEachBakedMesh([this](const BakedMesh& baked) { addObject(baked); });
        const QString imageFolder = m_stem + "_textures";
        if (!m_images.empty() && !m_folder.exists(imageFolder) && !m_folder.mkdir(imageFolder))
            throw Error(fileNameOf(m_job.path),
                        Text::tr("cannot be written: the folder %1 cannot be made").arg(imageFolder));
        for (const auto& [name, bytes] : m_images)
            writeFileAtomically(m_folder.filePath(name), bytes);
        writeFileAtomically(m_folder.filePath(m_stem + ".mtl"), m_mtl);
        writeFileAtomically(m_job.path, m_obj);
    }

private:
    void addObject(const BakedMesh& baked) {
        const MeshData& mesh = baked.mesh;
        const bool hasFaces = mesh.count(Primitive::Triangles) > 0;
        m_obj += "o " + asWord(baked.node.name) + '\n';
        addPositions(baked);
        for (const glm::vec2& uv : mesh.uvs)
            m_obj += "vt" + wordsOf(uv) + '\n';
        if (hasFaces)
            for (const Vec3& normal : baked.normals)
                m_obj += "vn" + wordsOf(normal) + '\n';
        for (const MeshPart& part : mesh.parts)
            addPart(baked, part);

        m_positionsBefore += mesh.positions.size();
        m_uvsBefore += mesh.uvs.size();
        if (hasFaces)
            m_normalsBefore += mesh.positions.size();
    }

    void addPositions(const BakedMesh& baked) {
        // Keep about seven digits of the mesh's own size, however far it is from the origin.
        const double decimals = glm::clamp(7 - std::floor(std::log10(baked.bounds().radius())), 3.0, 20.0);
        for (size_t i = 0; i < baked.positions.size(); ++i) {
            m_obj += 'v' + wordsOf(baked.positions[i], decimals);
            if (!baked.mesh.colors.empty())
                m_obj += wordsOf(Vec3(baked.mesh.colors[i]));
            m_obj += '\n';
        }
    }

    void addPart(const BakedMesh& baked, const MeshPart& part) {
        m_obj += "usemtl " + materialName(baked.node.instance()->material(part.slot)) + '\n';
        const uint32_t cornersEach = cornerCount(part.primitive);
        for (uint32_t first = 0; first + cornersEach <= part.count; first += cornersEach) {
            m_obj += elementKeyword(part.primitive);
            for (const uint32_t vertex : std::span(baked.indices).subspan(part.first + first, cornersEach))
                addCorner(vertex, part.primitive, !baked.mesh.uvs.empty());
            m_obj += '\n';
        }
    }

    /// A face's corner is `position/uv/normal`, and any other only a position. OBJ counts each from 1 through the file.
    void addCorner(uint32_t vertex, Primitive primitive, bool hasUvs) {
        const size_t number = size_t(vertex) + 1;
        m_obj += ' ' + QByteArray::number(m_positionsBefore + number);
        if (primitive != Primitive::Triangles)
            return;
        m_obj += '/';
        if (hasUvs)
            m_obj += QByteArray::number(m_uvsBefore + number);
        m_obj += '/' + QByteArray::number(m_normalsBefore + number);
    }

    /// Returns a material's unique name in the MTL file, and adds the material there if it is new.
    const QByteArray& materialName(MaterialId id) {
        QByteArray& name = m_materials[id];
        if (name.isEmpty()) {
            const Material& material = m_job.scene.material(id);
            name = asWord(id ? material.name : "Default");
            while (m_names.contains(name))
                name += '_' + QByteArray::number(id.value);
            m_names.insert(name);
            addMaterial(material, name);
        }
        return name;
    }

    void noteLosses(const Material& material) {
        m_job.noteLostSettings(material);
        if (material.shading == Shading::Unlit || material.alphaCutoff > 0 ||
            (!material.textureAlpha && material.map(MapSlot::Diffuse)))
            m_job.noteLoss(
                Text::tr("it cannot say that a material is unlit, is cut out, or ignores its image's alpha"));
        if (material.shading == Shading::Flat || material.shading == Shading::Gouraud || material.cull == Cull::Back)
            m_job.noteLoss(Text::tr("it cannot hold flat or Gouraud shading, or culling"));
        if (material.shading == Shading::Pbr && (material.sheen != Vec3(0) || material.glossTint != Vec3(1)))
            m_job.noteLoss(Text::tr("it cannot hold sheen or a gloss tint"));
    }

    void addMaterial(const Material& material, const QByteArray& name) {
        noteLosses(material);
        m_mtl += "newmtl " + name + '\n';
        m_mtl += "Ka" + wordsOf(material.effectiveAmbient()) + '\n';
        m_mtl += "Kd" + wordsOf(material.diffuse) + '\n';
        m_mtl += "Ks" + wordsOf(material.specular) + '\n';
        m_mtl += "Ke" + wordsOf(material.emission) + '\n';
        m_mtl += "Ns " + json::number(material.shininess) + '\n';
        m_mtl += "d " + json::number(material.opacity) + '\n';
        m_mtl += "illum 2\n";
        if (material.refractiveIndex != Material().refractiveIndex)
            m_mtl += "Ni " + json::number(material.refractiveIndex) + '\n';
        if (material.shading == Shading::Pbr)
            m_mtl += "Pr " + json::number(material.roughness) + "\nPm " + json::number(material.metallic) + '\n';
        for (const auto& [slot, keyword] : mtlMapKeywords)
            if (const Texture* texture = m_job.scene.textures.find(material.map(slot)))
                m_mtl += keyword + optionsOf(material, slot, *texture) + ' ' + imageName(*texture, slot) + '\n';
        m_mtl += '\n';
    }

    QByteArray optionsOf(const Material& material, MapSlot slot, const Texture& texture) {
        const Mat3 placement = uvMatrixOf(texture) * uvMatrixOf(material);
        const bool isRotated = placement[0].y != 0 || placement[1].x != 0;
        if (isRotated || texture.wrapS != texture.wrapT || texture.wrapS == Wrap::Mirror)
            m_job.noteLoss(
                Text::tr("it cannot hold rotated textures, or wrapping that is mirrored or differs by axis"));
        QByteArray options = texture.wrapS == Wrap::Clamp && texture.wrapT == Wrap::Clamp ? " -clamp on" : "";
        if (placement != Mat3(1)) {
            const Vec3 scale(placement[0].x, placement[1].y, 1);
            const Vec3 offset(Vec2(placement[2]), 0);
            options += " -s" + wordsOf(scale) + " -o" + wordsOf(offset);
        }
        if ((slot == MapSlot::Bump || slot == MapSlot::Normal) && material.bumpStrength != 1)
            options += " -bm " + json::number(material.bumpStrength);
        return options;
    }

    /// Returns the path of a map's image, and adds that image to those to be written if it is new. Other programs read
    /// roughness, metal and occlusion from grey images, so each of those channels becomes an image of its own.
    QByteArray imageName(const Texture& texture, MapSlot slot) {
        if (!texture.image)
            return asWord(texture.missingFile);
        const std::optional<int> channel = onlyChannelOf(slot);
        QByteArray& name = m_imageNames[{texture.image.get(), channel}];
        if (!name.isEmpty())
            return name;
        const PortableImage file = channel
                                       ? PortableImage{encodePng(channelAsGrey(texture.image->pixels, *channel)), "png"}
                                       : portableImage(*texture.image);
        name = m_stem + "_textures/" + (contentHash(viewOf(file.bytes)).left(16) + '.' + file.suffix).toLatin1();
        m_images[name] = file.bytes;
        return name;
    }

    ExportJob& m_job;
    QDir m_folder;
    QByteArray m_stem;
    QByteArray m_obj;
    QByteArray m_mtl;
    // How many `v`, `vt` and `vn` statements the earlier objects have.
    size_t m_positionsBefore = 0;
    size_t m_uvsBefore = 0;
    size_t m_normalsBefore = 0;
    std::map<MaterialId, QByteArray> m_materials; ///< The name of each material in the MTL file.
    QSet<QByteArray> m_names;                     ///< The same names, for finding clashes.
    std::map<std::pair<const Image*, std::optional<int>>, QByteArray> m_imageNames; ///< By image and channel.
    std::map<QByteArray, QByteArray> m_images;                                      ///< The bytes to write, by path.
};

} // namespace

void exportObj(ExportJob& job) {
    ObjWriter(job).write();
}

} // namespace diorama
