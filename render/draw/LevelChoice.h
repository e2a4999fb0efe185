#pragma once

#include "core/geometry/DetailLevels.h"
#include "render/frame/Frame.h"

namespace diorama {

/// Picks the level of detail for each node of one batch. Level 0 is the mesh itself.
class LevelChoice {
public:
    LevelChoice(const Frame& frame, const MeshInstance& instance, const GeometryPtr& geometry);

    /// The number of levels to choose from, which is 1 if only the mesh itself will do.
    size_t count() const { return m_errors.size() + 1; }
    /// The coarsest level that is good enough where a pixel covers the length `pixel`, in the mesh's own units.
    size_t levelFor(double pixel) const {
        size_t level = m_finest;
        while (level < m_errors.size() && m_errors[level] <= pixel)
            ++level;
        return level;
    }
    const GeometryPtr& geometry(size_t level) const { return level == 0 ? m_geometry : m_levels[level - 1].geometry; }

    // As DetailLevel has them. For the mesh itself, they are zero and false.
    double span(size_t level) const { return level > 0 ? m_levels[level - 1].span : 0; }
    bool isSolid(size_t level) const { return level > 0 && m_levels[level - 1].isSolid; }

private:
    const GeometryPtr& m_geometry;
    std::span<const DetailLevel> m_levels;
    std::vector<double> m_errors; ///< For each of m_levels, the size of pixel from which it is good enough.
    size_t m_finest = 0;          ///< The first level that has few enough primitives.
};

} // namespace diorama
