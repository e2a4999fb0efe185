#include "ui/tools/ShapeGrips.h"

#include "core/Text.h"
#include "core/edit/TransformEdits.h"
#include "core/geometry/shapes/Openings.h"
#include "core/property/KnownProperties.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

namespace diorama {
namespace {

/// A shape as it was when its grips were made. Points and lengths are in the shape's own space.
struct GrippedShape {
    NodeId node;
    MeshId mesh;
    Shape shape;
    Mat4 toWorld;
    View view;

    /// The point under a pixel in the plane through `point`. It is `point` itself if the plane is seen edge on.
    Vec3 pointUnder(const Vec2& pixel, const Vec3& point, const Vec3& normalInWorld) const {
        const auto found = pointOnPlane(view, pixel, transformPoint(toWorld, point), normalInWorld);
        return found ? transformPoint(safeInverse(toWorld), *found) : point;
    }

    /// A round length of a few pixels near a point, in which a drag goes.
    double stepAt(const Vec3& point) const {
        constexpr double maxPixelsPerStep = 10;
        const double pixelSize = view.pixelSize(view.depthOf(transformPoint(toWorld, point)));
        const double scale = std::max(glm::length(Vec3(toWorld[0])), 1e-12);
        return powerOfTenBelow(pixelSize * maxPixelsPerStep / scale);
    }
};

double roundedToStep(double value, double step) {
    return withoutNoise(std::round(value / step) * step);
}

/// Drags one face of the shape's box, which is at `grip`. The opposite face and the openings stay where they are.
QString dragShapeFace(Transaction& edit, const GrippedShape& gripped, int axis, const Vec3& grip, const Vec2& pixel) {
    // The cursor moves in the plane along the axis that best faces the viewer.
    const Vec3 along(gripped.toWorld[axis]);
    const Vec3 normal = glm::cross(along, glm::cross(gripped.view.forward(), along));
    const double outward = grip[axis] < 0 ? -1 : 1;
    const double pulled = (gripped.pointUnder(pixel, grip, normal) - grip)[axis] * outward;
    const double step = gripped.stepAt(grip);
    Vec3 size = gripped.shape.size;
    size[axis] = std::max(roundedToStep(size[axis] + pulled, step), step);
    edit.set(properties::shapeSize(), gripped.mesh.value, size);
    if (axis == yAxisIndex)
        return lengthText(size.y, edit.scene().world.lengthUnit);

    const double shift = (size[axis] - gripped.shape.size[axis]) / 2 * outward;
    const std::span<const NodeId> node(&gripped.node, 1);
    leavingChildren(edit, node, [&] { translateNodes(edit, node, along * shift); });
    if (gripped.shape.kind == ShapeKind::Wall) {
        std::vector<Opening> openings = readOpenings(gripped.shape.openings);
        for (Opening& opening : openings)
            opening.x -= shift;
        edit.set(properties::wallOpenings(), gripped.mesh.value, writeOpenings(openings));
    }
    return lengthText(size[axis], edit.scene().world.lengthUnit);
}

/// Moves an opening within its wall. A door stays on the ground.
QString moveOpening(Opening& opening, const Vec3& wallSize, const Vec3& middle, double step, LengthUnit unit) {
    const double reach = std::max((wallSize.x - opening.width) / 2, 0.0);
    opening.x = std::clamp(roundedToStep(middle.x, step), -reach, reach);
    if (opening.kind == Opening::Kind::Door)
        return lengthText(opening.x, unit);
    const double highest = std::max(wallSize.y - opening.height, 0.0);
    opening.sill = std::clamp(roundedToStep(middle.y - opening.height / 2, step), 0.0, highest);
    return lengthText(opening.x, unit) + ", " + lengthText(opening.sill, unit);
}

/// Moves the upper right corner of an opening, no farther than the wall's own.
QString resizeOpening(Opening& opening, const Vec3& wallSize, const Vec3& corner, double step, LengthUnit unit) {
    const double left = opening.left();
    opening.width = std::max(std::min(roundedToStep(corner.x - left, step), wallSize.x / 2 - left), step);
    opening.height = std::max(std::min(roundedToStep(corner.y - opening.sill, step), wallSize.y - opening.sill), step);
    opening.x = left + opening.width / 2;
    return lengthText(opening.width, unit) + " × " + lengthText(opening.height, unit);
}

/// Adds the grips of one shape to a list. A grip outlives its maker, so its function copies what it needs.
class ShapeGripMaker {
public:
    ShapeGripMaker(std::vector<Grip>& grips, GrippedShape gripped)
        : m_grips(grips), m_gripped(std::make_shared<const GrippedShape>(std::move(gripped))) {}

