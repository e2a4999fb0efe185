#include "core/geometry/Pieces.h"

#include "core/geometry/MeshAccess.h"

#include <QHashFunctions>
#include <bit>
#include <map>
#include <numeric>

namespace diorama {
namespace {

constexpr uint32_t notNumbered = ~0U;

/// Sets of vertices that can be joined: a disjoint-set forest, in which each set is known by its lowest vertex.
class JoinedVertices {
public:
    explicit JoinedVertices(size_t count) : m_parents(count) { std::iota(m_parents.begin(), m_parents.end(), 0U); }

    uint32_t setOf(uint32_t vertex) {
        while (m_parents[vertex] != vertex) {
            m_parents[vertex] = m_parents[m_parents[vertex]];
            vertex = m_parents[vertex];
        }
        return vertex;
    }

    void join(uint32_t first, uint32_t second) {
        const uint32_t a = setOf(first);
        const uint32_t b = setOf(second);
        m_parents[std::max(a, b)] = std::min(a, b);
    }

private:
    std::vector<uint32_t> m_parents;
};

void joinEqualPositions(JoinedVertices& joined, std::span<const glm::vec3> positions) {
    // An open hash table of the first vertex at each position. It is never more than half full.
    std::vector<uint32_t> table(std::bit_ceil(2 * positions.size()), notNumbered);
    const size_t mask = table.size() - 1;
    for (uint32_t vertex = 0; vertex < positions.size(); ++vertex) {
        // Adding zero turns -0 into 0, which has other bytes.
        const glm::vec3 position = positions[vertex] + 0.F;
        size_t place = qHashBits(&position, sizeof position) & mask;
        while (table[place] != notNumbered && positions[table[place]] != position)
            place = (place + 1) & mask;
        if (table[place] == notNumbered)
            table[place] = vertex;
        else
            joined.join(table[place], vertex);
    }
}

/// Calls `visit(part, index)` with the place in MeshData::indices at which each primitive starts.
template <class Visitor>
void forEachPrimitiveStart(const MeshData& mesh, const Visitor& visit) {
    for (const MeshPart& part : mesh.parts)
        for (uint32_t index = part.first; index < part.first + part.count; index += cornerCount(part.primitive))
            visit(part, index);
}

/// Gives a piece to each label that `labelOf(part, index)` returns. The labels must be below `labelLimit`.
template <class LabelOf>
Partition partitionByLabels(const MeshData& mesh, size_t labelLimit, const LabelOf& labelOf) {
    Partition partition;
    std::vector<uint32_t> pieceOfLabel(labelLimit, notNumbered);
    forEachPrimitiveStart(mesh, [&](const MeshPart& part, uint32_t index) {
        uint32_t& piece = pieceOfLabel[labelOf(part, index)];
        if (piece == notNumbered)
            piece = partition.pieceCount++;
        partition.pieceOfPrimitive.push_back(piece);
    });
    return partition;
}

/// Primitives that follow one another in one part of a mesh.
struct PrimitiveRun {
    const MeshPart* part;
    uint32_t first; ///< In MeshData::indices, like `end`.
    uint32_t end;
};

/// `copyOf` has an entry for each vertex of the mesh. All are notNumbered before and afterwards.
Piece pieceOfRuns(const MeshData& mesh, std::span<const PrimitiveRun> runs, std::vector<uint32_t>& copyOf) {
    Piece piece;
    MeshData& data = piece.data;
    data.origin = mesh.origin;
    std::map<uint32_t, uint32_t> newSlots;
    const MeshPart* previous = nullptr;
    for (const PrimitiveRun& run : runs) {
        if (run.part != previous) {
            const auto [slot, isNew] = newSlots.try_emplace(run.part->slot, uint32_t(newSlots.size()));
            if (isNew)
                piece.originalSlots.push_back(run.part->slot);
            data.parts.push_back({run.part->primitive, uint32_t(data.indices.size()), 0, slot->second});
            previous = run.part;
        }
        data.parts.back().count += run.end - run.first;
        for (uint32_t index = run.first; index < run.end; ++index) {
            const uint32_t vertex = mesh.indices[index];
            if (copyOf[vertex] == notNumbered) {
                copyOf[vertex] = uint32_t(data.positions.size());
                appendVertex(data, mesh, vertex);
            }
            data.indices.push_back(copyOf[vertex]);
        }
    }
    for (const PrimitiveRun& run : runs)
        for (uint32_t index = run.first; index < run.end; ++index)
            copyOf[mesh.indices[index]] = notNumbered;
    return piece;
}

} // namespace

Partition partitionByLooseParts(const MeshData& mesh) {
    const size_t vertexCount = mesh.positions.size();
    JoinedVertices joined(vertexCount);
    joinEqualPositions(joined, mesh.positions);
    forEachPrimitiveStart(mesh, [&](const MeshPart& part, uint32_t index) {
        for (uint32_t corner = 1; corner < cornerCount(part.primitive); ++corner)
            joined.join(mesh.indices[index], mesh.indices[index + corner]);
    });

    std::vector<bool> hasMoreThanPoints(vertexCount);
    forEachPrimitiveStart(mesh, [&](const MeshPart& part, uint32_t index) {
        if (part.primitive != Primitive::Points)
            hasMoreThanPoints[joined.setOf(mesh.indices[index])] = true;
    });
    const size_t strayPoints = vertexCount;
    return partitionByLabels(mesh, vertexCount + 1, [&](const MeshPart&, uint32_t index) {
        const size_t set = joined.setOf(mesh.indices[index]);
        return hasMoreThanPoints[set] ? set : strayPoints;
    });
}

Partition partitionBySlots(const MeshData& mesh, std::span<const uint32_t> groupOfSlot) {
    const size_t groupLimit = groupOfSlot.empty() ? 0 : size_t(std::ranges::max(groupOfSlot)) + 1;
    return partitionByLabels(mesh, groupLimit, [&](const MeshPart& part, uint32_t) { return groupOfSlot[part.slot]; });
}

std::vector<Piece> cutIntoPieces(const MeshData& mesh, const Partition& partition) {
    std::vector<std::vector<PrimitiveRun>> runsOfPiece(partition.pieceCount);
    size_t primitive = 0;
    forEachPrimitiveStart(mesh, [&](const MeshPart& part, uint32_t index) {
        std::vector<PrimitiveRun>& runs = runsOfPiece[partition.pieceOfPrimitive[primitive]];
        ++primitive;
        if (runs.empty() || runs.back().part != &part || runs.back().end != index)
            runs.push_back({&part, index, index});
        runs.back().end += cornerCount(part.primitive);
    });

    std::vector<Piece> pieces;
    pieces.reserve(runsOfPiece.size());
    std::vector<uint32_t> copyOf(mesh.positions.size(), notNumbered);
    for (const std::vector<PrimitiveRun>& runs : runsOfPiece)
        pieces.push_back(pieceOfRuns(mesh, runs, copyOf));
    return pieces;
}

} // namespace diorama
