add_library(diorama_console STATIC Arguments.cpp Console.cpp)
target_link_libraries(diorama_console PUBLIC diorama_core)

add_executable(diorama BenchCommand.cpp ConvertCommand.cpp ExplainCommand.cpp InfoCommand.cpp RenderCommand.cpp
    Shot.cpp WindowCommands.cpp main.cpp)
target_link_libraries(diorama PRIVATE diorama_console diorama_ui)
target_compile_definitions(diorama PRIVATE DIORAMA_VERSION="${PROJECT_VERSION}")
# Only the importer uses Draco, and each library loaded slows the start.
target_link_options(diorama PRIVATE LINKER:--as-needed)

pkg_check_modules(assimp REQUIRED IMPORTED_TARGET assimp)
add_executable(diorama-import import/AssimpImport.cpp import/AssimpMaterials.cpp import/PlyCheck.cpp import/main.cpp)
target_link_libraries(diorama-import PRIVATE diorama_core PkgConfig::assimp)
add_dependencies(diorama diorama-import)

add_executable(resgen resgen.cpp)
target_link_libraries(resgen PRIVATE diorama_console)

install(TARGETS diorama diorama-import resgen)
