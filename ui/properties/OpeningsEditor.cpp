#include "ui/properties/OpeningsEditor.h"

#include "core/Text.h"
#include "core/geometry/shapes/Openings.h"
#include "core/property/KnownProperties.h"
#include "ui/theme/Theme.h"
#include "ui/widgets/NumberField.h"
#include "ui/widgets/PlainText.h"

#include <QGridLayout>
#include <QPushButton>
#include <QToolButton>

#include <array>

namespace diorama {
namespace {

/// The numbers of an opening, in the order of their fields. A door has no field for the last.
constexpr std::array openingNumbers{&Opening::width, &Opening::height, &Opening::x, &Opening::sill};

class OpeningsEditor final : public PropertyEditor {
public:
    explicit OpeningsEditor(Workspace& workspace)
        : PropertyEditor(workspace, properties::wallOpenings()), m_list(new QVBoxLayout),
          m_mixedHint(hintLabel(Text::tr("These walls have different openings."))) {
        m_mixedHint->setContentsMargins({});
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(addingButton(Opening::Kind::Door, Text::tr("Door"), Text::tr("Add a door")));
        buttons->addWidget(
            addingButton(Opening::Kind::Window, Text::tr("Window", "in a wall"), Text::tr("Add a window")));
        QVBoxLayout* column = addColumn();
        column->addLayout(buttons);
        column->addWidget(m_mixedHint);
        column->addLayout(m_list);
    }

private:
    /// The widgets for one opening. They are hidden, and not deleted, while the wall has fewer.
    struct Row {
        QWidget* widget;
        QLabel* name;
        QToolButton* remover;
        std::array<NumberField*, openingNumbers.size()> fields;
    };

    static QString labelOf(size_t number) {
        const std::array labels{Text::tr("Width"), Text::tr("Height"), Text::tr("Along", "a wall"), Text::tr("Sill")};
        return labels.at(number);
    }

    QPushButton* addingButton(Opening::Kind kind, const QString& text, const QString& name) {
        auto* button = new QPushButton(themedIcon("add"), text);
        button->setAccessibleName(name);
        button->setToolTip(name);
        connect(button, &QPushButton::clicked, this, [this, kind] {
            changeOpenings([kind](std::vector<Opening>& openings, const Shape& wall) {
                openings.push_back(nextOpening(wall, kind));
            });
            endGesture(true);
        });
        return button;
    }

    void changeOpenings(const std::function<void(std::vector<Opening>&, const Shape& wall)>& change) {
        previewEach([&](uint32_t id, Value value) {
            const Shape& shape = *scene().meshes[{id}].shape;
            if (shape.kind != ShapeKind::Wall)
                return value;
            std::vector<Opening> openings = readOpenings(shape.openings);
            change(openings, shape);
            return Value(writeOpenings(openings));
        });
    }

    void changeNumber(size_t index, size_t number, const NumberChange& change) {
        changeOpenings([&](std::vector<Opening>& openings, const Shape&) {
            if (index < openings.size())
                openings[index].*openingNumbers[number] = change(openings[index].*openingNumbers[number]);
        });
    }

    void removeOpening(size_t index) {
        changeOpenings([index](std::vector<Opening>& openings, const Shape&) {
            if (index < openings.size())
                openings.erase(openings.begin() + ptrdiff_t(index));
        });
        endGesture(true);
    }

    NumberField* createField(size_t index, size_t number) {
        const std::array hints{Text::tr("Width"), Text::tr("Height"),
                               Text::tr("From the middle of the wall to the middle of the opening"),
                               Text::tr("From the foot of the wall to the window")};
        auto* field = new NumberField(0.01, "m");
        field->setTag(labelOf(number), {});
        field->setToolTip(hints.at(number));
        connect(field, &NumberField::entered, this, [this, index, number](const NumberChange& typed) {
            changeNumber(index, number, typed);
            endGesture(true);
        });
        connect(field, &NumberField::dragged, this, [this, index, number](double offset) {
            changeNumber(index, number, NumberChange{.factor = 1, .addend = offset});
        });
        connect(field, &NumberField::dragEnded, this, &OpeningsEditor::endGesture);
        return field;
    }

    void addRow() {
        const size_t index = m_rows.size();
        Row row{new QWidget, new ElidedLabel, iconButton("close", Text::tr("Remove")), {}};
        connect(row.remover, &QToolButton::clicked, this, [this, index] { removeOpening(index); });
        auto* grid = new QGridLayout(row.widget);
        grid->setContentsMargins({});
        grid->setSpacing(3);
        grid->setColumnStretch(0, 1);
        grid->setColumnStretch(1, 1);
        grid->addWidget(row.name, 0, 0);
        grid->addWidget(row.remover, 0, 1, Qt::AlignRight);
        for (size_t number = 0; number < row.fields.size(); ++number) {
            row.fields[number] = createField(index, number);
            grid->addWidget(row.fields[number], 1 + int(number / 2), int(number % 2));
        }
        m_list->addWidget(row.widget);
        m_rows.push_back(row);
    }

    void refresh() override {
        m_mixedHint->setVisible(isMixed());
        const std::vector<Opening> openings = readOpenings(isMixed() ? QString() : std::get<QString>(firstValue()));
        while (m_rows.size() < openings.size())
            addRow();
        for (size_t index = 0; index < m_rows.size(); ++index) {
            const Row& row = m_rows[index];
            row.widget->setVisible(index < openings.size());
            if (index >= openings.size())
                continue;
            const QString name = openingName(openings, index);
            row.name->setText(name);
            row.remover->setAccessibleName(Text::tr("Remove %1").arg(name));
            for (size_t number = 0; number < row.fields.size(); ++number) {
                row.fields[number]->setAccessibleName(name + ' ' + labelOf(number));
                row.fields[number]->setValue(openings[index].*openingNumbers[number]);
            }
            row.fields.back()->setVisible(openings[index].kind == Opening::Kind::Window);
        }
    }

    QVBoxLayout* m_list;
    QLabel* m_mixedHint;
    std::vector<Row> m_rows;
};

} // namespace

PropertyEditor* createOpeningsEditor(Workspace& workspace) {
    return new OpeningsEditor(workspace);
}

} // namespace diorama
