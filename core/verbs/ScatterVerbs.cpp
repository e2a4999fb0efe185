#include "core/verbs/ScatterVerbs.h"

#include "core/verbs/JitterParameters.h"

namespace diorama::verbs {
namespace {

QStringList wordsOfWeights(const QString& weights) {
    return weights.simplified().split(' ', Qt::SkipEmptyParts);
}

QString mistakeInWeights(const QString& weights) {
    for (const QString& word : wordsOfWeights(weights)) {
        bool isNumber = false;
        const double weight = word.toDouble(&isNumber);
        if (!isNumber || !(weight >= 0 && weight <= 1e6))
            return Text::tr("must be numbers from 0 to a million, parted by spaces");
    }
    return {};
}

} // namespace

Fill Fill::with(std::vector<NodeId> nodes, const ScatterSettings& settings, const FillOptions& options) {
    Fill fill{.nodes = std::move(nodes),
              .density = settings.density,
              .spacing = settings.spacing,
              .slope = settings.slope,
              .followsNormal = settings.followsNormal,
              .jitter = settings.jitter,
              .sink = settings.sink,
              .options = options};
    for (const auto& [prefab, weight] : settings.prefabs) {
        fill.prefabs.push_back(prefab);
        fill.weights += QString::number(weight, 'g', 17) + ' ';
    }
    return fill;
}

Verb Fill::describe() {
    return makeVerb<Fill>("fill", Text::tr("Fill", "scattering"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("prefabs", Text::tr("Prefabs"), DIORAMA_FIELD(prefabs)).linksTo(Owner::Prefab).required();
        rows.add("weights", Text::tr("Weights"), DIORAMA_FIELD(weights)).checkedBy(mistakeInWeights);
        rows.add("density", Text::tr("Density"), DIORAMA_FIELD(density))
            .range(1e-9, 1e9)
            .hint(Text::tr("How many stand on each square metre. Clear it to suit the prefabs' size."));
        rows.add("spacing", Text::tr("Spacing"), DIORAMA_FIELD(spacing))
            .metres(0)
            .hint(Text::tr("The least distance between two, including those scattered before. Clear it to suit the "
                           "prefabs' size."));
        rows.add("slope", Text::tr("Slope limit"), DIORAMA_FIELD(slope))
            .degrees(0, 180)
            .hint(Text::tr("Steeper surfaces stay bare. 90° allows walls, and 180° ceilings."));
        rows.add("followsNormal", Text::tr("Follow slope"), DIORAMA_FIELD(followsNormal))
            .hint(Text::tr("They stand at right angles to the surface, instead of upright."));
        rows.add("sink", Text::tr("Sink"), DIORAMA_FIELD(sink))
            .range(0, 100, 0.2)
            .hint(Text::tr("Buries this share of each one's height, which hides roots and the bases of tiles."));
        addVariationParameters(rows);
        rows.add("count", Text::tr("Count"), DIORAMA_FIELD(options.count))
            .range(0, maxFillCount, 1)
            .hint(Text::tr("Type how many you want. Clear it to go by the density."));
        rows.add("keepsClear", Text::tr("Avoid objects"), DIORAMA_FIELD(options.keepsClear))
            .hint(Text::tr("Leaves free the ground on which other objects stand."));
        rows.add("addsGround", Text::tr("Add a ground"), DIORAMA_FIELD(options.addsGround))
            .hint(Text::tr("With nothing selected, it also lays a green disc under the scene."));
    });
}

std::vector<NodeId> Fill::apply(Transaction& edit) const {
    ScatterSettings settings{{}, density, spacing, slope, followsNormal, jitter, sink};
    const QStringList words = wordsOfWeights(weights);
    for (const PrefabId prefab : prefabs)
        settings.prefabs.push_back({prefab, words.value(qsizetype(settings.prefabs.size()), "1").toDouble()});
    return fillSurfaces(edit, nodes, settings, options);
}

} // namespace diorama::verbs
