#pragma once

#include "core/scene/Node.h"
#include "ui/tools/ModalTool.h"

#include <QString>

namespace diorama {

/// Puts an image on each part of a mesh that is clicked, or makes it the sky at a click anywhere.
class ImageTool final : public ModalTool {
public:
    ImageTool(QString path, bool isSky) : m_path(std::move(path)), m_isSky(isSky) {}

    /// Does what a click on that pixel does.
    void applyAt(Viewport& viewport, QPointF pixel) const;

    void hover(Viewport& viewport, std::optional<QPointF> pixel, Qt::KeyboardModifiers modifiers) override;
    DragPtr press(Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) override;
    QString hint() const override;
    void paint(QPainter& painter, const Viewport& viewport) const override;

private:
    QString m_path;
    bool m_isSky;
    NodeId m_hovered;
};

} // namespace diorama
