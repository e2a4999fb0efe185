#pragma once

#include "core/document/Transaction.h"
#include "tests/support/Scenes.h"

namespace diorama::test {

/// One edit of any kind. `model` is what an import brings.
void editAtRandom(Transaction& edit, Random& random, const Scene& model);

/// How often a random test repeats: `usually`, unless the environment variable DIORAMA_TEST_ROUNDS asks for a longer
/// run.
inline int roundsOr(int usually) {
    const int asked = qEnvironmentVariableIntValue("DIORAMA_TEST_ROUNDS");
    return asked > 0 ? asked : usually;
}

} // namespace diorama::test
