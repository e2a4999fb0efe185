#include "core/io/scan/ScanImport.h"

#include "core/Text.h"
#include "core/io/model/ModelBuilder.h"
#include "core/io/model/Pivot.h"
#include "core/io/scan/OffReader.h"
#include "core/io/scan/PlyReader.h"
#include "core/io/scan/ScanMeshBuilder.h"
#include "core/io/scan/StlReader.h"
#include "core/io/scan/XyzReader.h"
#include "core/scene/Limits.h"

#include <QFileInfo>

namespace diorama {

namespace {

struct ScanFormat {
    const char* suffix;
    ScanFile (*read)(ScanSource& source);
};

constexpr ScanFormat scanFormats[] = {{"stl", readStl}, {"ply", readPly}, {"off", readOff}, {"xyz", readXyz}};

ScanFile readScanFile(const QString& path, Progress& progress, Warnings& warnings) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    const auto* format =
        std::ranges::find_if(scanFormats, [&](const ScanFormat& each) { return suffix == each.suffix; });
    assert(format != std::end(scanFormats));
    const FileBytes file(path);
    return file.parseWith([&](std::string_view bytes) {
        ScanSource source(file, fileNameOf(path), progress, warnings);
        if (bytes.empty())
            source.refuse(Text::tr("the file is empty"));
        return format->read(source);
    });
}

class ScanSceneBuilder {
public:
    ScanSceneBuilder(ScanFile file, const QString& path, Progress& progress, Warnings& warnings)
        : m_file(std::move(file)), m_builder(path, warnings), m_progress(progress) {}

    Scene build() {
        for (const ScanMaterial& material : m_file.materials)
            if (!material.imageFile.isEmpty())
                m_builder.expectImageFile({material.imageFile});
        std::vector<std::pair<QString, BuiltScanMesh>> meshes;

        for (ScanMesh& mesh : m_file.meshes) {
            const QString name = mesh.name.isEmpty() ? m_builder.baseName() : mesh.name;
            BuiltScanMesh built = checkedMesh(std::move(mesh));
            if (!built.data.indices.empty())
                meshes.emplace_back(name, std::move(built));
            m_progress.report(ScanSource::readingShare +
                              (1 - ScanSource::readingShare) * double(meshes.size()) / double(m_file.meshes.size()));
        }
        if (meshes.empty())
            throw Error(m_builder.fileName(), Text::tr("it holds no faces, lines or points"));

        // The node for the whole file stands on the first mesh, so that its gizmo is near them all.
        const Vec3 rootPivot = m_file.hasNodeForEachMesh ? meshes.front().second.pivot : Vec3(0);
        const NodeId root =
            m_file.hasNodeForEachMesh ? m_builder.addNode(m_builder.baseName(), translation(rootPivot), {}) : NodeId();
        for (auto& [name, built] : meshes) {
            const Mat4 matrix = translation(withoutNoise(built.pivot - rootPivot));
            m_builder.addNode(name, matrix, root, instanceOf(name, std::move(built)));
        }
        return m_builder.finish();
    }

private:
    BuiltScanMesh checkedMesh(ScanMesh mesh) {
        if (const QString excess = triangleLimitError(mesh.corners.size() / 3); !excess.isEmpty())
            throw Error(m_builder.fileName(), excess);
        BuiltScanMesh built = buildScanMesh(std::move(mesh), m_file.materials.size(), m_file.creaseDegrees);
        if (const QString excess = triangleLimitError(built.data.indices.size() / 3); !excess.isEmpty())
            throw Error(m_builder.fileName(), excess);
        if (built.hasDropped)
            m_builder.warn(Text::tr("some faces use vertices that are missing or not finite, and are left out"));
        if (built.roundingError > harmlessRounding)
            m_builder.warn(Text::tr("its points lie so far apart that precision is lost, by up to %1 of its units")
                               .arg(toDigits(built.roundingError, 1)));
        return built;
    }

    MeshInstance instanceOf(const QString& name, BuiltScanMesh built) {
        Mesh mesh = meshOf(std::move(built.data));
        mesh.name = name;
        mesh.source.pivot = glm::clamp(built.pivot, -1e15, 1e15);
        MeshInstance instance{m_builder.scene.meshes.add(std::move(mesh)), {}};
        for (const uint32_t material : built.materials)
            instance.materials.push_back(materialFor(material));
        return instance;
    }

    MaterialId materialFor(uint32_t index) {
        MaterialId& id = m_materials[index];
        if (id)
            return id;
        const ScanMaterial given = index < m_file.materials.size() ? m_file.materials[index] : ScanMaterial();
        const bool isOneOfSeveral = m_file.materials.size() > 1 && index < m_file.materials.size();
        Material material =
            plainMaterial(m_builder.baseName() + (isOneOfSeveral ? ' ' + QString::number(index + 1) : QString()));
        material.diffuse = given.diffuse.value_or(material.diffuse);
        std::vector<MapUse> maps;
        if (!given.imageFile.isEmpty()) {
            // The image holds the scan's colours, which the material's must not darken.
            material.diffuse = Vec3(1);
            maps.push_back({MapSlot::Diffuse, m_builder.textureFromFile({given.imageFile}, m_builder.fileName())});
        }
        id = m_builder.addMaterial(std::move(material), std::move(maps));
        return id;
    }

    ScanFile m_file;
    ModelBuilder m_builder;
    Progress& m_progress;
    std::map<uint32_t, MaterialId> m_materials;
};

} // namespace

QStringList scanSuffixes() {
    QStringList suffixes;
    for (const ScanFormat& format : scanFormats)
        suffixes.append(format.suffix);
    return suffixes;
}

Scene importScan(const QString& path, Progress& progress, Warnings& warnings) {
    return ScanSceneBuilder(readScanFile(path, progress, warnings), path, progress, warnings).build();
}

} // namespace diorama
