#pragma once

#include "render/gl/Objects.h"

#include <QImage>

namespace diorama::gl {

/// A framebuffer whose storage follows what is asked of it.
class Target {
public:
    /// What storage a target has.
    struct Layout {
        QSize size;
        GLenum format = GL_RGBA8;
        int samples = 1;
        bool hasDepth = false; ///< Whether it has a depth buffer, and with that a stencil buffer.

        bool operator==(const Layout&) const = default;
    };

    /// Binds it and sets the viewport. If the layout is new, so is the storage. Throws Error if the driver cannot
    /// make that.
    void prepare(Layout layout);

    GLuint framebuffer() const { return m_framebuffer.name(); }
    /// The colours of a target with one sample.
    GLuint texture() const { return m_texture.name(); }
    /// Returns a texture that holds the colours. If there are several samples, they are averaged into `spare`.
    GLuint resolve(Target& spare) const;
    /// An RGBA8 target's premultiplied pixels, top row first.
    QImage readImage() const;
    /// Replaces the pixels of an RGBA8 target that has one sample with those of an image of the same size.
    void writeImage(const QImage& image) const;

    /// The largest width or height that the driver allows.
    static int largestSide();

private:
    void allocate(const Layout& layout);

    Layout m_layout;
    Framebuffer m_framebuffer;
    Texture m_texture;
    Renderbuffer m_samples, m_depth;
};

} // namespace diorama::gl
