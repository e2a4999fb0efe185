#include "ui/scatter/ScatterSetup.h"

namespace diorama {

ScatterSetup::ScatterSetup(const Document& document) : m_document(document) {
    connect(&document, &Document::changed, this, &ScatterSetup::follow);
}

void ScatterSetup::follow(const ChangeSet& changes) {
    if (changes.everything) {
        // Ids and sizes mean something else in another scene.
        chosen.prefabs.clear();
        density = spacing = radius = std::nullopt;
        fill.count = 0;
    }
    const auto isListed = [this](PrefabId prefab) { return chosen.lists(prefab); };
    if (changes.everything || std::ranges::any_of(changes.prefabs, isListed))
        Q_EMIT changed();
}

ScatterSettings ScatterSetup::settings() const {
    const Scene& scene = m_document.scene();
    ScatterSettings settings = chosen;
    std::erase_if(settings.prefabs, [&](const WeightedPrefab& each) { return !scene.prefabs.contains(each.prefab); });

    const double natural = naturalSpacing(scene, settings.prefabs);
    const double widest = std::max(natural, spacing.value_or(0));
    settings.density = density.value_or(toDigits(naturalCrowding / (widest * widest), 2));
    // A spacing that the user has not typed gives way to a density that they have.
    const double fitting = density ? toDigits(std::sqrt(naturalCrowding / *density), 2) : natural;
    settings.spacing = spacing.value_or(std::min(natural, fitting));
    return settings;
}

double ScatterSetup::brushRadius() const {
    if (radius)
        return *radius;
    constexpr double spacingsInRadius = 3;
    const double suited = spacingsInRadius * naturalSpacing(m_document.scene(), settings().prefabs);
    return std::clamp(toDigits(suited, 2), minRadius, maxRadius);
}

void ScatterSetup::list(std::span<const PrefabId> prefabs) {
    for (const PrefabId prefab : prefabs)
        if (m_document.scene().prefabs.contains(prefab) && !chosen.lists(prefab))
            chosen.prefabs.push_back({prefab});
    Q_EMIT changed();
}

} // namespace diorama
