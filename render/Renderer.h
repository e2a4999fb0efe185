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
/// destroyed. It holds only caches, so after losing a context, make another. Failures throw Error.
class Renderer {
public:
    Renderer();
    ~Renderer();

    /// A renderer for another scene in the same context, sharing shaders, meshes and textures with this one.
    std::unique_ptr<Renderer> sibling() const;

    /// Must be told of each change to the scene between frames. Needs no context.
    void sceneChanged(const ChangeSet& changes);

    /// Fills the framebuffer `target` from its bottom left corner.
    void draw(const Frame& frame, unsigned target);
    // The steps of draw(), for drawing a little at a time. Begin again after a change to the scene or the frame.
    void begin(const Frame& frame);
    /// Draws for about that long, and says whether the picture is whole.
    bool advance(const Frame& frame, double milliseconds = infinity);
    /// Copies the last whole picture to `target`, stretched to this frame's size and with its outlines.
    void show(const Frame& frame, unsigned target);

    /// The alpha is premultiplied.
    QImage drawImage(const Frame& frame);
    /// Runs the scene's effects on a picture that was drawn without them.
    QImage applyEffects(const Frame& frame, const QImage& picture);

    /// What the last frame could not show as asked: limits passed, and shaders that do not compile.
    QStringList problems() const;

    struct Work {
        size_t drawCalls = 0;
        size_t triangles = 0;
        size_t points = 0;
        size_t shadowMaps = 0; ///< Those that had to be drawn again.
        size_t pixels = 0;     ///< Of the last whole picture, before show() stretches it.
    };
    /// What the last frame's surfaces cost, after culling.
    Work work() const;

    struct MeshLoad {
        GeometryPtr geometry;
        size_t primitives = 0; ///< Triangles, or the points of a cloud, for all the nodes that show it in one way.
    };
    /// The scene's visible meshes, before culling.
    std::vector<MeshLoad> load(const Frame& frame);

    /// The name and version of the current context's driver.
    static QString driverName();
    /// Of what the current context can draw at once.
    static int largestSide();
    /// Compiles a user's shader with the current context. Gives nothing if all is well.
    static std::vector<ShaderMessage> check(ShaderUse use, const ShaderCode& code);

private:
    explicit Renderer(std::shared_ptr<Gpu> gpu);

    struct Passes;
    std::shared_ptr<Gpu> m_gpu;
    std::unique_ptr<Passes> m_passes;
};

} // namespace diorama
