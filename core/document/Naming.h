#pragma once

#include "core/scene/Table.h"

#include <QHashFunctions>
#include <map>
#include <unordered_map>

namespace diorama {

/// A name without the number that made it unique: "Box" for "Box 2".
QString stemOf(const QString& name);

/// The names in use, where several objects may have the same one. "Box 2" is kept as the stem "Box" and the number 2,
/// and consecutive numbers as one run, so that a free name is quick to find among a hundred thousand copies.
class NameSet {
public:
    NameSet() = default;
    NameSet(const NameSet&) = delete;
    NameSet& operator=(const NameSet&) = delete;

    void add(const QString& name);
    /// Takes back one add() of that name.
    void remove(const QString& name);
    bool contains(const QString& name) const;
    /// The lowest number from `least` on that makes a free name with `stem`.
    uint firstFreeNumber(const QString& stem, uint least) const;

private:
    /// The numbers in use with one stem. Zero stands for the stem alone.
    struct Numbers {
        /// The last number of the run that holds `number`, if one does.
        std::optional<uint> endOfRun(uint number) const;

        std::map<uint, uint> runs;    ///< From the first number of each run to its last.
        std::map<uint, uint> repeats; ///< For a number that is used more than once, how many more times.
    };

    Numbers& numbersOf(QStringView stem);

    std::unordered_map<QString, Numbers> m_byStem;
    std::pair<const QString, Numbers>* m_latest =
        nullptr; ///< The entry used last, since the next name often has the same stem.
};

/// Hands out names that are not in use yet: "Box", then "Box 2", "Box 3".
class UniqueNames {
public:
    /// `inUse` must outlive this.
    explicit UniqueNames(const NameSet& inUse) : m_inUse(&inUse) {}

    /// Reads every name in the table.
    template <class Object>
    explicit UniqueNames(const Table<Object>& table) : m_inUse(&m_taken) {
        for (const Id<Object> id : table.ids())
            m_taken.add(table[id].name);
    }

    /// `wanted` if that is free, or else its stem with the next free number. The result is then in use.
    QString take(const QString& wanted);

private:
    NameSet m_taken;
    const NameSet* m_inUse;
    std::unordered_map<QString, uint> m_lastGiven; ///< For each stem, the last number that take() gave.
};

} // namespace diorama
