#include "render/gl/Target.h"

#include "core/Error.h"
#include "render/gl/RowOrder.h"
#include "render/gl/State.h"

namespace diorama::gl {

void Target::prepare(Layout layout) {
    layout.samples = std::clamp(layout.samples, 1, std::max(1, limit(GL_MAX_SAMPLES)));
    if (layout != m_layout)
        allocate(layout);

    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer());
    glViewport(0, 0, m_layout.size.width(), m_layout.size.height());
}

void Target::allocate(const Layout& layout) {
    *this = Target();
    const int width = layout.size.width(), height = layout.size.height();
    const int largest = largestSide();
    if (width > largest || height > largest)
        throw Error(Text::tr("The graphics driver draws at most %1 pixels a side.").arg(largest));

    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer());
    const auto attach = [&](const Renderbuffer& buffer, GLenum format, GLenum attachment) {
        glBindRenderbuffer(GL_RENDERBUFFER, buffer.name());
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, layout.samples > 1 ? layout.samples : 0, format, width,
                                         height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer.name());
    };
    if (layout.samples > 1) {
        attach(m_samples, layout.format, GL_COLOR_ATTACHMENT0);
    } else {
        bindTexture(0, texture());
        glTexImage2D(GL_TEXTURE_2D, 0, GLint(layout.format), width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
        setSampling(GL_TEXTURE_2D, GL_LINEAR, GL_CLAMP_TO_EDGE);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture(), 0);
    }
    if (layout.hasDepth)
        attach(m_depth, GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL_ATTACHMENT);
    throwIfFailed();
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
        throw Error(Text::tr("The graphics driver cannot draw a picture of %1 × %2 pixels.").arg(width).arg(height) +
                    ' ' + Text::tr("Driver: %1").arg(driverName()));
    m_layout = layout;
}

GLuint Target::resolve(Target& spare) const {
    if (m_layout.samples == 1)
        return texture();
    spare.prepare({m_layout.size, m_layout.format, 1, false});
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer());
    const int width = m_layout.size.width(), height = m_layout.size.height();
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    return spare.texture();
}

QImage Target::readImage() const {
    QImage image(m_layout.size, QImage::Format_RGBA8888_Premultiplied);
    if (image.isNull())
        throw Error(Text::tr("There is not enough memory for the picture."));
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer());
    glReadPixels(0, 0, image.width(), image.height(), GL_RGBA, GL_UNSIGNED_BYTE, image.bits());
    return withRowsReversed(std::move(image));
}

void Target::writeImage(const QImage& image) const {
    const QImage bottomUp = withRowsReversed(image.convertToFormat(QImage::Format_RGBA8888_Premultiplied));
    bindTexture(0, texture());
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, image.width(), image.height(), GL_RGBA, GL_UNSIGNED_BYTE,
                    bottomUp.constBits());
}

int Target::largestSide() {
    return std::min(maxSize(GL_MAX_RENDERBUFFER_SIZE), maxSize(GL_MAX_TEXTURE_SIZE));
}

} // namespace diorama::gl
