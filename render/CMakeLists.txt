add_library(diorama_render STATIC
    Canvas.cpp
    HeadlessContext.cpp
    Picture.cpp
    Renderer.cpp
    cache/MeshCache.cpp
    cache/TextureCache.cpp
    cache/UserPrograms.cpp
    cache/UserSource.cpp
    draw/DrawCursor.cpp
    draw/DrawList.cpp
    draw/Instances.cpp
    draw/LevelChoice.cpp
    draw/PaintersOrder.cpp
    draw/SurfaceDraw.cpp
    draw/SurfacePainter.cpp
    draw/SurfaceVariant.cpp
    draw/TimeSlice.cpp
    draw/TriangleSieve.cpp
    gl/Driver.cpp
    gl/Program.cpp
    gl/ShaderLog.cpp
    gl/State.cpp
    gl/Target.cpp
    live/DetailBuilder.cpp
    live/DraftQuality.cpp
    live/LiveRenderer.cpp
    passes/CapPass.cpp
    passes/EffectPass.cpp
    passes/GridPass.cpp
    passes/OutlinePass.cpp
    passes/PresentPass.cpp
    passes/ShadowCasters.cpp
    passes/ShadowPass.cpp
    passes/SkyPass.cpp
    passes/SurfacePass.cpp
    uniforms/Environment.cpp
    uniforms/LightBlock.cpp
    uniforms/ShaderInputs.cpp
)
qt_add_resources(diorama_render shaders PREFIX / OUTPUT_TARGETS compiled_in FILES
    shaders/angles.glsl
    shaders/buffers.glsl
    shaders/color.glsl
    shaders/coverage.glsl
    shaders/defaults.glsl
    shaders/dim.frag
    shaders/effect.frag
    shaders/environment.glsl
    shaders/fog.glsl
    shaders/grid.frag
    shaders/grid.vert
    shaders/lighting.glsl
    shaders/mapping.glsl
    shaders/mask.frag
    shaders/mask.vert
    shaders/outline.frag
    shaders/pbr.glsl
    shaders/picture.glsl
    shaders/present.frag
    shaders/relief.glsl
    shaders/screen.vert
    shaders/shadows.glsl
    shaders/sky.frag
    shaders/strokes.glsl
    shaders/surface.frag
    shaders/surface.vert
    shaders/user-common.glsl
    shaders/user-effect.glsl
    shaders/user-fragment.glsl
    shaders/user-geometry.glsl
    shaders/user-vertex.glsl
    shaders/varyings.glsl
    shaders/vertex.glsl
)
set_target_properties(diorama_render PROPERTIES EXPORT_NAME Render COMPILED_IN "${compiled_in}")
target_link_libraries(diorama_render PUBLIC diorama_core PRIVATE PkgConfig::epoxy)
# The sieve's loops run once for each vertex of a frame, and are written to be vectorised.
if(CMAKE_BUILD_TYPE STREQUAL Release)
    set_source_files_properties(draw/TriangleSieve.cpp PROPERTIES
        COMPILE_OPTIONS "-O3;-fno-trapping-math" SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
endif()
target_compile_definitions(diorama_render PRIVATE EGL_NO_X11)
target_precompile_headers(diorama_render PRIVATE
    <QCoreApplication> <QHash> <QImage> <epoxy/gl.h> <glm/glm.hpp> <algorithm> <map> <span>
)
