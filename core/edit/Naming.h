#pragma once

#include "core/scene/Table.h"

#include <QHash>

#include <map>
#include <unordered_map>

namespace diorama {

/// A name without the number that made it unique.
QString stemOf(const QString& name);

/// Hands out names that a table does not have yet: "Box", then "Box 2", "Box 3".
class UniqueNames {
public:
    template <class Object>
    explicit UniqueNames(const Table<Object>& table) {
        for (const Id<Object> id : table.ids())
            claim(table[id].name);
    }
    UniqueNames(const UniqueNames&) = delete;
    UniqueNames& operator=(const UniqueNames&) = delete;

    QString take(const QString& wanted);

private:
    /// The names of one stem. Keeping numbers rather than text makes a hundred thousand copies quick to name.
    struct Family {
        /// False if it is already taken. Zero stands for the stem alone.
        bool claim(uint number);

        std::map<uint, uint> takenRuns; ///< The first and last number of each.
        uint lastGiven = 1;
    };

    Family& familyOf(QStringView stem);
    /// False if it is already taken.
    bool claim(const QString& name);

    std::unordered_map<QString, Family> m_families;
    std::pair<const QString, Family>* m_latest = nullptr;
};

} // namespace diorama
