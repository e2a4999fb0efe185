find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(diorama_test_support STATIC
    fuzz/Parsers.cpp
    support/FbxFiles.cpp
    support/Files.cpp
    support/Imported.cpp
    support/PackedFiles.cpp
    support/PrefabScenes.cpp
    support/RandomEdits.cpp
    support/Scenes.cpp
    support/Suite.cpp
)
target_link_libraries(diorama_test_support PUBLIC diorama_core diorama_gltf_reader Qt6::Test)
target_compile_definitions(diorama_test_support PRIVATE DIORAMA_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")

target_compile_definitions(diorama_test_support
    PUBLIC DIORAMA_PROGRAMS="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}" DIORAMA_PROBES="${CMAKE_CURRENT_BINARY_DIR}/probes")

# These are loaded into the real program.
add_library(write_faults MODULE probes/WriteFaults.cpp)
add_library(puppet MODULE probes/Puppet.cpp)
target_link_libraries(puppet PRIVATE Qt6::Widgets)
set_target_properties(write_faults PROPERTIES LIBRARY_OUTPUT_DIRECTORY probes)
set_target_properties(puppet PROPERTIES LIBRARY_OUTPUT_DIRECTORY probes/generic)

# Only the fuzz preset can link it, but lint sees it too.
add_executable(fuzzer EXCLUDE_FROM_ALL fuzz/FuzzMain.cpp fuzz/Parsers.cpp support/PackedFiles.cpp)
target_link_libraries(fuzzer PRIVATE diorama_core diorama_gltf_reader)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)

# InstallTest builds it against the installed library. This target is for lint.
add_executable(teapot EXCLUDE_FROM_ALL ../docs/example/teapot.cpp)
target_link_libraries(teapot PRIVATE diorama_render)

# With no session bus named, D-Bus would fork to start one, which can hang under a sanitizer.
set(test_environment LIBGL_ALWAYS_SOFTWARE=1 LC_ALL=C.UTF-8 DBUS_SESSION_BUS_ADDRESS=disabled:
    QTEST_DISABLE_STACK_DUMP=1 DIORAMA_IMPORT=$<TARGET_FILE:diorama-import> DIORAMA_PROGRAM=$<TARGET_FILE:diorama>)

# Each source named *Test.cpp holds one suite of that name, and becomes one CTest test.
# With WINDOWS, each suite runs on a virtual display of its own.
function(add_suites program)
    cmake_parse_arguments(PARSE_ARGV 1 arg "WINDOWS" "LABEL" "SOURCES")
    add_executable(${program} ${arg_SOURCES})
    set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${program} PRIVATE diorama_test_support)
    target_compile_options(${program} PRIVATE -O0)
    if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8)
        # Qt's own QTRY_ macros narrow their timeout.
        target_compile_options(${program} PRIVATE -Wno-conversion)
    endif()
    list(FILTER arg_SOURCES INCLUDE REGEX "Test\\.cpp$")
    foreach(source IN LISTS arg_SOURCES)
        cmake_path(GET source STEM suite)
        if(arg_WINDOWS)
            # Suites that start together would otherwise race for the first free display.
            get_property(suites_so_far DIRECTORY PROPERTY TESTS)
            list(LENGTH suites_so_far count)
            math(EXPR display "100 + 3 * ${count}")
            set(launcher xvfb-run --server-num=${display} --auto-servernum "--server-args=-screen 0 1600x1000x24")
        endif()
        add_test(NAME ${suite} COMMAND ${launcher} $<TARGET_FILE:${program}> ${suite})
        set_tests_properties(${suite} PROPERTIES ENVIRONMENT "${test_environment}" LABELS "${arg_LABEL}")
    endforeach()
endfunction()

