#pragma once

#include "render/cache/Gpu.h"
#include "render/cache/UserPrograms.h"
#include "render/frame/Frame.h"
#include "render/gl/Target.h"

namespace diorama {

/// Runs the scene's chain of effects on a picture that is already encoded for the screen.
class EffectPass {
public:
    /// Whether the frame has any effect to run.
    static bool isNeeded(const Frame& frame);

    /// Binds and returns the target that must receive the picture first.
    const gl::Target& begin(const Frame& frame);
    /// Runs the effects on that picture, and returns the texture that holds the result.
    GLuint run(Gpu& gpu, const Frame& frame, UserPrograms& userPrograms);

private:
    /// Runs one program over the texture `source`, into `target`.
    void drawStep(Gpu& gpu, const Frame& frame, const Effect& effect, gl::Program& program, GLuint source,
                  gl::Target& target) const;

    gl::Target m_picture;     ///< Before the present effect.
    gl::Target m_next;        ///< After it.
    gl::Target m_halfBlurred; ///< Between the two steps of a blur.
};

} // namespace diorama
