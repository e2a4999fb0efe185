#pragma once

#include "ui/widgets/NumberField.h"

#include <functional>

namespace diorama {

/// A number field for a setting that lives outside the scene. It keeps what is typed or dragged within a range.
class SettingField : public NumberField {
public:
    enum class Kind : uint8_t {
        Plain,
        Whole,
        Proportional, ///< Dragging multiplies it, which suits a size of any magnitude.
    };

    struct Range {
        double minimum = 0;
        double maximum = 1e9;
        double step = 0.01; ///< What dragging by one pixel adds, or for Kind::Proportional what share.
        QString unit = {};
        Kind kind = Kind::Plain;
    };

    /// Takes the new value, or nothing if the user has cleared the field to ask for the default.
    using Setter = std::function<void(std::optional<double>)>;

    SettingField(const QString& name, const Range& range, Setter set);

    /// Shows the setting's present value.
    void display(double value);

private:
    void take(double value) const;

    Range m_range;
    Setter m_set;
    double m_value = 0;
    std::optional<double> m_dragStart;
};

} // namespace diorama
