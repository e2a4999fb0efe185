#pragma once

#include "core/document/Transaction.h"

namespace diorama {

/// Adds an effect at the end of the chain, with settings that suit its kind.
EffectId addEffect(Transaction& edit, EffectKind kind);

/// Moves an effect one place earlier in the chain if `step` is -1, or later if it is 1. The chain runs in the order of
/// ids, so the effect and its neighbour exchange ids; their keys and tracks stay with them. Returns the effect's new
/// id.
EffectId moveEffect(Transaction& edit, EffectId id, int step);

} // namespace diorama
