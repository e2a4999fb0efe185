#include "core/document/Naming.h"

namespace diorama {
namespace {

/// The stem and the number, which is zero if the name does not end in one.
std::pair<QStringView, uint> partsOf(QStringView name) {
    const qsizetype space = name.lastIndexOf(' ');
    const uint number = space > 0 ? name.mid(space + 1).toUInt() : 0;
    return {number > 0 ? name.left(space) : name, number};
}

/// Like partsOf(), but only for a number written as take() writes it: "Box 02" is another name than "Box 2".
std::pair<QStringView, uint> exactPartsOf(QStringView name) {
    const auto [stem, number] = partsOf(name);
    const bool isPlain = number > 0 && name[stem.size() + 1].digitValue() > 0 && name.back().isDigit();
    return isPlain ? std::pair(stem, number) : std::pair(name, 0U);
}

} // namespace

QString stemOf(const QString& name) {
    return partsOf(name).first.toString();
}

std::optional<uint> NameSet::Numbers::endOfRun(uint number) const {
    const auto next = runs.upper_bound(number);
    if (next == runs.begin() || std::prev(next)->second < number)
        return {};
    return std::prev(next)->second;
}

NameSet::Numbers& NameSet::numbersOf(QStringView stem) {
    if (!m_latest || m_latest->first != stem)
        m_latest = &*m_byStem.try_emplace(stem.toString()).first;
    return m_latest->second;
}

void NameSet::add(const QString& name) {
    const auto [stem, number] = exactPartsOf(name);
    Numbers& numbers = numbersOf(stem);
    const auto next = numbers.runs.upper_bound(number);
    uint* endBefore = next == numbers.runs.begin() ? nullptr : &std::prev(next)->second;
    if (endBefore && *endBefore >= number)
        ++numbers.repeats[number];
    else if (endBefore && *endBefore + 1 == number)
        *endBefore = number;
    else
        numbers.runs.emplace_hint(next, number, number);
}

void NameSet::remove(const QString& name) {
    const auto [stem, number] = exactPartsOf(name);
    Numbers& numbers = numbersOf(stem);
    if (const auto repeat = numbers.repeats.find(number); repeat != numbers.repeats.end()) {
        if (--repeat->second == 0)
            numbers.repeats.erase(repeat);
        return;
    }
    const auto run = std::prev(numbers.runs.upper_bound(number));
    if (number < run->second)
        numbers.runs.emplace(number + 1, run->second);
    if (number > run->first)
        run->second = number - 1;
    else
        numbers.runs.erase(run);
}

bool NameSet::contains(const QString& name) const {
    const auto [stem, number] = exactPartsOf(name);
    const auto found = m_byStem.find(stem.toString());
    return found != m_byStem.end() && found->second.endOfRun(number);
}

uint NameSet::firstFreeNumber(const QString& stem, uint least) const {
    const auto found = m_byStem.find(stem);
    if (found == m_byStem.end())
        return least;
    while (const std::optional<uint> end = found->second.endOfRun(least))
        least = *end + 1;
    return least;
}

QString UniqueNames::take(const QString& wanted) {
    if (!m_inUse->contains(wanted) && !m_taken.contains(wanted)) {
        m_taken.add(wanted);
        return wanted;
    }
    const QString stem = stemOf(wanted);
    uint& number = m_lastGiven.try_emplace(stem, 1).first->second;
    uint candidate = number + 1;
    // The number must be free in both sets. Each moves it past its own runs in turn, until neither has to.
    while (number != candidate) {
        number = m_inUse->firstFreeNumber(stem, candidate);
        candidate = m_taken.firstFreeNumber(stem, number);
    }
    QString name = QLatin1String("%1 %2").arg(stem, QString::number(number));
    m_taken.add(name);
    return name;
}

} // namespace diorama
