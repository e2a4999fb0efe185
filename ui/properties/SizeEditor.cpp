#include "ui/properties/SizeEditor.h"

#include "core/edit/TransformEdits.h"
#include "core/property/KnownProperties.h"
#include "ui/properties/ProportionLock.h"
#include "ui/theme/Theme.h"
#include "ui/widgets/NumberField.h"

namespace diorama {
namespace {

/// A size below this share of an object's largest is rounding error: the object is flat along that axis.
constexpr double flatSizeShare = 1e-9;

/// Has a field for the size along each of the object's own axes.
class SizeEditor final : public PropertyEditor {
public:
    explicit SizeEditor(Workspace& workspace) : PropertyEditor(workspace, properties::scale()) {
        setObjectName("dimensions");
        for (int axis = 0; axis < 3; ++axis) {
            auto* field = new NumberField(0.01, "m");
            m_fields[axis] = field;
            const QString tag = axisLetter(axis);
            field->setTag(tag, axisColor(axis));
            field->setAccessibleName(tr("Dimensions %1").arg(tag));
            connect(field, &NumberField::entered, this, [this, axis](const NumberChange& typed) {
                resize(axis, typed);
                endGesture(true);
            });
            connect(field, &NumberField::dragged, this,
                    [this, axis](double offset) { resize(axis, NumberChange{.factor = 1, .addend = offset}); });
            connect(field, &NumberField::dragEnded, this, &SizeEditor::endGesture);
            addControl(field);
        }
    }

private:
    Vec3 sizeOf(uint32_t id) const { return dimensionsOf(scene(), m_workspace.document.poses(), {id}); }

    void resize(int axis, const NumberChange& change) {
        previewEach([&](uint32_t id, const Value& value) {
            const Vec3& scale = std::get<Vec3>(value);
            const Vec3 sizes = sizeOf(id);
            const double size = sizes[axis];
            // No scale can give thickness to an object that is flat along this axis.
            const bool hasThickness = size > flatSizeShare * largest(sizes);
            if (!hasThickness || change(size) <= 0)
                return scale;
            return withScaleComponent(scale, axis, scale[axis] * (change(size) / size), m_workspace.keepsProportions());
        });
    }

    bool hasManyNestedGroups() const {
        constexpr int maxGroups = 8;
        const auto holdsSelectedGroup = [&](uint32_t id) {
            return std::ranges::any_of(scene().children({id}), [&](NodeId child) {
                return !scene().children(child).empty() && m_workspace.document.selection().contains(child);
            });
        };
        return ids().size() > 1 && std::ranges::count_if(ids(), holdsSelectedGroup) > maxGroups;
    }

    /// For each axis, whether any object's size differs from that of the first.
    glm::bvec3 axesThatDiffer(const Vec3& first) const {
        // Measuring many groups that are inside one another would take quadratic time. They are unlikely to be of one
        // size, so they are taken to differ.
        if (hasManyNestedGroups())
            return glm::bvec3(true);
        glm::bvec3 differs(false);
        for (size_t i = 1; i < ids().size() && !glm::all(differs); ++i)
            differs = differs || glm::greaterThan(glm::abs(sizeOf(ids()[i]) - first), first * 1e-6);
        return differs;
    }

    void refresh() override {
        const Vec3 first = sizeOf(ids().front());
        const glm::bvec3 differs = axesThatDiffer(first);
        for (int axis = 0; axis < 3; ++axis) {
            if (differs[axis])
                m_fields[axis]->setValue(std::nullopt);
            else if (first[axis] < flatSizeShare * largest(first))
                m_fields[axis]->setValue(0.0);
            else
                m_fields[axis]->setValue(toDigits(first[axis], 6)); // Vertices are floats, so further digits are noise.
        }
    }

    std::array<NumberField*, 3> m_fields{};
};

} // namespace

PropertyEditor* createSizeEditor(Workspace& workspace) {
    return new SizeEditor(workspace);
}

} // namespace diorama
