#include "ui/scatter/SettingField.h"

#include "core/geometry/Transform.h"

namespace diorama {

SettingField::SettingField(const QString& name, const Range& range, Setter set)
    : NumberField(range.step, range.unit), m_range(range), m_set(std::move(set)) {
    setAccessibleName(name);
    connect(this, &NumberField::entered, this, [this](const NumberChange& typed) { take(typed(m_value)); });
    connect(this, &NumberField::cleared, this, [this] { m_set(std::nullopt); });
    connect(this, &NumberField::dragged, this, [this](double offset) {
        const double start = m_dragStart.value_or(m_value);
        m_dragStart = start;
        const bool multiplies = m_range.kind == Kind::Proportional && start > 0;
        take(multiplies ? toDigits(start * std::exp(offset), 3) : start + offset);
    });
    connect(this, &NumberField::dragEnded, this, [this](bool accepted) {
        if (!accepted && m_dragStart)
            take(*m_dragStart);
        m_dragStart.reset();
    });
}

void SettingField::display(double value) {
    m_value = value;
    setValue(value);
}

void SettingField::take(double value) const {
    if (std::isnan(value))
        return;
    const double tidy = m_range.kind == Kind::Whole ? std::round(value) : withoutNoise(value);
    m_set(std::clamp(tidy, m_range.minimum, m_range.maximum));
}

} // namespace diorama
