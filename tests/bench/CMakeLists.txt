# The programs behind `./dev bench`. Nothing else builds them.
add_executable(bench_tool EXCLUDE_FROM_ALL BenchTool.cpp EditorTimes.cpp PrefabTimes.cpp Workloads.cpp)
target_link_libraries(bench_tool PRIVATE diorama_ui Qt6::Test)

add_executable(bare_window EXCLUDE_FROM_ALL BareWindow.cpp)
target_link_libraries(bare_window PRIVATE Qt6::OpenGLWidgets)

add_library(first_frame MODULE EXCLUDE_FROM_ALL FirstFrame.cpp)
set_target_properties(first_frame PROPERTIES AUTOMOC OFF LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})

pkg_check_modules(osg QUIET IMPORTED_TARGET openscenegraph-osgViewer)
pkg_check_modules(tinyobj QUIET IMPORTED_TARGET tinyobjloader)
if(osg_FOUND AND tinyobj_FOUND)
    add_executable(bench_peers EXCLUDE_FROM_ALL Peers.cpp)
    target_link_libraries(bench_peers PRIVATE diorama_core PkgConfig::osg PkgConfig::tinyobj GL)
endif()
