add_library(diorama_core STATIC
    edit/AddEdits.cpp
    edit/AssetEdits.cpp
    edit/Document.cpp
    edit/Edit.cpp
    edit/Transaction.cpp
    edit/TransformEdits.cpp
    edit/TreeEdits.cpp
    geometry/Geometry.cpp
    geometry/Normals.cpp
    geometry/Shape.cpp
    geometry/Transform.cpp
    geometry/TriangleTree.cpp
    geometry/Triangulate.cpp
    io/Companions.cpp
    io/Encoding.cpp
    io/Files.cpp
    io/Images.cpp
    io/JsonText.cpp
    io/MemberReader.cpp
    io/MeshCodec.cpp
    io/ResArchive.cpp
    io/SceneAssets.cpp
    io/SceneFile.cpp
    io/SceneReader.cpp
    io/SceneSchema.cpp
    io/SceneWriter.cpp
    io/obj/MtlParser.cpp
    io/obj/ObjImport.cpp
    io/obj/ObjMaterials.cpp
    io/obj/ObjMeshes.cpp
    io/obj/ObjParser.cpp
    io/obj/Statements.cpp
    scene/Lighting.cpp
    scene/MaterialProperties.cpp
    scene/MeshProperties.cpp
    scene/NodeProperties.cpp
    scene/Picking.cpp
    scene/Poses.cpp
    scene/Property.cpp
    scene/Scene.cpp
    scene/StarterScenes.cpp
    scene/Statistics.cpp
    scene/View.cpp
    scene/WorldProperties.cpp
)
target_include_directories(diorama_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(diorama_core
    PUBLIC Qt6::Gui glm::glm
    PRIVATE FastFloat::fast_float PkgConfig::stb PkgConfig::xxhash
)
target_precompile_headers(diorama_core PRIVATE
    <QCoreApplication> <QHash> <QImage> <QUndoStack> <glm/glm.hpp> <algorithm> <map> <span>
)
