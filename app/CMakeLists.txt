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
add_executable(diorama-import import/AssimpImport.cpp import/AssimpMaterials.cpp import/PlyCheck.cpp import/main.cpp)
target_link_libraries(diorama-import PRIVATE diorama_console diorama_gltf_reader PkgConfig::assimp)
add_dependencies(diorama diorama-import)

add_executable(resgen resgen.cpp)
target_link_libraries(resgen PRIVATE diorama_console)
