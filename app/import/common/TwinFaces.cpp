#include "app/import/common/TwinFaces.h"

#include <algorithm>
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

std::array<uint32_t, 3> bitsOfPosition(const glm::vec3& position) {
    // Adding zero turns a negative zero into a positive one.
    const auto bitsOf = [](float number) { return std::bit_cast<uint32_t>(number + 0.F); };
    return {bitsOf(position.x), bitsOf(position.y), bitsOf(position.z)};
}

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
            for (int corner = 0; corner < 3; ++corner)
                place.corners[corner] = bitsOfPosition(mesh.positions[vertices[corner]]);
            std::ranges::rotate(place.corners, std::ranges::min_element(place.corners));
            place.isReversed = place.corners[2] < place.corners[1];
            if (place.isReversed)
                std::swap(place.corners[1], place.corners[2]);
            places.push_back(place);
        }
    }
    return places;
}

/// The corner of a triangle, with the directions of its two edges in the order of the winding.
struct FaceWedge {
    Vec3 first, second, normal;

    FaceWedge(const MeshData& mesh, uint32_t firstIndex, uint32_t corner) {
        const auto at = [&](uint32_t step) {
            return Vec3(mesh.positions[mesh.indices[firstIndex + (corner + step) % 3]]);
        };
        first = unitOr(at(1) - at(0), Vec3(0));
        second = unitOr(at(2) - at(0), Vec3(0));
        normal = unitOr(glm::cross(first, second), Vec3(0));
    }

    /// Whether it faces the other way from a wedge with the same tip, and lies behind the middle of that.
    bool backs(const FaceWedge& other) const {
        // The halves of a quad that is not quite flat lean a little.
        constexpr double opposite = -0.9, slack = -1e-4;
        const Vec3 middle = unitOr(other.first + other.second, Vec3(0));
        return glm::dot(normal, other.normal) < opposite && glm::dot(glm::cross(first, middle), normal) > slack &&
               glm::dot(glm::cross(middle, second), normal) > slack && glm::dot(middle, first + second) > 0;
    }
};

/// The two sides of a polygon may be cut into triangles in different ways. So of the triangles that have no exact twin,
/// this marks those that have a triangle of another slot behind each of their corners.
void findRecutTwins(const MeshData& mesh, std::span<const FacePlace> faces, std::vector<bool>& isTwin) {
    struct Corner {
        std::array<uint32_t, 3> place;
        uint32_t slot, firstIndex, number;
    };
    std::vector<Corner> corners;
    for (const FacePlace& face : faces)
        for (uint32_t number = 0; number < 3 && !isTwin[face.firstIndex]; ++number)
            corners.push_back({bitsOfPosition(mesh.positions[mesh.indices[face.firstIndex + number]]), face.slot,
                               face.firstIndex, number});
    std::ranges::sort(corners, {}, [](const Corner& corner) { return std::tie(corner.place, corner.slot); });

    std::vector<uint8_t> backedCorners(mesh.indices.size());
    std::vector<FaceWedge> wedges;
    for (auto begin = corners.begin(), end = begin; begin != corners.end(); begin = end) {
        end = std::find_if(begin, corners.end(), [&](const Corner& corner) { return corner.place != begin->place; });
        const std::span<const Corner> meeting(begin, end);
        if (meeting.front().slot == meeting.back().slot)
            continue;
        wedges.clear();
        for (const Corner& corner : meeting)
            wedges.emplace_back(mesh, corner.firstIndex, corner.number);
        // The tip of a huge fan would take quadratic time, so there the other two corners decide.
        constexpr size_t maxCompared = 256;
        for (size_t one = 0; one < meeting.size(); ++one) {
            bool isBacked = meeting.size() > maxCompared;
            for (size_t other = 0; other < meeting.size() && !isBacked; ++other)
                isBacked = meeting[other].slot != meeting[one].slot && wedges[other].backs(wedges[one]);
            if (isBacked && ++backedCorners[meeting[one].firstIndex] == 3)
                isTwin[meeting[one].firstIndex] = true;
        }
    }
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
    findRecutTwins(mesh, places, isTwin);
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
