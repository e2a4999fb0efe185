#pragma once

#include "core/edit/Jitter.h"
#include "core/verbs/Verb.h"

namespace diorama {

/// Adds the parameters for the turn, tilt, size and seed of a verb's member `jitter`.
template <class Typed>
void addVariationParameters(PropertyRows<Typed>& rows) {
    rows.add("turn", Text::tr("Random turn"), DIORAMA_FIELD(jitter.turn))
        .degrees(0, 180)
        .hint(Text::tr("How far each may turn either way. 180° allows any heading."));
    rows.add("tilt", Text::tr("Random tilt"), DIORAMA_FIELD(jitter.tilt))
        .degrees(0, 180)
        .hint(Text::tr("How far each may lean, in any direction."));
    rows.add("size", Text::tr("Random size"), DIORAMA_FIELD(jitter.size))
        .range(0, 95, 0.25)
        .hint(Text::tr("How much larger or smaller each may be, in per cent."));
    rows.add("seed", Text::tr("Seed"), DIORAMA_FIELD(jitter.seed))
        .range(0, 1e9, 0.1)
        .hint(Text::tr("Each number gives another arrangement, and always the same one."));
}

/// Adds the parameters for the whole of a verb's member `jitter`.
template <class Typed>
void addJitterParameters(PropertyRows<Typed>& rows) {
    rows.add("shift", Text::tr("Random shift"), DIORAMA_FIELD(jitter.offset)).metres(0);
    addVariationParameters(rows);
}

} // namespace diorama
