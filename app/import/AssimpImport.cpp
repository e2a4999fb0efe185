#include "app/import/AssimpImport.h"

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

Vec3 toVec3(const aiVector3D& v) {
    return {v.x, v.y, v.z};
}

Mat4 lookingAlong(const Vec3& position, const Vec3& direction, const Vec3& up) {
    const Vec3 z = -unitOr(direction, {0, 0, -1}), x = unitOr(glm::cross(up, z), perpendicular(z));
    return translation(position) * Mat4(Mat3(x, glm::cross(z, x), z));
}

/// The matrix of an FBX file's root, from the unit and axes in its metadata to metres, with Y up and Z to the front.
/// It replaces Assimp's own, which is the identity up to version 5.3 and a conversion to centimetres from 5.4.
Mat4 fbxToWorld(const aiScene& source) {
    const auto setting = [&](const char* key, double fallback) {
        int32_t whole = 0;
        float single = 0;
        if (source.mMetaData && source.mMetaData->Get(key, whole))
            return double(whole);
        if (source.mMetaData && (source.mMetaData->Get(key, fallback) || !source.mMetaData->Get(key, single)))
            return fallback;
        return source.mMetaData ? double(single) : fallback;
    };
    Mat3 axes(0);
    int row = 0;
    for (const std::string key : {"CoordAxis", "UpAxis", "FrontAxis"}) {
        axes[std::clamp(int(setting(key.c_str(), row)), 0, 2)][row] = setting((key + "Sign").c_str(), 1) < 0 ? -1 : 1;
        ++row;
    }
    const double centimetres = setting("UnitScaleFactor", 1);
    return {(glm::determinant(axes) == 0 ? Mat3(1) : axes) * (centimetres > 0 ? centimetres / 100 : 0.01)};
}

/// Half of a camera's horizontal field of view, in radians.
double halfFieldOfView(const aiCamera& camera, bool isFbx) {
    // From Assimp 5.3, the FBX reader alone stores half the angle.
    const bool storesHalf = isFbx && std::pair(aiGetVersionMajor(), aiGetVersionMinor()) >= std::pair(5U, 3U);
    return storesHalf ? camera.mHorizontalFOV : camera.mHorizontalFOV / 2;
}

/// Assimp skips the lens of a Collada camera that has no name, although the name is optional.
QByteArray withNamedCameras(QByteArray text) {
    for (qsizetype at = text.indexOf("<camera "); at >= 0; at = text.indexOf("<camera ", at + 1))
        if (!text.mid(at, text.indexOf('>', at) - at).contains("name="))
            text.insert(at + 7, " name='camera'");
    return text;
}

/// Assimp reads every camera of these formats as a perspective one.
bool hasOrthographicCamera(std::string_view bytes, const QByteArray& format) {
    using namespace std::string_view_literals;
    if (format == "dae")
        return bytes.find("<orthographic") != std::string_view::npos;
    constexpr auto key = "CameraProjectionType"sv, binaryOne = "I\1\0\0\0"sv;
    for (size_t at = bytes.find(key); format == "fbx" && at != std::string_view::npos; at = bytes.find(key, at + 1)) {
        const std::string_view record = bytes.substr(at + key.size(), 28),
                               line = record.substr(0, record.find_first_of("\r\n"));
        if (record.starts_with('"') ? line.ends_with('1') : record.find(binaryOne) != std::string_view::npos)
            return true;
    }
    return false;
}

size_t facesIn(const aiScene& source) {
    size_t found = 0;
    for (const aiMesh* mesh : std::span(source.mMeshes, source.mNumMeshes))
        found += mesh->mNumFaces;
    return found;
}

