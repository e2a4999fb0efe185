#include "app/import/AssimpImport.h"

#include "app/import/AssimpMaterials.h"
#include "app/import/PlyCheck.h"
#include "core/Error.h"
#include "core/geometry/Triangulate.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"
#include "core/scene/Poses.h"

#include <QFileInfo>
#include <QStringConverter>

#include <assimp/Importer.hpp>
#include <assimp/ProgressHandler.hpp>
#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <assimp/version.h>
#include <glm/gtc/type_ptr.hpp>

namespace diorama {
namespace {

/// The formats that Assimp reads for us. Each has quirks that must be made up for.
enum class ModelFormat : uint8_t { Fbx, Collada, Stl, Ply, Other };

ModelFormat modelFormatOf(const QByteArray& suffix) {
    static const std::map<QByteArray, ModelFormat> formats{
        {"fbx", ModelFormat::Fbx}, {"dae", ModelFormat::Collada}, {"stl", ModelFormat::Stl}, {"ply", ModelFormat::Ply}};
    const auto found = formats.find(suffix);
    return found == formats.end() ? ModelFormat::Other : found->second;
}

Vec3 toVec3(const aiVector3D& vector) {
    return {vector.x, vector.y, vector.z};
}

/// The matrix of a light or camera at `position` that points along `direction`. Ours point along their negative Z.
Mat4 lookingAlong(const Vec3& position, const Vec3& direction, const Vec3& up) {
    const Vec3 z = -unitOr(direction, {0, 0, -1});
    const Vec3 x = unitOr(glm::cross(up, z), perpendicular(z));
    return translation(position) * Mat4(Mat3(x, glm::cross(z, x), z));
}

/// A number from the file's metadata, which Assimp may store as any of three types.
double metadataNumber(const aiScene& source, const std::string& key, double fallback) {
    if (!source.mMetaData)
        return fallback;
    if (int32_t whole = 0; source.mMetaData->Get(key, whole))
        return whole;
    if (double precise = 0; source.mMetaData->Get(key, precise))
        return precise;
    if (float single = 0; source.mMetaData->Get(key, single))
        return single;
    return fallback;
}

/// The matrix of an FBX file's root, from the unit and axes in its metadata to metres, with Y up and Z to the front.
/// It replaces Assimp's own, which is the identity up to version 5.3 and a conversion to centimetres from 5.4.
Mat4 fbxToWorld(const aiScene& source) {
    // For each of our X, Y and Z, the metadata says which of the file's axes it is, and with which sign.
    const std::string axisKeys[] = {"CoordAxis", "UpAxis", "FrontAxis"};
    Mat3 axes(0);
    for (int ours = 0; ours < 3; ++ours) {
        const int theirs = std::clamp(int(metadataNumber(source, axisKeys[ours], ours)), 0, 2);
        axes[theirs][ours] = metadataNumber(source, axisKeys[ours] + "Sign", 1) < 0 ? -1 : 1;
    }
    if (glm::determinant(axes) == 0)
        axes = Mat3(1);
    const double centimetresInUnit = metadataNumber(source, "UnitScaleFactor", 1);
    return {axes * (centimetresInUnit > 0 ? centimetresInUnit / 100 : 0.01)};
}

/// Half of a camera's horizontal field of view, in radians.
double halfFieldOfView(const aiCamera& camera, bool isFbx) {
    // From Assimp 5.3, the FBX reader alone stores half the angle.
    const bool storesHalf = isFbx && std::pair(aiGetVersionMajor(), aiGetVersionMinor()) >= std::pair(5U, 3U);
    return storesHalf ? camera.mHorizontalFOV : camera.mHorizontalFOV / 2;
}

/// Assimp skips the lens of a Collada camera that has no name, although the name is optional.
QByteArray withNamedCameras(QByteArray text) {
    const QByteArray tagStart = "<camera ";
    for (qsizetype at = text.indexOf(tagStart); at >= 0; at = text.indexOf(tagStart, at + 1)) {
        const QByteArray tag = text.mid(at, text.indexOf('>', at) - at);
        if (!tag.contains("name="))
            text.insert(at + tagStart.size(), "name='camera' ");
    }
    return text;
}

/// Looks for the property CameraProjectionType with the value 1, in an FBX file of either text or binary.
bool hasOrthographicFbxCamera(std::string_view bytes) {
    using namespace std::string_view_literals;
    constexpr auto property = "CameraProjectionType"sv;
    constexpr auto binaryOne = "I\1\0\0\0"sv;
    // The value comes within this many bytes after the name.
    constexpr size_t recordSize = 28;
    for (size_t at = bytes.find(property); at != std::string_view::npos; at = bytes.find(property, at + 1)) {
        const std::string_view record = bytes.substr(at + property.size(), recordSize);
        const std::string_view line = record.substr(0, record.find_first_of("\r\n"));
        const bool isText = record.starts_with('"');
        if (isText ? line.ends_with('1') : record.find(binaryOne) != std::string_view::npos)
            return true;
    }
    return false;
}

/// Assimp reads every camera as a perspective one, so only the file's own bytes can tell.
bool hasOrthographicCamera(std::string_view bytes, ModelFormat format) {
    if (format == ModelFormat::Collada)
        return bytes.find("<orthographic") != std::string_view::npos;
    return format == ModelFormat::Fbx && hasOrthographicFbxCamera(bytes);
}

size_t facesIn(const aiScene& source) {
    size_t found = 0;
    for (const aiMesh* mesh : std::span(source.mMeshes, source.mNumMeshes))
        found += mesh->mNumFaces;
    return found;
}

void appendVertices(MeshData& mesh, const aiMesh& from, bool keepsNormals) {
    const auto first = uint32_t(mesh.positions.size());
    std::vector<glm::vec2> uvs;
    std::vector<glm::vec4> colors;
    for (unsigned i = 0; i < from.mNumVertices; ++i) {
        mesh.positions.emplace_back(toVec3(from.mVertices[i]));
        mesh.normals.emplace_back(from.mNormals && keepsNormals ? toVec3(from.mNormals[i]) : Vec3(0));
        if (from.HasTextureCoords(0))
            uvs.emplace_back(toVec3(from.mTextureCoords[0][i]));
        if (from.HasVertexColors(0))
            colors.push_back(glm::make_vec4(&from.mColors[0][i].r));
    }
    appendAttribute(mesh.uvs, uvs, first, mesh.positions.size(), glm::vec2(0));
    appendAttribute(mesh.colors, colors, first, mesh.positions.size(), glm::vec4(1));
}

/// Adds a part for each kind of primitive that Assimp's mesh has. Its vertices begin at `firstVertex` in ours.
void appendParts(MeshData& mesh, const aiMesh& from, uint32_t firstVertex, uint32_t slot) {
    const auto indexOf = [&](unsigned vertex) {
        return vertex < from.mNumVertices ? firstVertex + vertex : invalidIndex;
    };
    std::vector<uint32_t> points;
    std::vector<uint32_t> lines;
    std::vector<uint32_t> triangles;
    std::vector<Vec3> polygon;
    std::vector<uint32_t> corners;
    for (const aiFace& face : std::span(from.mFaces, from.mNumFaces)) {
        const std::span vertices(face.mIndices, face.mNumIndices);
        if (vertices.size() == 1) {
            points.push_back(indexOf(vertices[0]));
        } else if (vertices.size() == 2) {
            lines.insert(lines.end(), {indexOf(vertices[0]), indexOf(vertices[1])});
        } else {
            polygon.clear();
            corners.clear();
            for (const unsigned vertex : vertices)
                polygon.push_back(vertex < from.mNumVertices ? toVec3(from.mVertices[vertex]) : Vec3(0));
            triangulate(polygon, corners);
            for (const uint32_t corner : corners)
                triangles.push_back(indexOf(vertices[corner]));
        }
    }
    // A mesh with no faces is a point cloud.
    if (from.mNumFaces == 0)
        for (unsigned vertex = 0; vertex < from.mNumVertices; ++vertex)
            points.push_back(indexOf(vertex));

    const auto addPart = [&](Primitive primitive, const std::vector<uint32_t>& indices) {
        if (!indices.empty())
            mesh.parts.push_back({primitive, uint32_t(mesh.indices.size()), uint32_t(indices.size()), slot});
        mesh.indices.insert(mesh.indices.end(), indices.begin(), indices.end());
    };
    addPart(Primitive::Points, points);
    addPart(Primitive::Lines, lines);
    addPart(Primitive::Triangles, triangles);
}

std::optional<LightType> lightTypeOf(const aiLight& light) {
    switch (light.mType) {
    case aiLightSource_DIRECTIONAL: return LightType::Directional;
    case aiLightSource_POINT: return LightType::Point;
    case aiLightSource_SPOT: return LightType::Spot;
    default: return {};
    }
}

/// Passes on Assimp's reports of progress.
class AssimpProgress final : public Assimp::ProgressHandler {
public:
    explicit AssimpProgress(Progress& progress) : m_progress(progress) {}

