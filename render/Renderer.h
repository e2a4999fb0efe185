#pragma once

#include "core/scene/ChangeSet.h"
#include "render/frame/Frame.h"
#include "render/frame/ShaderMessage.h"

#include <QImage>

namespace diorama {

struct Gpu;

/// Draws one scene with OpenGL 3.3 core or OpenGL ES 3.0.
///
/// It belongs to the context that is current when it is made, which must also be current when it draws or is
/// destroyed. It holds only caches, so after losing a context, make another. The functions that draw change the
/// context's state and bindings, and throw Error if the driver fails, runs out of memory or is reset.
class Renderer {
public:
    /// Makes a renderer for the current context. Shaders are compiled, and meshes uploaded, when they are first drawn.
    Renderer();
    ~Renderer();

    /// A renderer for another scene in the same context, sharing shaders, meshes and textures with this one.
    std::unique_ptr<Renderer> sibling() const;

    /// Tells the renderer of a change to the scene. Call it for each change between frames. It needs no context.
    void sceneChanged(const ChangeSet& changes);

    /// Draws a whole picture into the OpenGL framebuffer named `target`, from its bottom left corner. This is begin(),
    /// advance() and show() in one.
    void draw(const Frame& frame, unsigned target);

    /// Starts a picture that is to be drawn a little at a time. Begin again after a change to the scene or the frame.
    void begin(const Frame& frame);
    /// Goes on with the picture that was begun for about that long, and says whether it is now whole.
    bool advance(const Frame& frame, double milliseconds = infinity);
    /// Copies the last whole picture to the framebuffer `target`, stretched to this frame's size and with this frame's
    /// outlines.
    void show(const Frame& frame, unsigned target);

    /// Draws a whole picture and reads it back, with its alpha premultiplied. No side may exceed largestSide().
    QImage drawImage(const Frame& frame);
    /// Runs the scene's effects on a picture of the frame's size that was drawn without them.
    QImage applyEffects(const Frame& frame, const QImage& picture);

    /// Sentences that say what the last frame could not show as asked: limits that were passed, and shaders of the
    /// user's that do not compile.
    QStringList problems() const;

    /// How much was drawn for a frame.
    struct Work {
        size_t drawCalls = 0;  ///< For the scene's surfaces, without those for shadows.
        size_t triangles = 0;  ///< At the levels of detail that were drawn.
        size_t points = 0;     ///< Likewise.
        size_t shadowMaps = 0; ///< Those that had to be drawn again. A point light has six.
        size_t pixels = 0;     ///< Of the last whole picture, before show() stretches it.
    };

    /// What the last frame's surfaces cost, after culling.
    Work work() const;

    /// How much there is to draw of one mesh.
    struct MeshLoad {
        GeometryPtr geometry;
        size_t primitives = 0; ///< Triangles, or the points of a cloud, for all the nodes that show it in one way.
    };

    /// The scene's visible meshes, before culling. A mesh is listed once for each set of materials that it has.
    std::vector<MeshLoad> load(const Frame& frame);

    /// The name and version of the current context's driver.
    static QString driverName();
    /// The largest width or height, in pixels, that the current context can draw at once. Throws Error if the driver
    /// has been reset.
    static int largestSide();
    /// Compiles a user's shader with the current context, and returns the compiler's errors. There are none if all is
    /// well.
    static std::vector<ShaderMessage> check(ShaderUse use, const ShaderCode& code);

private:
    explicit Renderer(std::shared_ptr<Gpu> gpu);

    struct Passes;
    std::shared_ptr<Gpu> m_gpu;
    std::unique_ptr<Passes> m_passes;
};

} // namespace diorama
