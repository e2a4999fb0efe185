#include "core/io/model/ModelBuilder.h"

#include "core/Error.h"
#include "core/geometry/Normals.h"
#include "core/io/assets/Images.h"
#include "core/platform/Files.h"
#include "core/platform/Parallel.h"
#include "core/property/Property.h"
#include "core/scene/Limits.h"
#include "core/scene/Poses.h"

#include <QFileInfo>

#include <algorithm>

namespace diorama {
namespace {

template <class Vector>
bool isUsable(const Vector& v) {
    return glm::all(glm::lessThan(glm::abs(v), Vector(1e15F)));
}

/// Returns whether there were any.
bool dropUnusablePrimitives(MeshData& mesh) {
    std::vector<uint32_t> kept;
    kept.reserve(mesh.indices.size());
    const auto isGood = [&](uint32_t index) {
        return index < mesh.positions.size() && isUsable(mesh.positions[index]);
    };
    for (MeshPart& part : mesh.parts) {
        const auto first = uint32_t(kept.size()), size = uint32_t(part.primitive);
        for (uint32_t i = 0; i + size <= part.count; i += size)
            if (const auto corners = std::span(mesh.indices).subspan(part.first + i, size);
                std::ranges::all_of(corners, isGood))
                kept.insert(kept.end(), corners.begin(), corners.end());
        part = {part.primitive, first, uint32_t(kept.size()) - first, part.slot};
    }
    std::swap(mesh.indices, kept);
    return kept.size() != mesh.indices.size();
}

} // namespace

ModelBuilder::ModelBuilder(const QString& path, Warnings& warnings)
    : m_fileName(fileNameOf(path)), m_baseName(QFileInfo(path).completeBaseName()),
      m_folder(QFileInfo(path).absolutePath()), m_warnings(warnings) {}

QString ModelBuilder::findReferencedFile(const QString& written, const QString& alsoIn) {
    return m_finder.find(written, alsoIn.isEmpty() ? QStringList{m_folder} : QStringList{alsoIn, m_folder});
}

QString ModelBuilder::findFirst(const QStringList& readings, const QString& alsoIn) {
    QString path;
    for (qsizetype i = 0; i < readings.size() && path.isEmpty(); ++i)
        path = findReferencedFile(readings[i], alsoIn);
    return path;
}

void ModelBuilder::expectImageFile(const QStringList& readings, const QString& alsoIn) {
    const QString path = findFirst(readings, alsoIn);
    if (path.isEmpty() || m_expectedFiles.contains(path))
        return;
    m_expectedFiles.insert(path);
    try {
        expectImage(readFile(path));
    } catch (const Error&) {
        // It is reported where it is used.
    }
}

ImagePtr ModelBuilder::decode(const QByteArray& bytes, const QString& name) {
    std::vector<std::pair<const QByteArray*, ImagePtr*>> tasks;
    for (const auto& [hash, expected] : m_expected)
        tasks.emplace_back(&expected, &m_decoded[hash]);
    forEachInParallel(tasks.size(), [&](size_t index) {
        try {
            *tasks[index].second = decodeImage(*tasks[index].first, {});
        } catch (const Error&) {
            // It is reported where it is used, by name.
        }
    });
    m_expected.clear();
    const ImagePtr& image = m_decoded[contentHash(viewOf(bytes))];
    return image ? image : decodeImage(bytes, name);
}

Texture ModelBuilder::textureFromFile(const QStringList& readings, const QString& place, const QString& alsoIn) {
    const QString path = findFirst(readings, alsoIn);
    const QString written = readings.front().section(" # ", 0, 0);
    const auto [entry, isNew] = m_files.try_emplace(path.isEmpty() ? written : path);
    Texture& texture = entry->second;
    try {
        if (isNew && path.isEmpty())
            throw Error(Text::tr("cannot find %1").arg(written));
        if (isNew) {
            texture.name = fileNameOf(path);
            texture.image = decode(readFile(path), texture.name);
        }
    } catch (const Error& error) {
        m_warnings.add(place, error.message());
        texture.name = texture.missingFile = written.isEmpty() ? "?" : nameInWrittenPath(written);
    }
    return texture;
}

Texture ModelBuilder::textureFromBytes(const QByteArray& bytes, const QString& name) {
    const auto [entry, isNew] = m_files.try_emplace(contentHash(viewOf(bytes)));
    Texture& texture = entry->second;
    try {
        if (isNew) {
            texture.name = name;
            texture.image = decode(bytes, name);
        }
    } catch (const Error& error) {
        warn(error.message());
        texture.missingFile = name;
    }
    return texture;
}

MaterialId ModelBuilder::addMaterial(Material material, std::vector<MapUse> maps) {
    const auto placementOf = [](const MapUse& use) {
        return std::tuple(use.texture.uvOffset, use.texture.uvScale, use.texture.uvRotation);
    };
    if (!maps.empty() &&
        std::ranges::all_of(maps, [&](const MapUse& use) { return placementOf(use) == placementOf(maps.front()); })) {
        std::tie(material.uvOffset, material.uvScale, material.uvRotation) = placementOf(maps.front());
        for (MapUse& use : maps)
            std::tie(use.texture.uvOffset, use.texture.uvScale, use.texture.uvRotation) = placementOf({});
    }
    for (const MapUse& use : maps) {
        const auto [first, last] = m_textures.equal_range(use.texture.image.get());
        auto equal = std::find_if(first, last, [&](const auto& entry) {
            const Texture& other = scene.textures[entry.second];
            return other.missingFile == use.texture.missingFile &&
                   haveSameProperties(Owner::Texture, &other, &use.texture);
        });
        if (equal == last)
            equal = m_textures.emplace(use.texture.image.get(), scene.textures.add(use.texture));
        material.map(use.slot) = equal->second;
    }
    return scene.materials.add(std::move(material));
}

MeshId ModelBuilder::addMesh(const QString& name, MeshData data, double creaseDegrees) {
    refuseIf(triangleLimitError(data.indices.size() / 3));
    if (dropUnusablePrimitives(data))
        warn(Text::tr("some faces use vertices that are missing or not finite, and are left out"));
    const auto standIn = data.indices.empty() ? glm::vec3(0) : data.positions[data.indices.front()];
    std::ranges::replace_if(
        data.positions, [](const glm::vec3& v) { return !isUsable(v); }, standIn);
    std::ranges::replace_if(
        data.uvs, [](const glm::vec2& v) { return !isUsable(v); }, glm::vec2(0));
    std::ranges::replace_if(
        data.colors, [](const glm::vec4& v) { return !isUsable(v); }, glm::vec4(1));
    data.normals.resize(data.positions.size(), glm::vec3(0));
    for (glm::vec3& normal : data.normals)
        normal = unitOr(normal, Vec3(0));
    fillInNormals(data, creaseDegrees);
    Mesh mesh = meshOf(std::move(data));
    mesh.name = name;
    return scene.meshes.add(std::move(mesh));
}

NodeId ModelBuilder::addNode(const QString& name, const Mat4& matrix, NodeId parent, decltype(Node::content) content) {
    refuseIf(nodeLimitError(scene.nodes.size() + 1));
    Node node;
    node.name = name;
    node.content = std::move(content);
    node.transform = Transform::fromMatrix(matrix, {});
    // Single-precision matrices leave this much behind.
    if (largest(glm::abs(node.transform.shear)) < 1e-6)
        node.transform.shear = Vec3(0);
    if (!isFinite(node.transform.position + node.transform.rotation + node.transform.scale + node.transform.shear)) {
        warn(Text::tr("the transform of “%1” is not finite, and is left out").arg(name));
        node.transform = {};
    }
    return scene.addNode(std::move(node), parent);
}

Scene ModelBuilder::finish() {
    // The top node is the user's to place, so it must not be one that a clip moves.
    const std::vector<NodeId> tops = scene.children({});
    const auto movesTop = [&](AnimationId id) {
        return std::ranges::any_of(scene.animations[id].tracks,
                                   [&](const Track& track) { return track.target == tops.front().value; });
    };
    if (tops.size() != 1 || std::ranges::any_of(scene.animations.ids(), movesTop)) {
        const NodeId root = addNode(m_baseName, Mat4(1), {});
        std::vector<Place> places = scene.detach(tops);
        for (Place& place : places)
            place.parent = root;
        scene.attach(std::move(places));
    }
    for (const Owner owner : {Owner::Node, Owner::Light, Owner::Camera, Owner::Material, Owner::Texture})
        for (const uint32_t id : idsOf(scene, owner))
            clampProperties(scene, owner, id);
    refuseIf(treeLimitError(scene));
    dimGlaringLights();
    // Metal needs something to mirror.
    if (std::ranges::any_of(scene.materials.ids(),
                            [&](MaterialId id) { return scene.materials[id].shading == Shading::Pbr; }))
        scene.world.sky = studioSky();
    return std::move(scene);
}

void ModelBuilder::refuseIf(const QString& excess) const {
    if (!excess.isEmpty())
        throw Error(m_fileName, excess);
}

// Files give lights in watts or candelas, and count on a camera's exposure to bring them into range.
void ModelBuilder::dimGlaringLights() {
    constexpr double glaring = 100, pleasant = 1.5;
    const std::vector<uint32_t> lights = idsOf(scene, Owner::Light);
    if (lights.empty())
        return;
    const Poses poses(scene);
    const Box model = meshBounds(scene, poses, scene.children({}));
    if (model.isEmpty())
        return;
    double total = 0;
    for (const uint32_t id : lights) {
        const Light& light = *scene.nodes[{id}].light();
        const double d = std::max(glm::distance(poses.position({id}), model.center()), model.radius());
        const double fading = light.type == LightType::Directional ? 1 : glm::dot(light.attenuation, Vec3(1, d, d * d));
        total += light.intensity * largest(light.diffuse) / std::max(fading, 1e-12);
    }
    if (total <= glaring)
        return;
    for (const uint32_t id : lights)
        std::get<Light>(scene.nodes[{id}].content).intensity *= pleasant / total;
    warn(Text::tr("its lights would bleach it, so they are all %1 times dimmer").arg(std::round(total / pleasant)));
}

} // namespace diorama