add_suites(headless_tests SOURCES
    app/CommandLineTest.cpp
    app/InstallTest.cpp
    app/LayoutTest.cpp
    app/LimitsTest.cpp
    app/ReleaseTest.cpp
    app/SafeSavingTest.cpp
    app/TranslationTest.cpp
    core/ArithmeticTest.cpp
    core/CrossSectionTest.cpp
    core/DetailLevelsTest.cpp
    core/GeometryTest.cpp
    core/KeysPageTest.cpp
    core/PickingTest.cpp
    core/PropertyTest.cpp
    core/RoomShapesTest.cpp
    core/RotationOrderTest.cpp
    core/ShapeTest.cpp
    core/SightTest.cpp
    core/UnitsTest.cpp
    edit/AnimationTest.cpp
    edit/CopyingTest.cpp
    edit/EditLimitsTest.cpp
    edit/EditTest.cpp
    edit/HangingTest.cpp
    edit/LinksTest.cpp
    edit/LosslessEditsTest.cpp
    edit/MaterialEditsTest.cpp
    edit/PrefabTest.cpp
    edit/NestedTransactionTest.cpp
    edit/SplitTest.cpp
    io/ColladaImportTest.cpp
    io/ArchiveTest.cpp
    io/CompanionTest.cpp
    io/ExportTest.cpp
    io/FbxImportTest.cpp
    io/FileCasesTest.cpp
    io/FileSystemsTest.cpp
    io/GltfImportTest.cpp
    io/JsonTreeTest.cpp
    io/LargeObjTest.cpp
    io/MapNamesTest.cpp
    io/MigrationTest.cpp
    io/ObjCasesTest.cpp
    io/ObjImportTest.cpp
    io/OtherFormatsTest.cpp
    io/PrefabFileTest.cpp
    io/ScanImportTest.cpp
    io/SceneFileTest.cpp
    io/SceneTextTest.cpp
    io/StudioImportTest.cpp
    io/ThreeMfImportTest.cpp
    render/BrdfTest.cpp
    render/BufferViewTest.cpp
    render/ClippingTest.cpp
    render/DraftTest.cpp
    render/DriverTest.cpp
    render/EffectTest.cpp
    render/EnvironmentTest.cpp
    render/ExplainTest.cpp
    render/FixedFunction.cpp
    render/FixedFunctionTest.cpp
    render/OverlayTest.cpp
    render/PictureTest.cpp
    render/RasterTest.cpp
    render/SectionPictureTest.cpp
    render/ShaderValidityTest.cpp
    render/ShadingParityTest.cpp
    render/ShadingScenes.cpp
    render/ShadingTest.cpp
    render/ShadowTest.cpp
    render/TextureTest.cpp
    render/UserShaderTest.cpp
    support/FailingMemory.cpp
    support/HeadlessMain.cpp
)
target_link_libraries(headless_tests PRIVATE diorama_render PkgConfig::epoxy)
target_precompile_headers(headless_tests PRIVATE <QtTest> <QImage> <QUndoStack> <glm/glm.hpp> <random> <span>)
add_dependencies(headless_tests diorama resgen write_faults)
target_compile_definitions(headless_tests PRIVATE
    DIORAMA_BUILD="${PROJECT_BINARY_DIR}" DIORAMA_CMAKE="${CMAKE_COMMAND}" DIORAMA_CXX_FLAGS="${CMAKE_CXX_FLAGS}"
    DIORAMA_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")

# The picture tests run again on softpipe, which shares no rasteriser with llvmpipe. It writes out each program that
# they link, for ShaderValidityTest.
set(captured ${CMAKE_CURRENT_BINARY_DIR}/captured-shaders)
set(picture_suites BufferViewTest ClippingTest EffectTest EnvironmentTest OverlayTest RasterTest
    SectionPictureTest ShadingTest ShadowTest TextureTest UserShaderTest)
set(capture_folders ${picture_suites} FixedFunctionTest)
list(TRANSFORM capture_folders PREPEND ${captured}/)
add_test(NAME ClearCapturedShaders COMMAND sh -c "rm -rf \"$0\" && mkdir -p \"$@\"" ${captured} ${capture_folders})
set_tests_properties(ClearCapturedShaders PROPERTIES FIXTURES_SETUP capture_folders)
foreach(suite IN LISTS picture_suites)
    add_test(NAME ${suite}OnSoftpipe COMMAND headless_tests ${suite})
    set(softpipe GALLIUM_DRIVER=softpipe MESA_SHADER_CACHE_DISABLE=true MESA_SHADER_CAPTURE_PATH=${captured}/${suite})
    set_tests_properties(${suite}OnSoftpipe PROPERTIES ENVIRONMENT "${test_environment};${softpipe}"
        FIXTURES_REQUIRED capture_folders FIXTURES_SETUP captured_shaders)
endforeach()
# Softpipe's own fixed-function lines are too rough to be a reference, so these random scenes are captured on llvmpipe.
set_property(TEST FixedFunctionTest APPEND PROPERTY ENVIRONMENT
    MESA_SHADER_CACHE_DISABLE=true MESA_SHADER_CAPTURE_PATH=${captured}/FixedFunctionTest)
set_tests_properties(FixedFunctionTest PROPERTIES FIXTURES_REQUIRED capture_folders FIXTURES_SETUP captured_shaders)
set_tests_properties(ShaderValidityTest PROPERTIES
    ENVIRONMENT "${test_environment};DIORAMA_CAPTURED_SHADERS=${captured}" FIXTURES_REQUIRED captured_shaders)

add_library(diorama_window_support STATIC support/Editor.cpp support/WindowMain.cpp)
target_link_libraries(diorama_window_support PUBLIC diorama_test_support diorama_ui)
target_compile_options(diorama_window_support PRIVATE -O0)

add_suites(window_tests WINDOWS SOURCES
    support/DriverReset.cpp
    support/Library.cpp
    ui/ArrangingTest.cpp
    ui/ColorPickerTest.cpp
    ui/CommandsPageTest.cpp
    ui/CommandsTest.cpp
    ui/DesktopsTest.cpp
    ui/DocumentsTest.cpp
    ui/DownloadsTest.cpp
    ui/FileMenuTest.cpp
    ui/GuardedEditsTest.cpp
    ui/ImportingTest.cpp
    ui/InspectorTest.cpp
    ui/JourneyTest.cpp
    ui/KillTest.cpp
    ui/LargeSceneTest.cpp
    ui/LibraryTest.cpp
    ui/LightsAndUnitsTest.cpp
    ui/MaterialListTest.cpp
    ui/MaterialToolsTest.cpp
    ui/MeasuringTest.cpp
    ui/ModelFilesTest.cpp
    ui/PanelsTest.cpp
    ui/PlacingTest.cpp
    ui/PlayTest.cpp
    ui/PrefabEditingTest.cpp
    ui/RenderingTest.cpp
    ui/RoomsTest.cpp
    ui/SafetyTest.cpp
    ui/ScatteringTest.cpp
    ui/SceneTreeTest.cpp
    ui/SelectingTest.cpp
    ui/TextureFilesTest.cpp
    ui/TimelineTest.cpp
    ui/TransformingTest.cpp
    ui/TutorialTest.cpp
    ui/ViewportTest.cpp
    ui/ViewsTest.cpp
)
target_link_libraries(window_tests PRIVATE diorama_window_support $<TARGET_NAME_IF_EXISTS:PkgConfig::sdl2>)
target_precompile_headers(window_tests PRIVATE <QtTest> <QtWidgets> <QOpenGLWidget> <glm/glm.hpp> <random> <span>)
target_link_options(window_tests PRIVATE "LINKER:--export-dynamic-symbol=glX*")
add_dependencies(window_tests diorama puppet)

# The seeded random suites are programs of their own, so that `./dev sanitize` need not build the others.
add_suites(random_headless_tests LABEL random SOURCES
    edit/JitterTest.cpp
    edit/KeptStateTest.cpp
    edit/LastingKeysTest.cpp
    edit/RandomEditsTest.cpp
    edit/RandomPrefabEditsTest.cpp
    edit/ScatterTest.cpp
    edit/VerbTest.cpp
    io/HostileFilesTest.cpp
    io/LastingHistoryTest.cpp
    io/RecoveryTest.cpp
    support/HeadlessMain.cpp
)
add_suites(random_window_tests WINDOWS LABEL random SOURCES ui/RandomActionsTest.cpp)
target_link_libraries(random_window_tests PRIVATE diorama_window_support)
add_custom_target(random_tests DEPENDS random_headless_tests random_window_tests diorama-import)

add_subdirectory(bench)
