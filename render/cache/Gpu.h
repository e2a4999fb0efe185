#pragma once

#include "render/cache/MeshCache.h"
#include "render/cache/TextureCache.h"
#include "render/gl/Program.h"
#include "render/gl/State.h"

namespace diorama {

/// What the renderers of one context share.
struct Gpu {
    Gpu() { gl::prepareForErrors(); }
    gl::ProgramCache programs;
    MeshCache meshes;
    TextureCache textures;
    gl::VertexArray noAttributes;      ///< For shaders that make their vertices from gl_VertexID.
    gl::VertexArray instancesOnly;     ///< The same, with the matrices of instances.
    std::optional<bool> hasSrgbDecode; ///< What canSkipSrgbDecoding() has found.

    /// Draws a quadrilateral whose corners the vertex shader makes from gl_VertexID.
    void drawQuad() const {
        glBindVertexArray(noAttributes.name());
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    }

    /// Whether the driver can read an sRGB texture without turning it into linear colour.
    bool canSkipSrgbDecoding() {
        if (!hasSrgbDecode)
            hasSrgbDecode = epoxy_has_gl_extension("GL_EXT_texture_sRGB_decode");
        return *hasSrgbDecode;
    }

    /// Frees the uploads of the meshes and images that no longer exist.
    void releaseUnused() {
        meshes.releaseUnused();
        textures.releaseUnused();
    }
};

} // namespace diorama
