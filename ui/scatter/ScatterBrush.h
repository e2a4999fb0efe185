#pragma once

#include "core/scatter/Stroke.h"
#include "ui/scatter/ScatterSetup.h"
#include "ui/tools/ModalTool.h"

namespace diorama {

/// The tool that paints and erases placements on whatever surface lies under the cursor. One stroke is one undo step.
class ScatterBrush final : public ModalTool {
public:
    /// What a drag does. Holding Shift swaps the two.
    enum class Mode : uint8_t { Paint, Erase };

    ScatterBrush(std::shared_ptr<ScatterSetup> setup, Mode mode) : m_setup(std::move(setup)), m_mode(mode) {}

    Mode mode() const { return m_mode; }

    void hover(Viewport& viewport, std::optional<QPointF> pixel, Qt::KeyboardModifiers modifiers) override;
    DragPtr press(Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) override;
    bool wantsKey(const QKeyEvent& event) const override;
    void takeKey(const QKeyEvent& event) override;
    QString hint() const override;
    void paint(QPainter& painter, const Viewport& viewport) const override;

private:
    class StrokeDrag;

    bool erasesWith(Qt::KeyboardModifiers modifiers) const;
    /// Puts the circle on the surface under a pixel. Unless it `mayWait`, a mesh that is not ready for picking is
    /// passed over.
    void aim(const Viewport& viewport, QPointF pixel, bool mayWait);
    void resizeBy(double notches);

    std::shared_ptr<ScatterSetup> m_setup;
    Mode m_mode;
    std::optional<Dab> m_dab; ///< Where the circle is.
    bool m_showsErasing = false;
};

} // namespace diorama
