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

/// What a run of indices draws. The value of each is its cornerCount().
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

/// A run of indices that is drawn with one material.
struct MeshPart {
    Primitive primitive = Primitive::Triangles;
    uint32_t first = 0; ///< Where the run starts in MeshData::indices.
    uint32_t count = 0; ///< The number of indices, a multiple of the primitive's cornerCount().
    uint32_t slot = 0;  ///< Which of a node's materials applies.

    bool operator==(const MeshPart&) const = default;
};

/// Indexed vertices. `normals` is as long as `positions`; `uvs` and `colors` are too, or are empty.
struct MeshData {
    Vec3 origin{0};                   ///< Positions are relative to this, which keeps far-off coordinates exact.
    std::vector<glm::vec3> positions; ///< In metres from `origin`.
    std::vector<glm::vec3> normals;   ///< Unit vectors, or zero where there is no surface to light, as on a bare point.
    std::vector<glm::vec2> uvs;       ///< Texture coordinates. An image runs from 0 to 1, from its bottom left.
    std::vector<glm::vec4> colors;    ///< RGBA from 0 to 1, encoded like the pixels of a colour texture.
    std::vector<uint32_t> indices;    ///< Vertex numbers. A triangle's run anticlockwise when seen from its front.
    std::vector<MeshPart> parts;      ///< Says what the indices draw, and with which materials.
    /// For each index of a triangle, whether the edge from there to the triangle's next corner lies inside a polygon,
    /// so that line mode leaves it out. Only shapes have such edges, and the list may be shorter than `indices`.
    std::vector<bool> innerEdges;

    /// Where a vertex is in the mesh's own space, with `origin` added.
    Vec3 position(uint32_t vertex) const { return origin + Vec3(positions[vertex]); }
    /// The number of points, lines or triangles in all the parts.
    size_t count(Primitive primitive) const;

    bool operator==(const MeshData&) const = default;
};

/// Immutable mesh data, with what is derived from it. Scenes, undo steps and threads share it through a GeometryPtr,
/// and every function is safe to call from any thread.
class Geometry {
public:
    /// Takes the data as it is: the indices and parts must be in range. The time is linear in the vertices.
    explicit Geometry(MeshData data);
    ~Geometry();

    /// The vertices, indices and parts.
    const MeshData& data() const { return m_data; }
    /// The box around the vertices, in the mesh's own space. It is empty if there are none.
    const Box& bounds() const { return m_bounds; }
    /// The tight box around the vertices after an affine transform. The time is linear in the indices, unless the
    /// transform takes each axis to an axis.
    Box boundsUnder(const Mat4& matrix) const;
    /// One more than the highest material slot of any part, and at least 1.
    uint32_t slotCount() const { return m_slotCount; }

    /// The tree that finds where rays meet the triangles. The first call builds it, and other threads wait for that.
    const TriangleTree& triangleTree() const;
    /// Whether triangleTree() would return at once.
    bool hasTriangleTree() const { return m_hasTree; }
    /// Whether some vertex colour is translucent. An alpha of zero throughout does not count: some scanners and FBX
    /// exporters leave it so.
    bool hasVertexAlpha() const { return m_hasVertexAlpha; }
    /// Whether the triangles enclose a volume: they leave no gap, though seams may repeat their vertices. The first
    /// call reads every triangle.
    bool isClosed() const;

    /// Simpler stand-ins for the mesh, from fine to coarse. There are none until buildDetailLevels() has finished.
    std::span<const DetailLevel> detailLevels() const;
    /// Whether buildDetailLevels() has finished. A small mesh has no levels even then.
    bool hasDetailLevels() const { return m_hasLevels; }
    /// Builds the levels of detail, unless they are built already. Throws Cancelled if `progress` is cancelled.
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

/// How geometry is held and shared.
using GeometryPtr = std::shared_ptr<const Geometry>;

/// Makes mesh data immutable and ready to share.
inline GeometryPtr makeGeometry(MeshData data) {
    return std::make_shared<const Geometry>(std::move(data));
}

/// Extends the list of an optional attribute, such as MeshData::uvs, to the vertices from `first` up to `end`.
/// `values` are theirs, or empty if they lack the attribute. Vertices that lack it get `blank`, except that the list
/// stays empty while no vertex has it.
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
