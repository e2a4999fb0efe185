#include "core/scatter/ScatterSettings.h"

#include "core/scene/PrefabParts.h"

namespace diorama {

bool ScatterSettings::lists(PrefabId prefab) const {
    return std::ranges::find(prefabs, prefab, &WeightedPrefab::prefab) != prefabs.end();
}

bool ScatterSettings::hasAnyToPlace() const {
    return std::ranges::any_of(prefabs, [](const WeightedPrefab& each) { return each.weight > 0; });
}

bool ScatterSettings::allowsSlope(const Vec3& normal) const {
    // Vertices are floats, so a face that is meant to be level or upright may be slightly off.
    constexpr double slack = 1e-6;
    return normal.y >= cosSin(slope).x - slack;
}

SeededRandom ScatterSettings::randomIn(const Scene& scene) const {
    SeededRandom random(uint64_t(jitter.seed));
    for (const WeightedPrefab& each : prefabs)
        for (const QChar letter : scene.prefabs[each.prefab].key)
            random = random.branch(letter.unicode());
    return random;
}

PrefabExtent PrefabExtent::of(const Scene& scene, PrefabId prefab) {
    const Scene& tree = scene.prefabs[prefab].parts->tree;
    const Poses poses(tree);
    Box box;
    tree.walk([&](NodeId id, const Node& node) {
        if (const Geometry* geometry = scene.geometry(node); geometry && poses.isShown(id))
            box.add(geometry->bounds().transformed(poses.matrix(id)));
    });
    if (box.isEmpty() || !isFinite(box.size()) || largest(box.size()) <= 0)
        return {};

    const Vec3 size = box.size();
    PrefabExtent extent;
    extent.width = std::max({size.x, size.z, size.y / 100});
    extent.height = size.y;
    // A little below the origin is meant to be underground, as roots are.
    if (box.min.y > 0 || box.min.y < -size.y / 4)
        extent.foot.y = box.min.y;
    for (const int axis : {0, 2})
        if (box.min[axis] > 0 || box.max[axis] < 0)
            extent.foot[axis] = box.center()[axis];
    return extent;
}

double naturalSpacing(const Scene& scene, std::span<const WeightedPrefab> prefabs) {
    double widths = 0;
    double weights = 0;
    for (const auto& [prefab, weight] : prefabs) {
        widths += PrefabExtent::of(scene, prefab).width * weight;
        weights += weight;
    }
    constexpr double shareOfWidth = 0.8;
    return weights > 0 ? toDigits(widths / weights * shareOfWidth, 2) : 1;
}

} // namespace diorama