    void addGripsOfWall() {
        addFace(Text::tr("Left End"), xAxisIndex, {-0.5, 0.5, 0});
        addFace(Text::tr("Right End"), xAxisIndex, {0.5, 0.5, 0});
        // In the middle, it would lie on the gizmo's Y arrow.
        addFace(Text::tr("Height"), yAxisIndex, {-0.25, 1, 0});
        const std::vector<Opening> openings = readOpenings(m_gripped->shape.openings);
        for (size_t index = 0; index < openings.size(); ++index) {
            const Opening& opening = openings[index];
            const QString name = openingName(openings, index);
            addOpening(Text::tr("Size of %1").arg(name), index, {opening.right(), opening.top(), 0}, resizeOpening);
            addOpening(name, index, {opening.x, opening.sill + opening.height / 2, 0}, moveOpening);
        }
    }

    void addGripsOfStairs() {
        // These keep off the gizmo's arrows.
        addFace(Text::tr("Width"), xAxisIndex, {0.5, 0, -0.25});
        addFace(Text::tr("Height"), yAxisIndex, {0, 1, -0.5});
        addFace(Text::tr("Depth"), zAxisIndex, {-0.5, 0, 0.5});
    }

private:
    using OpeningChange = QString (*)(Opening&, const Vec3& wallSize, const Vec3& cursor, double step, LengthUnit unit);

    /// `shares` says where the grip is, as shares of the shape's size.
    void addFace(const QString& name, int axis, const Vec3& shares) {
        const Vec3 point = shares * m_gripped->shape.size;
        add(name, point, [gripped = m_gripped, axis, point](Transaction& edit, const Vec2& pixel) {
            return dragShapeFace(edit, *gripped, axis, point, pixel);
        });
    }

    void addOpening(const QString& name, size_t index, const Vec3& point, OpeningChange change) {
        add(name, point, [gripped = m_gripped, index, point, change](Transaction& edit, const Vec2& pixel) {
            const Vec3 normal = glm::cross(Vec3(gripped->toWorld[0]), Vec3(gripped->toWorld[1]));
            std::vector<Opening> openings = readOpenings(gripped->shape.openings);
            QString amount = change(openings[index], gripped->shape.size, gripped->pointUnder(pixel, point, normal),
                                    gripped->stepAt(point), edit.scene().world.lengthUnit);
            edit.set(properties::wallOpenings(), gripped->mesh.value, writeOpenings(openings));
            return amount;
        });
    }

    /// A grip that is behind the viewer, or would cover the middle of the gizmo, is left out.
    void add(const QString& name, const Vec3& point, decltype(Grip::drag) drag) {
        constexpr double minPixelsFromOrigin = 20;
        const View& view = m_gripped->view;
        const Vec3 position = transformPoint(m_gripped->toWorld, point);
        const Vec3 origin = transformPoint(m_gripped->toWorld, -m_gripped->shape.offset);
        const bool coversOrigin = isInFront(view, origin) &&
                                  glm::distance(view.toPixel(position), view.toPixel(origin)) < minPixelsFromOrigin;
        if (isInFront(view, position) && !coversOrigin)
            m_grips.push_back({name, position, std::move(drag), 0, origin});
    }

    std::vector<Grip>& m_grips;
    std::shared_ptr<const GrippedShape> m_gripped;
};

} // namespace

void addShapeGrips(std::vector<Grip>& grips, const Viewport& viewport, NodeId id) {
    const Document& document = viewport.workspace().document;
    const MeshInstance* instance = document.scene().nodes[id].instance();
    const Mesh* mesh = instance ? document.scene().meshes.find(instance->mesh) : nullptr;
    if (!mesh || !mesh->shape || !document.poses().isShown(id) || document.poses().isLocked(id))
        return;
    const Shape& shape = *mesh->shape;
    if (shape.kind != ShapeKind::Wall && shape.kind != ShapeKind::Stairs)
        return;
    const Mat4 toWorld = document.poses().matrix(id) * translation(shape.offset);
    ShapeGripMaker maker(grips, {id, instance->mesh, shape, toWorld, viewport.view()});
    if (shape.kind == ShapeKind::Wall)
        maker.addGripsOfWall();
    else
        maker.addGripsOfStairs();
}

} // namespace diorama
