add_library(diorama_core STATIC
    Parallel.cpp
    animation/Animator.cpp
    animation/Curves.cpp
    animation/Performance.cpp
    edit/AddEdits.cpp
    edit/AnimationEdits.cpp
    edit/Arithmetic.cpp
    edit/ArrangeEdits.cpp
    edit/AssetEdits.cpp
    edit/Document.cpp
    edit/Edit.cpp
    edit/EffectEdits.cpp
    edit/InheritedMotion.cpp
    edit/MaterialSlots.cpp
    edit/MergeEdits.cpp
    edit/MeshEdits.cpp
    edit/Naming.cpp
    edit/NodeIndex.cpp
    edit/SourceEdits.cpp
    edit/Transaction.cpp
    edit/TransformEdits.cpp
    edit/Transformer.cpp
    edit/TreeEdits.cpp
    explain/EffectChain.cpp
    explain/Explanation.cpp
    explain/Fragment.cpp
    explain/Illumination.cpp
    explain/Reasons.cpp
    explain/Report.cpp
    explain/Sampling.cpp
    geometry/CloudLevels.cpp
    geometry/DetailLevels.cpp
    geometry/Geometry.cpp
    geometry/JoinHoles.cpp
    geometry/Normals.cpp
    geometry/Shape.cpp
    geometry/Simplifier.cpp
    geometry/SurfaceBuilder.cpp
    geometry/Teapot.cpp
    geometry/TextShape.cpp
    geometry/Transform.cpp
    geometry/TriangleTree.cpp
    geometry/Triangulate.cpp
    geometry/VertexList.cpp
    io/ChildImport.cpp
    io/Companions.cpp
    io/Encoding.cpp
    io/Files.cpp
    io/Images.cpp
    io/JsonText.cpp
    io/JsonTree.cpp
    io/Locate.cpp
    io/MappingGuard.cpp
    io/ModelBuilder.cpp
    io/SceneFile.cpp
    io/SourcePaths.cpp
    io/export/Export.cpp
    io/export/GltfAnimationWriter.cpp
    io/export/GltfExport.cpp
    io/export/GltfFile.cpp
    io/export/GltfMaterialWriter.cpp
    io/export/ObjExport.cpp
    io/export/ScanFormats.cpp
    io/format/EntryWriter.cpp
    io/format/MemberReader.cpp
    io/format/MeshCodec.cpp
    io/format/ResArchive.cpp
    io/format/SceneAssets.cpp
    io/format/SceneReader.cpp
    io/format/SceneSchema.cpp
    io/format/SceneWriter.cpp
    io/format/TrackText.cpp
    io/obj/MtlParser.cpp
    io/obj/ObjImport.cpp
    io/obj/ObjMaterials.cpp
    io/obj/ObjMeshes.cpp
    io/obj/ObjParser.cpp
    io/obj/PlainLines.cpp
    io/obj/Settling.cpp
    io/obj/Statements.cpp
    io/recovery/Delta.cpp
    io/recovery/FolderLock.cpp
    io/recovery/Journal.cpp
    io/recovery/Recorder.cpp
    io/recovery/RecoveryFolder.cpp
    query/Sight.cpp
    scene/Lighting.cpp
    scene/Limits.cpp
    scene/Material.cpp
    scene/MaterialPresets.cpp
    scene/Pattern.cpp
    scene/Picking.cpp
    scene/Poses.cpp
    scene/Property.cpp
    scene/Scene.cpp
    scene/ShaderCode.cpp
    scene/Sky.cpp
    scene/StarterScenes.cpp
    scene/Statistics.cpp
    scene/View.cpp
    scene/properties/AnimationProperties.cpp
    scene/properties/EffectProperties.cpp
    scene/properties/MaterialProperties.cpp
    scene/properties/MeshProperties.cpp
    scene/properties/NodeProperties.cpp
    scene/properties/TextureProperties.cpp
    scene/properties/WorldProperties.cpp
)

# 3D text takes its letters from DejaVu Sans Bold, which is compiled in.
find_file(DIORAMA_FONT DejaVuSans-Bold.ttf REQUIRED
    PATHS /usr/share/fonts PATH_SUFFIXES truetype/dejavu dejavu dejavu-sans-fonts TTF truetype)
set_source_files_properties(${DIORAMA_FONT} PROPERTIES QT_RESOURCE_ALIAS letters.ttf)
qt_add_resources(diorama_core font PREFIX /fonts FILES ${DIORAMA_FONT} OUTPUT_TARGETS compiled_in)
set_target_properties(diorama_core PROPERTIES EXPORT_NAME Core COMPILED_IN "${compiled_in}")

target_include_directories(diorama_core PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/diorama>)
target_compile_features(diorama_core PUBLIC cxx_std_20)
target_link_libraries(diorama_core
    PUBLIC Qt6::Gui glm::glm
    PRIVATE FastFloat::fast_float meshoptimizer::meshoptimizer PkgConfig::xxhash
)
# Debian packages stb as a compiled library. Other systems have only its headers, which are then compiled here.
if(stb_FOUND AND stb_LINK_LIBRARIES)
    target_link_libraries(diorama_core PRIVATE PkgConfig::stb)
else()
    find_path(STB_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb REQUIRED)
    target_include_directories(diorama_core SYSTEM PRIVATE ${STB_INCLUDE_DIR})
    target_sources(diorama_core PRIVATE io/Stb.cpp)
    set_source_files_properties(io/Stb.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
endif()
target_precompile_headers(diorama_core PRIVATE
    <QCoreApplication> <QHash> <QImage> <QUndoStack> <glm/glm.hpp> <algorithm> <map> <span>
)

# Only diorama-import reads glTF. As a target of its own, it keeps Draco out of the editor and the installed library.
add_library(diorama_gltf_reader STATIC
    io/gltf/GltfAnimations.cpp
    io/gltf/GltfData.cpp
    io/gltf/GltfDraco.cpp
    io/gltf/GltfImport.cpp
    io/gltf/GltfMaterials.cpp
)
target_link_libraries(diorama_gltf_reader PUBLIC diorama_core PRIVATE draco::draco)
