#include "core/edit/TransformEdits.h"
#include "ui/properties/PropertyEditor.h"
#include "ui/theme/Theme.h"
#include "ui/widgets/NumberField.h"

namespace diorama {
namespace {

class SizeEditor final : public PropertyEditor {
public:
    explicit SizeEditor(Workspace& workspace) : PropertyEditor(workspace, propertyAt(Owner::Node, "scale")) {
        setObjectName("dimensions");
        for (int axis = 0; axis < 3; ++axis) {
            NumberField* field = m_fields[axis] = new NumberField(0.01, "m");
            const QString tag(QChar('X' + axis));
            field->setTag(tag, axisColor(axis));
            field->setAccessibleName(tr("Dimensions %1").arg(tag));
            connect(field, &NumberField::entered, this, [this, axis](const NumberChange& typed) {
                resize(axis, typed);
                endGesture(true);
            });
            connect(field, &NumberField::dragged, this, [this, axis](double offset) {
                resize(axis, NumberChange{1, 1, offset});
            });
            connect(field, &NumberField::dragEnded, this, &SizeEditor::endGesture);
            addControl(field);
        }
    }

private:
    Vec3 sizeOf(uint32_t id) const { return dimensionsOf(scene(), m_workspace.document.poses(), {id}); }

    // What is flat along an axis stays so, whatever its scale.
    void resize(int axis, const NumberChange& change) {
        previewEach([&](uint32_t id, Value value) {
            if (const double size = sizeOf(id)[axis]; size > 1e-9 * largest(sizeOf(id)) && change(size) > 0)
                std::get<Vec3>(value)[axis] *= change(size) / size;
            return value;
        });
    }

    void refresh() override {

        const Vec3 first = sizeOf(ids().front());

        // Measuring each of many nested groups would take quadratic time, and they are hardly of one size.
        constexpr int maxGroups = 8;
        const auto holdsSelected = [&](uint32_t id) {
            return std::ranges::any_of(scene().children({id}), [&](NodeId child) {
                return !scene().children(child).empty() && m_workspace.document.selection().contains(child);
            });
        };
        glm::bvec3 differs(ids().size() > 1 && std::ranges::count_if(ids(), holdsSelected) > maxGroups);
        for (size_t i = 1; i < ids().size() && !glm::all(differs); ++i)
            differs = differs || glm::greaterThan(glm::abs(sizeOf(ids()[i]) - first), first * 1e-6);
        // Meshes hold single precision, so further digits are noise.
        for (int axis = 0; axis < 3; ++axis)
            m_fields[axis]->setValue(
                differs[axis] ? std::nullopt
                              : std::optional(first[axis] < 1e-9 * largest(first) ? 0 : toDigits(first[axis], 6)));
    }

    std::array<NumberField*, 3> m_fields{};
};

} // namespace

PropertyEditor* createSizeEditor(Workspace& workspace) {
    return new SizeEditor(workspace);
}

} // namespace diorama
