#pragma once

#include "core/document/Transaction.h"
#include "tests/support/Scenes.h"

namespace diorama::test {

/// Reads a scene from the members of its top level, as version 2. Single quotes stand for double ones.
Scene sceneFromText(const QByteArray& members, QStringList* warnings = nullptr);

/// Two placements, "front" and "back", of the prefab "wheel". That holds a "tyre" with two placements of the prefab
/// "bolt", which holds a "head". The tyre turns in the clip "roll", and "back" overrides one head's material.
Scene wheelsScene();

/// variedScene() together with wheelsScene().
Scene variedSceneWithPrefabs();

/// The node that has a key, or no id.
NodeId keyed(const Scene& scene, const QString& key);

/// Opens one of the scene's placements, or closes the open one.
void openAtRandom(Document& document, Random& random);

/// One edit of prefabs, or any other edit, often to the open placement. Throws Error if it is refused.
void editPrefabsAtRandom(Transaction& edit, Random& random, const Scene& model);

/// Runs `work`, and returns false if it was refused for one of the reasons that prefabs give. It passes on any other
/// error.
bool isAllowedByPrefabs(const std::function<void()>& work);

} // namespace diorama::test
