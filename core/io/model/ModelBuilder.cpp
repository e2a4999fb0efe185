#include "core/io/model/ModelBuilder.h"

#include "core/Error.h"
#include "core/geometry/Normals.h"
#include "core/io/assets/Images.h"
#include "core/platform/Files.h"
#include "core/platform/Parallel.h"
#include "core/platform/UnpackingFolder.h"
#include "core/property/Property.h"
#include "core/scene/Limits.h"
#include "core/scene/Poses.h"

#include <QFileInfo>

#include <QDir>
#include <algorithm>

namespace diorama {
namespace {

/// False if a component is not finite, or is too large for a property.
template <class Vector>
bool isUsable(const Vector& vector) {
    return glm::all(glm::lessThan(glm::abs(vector), Vector(1e15F)));
}

template <class Vector>
void replaceUnusable(std::vector<Vector>& values, const Vector& replacement) {
    for (Vector& value : values)
        if (!isUsable(value))
            value = replacement;
}

/// Removes the primitives that are incomplete, or use a missing or unusable vertex. Returns whether there were any.
bool dropUnusablePrimitives(MeshData& mesh) {
    const auto isGood = [&](uint32_t index) {
        return index < mesh.positions.size() && isUsable(mesh.positions[index]);
    };
    const auto isWhole = [](const MeshPart& part) { return part.count % cornerCount(part.primitive) == 0; };
    const auto isInRange = [&](uint32_t index) { return index < mesh.positions.size(); };
    if (std::ranges::all_of(mesh.parts, isWhole) && std::ranges::all_of(mesh.indices, isInRange) &&
        std::ranges::all_of(mesh.positions, isUsable<glm::vec3>))
        return false;

    std::vector<uint32_t> kept;
    kept.reserve(mesh.indices.size());
    for (MeshPart& part : mesh.parts) {
        const auto firstKept = uint32_t(kept.size());
        const uint32_t cornersEach = cornerCount(part.primitive);
        for (uint32_t i = 0; i + cornersEach <= part.count; i += cornersEach) {
            const auto corners = std::span(mesh.indices).subspan(part.first + i, cornersEach);
            if (std::ranges::all_of(corners, isGood))
                kept.insert(kept.end(), corners.begin(), corners.end());
        }
        part.first = firstKept;
        part.count = uint32_t(kept.size()) - firstKept;
    }
    const bool hasDropped = kept.size() != mesh.indices.size();
    mesh.indices = std::move(kept);
    return hasDropped;
}

/// Whether fillInNormals() would gain nothing: each vertex is used and has a normal, and most are shared already.
bool isReadyToDraw(const MeshData& mesh) {
    if (mesh.positions.size() * 3 > mesh.indices.size() || std::ranges::count(mesh.normals, glm::vec3(0)) > 0)
        return false;
    std::vector<uint8_t> isUsed(mesh.positions.size());
    for (const uint32_t index : mesh.indices)
        isUsed[index] = 1;
    return std::ranges::find(isUsed, 0) == isUsed.end();
}

bool haveSameUvPlacement(const Texture& first, const Texture& second) {
    return first.uvOffset == second.uvOffset && first.uvScale == second.uvScale &&
           first.uvRotation == second.uvRotation;
}

/// If all the maps have the same offset, scale and rotation, this moves those from the textures to the material.
void moveCommonUvPlacement(Material& material, std::vector<MapUse>& maps) {
    const auto isLikeFirst = [&](const MapUse& use) { return haveSameUvPlacement(use.texture, maps.front().texture); };
    if (maps.empty() || !std::ranges::all_of(maps, isLikeFirst))
        return;
    material.uvOffset = maps.front().texture.uvOffset;
    material.uvScale = maps.front().texture.uvScale;
    material.uvRotation = maps.front().texture.uvRotation;
    const Texture plain;
    for (MapUse& use : maps) {
        use.texture.uvOffset = plain.uvOffset;
        use.texture.uvScale = plain.uvScale;
        use.texture.uvRotation = plain.uvRotation;
    }
}

/// Imported tracks drive only nodes, so the id alone tells.
bool hasImportedTrack(const Scene& scene, NodeId node) {
    for (const AnimationId id : scene.animations.ids())
        for (const Track& track : scene.animations[id].tracks)
            if (track.target == node.value)
                return true;
    return false;
}

/// `pixels` must be in the format RGBA8888.
bool isAlphaZeroEverywhere(const QImage& pixels) {
    const std::span bytes(pixels.constBits(), size_t(pixels.sizeInBytes()));
    for (size_t alpha = 3; alpha < bytes.size(); alpha += 4)
        if (bytes[alpha] != 0)
            return false;
    return true;
}

} // namespace

ModelBuilder::ModelBuilder(const QString& path, Warnings& warnings)
    : m_fileName(fileNameOf(path)), m_baseName(QFileInfo(path).completeBaseName()), m_folder(companionFolderOf(path)),
      m_warnings(warnings), m_finder(archiveRootOf(m_folder)) {}

QString ModelBuilder::findReferencedFile(const QString& written, const QString& alsoIn) {
    const FoundFile found = findFirst({written}, alsoIn, {});
    tellOfGuess(written, found, m_fileName);
    return found.path;
}

ModelBuilder::FoundFile ModelBuilder::findFirst(const QStringList& candidates, const QString& alsoIn,
                                                const QStringList& suffixes) {
    const QStringList folders = alsoIn.isEmpty() ? QStringList{m_folder} : QStringList{alsoIn, m_folder};
    for (const QString& candidate : candidates)
        if (const QString path = m_finder.find(candidate, folders); !path.isEmpty())
            return {path};
    for (const QString& candidate : candidates)
        if (const QString path = m_finder.guess(candidate, folders, suffixes); !path.isEmpty())
            return {path, true};
    return {};
}

void ModelBuilder::tellOfGuess(const QString& written, const FoundFile& found, const QString& place) {
    if (found.isGuess)
        m_warnings.addOnce(place, Text::tr("there is no %1, so %2 is used in its place")
                                      .arg(written, QDir(m_folder).relativeFilePath(found.path)));
}

void ModelBuilder::expectImage(const QByteArray& bytes) {
    m_expected.try_emplace(contentHash(viewOf(bytes)), bytes);
}

void ModelBuilder::expectImageFile(const QStringList& candidates, const QString& alsoIn) {
    const QString path = findFirst(candidates, alsoIn, imageSuffixes()).path;
    if (path.isEmpty() || m_expectedFiles.contains(path))
        return;
    m_expectedFiles.insert(path);
    try {
        expectImage(readFile(path));
    } catch (const Error&) {
        // textureFromFile() gives the warning, if the image is used.
    }
}

void ModelBuilder::decodeExpectedImages(Progress& progress) {
    struct Task {
        const QByteArray* bytes;
        ImagePtr* result;
    };
    std::vector<Task> tasks;
    tasks.reserve(m_expected.size());
    for (const auto& [hash, bytes] : m_expected)
        tasks.push_back({&bytes, &m_decoded[hash]});
    std::atomic<size_t> done = 0;
    forEachInParallel(tasks.size(), [&](size_t index) {
        try {
            *tasks[index].result = decodeImage(*tasks[index].bytes, {});
        } catch (const Error&) {
            // If the image is used, decode() tries it again, and then the error has the image's name.
        }
        progress.report(double(++done) / double(tasks.size()));
    });
    m_expected.clear();
}

ImagePtr ModelBuilder::decode(const QByteArray& bytes, const QString& name) {
    Progress unwatched;
    decodeExpectedImages(unwatched);
    const ImagePtr& image = m_decoded[contentHash(viewOf(bytes))];
    return image ? image : decodeImage(bytes, name);
}

Texture ModelBuilder::textureFromFile(const QStringList& candidates, const QString& place, const QString& alsoIn) {
    const FoundFile found = findFirst(candidates, alsoIn, imageSuffixes());
    const QString& path = found.path;
    // Messages give the name without what is plainly a comment.
    const QString written = candidates.front().section(" # ", 0, 0);
    tellOfGuess(written, found, place);
    const auto [entry, isNew] = m_loadedTextures.try_emplace(path.isEmpty() ? written : path);
    Texture& texture = entry->second;
    if (!isNew)
        return texture;
    try {
        if (path.isEmpty())
            throw Error(Text::tr("cannot find %1").arg(written));
        texture.name = fileNameOf(path);
        texture.image = decode(readFile(path), texture.name);
        // What comes out of an archive is gone again after the import.
        if (archiveRootOf(path).isEmpty())
            texture.sourceFile = QFileInfo(path).absoluteFilePath();
    } catch (const Error& error) {
        m_warnings.add(place, error.message());
        texture.missingFile = written.isEmpty() ? "?" : nameInWrittenPath(written);
        texture.name = texture.missingFile;
    }
    return texture;
}

Texture ModelBuilder::textureFromBytes(const QByteArray& bytes, const QString& name) {
    const auto [entry, isNew] = m_loadedTextures.try_emplace(contentHash(viewOf(bytes)));
    Texture& texture = entry->second;
    if (!isNew)
        return texture;
    texture.name = name;
    try {
        texture.image = decode(bytes, name);
    } catch (const Error& error) {
        warn(error.message());
        texture.missingFile = name;
    }
    return texture;
}

TextureId ModelBuilder::findOrAddTexture(const Texture& texture) {
    const auto [first, last] = m_texturesByImage.equal_range(texture.image.get());
    for (auto entry = first; entry != last; ++entry) {
        const Texture& other = scene.textures[entry->second];
        if (other.missingFile == texture.missingFile && haveSameProperties(Owner::Texture, &other, &texture))
            return entry->second;
    }
    const TextureId added = scene.textures.add(texture);
    m_texturesByImage.emplace(texture.image.get(), added);
    return added;
}

// Many programs write a fourth channel that they never fill. Only glTF says of each material whether its alpha counts.
void ModelBuilder::ignoreUnusedAlpha(Material& material, std::vector<MapUse>& maps) {
    const auto diffuse = std::ranges::find(maps, MapSlot::Diffuse, &MapUse::slot);
    const QString suffix = QFileInfo(m_fileName).suffix().toLower();
    if (suffix == "gltf" || suffix == "glb" || diffuse == maps.end() || !diffuse->texture.image)
        return;
    const ImagePtr image = diffuse->texture.image;
    const auto [isInvisible, isNew] = m_isInvisible.try_emplace(image);
    if (isNew)
        isInvisible->second = isAlphaZeroEverywhere(image->pixels);
    if (!isInvisible->second)
        return;
    m_warnings.addOnce(
        m_fileName, Text::tr("the alpha of %1 is 0 everywhere, so it is taken as opaque").arg(diffuse->texture.name));
    material.textureAlpha = false;
    std::erase_if(maps, [&](const MapUse& use) { return use.slot == MapSlot::Opacity && use.texture.image == image; });
}

void ModelBuilder::useAsData(Texture& texture) {
    ImagePtr& converted = m_dataImages[texture.image];
    if (!converted)
        converted = asDataImage(texture.image);
    // A converted image is no longer what its file holds.
    if (converted != texture.image)
        texture.sourceFile.clear();
    texture.image = converted;
}

MaterialId ModelBuilder::addMaterial(Material material, std::vector<MapUse> maps) {
    ignoreUnusedAlpha(material, maps);
    for (MapUse& use : maps)
        if (!holdsColor(use.slot))
            useAsData(use.texture);
    moveCommonUvPlacement(material, maps);
    for (const MapUse& use : maps)
        material.map(use.slot) = findOrAddTexture(use.texture);
    return scene.materials.add(std::move(material));
}

MeshId ModelBuilder::addMesh(const QString& name, MeshData data, double creaseDegrees) {
    refuseIf(triangleLimitError(data.indices.size() / 3));
    if (dropUnusablePrimitives(data))
        warn(Text::tr("some faces use vertices that are missing or not finite, and are left out"));
    // Nothing uses the bad positions now. Moving them onto a good one keeps the mesh's bounds tight.
    const glm::vec3 goodPosition = data.indices.empty() ? glm::vec3(0) : data.positions[data.indices.front()];
    replaceUnusable(data.positions, goodPosition);
    replaceUnusable(data.uvs, glm::vec2(0));
    replaceUnusable(data.colors, glm::vec4(1));
    data.normals.resize(data.positions.size(), glm::vec3(0));
    for (glm::vec3& normal : data.normals)
        normal = unitOr(normal, Vec3(0));
    if (!isReadyToDraw(data))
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
    // Less shear than this is only the rounding of a single-precision matrix.
    constexpr double minShear = 1e-6;
    if (largest(glm::abs(node.transform.shear)) < minShear)
        node.transform.shear = Vec3(0);
    if (!isFinite(node.transform.position + node.transform.rotation + node.transform.scale + node.transform.shear)) {
        warn(Text::tr("the transform of “%1” is not finite, and is left out").arg(name));
        node.transform = {};
    }
    return scene.addNode(std::move(node), parent);
}

// The user places a model by moving its top node. If a clip moves that node, it gets a parent for the purpose.
void ModelBuilder::gatherUnderOneNode() {
    const std::vector<NodeId> tops = scene.children({});
    if (tops.size() == 1 && !hasImportedTrack(scene, tops.front()))
        return;
    const NodeId root = addNode(m_baseName, Mat4(1), {});
    std::vector<Place> places = scene.detach(tops);
    for (Place& place : places)
        place.parent = root;
    scene.attach(std::move(places));
}

Scene ModelBuilder::finish() {
    gatherUnderOneNode();
    for (const Owner owner : {Owner::Node, Owner::Light, Owner::Camera, Owner::Material, Owner::Texture})
        for (const uint32_t id : idsOf(scene, owner))
            clampProperties(scene, owner, id);
    refuseIf(treeLimitError(scene));
    dimGlaringLights();
    // Metal shows mostly what it reflects, so without a sky it would be nearly black.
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
    // These are sums of the light that reaches the model, where 1 lights a white surface fully.
    constexpr double glaring = 100;
    constexpr double pleasant = 1.5;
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
        const double distance = std::max(glm::distance(poses.position({id}), model.center()), model.radius());
        const double fading = light.type == LightType::Directional
                                  ? 1
                                  : glm::dot(light.attenuation, Vec3(1, distance, distance * distance));
        total += light.intensity * largest(light.diffuse) / std::max(fading, 1e-12);
    }
    if (total <= glaring)
        return;
    for (const uint32_t id : lights)
        std::get<Light>(scene.nodes[{id}].content).intensity *= pleasant / total;
    warn(Text::tr("its lights would bleach it, so they are all %1 times dimmer").arg(std::round(total / pleasant)));
}

} // namespace diorama
