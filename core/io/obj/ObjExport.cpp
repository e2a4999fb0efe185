#include "core/io/model/ExportJob.h"

#include "core/Error.h"
#include "core/io/assets/Images.h"
#include "core/io/text/JsonText.h"
#include "core/platform/Files.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace diorama {
namespace {

/// The components, each after a blank, rounded to a number of decimals.
template <class Vector>
QByteArray wordsOf(const Vector& vector, double decimals = 6) {
    const double steps = std::pow(10, decimals);
    QByteArray text;
    for (int i = 0; i < Vector::length(); ++i)
        text += ' ' + json::number(std::round(vector[i] * steps) / steps);
    return text;
}

/// Many readers stop at a blank or a #, and a last backslash would join two lines.
QByteArray asWord(QString name) {
    static const QRegularExpression unsafe(R"([\s#\\"\x00-\x1f])");
    return name.isEmpty() ? "_" : name.replace(unsafe, "_").toUtf8();
}

/// For the companion files. A name that has to change gets a mark, so that it does not take those of another OBJ file.
QByteArray companionStem(const QString& stem) {
    const QByteArray word = asWord(stem), own = stem.toUtf8();
    return word == own ? word : word + '-' + contentHash(viewOf(own)).left(6).toLatin1();
}

class ObjWriter {
public:
    explicit ObjWriter(ExportJob& job)
        : m_job(job), m_folder(QFileInfo(job.path).absoluteDir()),
          m_stem(companionStem(QFileInfo(job.path).completeBaseName())) {}

