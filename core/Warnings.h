#pragma once

#include "core/Text.h"

#include <QHash>
#include <QStringList>

namespace diorama {

/// What a reader could not use, or had to mend. A cause that recurs is listed once, with a count.
class Warnings {
public:
    /// `place` is a file name, perhaps followed by a line or a key.
    void add(const QString& place, const QString& cause) {
        constexpr qsizetype maxCauses = 200;
        const QString listed =
            m_counts.size() < maxCauses || m_counts.contains(cause) ? cause : Text::tr("further problems, not listed");
        if (!m_counts.contains(listed))
            m_first.append({place, listed});
        ++m_counts[listed];
    }

    /// Like add(), but a repeat is not counted.
    void addOnce(const QString& place, const QString& cause) {
        if (!m_counts.contains(cause))
            add(place, cause);
    }

    /// Notes that the file held something that could not be read, so that saving over it would lose that for good.
    void noteDamage() { m_isDamaged = true; }
    bool isDamaged() const { return m_isDamaged; }

    /// One line for each cause, such as "crate.mtl:7: cannot find wood_bump.png".
    QStringList messages() const {
        QStringList result;
        for (const auto& [place, cause] : m_first) {
            const qsizetype more = m_counts[cause] - 1;
            result.append(place + ": " + cause + (more > 0 ? Text::tr(" (and %1 more like it)").arg(more) : QString()));
        }
        return result;
    }

private:
    QList<std::pair<QString, QString>> m_first;
    QHash<QString, qsizetype> m_counts;
    bool m_isDamaged = false;
};

} // namespace diorama
