#include "core/io/scan/StlExport.h"

#include "core/io/model/RawBytes.h"
#include "core/platform/Files.h"

namespace diorama {
namespace {

/// A facet is its normal, its three corners, and two bytes that have no standard meaning.
void appendStlFacet(QByteArray& bytes, const Vec3& a, const Vec3& b, const Vec3& c) {
    const Vec3 normal = unitOr(glm::cross(b - a, c - a), Vec3(0));
    for (const Vec3& vector : {normal, a, b, c})
        appendRaw(bytes, glm::vec3(vector));
    appendRaw(bytes, uint16_t(0));
}

} // namespace

void exportStl(ExportJob& job) {
    job.noteLoss(Text::tr("it holds only triangles, with no names, materials or colours"));
    QByteArray facets;
    uint32_t facetCount = 0;
    job.forEachBakedMesh([&](const BakedMesh& baked) {
        if (baked.needsDoublePrecision())
            job.noteLoss(Text::tr("it holds single-precision numbers, so coordinates this far out lose detail"));
        baked.forEachTriangle([&](const glm::uvec3& corners) {
            appendStlFacet(facets, baked.positions[corners.x], baked.positions[corners.y], baked.positions[corners.z]);
            ++facetCount;
        });
    });

    constexpr qsizetype commentSize = 80;
    QByteArray header = QByteArray("Diorama").leftJustified(commentSize, ' ');
    appendRaw(header, facetCount);
    writeFileAtomically(job.path, std::array{header, facets});
}

} // namespace diorama
