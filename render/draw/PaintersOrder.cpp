#include "render/draw/PaintersOrder.h"

#include <algorithm>

namespace diorama {
namespace {

struct DrawAtDepth {
    double depth;
    SurfaceDraw draw;
};

/// Adds a draw for each triangle of a draw that has one instance.
void addEachTriangle(std::vector<DrawAtDepth>& list, const SurfaceDraw& draw, const Instances& instances,
                     std::deque<MeshPart>& pieces) {
    const MeshData& mesh = (*draw.run.geometry)->data();
    const MeshPart& part = *draw.part;
    for (uint32_t first = part.first; first < part.first + part.count; first += 3) {
        const auto corner = [&](uint32_t i) { return mesh.positions[mesh.indices[first + i]]; };
        const glm::vec3 center = (corner(0) + corner(1) + corner(2)) / 3.F;
        pieces.push_back({part.primitive, first, 3, part.slot});
        SurfaceDraw triangle = draw;
        triangle.part = &pieces.back();
        list.push_back({-instances.toEye(draw.run.first, center).z, triangle});
    }
}

} // namespace

void sortForPainting(SurfaceDraws& draws, const Instances& instances, std::deque<MeshPart>& pieces) {
    std::vector<SurfaceDraw> all = draws.solid;
    all.insert(all.end(), draws.blended.begin(), draws.blended.end());
    size_t triangles = 0;
    for (const SurfaceDraw& draw : all)
        triangles += size_t(draw.part->count) / 3 * draw.run.count;

    std::vector<DrawAtDepth> sorted;
    for (const SurfaceDraw& draw : all) {
        for (uint32_t instance = draw.run.first; instance < draw.run.first + draw.run.count; ++instance) {
            SurfaceDraw single = draw;
            single.run.first = instance;
            single.run.count = 1;
            if (draw.part->primitive == Primitive::Triangles && triangles <= maxPaintedTriangles)
                addEachTriangle(sorted, single, instances, pieces);
            else
                sorted.push_back({instances.depthOf(instance), single});
        }
    }
    std::ranges::stable_sort(sorted, std::greater(), &DrawAtDepth::depth);

    draws.solid.clear();
    draws.blended.clear();
    for (const DrawAtDepth& each : sorted)
        draws.blended.push_back(each.draw);
}

} // namespace diorama
