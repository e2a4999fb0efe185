#pragma once

#include "core/edit/Transformer.h"
#include "core/scene/View.h"

#include <QObject>
#include <memory>

namespace diorama {

class ModalTool;

/// What the left button does in a viewport.
enum class Tool : uint8_t { Select, Move, Rotate, Scale, Inspect, PickPivot, Modal };

/// What a drag does to the view.
enum class Navigation : uint8_t { Orbit, Pan, Zoom };

/// What a snapped move lands on.
enum class SnapTarget : uint8_t {
    Steps, ///< Whole steps from where it began.
    Grid,  ///< Whole steps from the world's origin.
    Vertex,
    Surface,
};

/// The current tool and its settings, which all the viewports share. Whoever alters a member emits changed().
class Tools : public QObject {
    Q_OBJECT

public:
    Tool tool = Tool::Move;
    Tool toolAfterPicking = Tool::Move; ///< The tool to go back to once a pivot is picked or a modal tool ends.
    std::shared_ptr<ModalTool> modal;   ///< Set while the tool is Tool::Modal.

    Space moveSpace = Space::World;  ///< The axes for moving and rotating.
    Space scaleSpace = Space::Local; ///< Scaling has its own, since in any space but the local one it shears.
    Pivot pivot = Pivot::Origins;
    Vec3 pickedPoint{0};         ///< The pivot for Pivot::Point, in the world.
    bool leavesChildren = false; ///< Children stay where they are when their parent is transformed.

    bool snaps = false; ///< Holding Ctrl reverses it.
    SnapTarget snapTarget = SnapTarget::Steps;
    bool alignsToSurface = false;
    double distanceStep = 0; ///< In metres. Zero asks for a round distance that suits the zoom.
    double angleStep = 15;   ///< In degrees.
    double scaleStep = 0.1;

    bool showsGrid = true;
    bool showsStatistics = false;
    bool showsCulling = false;
    bool orbitsAboutCursor = true;
    bool scrollingOrbits = false; ///< For a touchpad that the desktop reports as a mouse.

    /// The arrows that the inspector draws from a point of a surface. Their letters are those of the lighting equation:
    /// N is the normal, L points to the light, V to the viewer, and R is L reflected.
    struct Rays {
        Vec3 origin{0};
        std::vector<std::pair<QChar, Vec3>> directions;
    };
    Rays rays;

    /// The axes that the current tool uses.
    Space& space() { return tool == Tool::Scale ? scaleSpace : moveSpace; }
    /// Whether the current tool has a gizmo.
    bool transforms() const { return tool == Tool::Move || tool == Tool::Rotate || tool == Tool::Scale; }
    bool snapsWith(Qt::KeyboardModifiers modifiers) const { return snaps != modifiers.testFlag(Qt::ControlModifier); }
    /// The settings with which to make a Transformer for a drag in that view.
    TransformOptions optionsIn(const View& view) const {
        return {tool == Tool::Scale ? scaleSpace : moveSpace, pivot, pickedPoint, view.orientation, leavesChildren};
    }

    /// Switches to a tool, and emits changed().
    void take(Tool next) { switchTo(next, nullptr); }
    void take(std::shared_ptr<ModalTool> next) { switchTo(Tool::Modal, std::move(next)); }
    /// Goes back to the tool from before the modal one, if there is one.
    void endModal() {
        if (modal)
            take(toolAfterPicking);
    }

Q_SIGNALS:
    void changed();
    /// Only what is painted over the picture has changed, so the scene need not be drawn again.
    void annotated();
    /// The user clicked with the Inspect tool. The view's size and the pixel are in device pixels.
    void pixelClicked(const diorama::View& view, QPoint pixel);

private:
    void switchTo(Tool next, std::shared_ptr<ModalTool> nextModal) {
        if (tool != Tool::PickPivot && tool != Tool::Modal)
            toolAfterPicking = tool;
        tool = next;
        // The former modal tool lives until the end of this function, so that its drag is destroyed before it is.
        modal.swap(nextModal);
        Q_EMIT changed();
    }
};

} // namespace diorama
