#pragma once

#include "core/geometry/Math.h"
#include "core/io/scan/PlyHeader.h"

#include <array>
#include <span>

namespace diorama {

/// Steps through the records of one PLY element, as readPlyBody() passes them on, and finds their properties by name.
/// It remembers which properties were asked for, so that the others can be reported.
class PlyRecords {
public:
    /// The place of a property among the element's, or `absent`.
    using Column = size_t;
    static constexpr Column absent = ~size_t(0);

    /// The places of the components of a vector or colour. The first is `absent` if the element has no such vector.
    using Columns = std::array<Column, 4>;

    explicit PlyRecords(const PlyElement& element);

    const PlyElement& element() const { return m_element; }

    /// The first of these names that the element has as a single value.
    Column findValue(std::initializer_list<std::string_view> names) { return find(names, false); }
    /// The same for a list.
    Column findList(std::initializer_list<std::string_view> names) { return find(names, true); }
    /// The first of these sets of names that the element has in full.
    Columns findVector(std::initializer_list<std::initializer_list<std::string_view>> spellings);

    /// The names of the properties that nobody has looked for.
    QStringList unusedNames() const;

    /// Calls `visit` once for each record in `values`. During the call, the functions below read that record.
    template <class Visitor>
    void forEachIn(std::span<const double> values, const Visitor& visit) {
        for (size_t start = 0; start < values.size();) {
            m_record = values.data() + start;
            start += m_hasLists ? locateProperties() : m_offsets.size();
            visit();
        }
    }

    double value(Column column) const { return m_record[m_offsets[column]]; }
    Vec3 vector(const Columns& columns) const { return {value(columns[0]), value(columns[1]), value(columns[2])}; }
    std::span<const double> list(Column column) const {
        return {m_record + m_offsets[column] + 1, size_t(value(column))};
    }

private:
    Column find(std::initializer_list<std::string_view> names, bool isList);
    Column peek(std::string_view name, bool isList) const;

    /// Sets m_offsets for the present record, and returns its length.
    size_t locateProperties() {
        size_t offset = 0;
        for (Column column = 0; column < m_offsets.size(); ++column) {
            m_offsets[column] = offset;
            offset += m_element.properties[column].countType ? size_t(m_record[offset]) + 1 : 1;
        }
        return offset;
    }

    const PlyElement& m_element;
    bool m_hasLists;
    std::vector<bool> m_isUsed;
    std::vector<size_t> m_offsets; ///< Where each property starts in the present record.
    const double* m_record = nullptr;
};

} // namespace diorama
