cmake_minimum_required(VERSION 3.22)
project(Diorama VERSION 0.1.0 DESCRIPTION "A desktop 3D scene editor" LANGUAGES CXX)

set(DIORAMA_ID org.diorama.Diorama)

option(DIORAMA_WERROR "Treat compiler warnings as errors" OFF)
option(BUILD_TESTING "Build the tests" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_AUTOMOC ON)
# moc reads only sources, so a module need not wait for the libraries below it before it starts to compile.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
# moc 6.4 cannot parse libstdc++'s <compare> and <concepts>; their include guards make it skip them.
set(CMAKE_AUTOMOC_MOC_OPTIONS "-D_GLIBCXX_CONCEPTS" "-D_COMPARE")

# Compiling several sources as one parses Qt's headers less often, which halves a first build.
if(NOT DEFINED CMAKE_UNITY_BUILD)
    set(CMAKE_UNITY_BUILD ON)
    set(CMAKE_UNITY_BUILD_BATCH_SIZE 24)
endif()
# No source is a C++ module, and CMake 3.28 and later would scan each for imports.
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # ccache needs this much slack to cache files that use a precompiled header. In depend mode it does not run the
    # preprocessor an extra time for a file that it has not seen.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros CCACHE_DEPEND=1 ${CCACHE})
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets OpenGLWidgets Svg LinguistTools)
find_package(glm REQUIRED)
find_package(FastFloat REQUIRED)
find_package(meshoptimizer REQUIRED)
find_package(simdjson REQUIRED)
find_package(LibArchive REQUIRED)
find_package(ZLIB REQUIRED)
find_package(OpenEXR 3 REQUIRED)
# Debian's pkg-config file for libsquish names folders that do not exist.
find_library(SQUISH_LIBRARY squish REQUIRED)
# Debian 13's draco.pc names an include folder that does not exist, so Draco is found by its CMake package.
find_package(draco REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(epoxy REQUIRED IMPORTED_TARGET epoxy)
pkg_check_modules(sdl2 IMPORTED_TARGET sdl2)
pkg_check_modules(stb QUIET IMPORTED_TARGET stb)
pkg_check_modules(xxhash REQUIRED IMPORTED_TARGET libxxhash)
include(GNUInstallDirs)

# GCC leaves sign conversions out of -Wconversion in C++; the last flag makes Clang agree.
add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion $<$<BOOL:${DIORAMA_WERROR}>:-Werror>)
add_compile_definitions(QT_NO_KEYWORDS)

add_subdirectory(core)
add_subdirectory(render)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(resources/packaging)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