void appendMesh(MeshData& mesh, const aiMesh& from, uint32_t slot, bool keepsNormals) {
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

    std::array<std::vector<uint32_t>, 3> lists;
    std::vector<Vec3> polygon;
    std::vector<uint32_t> corners;
    for (const aiFace& face : std::span(from.mFaces, from.mNumFaces)) {
        polygon.clear();
        corners.clear();
        for (const unsigned index : std::span(face.mIndices, face.mNumIndices))
            polygon.push_back(index < from.mNumVertices ? toVec3(from.mVertices[index]) : Vec3(0));
        triangulate(polygon, corners);
        for (uint32_t i = 0; face.mNumIndices < 3 && i < face.mNumIndices; ++i)
            corners.push_back(i);
        for (const uint32_t corner : corners)
            lists[std::min(face.mNumIndices, 3U) - 1].push_back(
                face.mIndices[corner] < from.mNumVertices ? first + face.mIndices[corner] : ~0U);
    }
    for (uint32_t i = 0; from.mNumFaces == 0 && i < from.mNumVertices; ++i)
        lists[0].push_back(first + i);
    for (size_t kind = 0; kind < lists.size(); ++kind) {
        if (!lists[kind].empty())
            mesh.parts.push_back(
                {Primitive(kind + 1), uint32_t(mesh.indices.size()), uint32_t(lists[kind].size()), slot});
        mesh.indices.insert(mesh.indices.end(), lists[kind].begin(), lists[kind].end());
    }
}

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

class Converter {
public:
    Converter(const aiScene& source, const QString& path, Progress& progress, Warnings& warnings)
        : m_source(source), m_format(QFileInfo(path).suffix().toLower()), m_builder(path, warnings),
          m_progress(progress), m_materials(source.mNumMaterials) {
        expectImages(source, m_builder);
    }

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
    void addTree() {
        std::vector<std::pair<const aiNode*, NodeId>> waiting{{m_source.mRootNode, {}}};
        while (!waiting.empty()) {
            const auto [node, parent] = waiting.back();
            waiting.pop_back();
            const Mat4 matrix(glm::transpose(glm::make_mat4(&node->mTransformation.a1)));
            const QString given = decodeText(node->mName.C_Str()),
                          name = parent && !given.isEmpty() ? given : m_builder.baseName();
            const NodeId id =
                m_builder.addNode(name, !parent && m_format == "fbx" ? fbxToWorld(m_source) : matrix, parent);
            if (node->mNumMeshes > 0)
                m_builder.scene.nodes[id].content = instanceOf({node->mMeshes, node->mMeshes + node->mNumMeshes}, name);
            m_nodes.emplace(node->mName.C_Str(), id);
            for (unsigned i = node->mNumChildren; i-- > 0;)
                waiting.emplace_back(node->mChildren[i], id);
        }
    }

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
            appendMesh(data, mesh, uint32_t(instance.materials.size()), m_format != "stl");
            MaterialId& material = m_materials.at(mesh.mMaterialIndex);
            material =
                material ? material : convertMaterial(m_source, *m_source.mMaterials[mesh.mMaterialIndex], m_builder);
            instance.materials.push_back(material);
            m_progress.report(std::min(double(++m_meshesRead) / (m_source.mNumMeshes + 1), 1.0));
        }
        instance.mesh = m_builder.addMesh(name, std::move(data), m_format == "stl" ? 30 : 55);
        return instance;
    }

    /// Puts a light or camera at the node of its name, and returns it with the length in the world of that node's unit.
    std::pair<Node&, double> place(const aiString& name, const Mat4& offset, const Poses& poses) {
        const NodeId host =
            m_nodes.contains(name.C_Str()) ? m_nodes[name.C_Str()] : m_builder.scene.children({}).front();
        const bool isFree = offset == Mat4(1) && m_builder.scene.nodes[host].kind() == NodeKind::Group;
        const NodeId id = isFree ? host : m_builder.addNode(decodeText(name.C_Str()), offset, host);
        const NodeId root = m_builder.scene.children({}).front();
        return {m_builder.scene.nodes[id], std::max(glm::length(Vec3(poses.matrix(root)[2])), 1e-12)};
    }

    void addLight(const aiLight& from, const Poses& poses) {
        const bool isSpot = from.mType == aiLightSource_SPOT, isSun = from.mType == aiLightSource_DIRECTIONAL;
        if (!isSpot && !isSun && from.mType != aiLightSource_POINT) {
            m_builder.warn(Text::tr("ambient and area lights are left out"));
            return;
        }
        const Vec3 color(from.mColorDiffuse.r, from.mColorDiffuse.g, from.mColorDiffuse.b);
        const double peak = std::max(largest(color), 1.0);
        const auto [node, unit] =
            place(from.mName,
                  lookingAlong(toVec3(from.mPosition), isSpot || isSun ? toVec3(from.mDirection) : Vec3(0), {0, 1, 0}),
                  poses);
        Light light{isSun ? LightType::Directional : (isSpot ? LightType::Spot : LightType::Point), Vec3(0),
                    color / peak, color / peak, peak};
        if (const Vec3 k(from.mAttenuationConstant, from.mAttenuationLinear / unit,
                         from.mAttenuationQuadratic / (unit * unit));
            !isSun && k != Vec3(0))
            light.attenuation = k;
        // Collada's and FBX's angles span the whole cone. Assimp widens Collada's outer one by a guess of its own.
        if (isSpot)
            light.cutoff = glm::degrees(m_format == "dae" ? from.mAngleInnerCone : from.mAngleOuterCone) / 2;
        node.content = light;
    }

    void addCamera(const aiCamera& from, const Poses& poses) {
        // An FBX camera looks along its node's X.
        const bool isFbx = m_format == "fbx";
        const Mat4 offset = isFbx ? lookingAlong(Vec3(0), {1, 0, 0}, {0, 1, 0})
                                  : lookingAlong(toVec3(from.mPosition), toVec3(from.mLookAt), toVec3(from.mUp));
        const auto [node, unit] = place(from.mName, offset, poses);
        const double halfWidth = std::tan(halfFieldOfView(from, isFbx)),
                     aspect = from.mAspect > 0 ? from.mAspect : 4.0 / 3;
        node.content = Camera{.fov = 2 * glm::degrees(std::atan(halfWidth / aspect)),
                              .nearClip = from.mClipPlaneNear * unit,
                              .farClip = from.mClipPlaneFar * unit};
    }

    const aiScene& m_source;
    QString m_format;
    ModelBuilder m_builder;
    Progress& m_progress;
    size_t m_meshesRead = 0;
    std::vector<MaterialId> m_materials;
    std::map<std::vector<unsigned>, MeshInstance> m_meshes;
    std::map<std::string, NodeId> m_nodes;
};

} // namespace

