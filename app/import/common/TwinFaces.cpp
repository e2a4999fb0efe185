#include "app/import/common/TwinFaces.h"

#include <array>
#include <bit>

namespace diorama {

namespace {

/// Says where a triangle lies, whichever corner comes first.
struct FacePlace {
    std::array<std::array<uint32_t, 3>, 3> corners{}; ///< The bits of the coordinates, with the corners sorted.
    bool isReversed = false;                          ///< Whether sorting them has reversed the winding.
    uint32_t slot = 0;
    uint32_t firstIndex = 0;
};

std::vector<FacePlace> facePlacesOf(const MeshData& mesh) {
    std::vector<FacePlace> places;
    for (const MeshPart& part : mesh.parts) {
        if (part.primitive != Primitive::Triangles)
            continue;
        for (uint32_t first = part.first; first < part.first + part.count; first += 3) {
            const auto vertices = std::span(mesh.indices).subspan(first, 3);
            if (std::ranges::max(vertices) >= mesh.positions.size())
                continue;
            FacePlace place{.slot = part.slot, .firstIndex = first};
            // Adding zero turns a negative zero into a positive one.
            for (int corner = 0; corner < 3; ++corner)
                for (int axis = 0; axis < 3; ++axis)
                    place.corners[corner][axis] = std::bit_cast<uint32_t>(mesh.positions[vertices[corner]][axis] + 0.F);
            std::ranges::rotate(place.corners, std::ranges::min_element(place.corners));
            place.isReversed = place.corners[2] < place.corners[1];
            if (place.isReversed)
                std::swap(place.corners[1], place.corners[2]);
            places.push_back(place);
        }
    }
    return places;
}

/// For the first index of each triangle, whether a triangle of another slot lies back to back with it.
std::vector<bool> findTwins(const MeshData& mesh) {
    std::vector<FacePlace> places = facePlacesOf(mesh);
    std::ranges::sort(places, {}, [](const FacePlace& place) { return std::tie(place.corners, place.isReversed); });
    std::vector<bool> isTwin(mesh.indices.size());
    for (size_t i = 1; i < places.size(); ++i) {
        const FacePlace& front = places[i - 1];
        const FacePlace& back = places[i];
        if (front.corners == back.corners && front.isReversed != back.isReversed && front.slot != back.slot) {
            isTwin[front.firstIndex] = true;
            isTwin[back.firstIndex] = true;
        }
    }
    return isTwin;
}

} // namespace

std::vector<SlotSide> separateTwinFaces(MeshData& mesh, uint32_t slotCount) {
    std::vector<SlotSide> sides;
    sides.reserve(slotCount);
    for (uint32_t slot = 0; slot < slotCount; ++slot)
        sides.push_back({slot, false});
    if (slotCount < 2)
        return sides;

    const std::vector<bool> isTwin = findTwins(mesh);
    std::vector<MeshPart> added;
    for (MeshPart& part : mesh.parts) {
        if (part.primitive != Primitive::Triangles)
            continue;
        std::vector<uint32_t> twins;
        std::vector<uint32_t> singles;
        for (uint32_t first = part.first; first < part.first + part.count; first += 3) {
            std::vector<uint32_t>& list = isTwin[first] ? twins : singles;
            list.insert(list.end(), mesh.indices.begin() + first, mesh.indices.begin() + first + 3);
        }
        // Solids that touch have a few twins too, where nobody sees them.
        if (twins.size() < singles.size())
            continue;
        sides[part.slot].isOneSided = true;
        if (singles.empty())
            continue;
        part.count = uint32_t(twins.size());
        std::ranges::copy(twins, mesh.indices.begin() + part.first);
        std::ranges::copy(singles, mesh.indices.begin() + part.first + part.count);
        added.push_back({part.primitive, part.first + part.count, uint32_t(singles.size()), uint32_t(sides.size())});
        sides.push_back({part.slot, false});
    }
    mesh.parts.insert(mesh.parts.end(), added.begin(), added.end());
    return sides;
}

} // namespace diorama
