#include "ui/placing/Stance.h"

#include "core/edit/Hanging.h"
#include "ui/viewport/Screen.h"

namespace diorama {

namespace {

/// Whether things stand on a surface, rather than against it.
bool isFloor(const Vec3& normal) {
    return normal.y > 0.5;
}

/// The point of the surface's plane that is nearest to whole steps from the world's origin.
Vec3 roundedOnSurface(const Viewport::Spot& spot, double step) {
    const Vec3 rounded = glm::round(spot.point / step) * step;
    const double height = glm::dot(rounded - spot.point, spot.normal);
    return rounded - (isFloor(spot.normal) ? Vec3(0, height / spot.normal.y, 0) : spot.normal * height);
}

Vec3 snappedPoint(const Aim& aim, const Tools& tools, bool snaps) {
    if (snaps && tools.snapTarget == SnapTarget::Vertex && aim.vertex)
        return *aim.vertex;
    if (snaps && (tools.snapTarget == SnapTarget::Steps || tools.snapTarget == SnapTarget::Grid)) {
        constexpr double maxPixelsPerStep = 80;
        const double step =
            tools.distanceStep > 0 ? tools.distanceStep : powerOfTenBelow(aim.pixelSize * maxPixelsPerStep);
        return roundedOnSurface(aim.spot, step);
    }
    // This step is well under a pixel, and only keeps the numbers short.
    return roundedOnSurface(aim.spot, powerOfTenBelow(aim.pixelSize / 2));
}

Transform poseOnSurface(const StanceFinder& finder, const Viewport::Spot& spot) {
    const Vec3 up(0, 1, 0);
    const Box bounds = finder.placeable.base.bounds().transformed(Mat4(Mat3(finder.placeable.scale())));
    const std::optional<Mat3> hanging =
        bounds.isEmpty() ? std::nullopt : hangingOrientation(bounds.size(), spot.normal);
    Mat3 axes = rotationAbout(up, finder.turn);
    if (hanging)
        axes = rotationAbout(spot.normal, finder.turn) * *hanging;
    else if (finder.tools.alignsToSurface)
        axes = rotationBetween(up, spot.normal) * axes;

    // Against a wall or a ceiling, the model is pushed out until it only touches.
    Vec3 position = spot.point;
    if (!isFloor(spot.normal) && !bounds.isEmpty()) {
        const Mat3 toSurface = rotationBetween(spot.normal, up) * axes;
        position -= spot.normal * bounds.transformed(Mat4(toSurface)).min.y;
    }
    if (hanging)
        position += spot.normal * hangingGap(bounds.size());
    const Transform pose = Transform::fromMatrix(Mat4(axes), {.rotation = {0, finder.turn, 0}});
    return {.position = withoutNoise(position), .rotation = withoutNoise(pose.rotation)};
}

/// Whether the cursor is on the flat top of a tall tile, where another is stacked instead of taking its place.
bool isOnTopOf(const LaidTile& tile, const Viewport::Spot& spot) {
    const double side = std::min(tile.size.x, tile.size.y);
    return spot.normal.y > 0.99 && spot.point.y > tile.top - side / 100 && tile.top - tile.middle.y > side / 4;
}

} // namespace

std::optional<Aim> aimAt(const Viewport& viewport, QPointF pixel, bool mayWait) {
    const Vec3 up(0, 1, 0);
    const View view = viewport.view();
    Aim aim;
    if (const std::optional<Pick> hit = mayWait ? viewport.meshAt(pixel) : viewport.meshAtOnce(pixel)) {
        aim.spot = {hit->point, unitOr(withoutNoise(hit->normal), up)};
        aim.mesh = hit->node;
    } else if (const auto ground = viewport.surfaceAt(pixel, [](NodeId) { return false; })) {
        aim.spot = *ground;
    } else if (!view.isPerspective()) {
        // A side view shows the ground as a line, so the model goes as deep as the view's target.
        aim.spot = {view.rayThrough(toVec(pixel)).at(view.depthOf(viewport.camera().target())), up};
    } else {
        return {};
    }
    constexpr double reachInPixels = 24;
    if (viewport.tools().snapTarget == SnapTarget::Vertex)
        aim.vertex = viewport.sight().vertexNear(toVec(pixel), reachInPixels);
    aim.pixelSize = std::max(view.pixelSize(view.depthOf(aim.spot.point)), 1e-12);
    return aim;
}

Stance StanceFinder::at(const Aim& aim, Qt::KeyboardModifiers modifiers) const {
    const Footprint covered = footprint();
    const LaidTile* under = laid.around(scene, aim.mesh);
    const bool isOnTile = under && under->matches(covered) && !isOnTopOf(*under, aim.spot);
    const LaidTile* neighbour = isOnTile ? under : laid.neighbourOf(aim.spot.point, covered);
    // Near others of its kind, a tile snaps whatever the setting. Ctrl reverses that too.
    const bool snaps = neighbour ? !modifiers.testFlag(Qt::ControlModifier) : tools.snapsWith(modifiers);

    Stance stance;
    stance.pose = poseOnSurface(*this, {snappedPoint(aim, tools, snaps), aim.spot.normal});
    if (!isOnTile && !isFloor(aim.spot.normal))
        return stance;

    // The first tile has its middle on whole cells from the world's origin, where grid snapping would keep it.
    TileGrid grid{.size = covered.size, .level = std::round(aim.spot.point.y * 1e6) / 1e6};
    Vec3 pointed = aim.spot.point;
    if (neighbour)
        grid.anchor = onGround(neighbour->middle) - neighbour->size / 2.0 + grid.size / 2.0;
    else if (snaps && tools.distanceStep > 0)
        grid.size = glm::max(glm::ceil(covered.size / tools.distanceStep - 0.01), 1.0) * tools.distanceStep;
    if (isOnTile || (under && !covered.isTile && under->prefab == placeable.prefabIn(scene))) {
        grid.level = under->middle.y;
        const Vec3 reach = Vec3(under->size.x, 0, under->size.y) * 0.49;
        pointed = glm::clamp(pointed, under->middle - reach, under->middle + reach);
    }
    stance.grid = grid;
    stance.cell = grid.cellAt(pointed);

    const bool snapsToOwnSize = covered.isTile && tools.distanceStep == 0 &&
                                (tools.snapTarget == SnapTarget::Steps || tools.snapTarget == SnapTarget::Grid);
    stance.fillsCell = snaps && (neighbour || snapsToOwnSize);
    if (stance.fillsCell)
        stance.pose = poseInCell(grid, stance.cell, covered, turn);
    return stance;
}

Transform poseInCell(const TileGrid& grid, Cell cell, const Footprint& footprint, double turn) {
    const Vec2 middle = footprint.middle;
    return {.position = withoutNoise(grid.middleOf(cell) - Vec3(middle.x, 0, middle.y)), .rotation = {0, turn, 0}};
}

} // namespace diorama