    bool Update(float fraction) override {
        m_progress.report(std::clamp(double(fraction), 0.0, 1.0));
        return true;
    }

private:
    Progress& m_progress;
};

/// Makes one of our scenes from one that Assimp has read.
class Converter {
public:
    Converter(const aiScene& source, const QString& path, ModelFormat format, Progress& progress, Warnings& warnings)
        : m_source(source), m_format(format), m_builder(path, warnings), m_progress(progress),
          m_materials(source, m_builder) {}

    Scene run() {
        addTree();
        const Poses poses(m_builder.scene);
        for (const aiLight* light : std::span(m_source.mLights, m_source.mNumLights))
            addLight(*light, poses);
        for (const aiCamera* camera : std::span(m_source.mCameras, m_source.mNumCameras))
            addCamera(*camera, poses);
        if (m_source.mNumAnimations > 0)
            m_builder.warn(Text::tr("animations are left out"));
        if (m_meshes.empty() && m_source.mNumLights + m_source.mNumCameras == 0)
            throw Error(Text::tr("it holds no meshes, lights or cameras"));
        return m_builder.finish();
    }

private:
    /// Adds the nodes depth first, without recursion, as a tree may be very deep.
    void addTree() {
        std::vector<std::pair<const aiNode*, NodeId>> waiting{{m_source.mRootNode, {}}};
        while (!waiting.empty()) {
            const auto [node, parent] = waiting.back();
            waiting.pop_back();
            const NodeId id = addNode(*node, parent);
            // The last child goes on the stack first, so that the first comes off it first.
            for (unsigned count = node->mNumChildren; count > 0; --count)
                waiting.emplace_back(node->mChildren[count - 1], id);
        }
    }

