# What `cmake --install` puts where, and the Debian packages made from it.
include(CMakePackageConfigHelpers)

set(desktop ${PROJECT_SOURCE_DIR}/resources/desktop)
set(share ${CMAKE_INSTALL_DATADIR})

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
install(TARGETS diorama diorama-import resgen)
install(FILES ${desktop}/${DIORAMA_ID}.desktop DESTINATION ${share}/applications)
install(FILES ${desktop}/${DIORAMA_ID}.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES ${desktop}/mime-types.xml DESTINATION ${share}/mime/packages RENAME ${DIORAMA_ID}.xml)
install(FILES ../icons/diorama.svg DESTINATION ${share}/icons/hicolor/scalable/apps RENAME ${DIORAMA_ID}.svg)
install(FILES ${desktop}/diorama.1 ${desktop}/resgen.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${desktop}/completion.bash DESTINATION ${share}/bash-completion/completions RENAME diorama)
install(FILES ${desktop}/completion.zsh DESTINATION ${share}/zsh/vendor-completions RENAME _diorama)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${share}/doc/diorama)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${share}/doc/diorama RENAME copyright)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${share}/doc/diorama)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
file(STRINGS public-headers.txt public_headers)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS public-headers.txt)
foreach(header IN LISTS public_headers)
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ${PROJECT_SOURCE_DIR}/${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/diorama/${folder})
endforeach()
# A released header that has moved leaves one at its old path that only includes the new ones. Each line of
# moved-headers.txt has the old path, then the new paths.
file(STRINGS moved-headers.txt moved_headers)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS moved-headers.txt)
foreach(line IN LISTS moved_headers)
    separate_arguments(paths UNIX_COMMAND ${line})
    list(POP_FRONT paths old_path)
    list(TRANSFORM paths REPLACE ".+" "#include \"\\0\"\n")
    string(JOIN "" includes ${paths})
    file(CONFIGURE OUTPUT forwarding/${old_path} CONTENT "#pragma once\n\n// This header has moved.\n${includes}")
    cmake_path(GET old_path PARENT_PATH folder)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/forwarding/${old_path}
        DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/diorama/${folder})
endforeach()
get_target_property(core_resources diorama_core COMPILED_IN)
get_target_property(render_resources diorama_render COMPILED_IN)
install(TARGETS diorama_core diorama_render ${core_resources} ${render_resources} EXPORT Diorama
    OBJECTS DESTINATION ${CMAKE_INSTALL_LIBDIR}/diorama)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Diorama)
install(EXPORT Diorama NAMESPACE Diorama:: FILE DioramaTargets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(DioramaConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES DioramaConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/DioramaConfigVersion.cmake DESTINATION ${package_folder})

list(TRANSFORM public_headers REPLACE ".+" "\"${PROJECT_SOURCE_DIR}/\\0\"" OUTPUT_VARIABLE reference_input)
list(JOIN reference_input " " reference_input)
configure_file(Doxyfile.in Doxyfile @ONLY)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Diorama authors")
set(CPACK_STRIP_FILES ON)
set(CPACK_COMPONENTS_ALL program library)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Desktop editor for 3D scenes")

set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME diorama)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION "Imports models, then arranges, lights, textures, animates and renders them.")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON)
# These are loaded while the program runs, so no scan of it finds them.
set(CPACK_DEBIAN_PROGRAM_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-image-formats-plugins, qt6-translations-l10n, libegl1, \
libegl-mesa0, libgl1, libglx-mesa0, libgles2, libgl1-mesa-dri, fonts-dejavu-core")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_RECOMMENDS "libsdl2-2.0-0, qt6-wayland")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME diorama-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "The scene and renderer libraries, for find_package(Diorama).")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "diorama (= ${PROJECT_VERSION}), pkg-config, qt6-base-dev, libglm-dev, \
libepoxy-dev, libfast-float-dev, libstb-dev, libxxhash-dev, libmeshoptimizer-dev, libsimdjson-dev, libarchive-dev, \
zlib1g-dev, libopenexr-dev, libsquish-dev")
include(CPack)
