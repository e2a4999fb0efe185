#pragma once

#include "ui/placing/Placeable.h"
#include "ui/viewport/Viewport.h"

#include <QImage>

class QPainter;

namespace diorama {

/// A translucent picture of a model where it would be placed. It is painted over the viewport and is no part of the
/// scene, so picking, undo, saving and recovery know nothing of it.
class Ghost {
public:
    explicit Ghost(const Placeable& placeable);

    /// Draws the model at a pose, for painting over that viewport. A model that would make the cursor lag is shown only
    /// as its box.
    void show(Viewport& viewport, const Transform& pose);
    void hide() { m_viewport = nullptr; }
    /// It paints nothing over any viewport but the one that it was last shown in.
    void paint(QPainter& painter, const Viewport& viewport) const;

private:
    Scene m_scene;
    Box m_bounds;
    bool m_isLight = true;
    const Viewport* m_viewport = nullptr;
    Mat4 m_matrix{1};
    View m_view; ///< Its window is the part of the viewport that m_picture covers.
    QImage m_picture;
};

} // namespace diorama
