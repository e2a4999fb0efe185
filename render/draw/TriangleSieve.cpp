#include "render/draw/TriangleSieve.h"

#include <algorithm>

namespace diorama {
namespace {

/// In pixels. It covers rounding, and the driver's snapping to 1/256 of a pixel.
constexpr float sieveMargin = 0.012F;
// The layout of TriangleSieve::m_cells.
constexpr int cellColumnShift = 16;
constexpr uint32_t cellRowMask = 0xFFFF;
constexpr uint32_t tooClose = 0x8000;
constexpr uint32_t tooCloseEitherWay = tooClose << cellColumnShift | tooClose;

/// A quicker std::floor for values above -4, which is enough for what lies within the picture or just beside it.
int wholePart(float value) {
    return int(value + 4) - 4;
}

} // namespace

bool TriangleSieve::setPicture(const View& view, std::span<const glm::vec2> samples) {
    m_size = {view.drawnPart().width(), view.drawnPart().height()};
    m_samples.assign(samples.begin(), samples.end());
    Mat4 toWindow(1);
    toWindow[0][0] = toWindow[3][0] = m_size.x / 2;
    toWindow[1][1] = toWindow[3][1] = m_size.y / 2;
    m_eyeToWindow = toWindow * view.projection();
    const auto isOnGrid = [&](const glm::vec2& at) {
        return glm::fract(at * float(samples.size())) == glm::vec2(0.5F);
    };
    return std::max(m_size.x, m_size.y) <= reach && !samples.empty() && samples.size() <= 4 &&
           std::ranges::all_of(samples, isOnGrid);
}

// The loop has no branches, and works on single floats through pointers that cannot overlap, so that the compiler can
// vectorise it.
void TriangleSieve::project(std::span<const glm::vec3> positions, const glm::mat3x4& rows) {
    const glm::mat4 m(m_eyeToWindow * glm::transpose(Mat4(rows[0], rows[1], rows[2], {0, 0, 0, 1})));
    const auto lines = float(m_samples.size()); // Of samples, through each pixel in either direction.
    const glm::vec2 size = m_size;
    m_places.resize(positions.size());
    m_cells.resize(positions.size());
    const auto cellOf = [lines](float place, float side) {
        const float scaled = std::min(std::max(place, 0.F), side) * lines + 1.5F;
        // These differ, by 1, if a line of samples lies within the margin.
        const int low = int(scaled - sieveMargin * lines), high = int(scaled + sieveMargin * lines);
        return uint32_t(low) | uint32_t(high - low) * tooClose;
    };
    const glm::vec3* __restrict from = positions.data();
    glm::vec2* __restrict places = m_places.data();
    uint32_t* __restrict cells = m_cells.data();
    for (size_t i = 0; i < positions.size(); ++i) {
        const float px = from[i].x, py = from[i].y, pz = from[i].z;
        const float scale = 1 / (m[0].w * px + m[1].w * py + m[2].w * pz + m[3].w);
        const float x = (m[0].x * px + m[1].x * py + m[2].x * pz + m[3].x) * scale;
        const float y = (m[0].y * px + m[1].y * py + m[2].y * pz + m[3].y) * scale;
        places[i].x = x;
        places[i].y = y;
        cells[i] = cellOf(x, size.x) << cellColumnShift | cellOf(y, size.y);
    }
}

// The first loop drops the triangles that lie between two columns or two rows of samples, and the second tests the
// rest exactly. A branch on the outcome would often be mispredicted, so each loop always writes its triangle, and moves
// on in its list only if the triangle is to stay.
void TriangleSieve::sift(std::span<const uint32_t> indices, std::vector<uint32_t>& kept) {
    m_candidates.resize(indices.size() / 3 + 1);
    size_t count = 0;
    for (uint32_t i = 0; i < indices.size(); i += 3) {
        const uint32_t a = m_cells[indices[i]], b = m_cells[indices[i + 1]], c = m_cells[indices[i + 2]];
        const uint32_t differences = (a ^ b) | (a ^ c) | (a & tooCloseEitherWay);
        const bool crossesColumn = differences >> cellColumnShift != 0;
        const bool crossesRow = (differences & cellRowMask) != 0;
        m_candidates[count] = i;
        count += size_t(crossesColumn) & size_t(crossesRow);
    }
    size_t end = kept.size();
    kept.resize(end + count * 3);
    for (const uint32_t i : std::span(m_candidates).first(count)) {
        std::copy_n(&indices[i], 3, &kept[end]);
        end += mayCover(m_places[indices[i]], m_places[indices[i + 1]], m_places[indices[i + 2]]) ? 3 : 0;
    }
    kept.resize(end);
}

bool TriangleSieve::mayCover(const glm::vec2& a, const glm::vec2& b, const glm::vec2& c) const {
    const glm::vec2 low = glm::max(glm::min(glm::min(a, b), c) - sieveMargin, -1.F),
                    high = glm::min(glm::max(glm::max(a, b), c) + sieveMargin, m_size + 1.F);
    // With the corners this uncertain, twice the area between a sample and an edge is too.
    const float slack = 2 * sieveMargin * (high.x - low.x + high.y - low.y);
    for (const glm::vec2& offset : m_samples) {
        // The last such sample within the triangle's box. If there is room for another, the triangle is simply kept.
        const glm::vec2 sample = glm::vec2(wholePart(high.x - offset.x), wholePart(high.y - offset.y)) + offset;
        if (sample.x - 1 >= low.x || sample.y - 1 >= low.y)
            return true;
        // The sample is inside if it lies on the same side of all three edges.
        const glm::vec2 p = a - sample, q = b - sample, r = c - sample;
        const float ab = p.x * q.y - p.y * q.x, bc = q.x * r.y - q.y * r.x, ca = r.x * p.y - r.y * p.x;
        if (std::max(std::min(std::min(ab, bc), ca), -std::max(std::max(ab, bc), ca)) >= -slack)
            return true;
    }
    return false;
}

} // namespace diorama
