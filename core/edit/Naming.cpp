#include "core/edit/Naming.h"

namespace diorama {
namespace {

/// The stem and the number, which is zero if the name does not end in one.
std::pair<QStringView, uint> partsOf(QStringView name) {
    const qsizetype space = name.lastIndexOf(' ');
    const uint number = space > 0 ? name.mid(space + 1).toUInt() : 0;
    return {number > 0 ? name.left(space) : name, number};
}

} // namespace

QString stemOf(const QString& name) {
    return partsOf(name).first.toString();
}

bool UniqueNames::Family::claim(uint number) {
    const auto next = takenRuns.upper_bound(number);
    uint* last = next == takenRuns.begin() ? nullptr : &std::prev(next)->second;
    if (last && *last >= number)
        return false;
    if (last && *last + 1 == number)
        *last = number;
    else
        takenRuns.emplace_hint(next, number, number);
    return true;
}

UniqueNames::Family& UniqueNames::familyOf(QStringView stem) {
    if (!m_latest || m_latest->first != stem)
        m_latest = &*m_families.try_emplace(stem.toString()).first;
    return m_latest->second;
}

bool UniqueNames::claim(const QString& name) {
    const auto [stem, number] = partsOf(name);
    // "Box 02" is another name than "Box 2".
    const bool isPlain = number > 0 && name[stem.size() + 1].digitValue() > 0 && name.back().isDigit();
    return familyOf(isPlain ? stem : name).claim(isPlain ? number : 0);
}

QString UniqueNames::take(const QString& wanted) {
    if (claim(wanted))
        return wanted;
    const QStringView stem = partsOf(wanted).first;
    Family& family = familyOf(stem);
    do
        ++family.lastGiven;
    while (!family.claim(family.lastGiven));
    return QLatin1String("%1 %2").arg(stem, QString::number(family.lastGiven));
}

} // namespace diorama
