#pragma once

#include "core/document/Transaction.h"

namespace diorama {

/// Sets a property as a panel does. Unlike Transaction::set(), it also adjusts the settings that go with it:
///
/// - A new order of rotation gets new angles, so that the node and its keyframes stay turned as they are.
/// - A light's highlights follow its colour, unless they have been given a colour of their own.
/// - A directional light that becomes a lamp starts to fade with distance.
void changeProperty(Transaction& edit, const Property& property, std::vector<Assignment> assignments);

} // namespace diorama
