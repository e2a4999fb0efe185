#include "ui/placing/ImageTool.h"

#include "core/Text.h"
#include "ui/textures/ImageUses.h"
#include "ui/viewport/Annotations.h"
#include "ui/viewport/Viewport.h"

namespace diorama {

void ImageTool::applyAt(Viewport& viewport, QPointF pixel) const {
    // A dialog's preview is cancelled first, so that the image does not land on an object that goes with it.
    viewport.workspace().document.cancelEditing();
    if (m_isSky)
        useImageAsSky(viewport.workspace(), m_path);
    else
        textureWithImages(viewport.workspace(), {m_path}, {.part = viewport.meshAt(pixel)});
}

void ImageTool::hover(Viewport& viewport, std::optional<QPointF> pixel, Qt::KeyboardModifiers /*modifiers*/) {
    const std::optional<Pick> hit = pixel && !m_isSky ? viewport.meshAtOnce(*pixel) : std::nullopt;
    m_hovered = hit ? hit->node : NodeId();
}

DragPtr ImageTool::press(Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers /*modifiers*/) {
    applyAt(viewport, pixel);
    return nullptr;
}

QString ImageTool::hint() const {
    return m_isSky ? Text::tr("Click in the viewport to make this image the sky    Esc: end")
                   : Text::tr("Click an object to texture it with this image    Esc: end");
}

void ImageTool::paint(QPainter& painter, const Viewport& viewport) const {
    paintHover(painter, viewport, m_hovered);
}

} // namespace diorama
