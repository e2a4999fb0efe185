#pragma once

#include "core/scene/PrefabParts.h"

namespace diorama {

/// How deeply prefabs may be nested in each other.
inline constexpr size_t maxPrefabNesting = 256;

/// The most characters that the keys of all the parts may have together. Keys grow with each level of nesting, so a
/// short file could otherwise fill the memory with them.
inline constexpr double maxPartKeyCharacters = 1e9;

/// The size that a list of nodes has once its placements are filled in. It can be added up without making any part, so
/// that a few lines that stand for billions of nodes are refused at once. The counts are doubles, which cannot
/// overflow.
struct ExpandedSize {
    double nodes = 0;
    double keyCharacters = 0;
    size_t nesting = 0; ///< Of the most deeply nested prefab that is placed in the list.

    /// The size of what a prefab holds.
    static ExpandedSize of(const PrefabParts& parts);

    /// Counts the parts of one placement whose own key has that length.
    void addParts(const ExpandedSize& prefab, qsizetype keyLength);
    /// Counts another list too.
    void add(const ExpandedSize& other);

    /// A message that names the limit that is passed, or an empty string.
    QString limitError() const;
};

/// The message that refuses a prefab, by name, for passing a limit.
QString prefabPastLimit(const QString& name, const QString& limitError);

/// The message that refuses a prefab, by name, for being nested in itself.
QString prefabHoldsItself(const QString& name);

/// treeLimitError(), which names the prefab if a placement is what makes the tree too deep.
QString treeErrorNamingPrefab(const Scene& scene);

/// Checks the nesting of a scene's prefabs, and their size together. Returns a message or an empty string.
QString prefabLimitError(const Scene& scene);

} // namespace diorama