    void write() {
        m_obj = "# Diorama\nmtllib " + m_stem + ".mtl\n";
        m_job.forEachBaked([this](const ExportJob::Baked& baked) { addObject(baked); });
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
    void addObject(const ExportJob::Baked& baked) {
        const MeshData& mesh = baked.mesh;
        Box box;
        for (const Vec3& position : baked.positions)
            box.add(position);
        const double decimals = glm::clamp(7 - std::floor(std::log10(box.radius())), 3.0, 20.0);
        m_obj += "o " + asWord(baked.node.name) + '\n';
        for (size_t i = 0; i < mesh.positions.size(); ++i)
            m_obj += 'v' + wordsOf(baked.positions[i], decimals) +
                     (mesh.colors.empty() ? QByteArray() : wordsOf(Vec3(mesh.colors[i]))) + '\n';
        for (const glm::vec2& uv : mesh.uvs)
            m_obj += "vt" + wordsOf(uv) + '\n';
        const bool hasFaces = mesh.count(Primitive::Triangles) > 0;
        for (size_t i = 0; i < mesh.positions.size() && hasFaces; ++i)
            m_obj += "vn" + wordsOf(baked.normals[i]) + '\n';

        for (const MeshPart& part : mesh.parts) {
            m_obj += "usemtl " + materialName(baked.node.instance()->material(part.slot)) + '\n';
            for (uint32_t i = 0, size = uint32_t(part.primitive); i < part.count; ++i) {
                const size_t vertex = baked.indices[part.first + i] + 1;
                m_obj += (i % size == 0 ? QByteArray(1, "plf"[size - 1]) : QByteArray()) + ' ' +
                         QByteArray::number(m_positions + vertex);
                if (part.primitive == Primitive::Triangles)
                    m_obj += '/' + (mesh.uvs.empty() ? QByteArray() : QByteArray::number(m_uvs + vertex)) + '/' +
                             QByteArray::number(m_normals + vertex);
                if (i % size == size - 1)
                    m_obj += '\n';
            }
        }
        m_positions += mesh.positions.size();
        m_uvs += mesh.uvs.size();
        m_normals += hasFaces ? mesh.positions.size() : 0;
    }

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

    void addMaterial(const Material& material, const QByteArray& name) {
        m_job.loseEditorSettings(material);
        if (material.shading == Shading::Unlit || material.alphaCutoff > 0 ||
            (!material.textureAlpha && material.map(MapSlot::Diffuse)))
            m_job.lose(Text::tr("it cannot say that a material is unlit, is cut out, or ignores its image's alpha"));
        if (material.shading == Shading::Flat || material.shading == Shading::Gouraud || material.cull == Cull::Back)
            m_job.lose(Text::tr("it cannot hold flat or Gouraud shading, or culling"));
        if (material.shading == Shading::Pbr && (material.sheen != Vec3(0) || material.glossTint != Vec3(1)))
            m_job.lose(Text::tr("it cannot hold sheen or a gloss tint"));
        m_mtl += "newmtl " + name + "\nKa" + wordsOf(material.effectiveAmbient()) + "\nKd" + wordsOf(material.diffuse) +
                 "\nKs" + wordsOf(material.specular) + "\nKe" + wordsOf(material.emission) + "\nNs " +
                 json::number(material.shininess) + "\nd " + json::number(material.opacity) + "\nillum 2\n";
        if (material.refractiveIndex != Material().refractiveIndex)
            m_mtl += "Ni " + json::number(material.refractiveIndex) + '\n';
        if (material.shading == Shading::Pbr)
            m_mtl += "Pr " + json::number(material.roughness) + "\nPm " + json::number(material.metallic) + '\n';
        constexpr std::array keywords{"map_Kd", "map_Ks", "map_Ke", "map_d", "norm",
                                      "bump",   "map_Pr", "map_Pm", "map_ao"};
        for (size_t slot = 0; slot < keywords.size(); ++slot)
            if (const Texture* texture = m_job.scene.textures.find(material.maps[slot]))
                m_mtl += keywords[slot] + optionsOf(material, MapSlot(slot), *texture) + ' ' +
                         imageName(*texture, MapSlot(slot)) + '\n';
        m_mtl += '\n';
    }

    QByteArray optionsOf(const Material& material, MapSlot slot, const Texture& texture) {
        const Mat3 placement = uvMatrixOf(texture) * uvMatrixOf(material);
        if (placement[0].y != 0 || placement[1].x != 0 || texture.wrapS != texture.wrapT ||
            texture.wrapS == Wrap::Mirror)
            m_job.lose(Text::tr("it cannot hold rotated textures, or wrapping that is mirrored or differs by axis"));
        QByteArray options = texture.wrapS == Wrap::Clamp && texture.wrapT == Wrap::Clamp ? " -clamp on" : "";
        if (placement != Mat3(1))
            options +=
                " -s" + wordsOf(Vec3(placement[0].x, placement[1].y, 1)) + " -o" + wordsOf(Vec3(Vec2(placement[2]), 0));
        if ((slot == MapSlot::Bump || slot == MapSlot::Normal) && material.bumpStrength != 1)
            options += " -bm " + json::number(material.bumpStrength);
        return options;
    }

    /// Other programs take roughness, metal and occlusion from grey images, so each gets its own channel as one.
    QByteArray imageName(const Texture& texture, MapSlot slot) {
        if (!texture.image)
            return asWord(texture.missingFile);
        const int channel =
            slot == MapSlot::Occlusion ? 0 : (slot == MapSlot::Roughness ? 1 : (slot == MapSlot::Metallic ? 2 : -1));
        QByteArray& name = m_imageNames[{texture.image.get(), channel}];
        if (!name.isEmpty())
            return name;
        std::pair<QByteArray, QString> file;
        if (channel < 0) {
            file = portableImage(*texture.image);
        } else {
            QImage grey(texture.image->pixels.size(), QImage::Format_Grayscale8);
            for (int y = 0; y < grey.height(); ++y)
                for (int x = 0; x < grey.width(); ++x)
                    grey.scanLine(y)[x] = texture.image->pixels.constScanLine(y)[x * 4 + channel];
            file = {encodePng(grey), "png"};
        }
        name = m_stem + "_textures/" + (contentHash(viewOf(file.first)).left(16) + '.' + file.second).toLatin1();
        m_images[name] = file.first;
        return name;
    }

    ExportJob& m_job;
    QDir m_folder;
    QByteArray m_stem, m_obj, m_mtl;
    size_t m_positions = 0, m_uvs = 0, m_normals = 0;
    std::map<MaterialId, QByteArray> m_materials;
    QSet<QByteArray> m_names;
    std::map<std::pair<const Image*, int>, QByteArray> m_imageNames;
    std::map<QByteArray, QByteArray> m_images;
};

} // namespace

void exportObj(ExportJob& job) {
    ObjWriter(job).write();
}

} // namespace diorama
