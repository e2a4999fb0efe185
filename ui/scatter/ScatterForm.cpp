#include "ui/scatter/ScatterForm.h"

#include "core/verbs/ScatterVerbs.h"
#include "ui/widgets/PlainText.h"

#include <QCheckBox>

namespace diorama {

ScatterForm::ScatterForm(ScatterSetup& setup) : Section(Text::tr("Arrangement")), m_setup(setup) {
    using Kind = SettingField::Kind;
    using Number = std::optional<double>;
    ScatterSettings& chosen = setup.chosen;
    const ScatterSettings usual;

    const auto setDensity = [&setup](Number density) {
        setup.density = density;
        setup.fill.count = 0;
    };
    addNumber("density", " /m²", Kind::Proportional, &ScatterSettings::density, setDensity);
    addNumber("spacing", "m", Kind::Proportional, &ScatterSettings::spacing,
              [&setup](Number spacing) { setup.spacing = spacing; });
    addNumber("slope", "°", Kind::Plain, &ScatterSettings::slope,
              [&chosen, usual](Number slope) { chosen.slope = slope.value_or(usual.slope); });
    addScatterSwitch(*this, setup, "followsNormal", chosen.followsNormal);
    addNumber("sink", "%", Kind::Plain, &ScatterSettings::sink,
              [&chosen](Number sink) { chosen.sink = sink.value_or(0); });

    const auto addAmount = [&](const QString& key, const QString& unit, double Jitter::* amount) {
        const auto get = [amount](const ScatterSettings& settings) { return settings.jitter.*amount; };
        const auto set = [&chosen, usual, amount](Number value) {
            chosen.jitter.*amount = value.value_or(usual.jitter.*amount);
        };
        addNumber(key, unit, Kind::Plain, get, set);
    };
    addAmount("turn", "°", &Jitter::turn);
    addAmount("tilt", "°", &Jitter::tilt);
    addAmount("size", "%", &Jitter::size);

    const auto getSeed = [](const ScatterSettings& settings) { return double(settings.jitter.seed); };
    addNumber("seed", {}, Kind::Whole, getSeed, [&chosen](Number seed) { chosen.jitter.seed = int(seed.value_or(1)); });
}

void ScatterForm::addNumber(const QString& key, const QString& unit, SettingField::Kind kind,
                            const std::function<double(const ScatterSettings&)>& get, const SettingField::Setter& set) {
    const Property& parameter = verbOf<verbs::Fill>().parameter(key);
    const auto setAndTell = [this, set](std::optional<double> value) {
        set(value);
        Q_EMIT m_setup.changed();
    };
    auto* field = new SettingField(parameter.label, {parameter.minimum, parameter.maximum, parameter.step, unit, kind},
                                   setAndTell);
    const auto refresh = [this, field, get] { field->display(get(m_setup.settings())); };
    connect(&m_setup, &ScatterSetup::changed, field, refresh);
    refresh();
    addRow(parameter.label, parameter.hint, field);
}

void addScatterSwitch(Section& section, ScatterSetup& setup, const QString& key, bool& value) {
    const Property& parameter = verbOf<verbs::Fill>().parameter(key);
    auto* box = new QCheckBox;
    box->setAccessibleName(parameter.label);
    box->setToolTip(asToolTip(parameter.hint));
    box->setChecked(value);
    QObject::connect(box, &QCheckBox::clicked, &setup, [&setup, &value](bool isOn) {
        value = isOn;
        Q_EMIT setup.changed();
    });
    section.addRow(parameter.label, parameter.hint, box);
}

} // namespace diorama
