#include "app/import/AssimpImport.h"

#include "app/import/PlyCheck.h"
#include "app/import/collada/ColladaImport.h"
#include "app/import/common/AssimpMaterials.h"
#include "app/import/common/AssimpReader.h"
#include "app/import/common/Placing.h"
#include "app/import/fbx/FbxImport.h"
#include "app/import/studio/StudioImport.h"
#include "app/import/threemf/ThreeMfImport.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"

#include <QFileInfo>
#include <QStringConverter>

namespace diorama {

namespace {

Scene importStlOrPly(const ModelSource& source, const QString& suffix) {
    const size_t declaredFaces = suffix == "ply" ? countPlyFaces(source.bytes) : 0;
    Assimp::Importer importer;
    const aiScene& read = readWithAssimp(importer, source, source.bytes, suffix == "ply" ? "ply" : "stl");
    ModelBuilder builder(source.path, source.warnings);
    size_t faces = 0;
    for (const aiMesh* mesh : std::span(read.mMeshes, read.mNumMeshes))
        faces += mesh->mNumFaces;
    if (faces < declaredFaces)
        builder.warn(Text::tr("its header promises more faces than could be read"));

    AssimpMaterials materials(read, builder, UvConvention::DegreesAboutCorner);
    AssimpMeshes meshes(read, builder, source.progress);
    // An STL file's normals are those of its facets at best, and its shallow edges are meant to be sharp.
    if (suffix == "stl")
        meshes.ignoreNormals(30);
    const auto add = [&](const aiNode& node, NodeId parent) {
        const QString name = parent && node.mName.length > 0 ? decodeText(node.mName.C_Str()) : builder.baseName();
        const NodeId id = builder.addNode(name, Mat4(1), parent);
        if (node.mNumMeshes > 0)
            builder.scene.nodes[id].content =
                meshes.instanceOf(name, materials.piecesOf({node.mMeshes, node.mNumMeshes}));
        return id;
    };
    visitDescendants(*read.mRootNode, add(*read.mRootNode, {}), add);
    return finishAssimpModel(builder, false);
}

Scene importBySuffix(const ModelSource& source) {
    const QString suffix = QFileInfo(source.path).suffix().toLower();
    if (suffix == "fbx")
        return importFbx(source);
    if (suffix == "dae")
        return importCollada(source);
    if (suffix == "3ds")
        return importStudio(source);
    if (suffix == "3mf")
        return importThreeMf(source);
    return importStlOrPly(source, suffix);
}

} // namespace

Scene importWithAssimp(const QString& path, Progress& progress, Warnings& warnings) {
    return FileBytes(path).parseWith([&](std::string_view bytes) {
        QByteArray storage;
        // Assimp cannot read a text with a byte-order mark. Unmarked files are left alone, since they may be binary.
        if (QStringConverter::encodingForData(QByteArrayView(bytes)))
            bytes = narrowText(bytes, storage);
        return importBySuffix({path, bytes, progress, warnings});
    });
}

} // namespace diorama