Scene importWithAssimp(const QString& path, Progress& progress, Warnings& warnings) {
    constexpr double assimpsShare = 0.5;
    progress.narrowTo(0, assimpsShare);
    Assimp::Importer importer;
    // The importer deletes it.
    importer.SetProgressHandler(new AssimpProgress(progress));
    importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_PRESERVE_PIVOTS, false);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_COLLADA_USE_COLLADA_NAMES, true);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    const FileBytes file(path);
    const QByteArray format = QFileInfo(path).suffix().toLower().toLatin1();
    QByteArray storage;
    std::string_view bytes = file.view();
    // Assimp knows no byte-order marks. Unmarked files are left alone, since they may be binary.
    if (QStringConverter::encodingForData(QByteArrayView(bytes)))
        bytes = narrowText(bytes, storage);
    if (format == "dae")
        bytes = viewOf(storage = withNamedCameras(copyOf(bytes)));
    const size_t declaredFaces = format == "ply" ? countPlyFaces(bytes) : 0;
    const aiScene* source =
        bytes.data() == file.view().data()
            ? importer.ReadFile(QFile::encodeName(path).constData(), aiProcess_TransformUVCoords)
            : importer.ReadFileFromMemory(bytes.data(), bytes.size(), aiProcess_TransformUVCoords, format.constData());
    file.checkWhole();
    if (!source || !source->mRootNode)
        throw Error(Text::tr("it cannot be read: %1").arg(decodeText(importer.GetErrorString())));
    if (facesIn(*source) < declaredFaces)
        warnings.add(fileNameOf(path), Text::tr("its header promises more faces than could be read"));
    if (hasOrthographicCamera(bytes, format))
        warnings.add(fileNameOf(path), Text::tr("an orthographic camera is read as a perspective one"));
    progress.narrowTo(assimpsShare, 1 - assimpsShare);
    return Converter(*source, path, progress, warnings).run();
}

} // namespace diorama
