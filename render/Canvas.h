#pragma once

#include <QImage>

#include <memory>

namespace diorama {

namespace gl {
class Target;
}

/// A framebuffer of the current context, for drawing with no window. Failures throw Error.
class Canvas {
public:
    explicit Canvas(QSize size);
    ~Canvas();

    /// The OpenGL name, to give to Renderer::draw().
    unsigned framebuffer() const;
    /// Returns once the driver has done all that was asked of it.
    static void finish();
    /// Reads back what has been drawn, with its alpha premultiplied.
    QImage image() const;

private:
    std::unique_ptr<gl::Target> m_target;
};

} // namespace diorama
