add_library(diorama_render STATIC
    DrawList.cpp
    HeadlessContext.cpp
    Instances.cpp
    LightBlock.cpp
    MaterialBinder.cpp
    MeshCache.cpp
    Renderer.cpp
    TextureCache.cpp
    gl/Program.cpp
    gl/State.cpp
    gl/Target.cpp
    passes/GridPass.cpp
    passes/OutlinePass.cpp
    passes/PresentPass.cpp
    passes/SurfacePass.cpp
)
qt_add_resources(diorama_render shaders PREFIX / FILES
    shaders/color.glsl
    shaders/fog.glsl
    shaders/grid.frag
    shaders/grid.vert
    shaders/lighting.glsl
    shaders/mask.frag
    shaders/mask.vert
    shaders/outline.frag
    shaders/present.frag
    shaders/relief.glsl
    shaders/screen.vert
    shaders/surface.frag
    shaders/surface.vert
    shaders/varyings.glsl
    shaders/vertex.glsl
)
target_link_libraries(diorama_render PUBLIC diorama_core PRIVATE PkgConfig::epoxy)
target_compile_definitions(diorama_render PRIVATE EGL_NO_X11)
target_precompile_headers(diorama_render PRIVATE
    <QCoreApplication> <QHash> <QImage> <epoxy/gl.h> <glm/glm.hpp> <algorithm> <map> <span>
)
