#pragma once

#include "core/document/Transaction.h"

namespace diorama {

/// Adds to the end of the chain.
EffectId addEffect(Transaction& edit, EffectKind kind);

/// Exchanges an effect with its neighbour, `step` being -1 or 1. Returns the id that it then has.
EffectId moveEffect(Transaction& edit, EffectId id, int step);

} // namespace diorama
