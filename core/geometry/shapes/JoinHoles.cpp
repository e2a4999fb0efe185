#include "core/geometry/shapes/JoinHoles.h"

#include <algorithm>

namespace diorama {
namespace {

using Loop = std::vector<Vec2>;

/// Positive if `point` lies to the left of the line, and negative to its right.
double sideOf(const Vec2& from, const Vec2& to, const Vec2& point) {
    return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}

double signedArea(const Loop& loop) {
    double sum = 0;
    for (size_t i = 2; i < loop.size(); ++i)
        sum += sideOf(loop[0], loop[i - 1], loop[i]) / 2;
    return sum;
}

/// A point is inside if a ray from it toward +X crosses an odd number of edges.
bool encloses(const Loop& loop, const Vec2& point) {
    bool isInside = false;
    for (size_t i = 0; i < loop.size(); ++i) {
        const Vec2 a = loop[i], b = loop[(i + 1) % loop.size()];
        const bool spansHeight = (a.y > point.y) != (b.y > point.y);
        const bool liesToTheRight = (sideOf(a, b, point) > 0) == (b.y > a.y);
        if (spansHeight && liesToTheRight)
            isInside = !isInside;
    }
    return isInside;
}

bool cutsAcross(const Loop& loop, const Vec2& from, const Vec2& to) {
    for (size_t i = 0; i < loop.size(); ++i) {
        const Vec2 a = loop[i], b = loop[(i + 1) % loop.size()];
        if (sideOf(from, to, a) * sideOf(from, to, b) < 0 && sideOf(a, b, from) * sideOf(a, b, to) < 0)
            return true;
    }
    return false;
}

/// Whether `point` lies within the angle that the inside of the loop makes at one of its corners.
bool opensToward(const Loop& loop, size_t corner, const Vec2& point) {
    const Vec2 before = loop[(corner + loop.size() - 1) % loop.size()], at = loop[corner],
               after = loop[(corner + 1) % loop.size()];
    const bool leftOfFirst = sideOf(before, at, point) > 0, leftOfSecond = sideOf(at, after, point) > 0;
    return sideOf(before, at, after) > 0 ? leftOfFirst && leftOfSecond : leftOfFirst || leftOfSecond;
}

/// The nearest corner of an outline that a slit from `start` can reach by going rightward.
size_t slitCorner(const Loop& outline, const Vec2& start) {
    size_t best = 0;
    double shortest = infinity;
    for (size_t i = 0; i < outline.size(); ++i) {
        const Vec2 end = outline[i];
        if (end.x > start.x && glm::distance(start, end) < shortest && opensToward(outline, i, start) &&
            !cutsAcross(outline, start, end)) {
            shortest = glm::distance(start, end);
            best = i;
        }
    }
    return best;
}

} // namespace

std::vector<Loop> joinHoles(const std::vector<Loop>& contours) {
    std::vector<Loop> outlines, holes;
    for (const Loop& contour : contours) {
        if (signedArea(contour) > 0)
            outlines.push_back(contour);
        else
            holes.push_back(contour);
    }
    std::ranges::sort(outlines, {}, signedArea);
    // Going from right to left, a slit that leads rightward can meet only what is already joined.
    for (Loop& hole : holes)
        std::rotate(hole.begin(), std::ranges::max_element(hole, {}, [](const Vec2& point) { return point.x; }),
                    hole.end());
    std::ranges::sort(holes, {}, [](const Loop& hole) { return -hole.front().x; });

    for (Loop& hole : holes) {
        const Vec2 start = hole.front();
        const auto outline = std::ranges::find_if(outlines, [&](const Loop& each) { return encloses(each, start); });
        if (outline == outlines.end())
            continue;
        // The outline goes along the slit, around the hole, and back along the slit.
        const size_t best = slitCorner(*outline, start);
        hole.insert(hole.end(), {start, (*outline)[best]});
        outline->insert(outline->begin() + std::ptrdiff_t(best) + 1, hole.begin(), hole.end());
    }
    return outlines;
}

} // namespace diorama
