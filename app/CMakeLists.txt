add_library(diorama_console STATIC Arguments.cpp Console.cpp Translation.cpp)
target_link_libraries(diorama_console PUBLIC diorama_core)
target_compile_definitions(diorama_console PUBLIC DIORAMA_VERSION="${PROJECT_VERSION}" DIORAMA_ID="${DIORAMA_ID}")

set(french ${PROJECT_SOURCE_DIR}/resources/translations/diorama_fr.ts)
add_custom_command(OUTPUT diorama_fr.qm COMMAND Qt6::lrelease -silent ${french} -qm diorama_fr.qm DEPENDS ${french})
qt_add_resources(diorama_console translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${CMAKE_CURRENT_BINARY_DIR}/diorama_fr.qm)

add_executable(diorama BenchCommand.cpp ConvertCommand.cpp ExplainCommand.cpp InfoCommand.cpp RenderCommand.cpp ThumbnailCommand.cpp
    ViewedScene.cpp Usage.cpp WindowCommands.cpp main.cpp)
target_link_libraries(diorama PRIVATE diorama_console diorama_ui)
# Each library that is loaded slows the start.
target_link_options(diorama PRIVATE LINKER:--as-needed)

pkg_check_modules(assimp REQUIRED IMPORTED_TARGET assimp)
pkg_check_modules(libarchive REQUIRED IMPORTED_TARGET libarchive)
pkg_check_modules(pugixml REQUIRED IMPORTED_TARGET pugixml)
add_executable(diorama-import
    import/AssimpImport.cpp
    import/collada/ColladaControllers.cpp
    import/collada/ColladaDocument.cpp
    import/collada/ColladaGeometry.cpp
    import/collada/ColladaImport.cpp
    import/collada/ColladaMaterials.cpp
    import/collada/ColladaOptics.cpp
    import/collada/PolygonHoles.cpp
    import/common/AssimpFiles.cpp
    import/common/AssimpMaterials.cpp
    import/common/AssimpMeshes.cpp
    import/common/AssimpReader.cpp
    import/common/MaterialRecipe.cpp
    import/common/Placing.cpp
    import/common/TwinFaces.cpp
    import/common/Xml.cpp
    import/fbx/FbxDocument.cpp
    import/fbx/FbxImport.cpp
    import/fbx/FbxLosses.cpp
    import/fbx/FbxMaterials.cpp
    import/fbx/FbxOptics.cpp
    import/fbx/FbxRecords.cpp
    import/fbx/FbxShaders.cpp
    import/fbx/FbxTransforms.cpp
    import/main.cpp
    import/studio/StudioFile.cpp
    import/studio/StudioImport.cpp
    import/threemf/ThreeMfImport.cpp
    import/threemf/ThreeMfMesh.cpp
    import/threemf/ThreeMfProperties.cpp
    import/threemf/ZipPackage.cpp
)
target_link_libraries(diorama-import
    PRIVATE diorama_console diorama_gltf_reader PkgConfig::assimp PkgConfig::libarchive PkgConfig::pugixml)
add_dependencies(diorama diorama-import)

add_executable(resgen resgen.cpp)
target_link_libraries(resgen PRIVATE diorama_console)
