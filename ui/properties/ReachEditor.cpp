#include "ui/properties/ReachEditor.h"

#include "core/property/KnownProperties.h"
#include "core/shading/Lighting.h"
#include "ui/widgets/NumberField.h"

namespace diorama {
namespace {

class ReachEditor final : public PropertyEditor {
public:
    explicit ReachEditor(Workspace& workspace) : PropertyEditor(workspace, properties::lightAttenuation()) {
        setObjectName("reach");
        m_field->setAccessibleName(tr("Reach"));
        addControl(m_field);
        connect(m_field, &NumberField::entered, this, [this](const NumberChange& typed) {
            changeReach(typed);
            endGesture(true);
        });
        connect(m_field, &NumberField::cleared, this, [this] { setAll(m_property.defaultValue); });
        connect(m_field, &NumberField::dragged, this,
                [this](double offset) { changeReach(NumberChange{.factor = 1, .addend = offset}); });
        connect(m_field, &NumberField::dragEnded, this, &ReachEditor::endGesture);
    }

private:
    const Light& lightOf(uint32_t id) const { return *scene().nodes[{id}].light(); }
    QString changeTitle() const override { return titleFor(tr("Change %1").arg(tr("Reach"))); }

    void changeReach(const NumberChange& change) {
        previewEach([&](uint32_t id, const Value&) {
            // A drag on a light that never fades has to start somewhere.
            constexpr double startingReach = 10;
            constexpr double shortestReach = 1e-4;
            const double reach = reachOf(lightOf(id));
            const double wanted = change(std::isfinite(reach) ? reach : startingReach);
            return attenuationForReach(lightOf(id), std::max(wanted, shortestReach));
        });
    }

    void refresh() override {
        const double reach = reachOf(lightOf(ids().front()));
        m_field->setValue(isMixed() || !std::isfinite(reach) ? std::nullopt : std::optional(toDigits(reach, 6)));
        m_field->setTextForNoValue(isMixed() ? QString() : tr("Never fades"));
    }

    NumberField* m_field = new NumberField(0.02, "m");
};

} // namespace

PropertyEditor* createReachEditor(Workspace& workspace) {
    return new ReachEditor(workspace);
}

} // namespace diorama
