#pragma once

#include "render/gl/Objects.h"

#include <QImage>

namespace diorama::gl {

/// A framebuffer whose storage follows what is asked of it.
class Target {
public:
    struct Layout {
        QSize size;
        GLenum format = GL_RGBA8;
        int samples = 1;
        bool hasDepth = false; ///< And stencil.

        bool operator==(const Layout&) const = default;
    };

    /// Binds it and sets the viewport. Throws Error if the driver cannot make it.
    void prepare(Layout layout);

    GLuint framebuffer() const { return m_framebuffer.name(); }
    /// The colours of a target with one sample.
    GLuint texture() const { return m_texture.name(); }
    /// The colours as a texture; several samples are averaged into `spare`.
    GLuint resolve(Target& spare) const;
    /// An RGBA8 target's premultiplied pixels, top row first.
    QImage readImage() const;
    /// The reverse, for a picture of the same size.
    void writeImage(const QImage& image) const;

    static int largestSide();

private:
    void allocate(const Layout& layout);

    Layout m_layout;
    Framebuffer m_framebuffer;
    Texture m_texture;
    Renderbuffer m_samples, m_depth;
};

} // namespace diorama::gl
