#pragma once

#include "ui/scatter/ScatterSetup.h"
#include "ui/scatter/SettingField.h"
#include "ui/widgets/Section.h"

namespace diorama {

/// The fields of the settings that the brush and Fill share.
class ScatterForm : public Section {
public:
    /// `setup` must outlive it.
    explicit ScatterForm(ScatterSetup& setup);

private:
    /// Adds the field for a parameter of the verb Fill. `set` changes the setup, and `get` reads the value back.
    void addNumber(const QString& key, const QString& unit, SettingField::Kind kind,
                   const std::function<double(const ScatterSettings&)>& get, const SettingField::Setter& set);

    ScatterSetup& m_setup;
};

/// Adds to `section` a check box for a parameter of the verb Fill. `value` is a member of `setup`.
void addScatterSwitch(Section& section, ScatterSetup& setup, const QString& key, bool& value);

} // namespace diorama
