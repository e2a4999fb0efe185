#include "core/scatter/Sowing.h"

#include "core/edit/PrefabEdits.h"
#include "core/edit/TransformEdits.h"

namespace diorama {

Sowing::Sowing(const Scene& scene, const ScatterSettings& settings, const Survey& survey)
    : m_followsNormal(settings.followsNormal), m_jitter(settings.jitter), m_taken(settings.spacing) {
    double weightSoFar = 0;
    for (const auto& [prefab, weight] : settings.prefabs) {
        if (weight <= 0)
            continue;
        weightSoFar += weight;
        const PrefabExtent extent = PrefabExtent::of(scene, prefab);
        m_kinds.push_back({prefab, extent.foot + Vec3(0, extent.height * settings.sink / 100, 0), weightSoFar});
    }
    for (const ScatteredPlacement& earlier : survey.scattered)
        m_taken.add(earlier.foot);
}

void Sowing::take(const SurfaceSpot& spot, SeededRandom random) {
    const double choice = random.fraction() * m_kinds.back().weightSoFar;
    const Kind& kind = *std::ranges::lower_bound(m_kinds, choice, {}, &Kind::weightSoFar);

    const Variation variation = Variation::draw(m_jitter, random);
    Mat3 linear = variation.rotation * variation.scale;
    if (m_followsNormal)
        linear = rotationBetween({0, 1, 0}, spot.normal) * linear;

    m_waiting.emplace_back(kind.prefab, translation(spot.point - linear * kind.foot) * Mat4(linear));
    m_taken.add(spot.point);
}

std::vector<NodeId> Sowing::place(Transaction& edit, NodeId group) {
    // Rounding to millionths keeps the panel tidy and the file short, and hides the last digits of sines, which differ
    // between platforms.
    const auto rounded = [](const Vec3& value) { return glm::round(value * 1e6) / 1e6; };
    const Mat4 toGroup = worldToChildren(edit, group);
    std::vector<NewPlacement> placements;
    placements.reserve(m_waiting.size());
    for (const auto& [prefab, world] : m_waiting) {
        Transform transform = Transform::fromMatrix(toGroup * world, {});
        if (toGroup == Mat4(1))
            transform = {rounded(transform.position), rounded(transform.rotation), Vec3(rounded(transform.scale).x)};
        placements.push_back({prefab, transform, group});
    }
    m_waiting.clear();
    return placePrefabs(edit, placements);
}

} // namespace diorama
