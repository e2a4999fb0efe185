#include "render/draw/PaintersOrder.h"

namespace diorama {

void sortForPainting(SurfaceDraws& draws, const Instances& instances, std::deque<MeshPart>& pieces) {
    std::vector<SurfaceDraw> whole = std::exchange(draws.solid, {});
    whole.insert(whole.end(), draws.blended.begin(), draws.blended.end());
    size_t triangles = 0;
    for (const SurfaceDraw& draw : whole)
        triangles += size_t(draw.part->count) / 3 * draw.run.count;

    std::vector<std::pair<double, SurfaceDraw>> sorted;
    for (const SurfaceDraw& draw : whole) {
        const MeshData& mesh = (*draw.run.geometry)->data();
        const MeshPart& part = *draw.part;
        SurfaceDraw one = draw;
        one.run.count = 1;
        for (; one.run.first < draw.run.first + draw.run.count; ++one.run.first) {
            if (part.primitive != Primitive::Triangles || triangles > maxPaintedTriangles) {
                sorted.emplace_back(instances.depthOf(one.run.first), one);
                continue;
            }
            for (uint32_t first = part.first; first < part.first + part.count; first += 3) {
                const auto corner = [&](uint32_t i) { return mesh.positions[mesh.indices[first + i]]; };
                one.part = &pieces.emplace_back(MeshPart{part.primitive, first, 3, part.slot});
                sorted.emplace_back(-instances.toEye(one.run.first, (corner(0) + corner(1) + corner(2)) / 3.F).z, one);
            }
        }
    }
    std::ranges::stable_sort(sorted, std::greater(), &std::pair<double, SurfaceDraw>::first);
    draws.blended.clear();
    for (const auto& [depth, draw] : sorted)
        draws.blended.push_back(draw);
}

} // namespace diorama
