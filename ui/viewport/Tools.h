#pragma once

#include "core/edit/Transformer.h"
#include "core/scene/View.h"

#include <QObject>

namespace diorama {

enum class Tool : uint8_t { Select, Move, Rotate, Scale, Ruler, Inspect, PickPivot };

/// What a drag does to the view.
enum class Navigation : uint8_t { Orbit, Pan, Zoom };

/// What a snapped move lands on.
enum class SnapTarget : uint8_t {
    Steps, ///< Whole steps from where it began.
    Grid,  ///< Whole steps from the world's origin.
    Vertex,
    Surface,
};

/// The tool in hand and its settings, which all the viewports share. Whoever alters one emits changed().
class Tools : public QObject {
    Q_OBJECT

public:
    Tool tool = Tool::Move;
    Tool toolAfterPicking = Tool::Move;

    Space moveSpace = Space::World;
    Space scaleSpace = Space::Local; ///< Kept apart, since scaling in another space shears.
    Pivot pivot = Pivot::Origins;
    Vec3 pickedPoint{0};
    bool leavesChildren = false;

    bool snaps = false; ///< Ctrl reverses it.
    SnapTarget snapTarget = SnapTarget::Steps;
    bool alignsToSurface = false;
    double distanceStep = 0; ///< Zero is a round distance that suits the zoom.
    double angleStep = 15;
    double scaleStep = 0.1;

    bool showsGrid = true;
    bool showsStatistics = false;
    bool showsCulling = false;
    bool orbitsAboutCursor = true;
    bool scrollingOrbits = false; ///< For a touchpad that the desktop passes off as a mouse.

    std::optional<std::pair<Vec3, Vec3>> ruler;

    /// Arrows from a point, each with its letter.
    struct Rays {
        Vec3 origin{0};
        std::vector<std::pair<QChar, Vec3>> directions;
    };
    Rays rays;

    Space& space() { return tool == Tool::Scale ? scaleSpace : moveSpace; }
    bool transforms() const { return tool >= Tool::Move && tool <= Tool::Scale; }
    bool snapsWith(Qt::KeyboardModifiers modifiers) const { return snaps != modifiers.testFlag(Qt::ControlModifier); }
    TransformOptions optionsIn(const View& view) const {
        return {tool == Tool::Scale ? scaleSpace : moveSpace, pivot, pickedPoint, view.orientation, leavesChildren};
    }

    void take(Tool next) {
        toolAfterPicking = tool == Tool::PickPivot ? toolAfterPicking : tool;
        tool = next;
        ruler.reset();
        Q_EMIT changed();
    }

Q_SIGNALS:
    void changed();
    /// Only what is painted over the picture differs.
    void annotated();
    /// The view is in device pixels.
    void pixelClicked(const diorama::View& view, QPoint pixel);
};

} // namespace diorama
