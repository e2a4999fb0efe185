#include "render/Canvas.h"

#include "render/gl/Target.h"

namespace diorama {

Canvas::Canvas(QSize size) : m_target(std::make_unique<gl::Target>()) {
    m_target->prepare({size});
}

Canvas::~Canvas() = default;

unsigned Canvas::framebuffer() const {
    return m_target->framebuffer();
}

void Canvas::finish() {
    glFinish();
}

QImage Canvas::image() const {
    return m_target->readImage();
}

} // namespace diorama
