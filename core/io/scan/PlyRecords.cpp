#include "core/io/scan/PlyRecords.h"

#include "core/io/obj/Statements.h"

#include <algorithm>
#include <numeric>

namespace diorama {

PlyRecords::PlyRecords(const PlyElement& element)
    : m_element(element), m_hasLists(element.hasLists()), m_isUsed(element.properties.size()),
      m_offsets(element.properties.size()) {
    std::iota(m_offsets.begin(), m_offsets.end(), 0);
}

PlyRecords::Column PlyRecords::peek(std::string_view name, bool isList) const {
    for (Column column = 0; column < m_element.properties.size(); ++column)
        if (m_element.properties[column].name == name && m_element.properties[column].countType.has_value() == isList)
            return column;
    return absent;
}

PlyRecords::Column PlyRecords::find(std::initializer_list<std::string_view> names, bool isList) {
    for (const std::string_view name : names) {
        if (const Column column = peek(name, isList); column != absent) {
            m_isUsed[column] = true;
            return column;
        }
    }
    return absent;
}

PlyRecords::Columns PlyRecords::findVector(std::initializer_list<std::initializer_list<std::string_view>> spellings) {
    Columns columns{absent, absent, absent, absent};
    for (const auto& names : spellings) {
        if (std::ranges::all_of(names, [this](std::string_view name) { return peek(name, false) != absent; })) {
            std::ranges::transform(names, columns.begin(), [this](std::string_view name) { return findValue({name}); });
            break;
        }
    }
    return columns;
}

QStringList PlyRecords::unusedNames() const {
    QStringList names;
    for (Column column = 0; column < m_isUsed.size(); ++column)
        if (!m_isUsed[column])
            names.append(obj::excerpt(m_element.properties[column].name));
    return names;
}

} // namespace diorama
