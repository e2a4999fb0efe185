add_library(diorama_core STATIC
    animation/Animator.cpp
    animation/Curves.cpp
    animation/Playback.cpp
    document/Document.cpp
    document/Edit.cpp
    document/Naming.cpp
    document/NodeIndex.cpp
    document/OpenPrefab.cpp
    document/PlacementUpdater.cpp
    document/PrefabUpdate.cpp
    document/Transaction.cpp
    edit/AddEdits.cpp
    edit/AnimationEdits.cpp
    edit/ArrangeEdits.cpp
    edit/ArrayEdits.cpp
    edit/AssetEdits.cpp
    edit/EffectEdits.cpp
    edit/Hanging.cpp
    edit/ImportEdits.cpp
    edit/InheritedMotion.cpp
    edit/Jitter.cpp
    edit/MaterialEdits.cpp
    edit/MaterialSlots.cpp
    edit/MergeEdits.cpp
    edit/MeshEdits.cpp
    edit/OverrideEdits.cpp
    edit/PrefabEdits.cpp
    edit/PrefabFileEdits.cpp
    edit/PropertyEdits.cpp
    edit/RoomEdits.cpp
    edit/SceneMerger.cpp
    edit/SourceEdits.cpp
    edit/SplitEdits.cpp
    edit/TransformEdits.cpp
    edit/Transformer.cpp
    edit/TreeEdits.cpp
    explain/Compositor.cpp
    explain/EffectChain.cpp
    explain/Explanation.cpp
    explain/Illumination.cpp
    explain/Reasons.cpp
    explain/Report.cpp
    geometry/CloudLevels.cpp
    geometry/DetailLevels.cpp
    geometry/Geometry.cpp
    geometry/LoopFinder.cpp
    geometry/Normals.cpp
    geometry/Pieces.cpp
    geometry/PositionWelder.cpp
    geometry/Simplifier.cpp
    geometry/Transform.cpp
    geometry/TriangleTree.cpp
    geometry/Triangulate.cpp
    geometry/VertexNormals.cpp
    geometry/Wedges.cpp
    geometry/shapes/JoinHoles.cpp
    geometry/shapes/Openings.cpp
    geometry/shapes/Shape.cpp
    geometry/shapes/Stairs.cpp
    geometry/shapes/SurfaceBuilder.cpp
    geometry/shapes/Teapot.cpp
    geometry/shapes/TextShape.cpp
    geometry/shapes/VertexList.cpp
    geometry/shapes/Wall.cpp
    io/ChildImport.cpp
    io/Export.cpp
    io/FolderAssets.cpp
    io/Locate.cpp
    io/PrefabFile.cpp
    io/SceneFile.cpp
    io/assets/DdsImage.cpp
    io/assets/ExrImage.cpp
    io/assets/FileFinder.cpp
    io/assets/ImageChecks.cpp
    io/assets/Images.cpp
    io/assets/MapNames.cpp
    io/assets/NameGuesses.cpp
    io/assets/PsdImage.cpp
    io/format/ArchiveAssets.cpp
    io/format/EntryWriter.cpp
    io/format/MemberReader.cpp
    io/format/MeshCodec.cpp
    io/format/Migrations.cpp
    io/format/NodeListReader.cpp
    io/format/PrefabListReader.cpp
    io/format/ResArchive.cpp
    io/format/SceneAssets.cpp
    io/format/SceneReader.cpp
    io/format/SceneSchema.cpp
    io/format/SceneWriter.cpp
    io/format/SourcePaths.cpp
    io/format/TrackText.cpp
    io/gltf/GltfAnimationWriter.cpp
    io/gltf/GltfExport.cpp
    io/gltf/GltfFile.cpp
    io/gltf/GltfMaterialWriter.cpp
    io/gltf/GltfMeshWriter.cpp
    io/model/BakedMesh.cpp
    io/model/ExportJob.cpp
    io/model/ModelBuilder.cpp
    io/obj/FinalChecks.cpp
    io/obj/MtlParser.cpp
    io/obj/ObjExport.cpp
    io/obj/ObjImport.cpp
    io/obj/ObjMaterials.cpp
    io/obj/ObjMeshes.cpp
    io/obj/ObjParser.cpp
    io/obj/PlainLines.cpp
    io/obj/Statements.cpp
    io/packed/ExpansionLimit.cpp
    io/packed/Gzip.cpp
    io/packed/PackedModel.cpp
    io/packed/PackedPath.cpp
    io/packed/ZipContents.cpp
    io/packed/ZipReader.cpp
    io/recovery/Delta.cpp
    io/recovery/HistoryStore.cpp
    io/recovery/Journal.cpp
    io/recovery/Recorder.cpp
    io/recovery/RecoveryFolder.cpp
    io/recovery/StepKeeper.cpp
    io/recovery/StepLog.cpp
    io/scan/BinaryStl.cpp
    io/scan/NumberLines.cpp
    io/scan/OffReader.cpp
    io/scan/PlyBody.cpp
    io/scan/PlyExport.cpp
    io/scan/PlyHeader.cpp
    io/scan/PlyReader.cpp
    io/scan/PlyRecords.cpp
    io/scan/ScanFile.cpp
    io/scan/ScanImport.cpp
    io/scan/ScanMeshBuilder.cpp
    io/scan/ScanSource.cpp
    io/scan/StlExport.cpp
    io/scan/StlReader.cpp
    io/scan/TextStl.cpp
    io/scan/XyzReader.cpp
    io/text/Encoding.cpp
    io/text/JsonText.cpp
    io/text/JsonTree.cpp
    platform/ChildProcess.cpp
    platform/CodePages.cpp
    platform/Files.cpp
    platform/FolderLock.cpp
    platform/MappingGuard.cpp
    platform/Parallel.cpp
    platform/Process.cpp
    platform/ScanCodes.cpp
    platform/UnpackingFolder.cpp
    prefab/Capture.cpp
    prefab/DefinitionBuilder.cpp
    prefab/DefinitionChange.cpp
    prefab/Membership.cpp
    prefab/Placement.cpp
    prefab/PlacementCheck.cpp
    prefab/PrefabLimits.cpp
    prefab/PrefabTracks.cpp
    presets/MaterialPresets.cpp
    presets/StarterScenes.cpp
    property/AnimationProperties.cpp
    property/Arithmetic.cpp
    property/EffectProperties.cpp
    property/KnownProperties.cpp
    property/Links.cpp
    property/MaterialProperties.cpp
    property/MeshProperties.cpp
    property/NodeProperties.cpp
    property/PrefabProperties.cpp
    property/Property.cpp
    property/TextureProperties.cpp
    property/Units.cpp
    property/WorldProperties.cpp
    query/CrossSection.cpp
    query/Measurement.cpp
    query/Picking.cpp
    query/Sight.cpp
    query/Statistics.cpp
    scatter/Fill.cpp
    scatter/Obstacles.cpp
    scatter/ScatterSettings.cpp
    scatter/Sowing.cpp
    scatter/SpacingGrid.cpp
    scatter/Stroke.cpp
    scatter/SurfaceSampler.cpp
    scatter/Survey.cpp
    scene/ClipPlanes.cpp
    scene/Limits.cpp
    scene/Material.cpp
    scene/Poses.cpp
    scene/PrefabParts.cpp
    scene/Scene.cpp
    scene/ShaderCode.cpp
    scene/Texture.cpp
    scene/View.cpp
    shading/Brdf.cpp
    shading/Fragment.cpp
    shading/Lighting.cpp
    shading/MaterialConversion.cpp
    shading/Sky.cpp
    shading/SkyLight.cpp
    shading/SurfaceShader.cpp
    shading/TextureSampling.cpp
    shading/ToneMapping.cpp
    verbs/AddVerbs.cpp
    verbs/AnimationVerbs.cpp
    verbs/AssetVerbs.cpp
    verbs/MaterialVerbs.cpp
    verbs/PrefabVerbs.cpp
    verbs/RenameVerbs.cpp
    verbs/RoomVerbs.cpp
    verbs/ScatterVerbs.cpp
    verbs/SplitVerbs.cpp
    verbs/TransformVerbs.cpp
    verbs/TreeVerbs.cpp
    verbs/Verb.cpp
    verbs/VerbTable.cpp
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
    PRIVATE FastFloat::fast_float meshoptimizer::meshoptimizer simdjson::simdjson PkgConfig::xxhash
        LibArchive::LibArchive ZLIB::ZLIB OpenEXR::OpenEXR ${SQUISH_LIBRARY}
)
# simdjson's header is large and defines many macros, so its only user is compiled apart from the other sources.
set_source_files_properties(io/text/JsonTree.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# So are the users of these libraries, whose headers put short names in the global namespace.
set_source_files_properties(io/assets/ExrImage.cpp io/packed/Gzip.cpp io/packed/ZipReader.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Debian packages stb as a compiled library. Other systems have only its headers, which are then compiled here.
if(stb_FOUND AND stb_LINK_LIBRARIES)
    target_link_libraries(diorama_core PRIVATE PkgConfig::stb)
else()
    find_path(STB_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb REQUIRED)
    target_include_directories(diorama_core SYSTEM PRIVATE ${STB_INCLUDE_DIR})
    target_sources(diorama_core PRIVATE io/assets/Stb.cpp)
    set_source_files_properties(io/assets/Stb.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
endif()
target_precompile_headers(diorama_core PRIVATE
    <QCoreApplication> <QHash> <QImage> <QUndoStack> <glm/glm.hpp> <algorithm> <map> <span>
)

# Only diorama-import reads glTF. As a target of its own, it keeps Draco out of the editor and the installed library.
add_library(diorama_gltf_reader STATIC
    io/gltf/DracoMesh.cpp
    io/gltf/GltfAnimationReader.cpp
    io/gltf/GltfData.cpp
    io/gltf/GltfImport.cpp
    io/gltf/GltfMaterialReader.cpp
    io/gltf/GltfMeshReader.cpp
)
target_link_libraries(diorama_gltf_reader PUBLIC diorama_core PRIVATE draco::draco)