    NodeId addNode(const aiNode& node, NodeId parent) {
        const bool isRoot = !parent;
        const QString given = decodeText(node.mName.C_Str());
        const QString name = isRoot || given.isEmpty() ? m_builder.baseName() : given;
        // Assimp stores a matrix by rows, and GLM by columns.
        const Mat4 matrix = isRoot && m_format == ModelFormat::Fbx
                                ? fbxToWorld(m_source)
                                : Mat4(glm::transpose(glm::make_mat4(&node.mTransformation.a1)));
        const NodeId id = m_builder.addNode(name, matrix, parent);
        if (node.mNumMeshes > 0)
            m_builder.scene.nodes[id].content = instanceOf({node.mMeshes, node.mMeshes + node.mNumMeshes}, name);
        m_nodes.emplace(node.mName.C_Str(), id);
        return id;
    }

    /// Assimp has a separate mesh for each material. All those of one node are joined into one of ours.
    const MeshInstance& instanceOf(const std::vector<unsigned>& meshes, const QString& name) {
        MeshInstance& instance = m_meshes[meshes];
        if (instance.mesh)
            return instance;
        MeshData data;
        for (const unsigned index : meshes) {
            const aiMesh& mesh = *m_source.mMeshes[index];
            if (mesh.HasBones() || mesh.mNumAnimMeshes > 0)
                m_builder.warn(Text::tr("skins and morph targets are left out, so meshes are in their rest pose"));
            if (mesh.GetNumUVChannels() > 1 || mesh.GetNumColorChannels() > 1)
                m_builder.warn(Text::tr("a mesh has several sets of UVs or colours, and only the first is kept"));
            // An STL file's normals are those of its facets at best, and often zero.
            const auto firstVertex = uint32_t(data.positions.size());
            appendVertices(data, mesh, m_format != ModelFormat::Stl);
            appendParts(data, mesh, firstVertex, uint32_t(instance.materials.size()));
            instance.materials.push_back(m_materials.materialFor(mesh.mMaterialIndex));
            ++m_meshesRead;
            m_progress.report(std::min(double(m_meshesRead) / (m_source.mNumMeshes + 1), 1.0));
        }
        // STL files mostly hold machined parts, whose shallow edges are meant to be sharp.
        const double creaseDegrees = m_format == ModelFormat::Stl ? 30 : 55;
        instance.mesh = m_builder.addMesh(name, std::move(data), creaseDegrees);
        return instance;
    }

    NodeId root() const { return m_builder.scene.children({}).front(); }

    /// The length of the file's unit, in metres.
    double unitLength(const Poses& poses) const { return std::max(glm::length(Vec3(poses.matrix(root())[2])), 1e-12); }

    /// Returns the node that is to hold a light or camera. Assimp ties those to a node by its name. That node is used
    /// if it is still empty and there is no `offset` from it, and otherwise it gets a new child.
    Node& nodeToHold(const aiString& name, const Mat4& offset) {
        const NodeId host = m_nodes.contains(name.C_Str()) ? m_nodes[name.C_Str()] : root();
        const bool isFree = offset == Mat4(1) && m_builder.scene.nodes[host].kind() == NodeKind::Group;
        const NodeId id = isFree ? host : m_builder.addNode(decodeText(name.C_Str()), offset, host);
        return m_builder.scene.nodes[id];
    }

