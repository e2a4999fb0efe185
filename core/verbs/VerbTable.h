#pragma once

#include "core/verbs/Verb.h"

namespace diorama {

/// The table of verbs.
const std::vector<const Verb*>& allVerbs();

/// The verb with that Verb::name, or null.
const Verb* findVerb(const QString& name);

} // namespace diorama
