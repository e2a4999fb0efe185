#pragma once

#include "core/scene/Table.h"

#include <QHash>
#include <QSet>

namespace diorama {

/// A name without the number that made it unique.
inline QString stemOf(const QString& name) {
    const qsizetype space = name.lastIndexOf(' ');
    return space > 0 && QStringView(name).mid(space + 1).toUInt() > 0 ? name.left(space) : name;
}

/// Hands out names that a table does not have yet: "Box", then "Box 2", "Box 3".
class UniqueNames {
public:
    template <class Object>
    explicit UniqueNames(const Table<Object>& table) {
        m_taken.reserve(qsizetype(table.size()));
        for (const Id<Object> id : table.ids())
            m_taken.insert(table[id].name);
    }

    QString take(const QString& wanted) {
        QString name = wanted;
        if (m_taken.contains(name)) {
            const QString stem = stemOf(wanted);
            for (int& number = m_lastNumber[stem]; m_taken.contains(name);)
                name = stem + ' ' + QString::number(++number + 1);
        }
        m_taken.insert(name);
        return name;
    }

private:
    QSet<QString> m_taken;
    QHash<QString, int> m_lastNumber;
};

} // namespace diorama
