#pragma once

#include "core/geometry/Math.h"

#include <atomic>
#include <cstdint>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

namespace diorama {

class Progress;
class TriangleTree;
struct DetailLevel;

/// The value is the number of indices that one primitive takes.
enum class Primitive : uint8_t { Points = 1, Lines = 2, Triangles = 3 };

/// How many indices make one point, line or triangle.
constexpr uint32_t cornerCount(Primitive primitive) {
    switch (primitive) {
    case Primitive::Points: return 1;
    case Primitive::Lines: return 2;
    case Primitive::Triangles: break;
    }
    return 3;
}

/// A run of indices drawn with one material.
struct MeshPart {
    Primitive primitive = Primitive::Triangles;
    uint32_t first = 0;
    uint32_t count = 0;
    uint32_t slot = 0; ///< Which of a node's materials applies.

    bool operator==(const MeshPart&) const = default;
};

/// Indexed vertices. `normals` is as long as `positions`; `uvs` and `colors` are too, or are empty.
struct MeshData {
    Vec3 origin{0}; ///< Positions are relative to this, which keeps far-off coordinates exact.
    std::vector<glm::vec3> positions;
    std::vector<glm::vec3> normals; ///< Zero where there is no surface to light, as on a bare point.
    std::vector<glm::vec2> uvs;
    std::vector<glm::vec4> colors; ///< Encoded like the pixels of a colour texture.
    std::vector<uint32_t> indices;
    std::vector<MeshPart> parts;
    /// Whether the edge from each index to the next lies inside a polygon, so that line mode leaves it out.
    /// Only shapes have these, and they may stop short.
    std::vector<bool> innerEdges;

    Vec3 position(uint32_t vertex) const { return origin + Vec3(positions[vertex]); }
    size_t count(Primitive primitive) const;

    bool operator==(const MeshData&) const = default;
};

/// Immutable mesh data, shared by scenes, undo steps and threads, with what is derived from it.
class Geometry {
public:
    explicit Geometry(MeshData data);
    ~Geometry();

    const MeshData& data() const { return m_data; }
    const Box& bounds() const { return m_bounds; }
    /// Tight around the vertices after an affine transform. Linear in them, unless the axes stay upright.
    Box boundsUnder(const Mat4& matrix) const;
    uint32_t slotCount() const { return m_slotCount; }

    /// Built on first use; safe to call from any thread.
    const TriangleTree& triangleTree() const;
    /// Whether triangleTree() would return at once.
    bool hasTriangleTree() const { return m_hasTree; }
    /// Whether some vertex colour is translucent. An alpha of zero throughout does not count: some scanners and FBX
    /// exporters leave it so.
    bool hasVertexAlpha() const { return m_hasVertexAlpha; }
    /// Whether the triangles enclose a volume: they leave no gap, though seams may repeat their vertices.
    bool isClosed() const;

    /// Empty until they are built. These three are safe to call from any thread.
    std::span<const DetailLevel> detailLevels() const;
    bool hasDetailLevels() const { return m_hasLevels; }
    /// Does nothing the second time. Throws Cancelled.
    void buildDetailLevels(const Progress& progress) const;

private:
    MeshData m_data;
    Box m_bounds;
    uint32_t m_slotCount = 1;
    bool m_hasVertexAlpha = false;
    mutable std::atomic<bool> m_hasTree = false;
    mutable std::once_flag m_treeBuilt, m_closureChecked;
    mutable bool m_isClosed = false;
    mutable std::unique_ptr<TriangleTree> m_tree;
    mutable std::mutex m_levelsMutex;
    mutable std::atomic<bool> m_hasLevels = false;
    mutable std::vector<DetailLevel> m_levels;
};

using GeometryPtr = std::shared_ptr<const Geometry>;

inline GeometryPtr makeGeometry(MeshData data) {
    return std::make_shared<const Geometry>(std::move(data));
}

/// Adds an optional attribute's values for the vertices from `first` up to `end`, filling gaps with `blank`.
/// The list stays empty while no vertex has the attribute.
template <class Vector>
void appendAttribute(std::vector<Vector>& list, const std::vector<Vector>& values, size_t first, size_t end,
                     const Vector& blank) {
    if (list.empty() && values.empty())
        return;
    list.resize(first, blank);
    list.insert(list.end(), values.begin(), values.end());
    list.resize(end, blank);
}

} // namespace diorama