    void addLight(const aiLight& from, const Poses& poses) {
        const std::optional<LightType> type = lightTypeOf(from);
        if (!type) {
            m_builder.warn(Text::tr("ambient and area lights are left out"));
            return;
        }
        const Vec3 color(from.mColorDiffuse.r, from.mColorDiffuse.g, from.mColorDiffuse.b);
        const double peak = std::max(largest(color), 1.0);
        Light light{*type, Vec3(0), color / peak, color / peak, peak};
        const double unit = unitLength(poses);
        const Vec3 attenuation(from.mAttenuationConstant, from.mAttenuationLinear / unit,
                               from.mAttenuationQuadratic / (unit * unit));
        if (type != LightType::Directional && attenuation != Vec3(0))
            light.attenuation = attenuation;
        // Collada's and FBX's angles span the whole cone. Assimp widens Collada's outer one by a guess of its own.
        if (type == LightType::Spot)
            light.cutoff =
                glm::degrees(m_format == ModelFormat::Collada ? from.mAngleInnerCone : from.mAngleOuterCone) / 2;
        const Vec3 direction = type == LightType::Point ? Vec3(0) : toVec3(from.mDirection);
        nodeToHold(from.mName, lookingAlong(toVec3(from.mPosition), direction, {0, 1, 0})).content = light;
    }

    void addCamera(const aiCamera& from, const Poses& poses) {
        // An FBX camera looks along its node's X.
        const bool isFbx = m_format == ModelFormat::Fbx;
        const Mat4 offset = isFbx ? lookingAlong(Vec3(0), {1, 0, 0}, {0, 1, 0})
                                  : lookingAlong(toVec3(from.mPosition), toVec3(from.mLookAt), toVec3(from.mUp));
        // Assimp's field of view is horizontal, and ours is vertical.
        const double halfWidth = std::tan(halfFieldOfView(from, isFbx));
        const double aspect = from.mAspect > 0 ? from.mAspect : 4.0 / 3;
        const double unit = unitLength(poses);
        nodeToHold(from.mName, offset).content = Camera{.fov = 2 * glm::degrees(std::atan(halfWidth / aspect)),
                                                        .nearClip = from.mClipPlaneNear * unit,
                                                        .farClip = from.mClipPlaneFar * unit};
    }

    const aiScene& m_source;
    ModelFormat m_format;
    ModelBuilder m_builder;
    Progress& m_progress;
    size_t m_meshesRead = 0;
    AssimpMaterials m_materials;
    std::map<std::vector<unsigned>, MeshInstance> m_meshes; ///< By the indices of Assimp's meshes that were joined.
    std::map<std::string, NodeId> m_nodes;                  ///< The first node of each name.
};

} // namespace

Scene importWithAssimp(const QString& path, Progress& progress, Warnings& warnings) {
    constexpr double assimpsShare = 0.5;
    progress.narrowTo(0, assimpsShare);
    Assimp::Importer importer;
    // The importer takes ownership of the handler.
    importer.SetProgressHandler(new AssimpProgress(progress));
    importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_PRESERVE_PIVOTS, false);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_COLLADA_USE_COLLADA_NAMES, true);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    const FileBytes file(path);
    const QByteArray suffix = QFileInfo(path).suffix().toLower().toLatin1();
    const ModelFormat format = modelFormatOf(suffix);
    QByteArray storage;
    std::string_view bytes = file.view();
    // Assimp cannot read a text with a byte-order mark. Unmarked files are left alone, since they may be binary.
    if (QStringConverter::encodingForData(QByteArrayView(bytes)))
        bytes = narrowText(bytes, storage);
    if (format == ModelFormat::Collada) {
        storage = withNamedCameras(copyOf(bytes));
        bytes = viewOf(storage);
    }
    const size_t declaredFaces = format == ModelFormat::Ply ? countPlyFaces(bytes) : 0;
    const bool isUnchanged = bytes.data() == file.view().data();
    const aiScene* source =
        isUnchanged
            ? importer.ReadFile(QFile::encodeName(path).constData(), aiProcess_TransformUVCoords)
            : importer.ReadFileFromMemory(bytes.data(), bytes.size(), aiProcess_TransformUVCoords, suffix.constData());
    file.checkWhole();
    if (!source || !source->mRootNode)
        throw Error(Text::tr("it cannot be read: %1").arg(decodeText(importer.GetErrorString())));
    if (facesIn(*source) < declaredFaces)
        warnings.add(fileNameOf(path), Text::tr("its header promises more faces than could be read"));
    if (hasOrthographicCamera(bytes, format))
        warnings.add(fileNameOf(path), Text::tr("an orthographic camera is read as a perspective one"));
    progress.narrowTo(assimpsShare, 1 - assimpsShare);
    return Converter(*source, path, format, progress, warnings).run();
}

} // namespace diorama
