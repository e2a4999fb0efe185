#include "ui/dialogs/ToolDialog.h"

#include "core/edit/PrefabEdits.h"
#include "ui/theme/Theme.h"
#include "ui/widgets/ChoiceBox.h"
#include "ui/widgets/Floating.h"
#include "ui/widgets/NumberField.h"
#include "ui/widgets/PlainText.h"
#include "ui/widgets/Section.h"
#include "ui/workspace/StepTitles.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>

namespace diorama {

ToolDialog::ToolDialog(const QString& title, QWidget& window)
    : QDialog(&window), m_rows(new Section({})), m_note(hintLabel()) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(fontMetrics().horizontalAdvance('0') * 40);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->setContentsMargins(10, 0, 8, 10);
    for (QAbstractButton* button : buttons->buttons())
        button->setAccessibleName(button->text().remove('&'));
    m_accept = buttons->button(QDialogButtonBox::Ok);
    m_note->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_rows);
    layout->addWidget(m_note);
    layout->addStretch();
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

ToolDialog::Range ToolDialog::rangeOf(const Property& parameter) {
    return {parameter.minimum, parameter.maximum, parameter.step, parameter.unit,
            parameter.type == PropertyType::Integer};
}

void ToolDialog::addNumbers(const QString& label, std::span<double> values, const Range& range) {
    auto* row = new QWidget;
    auto* fields = new QHBoxLayout(row);
    fields->setContentsMargins({});
    fields->setSpacing(3);
    for (int axis = 0; axis < int(values.size()); ++axis) {
        double& value = values[axis];
        auto* field = new NumberField(range.step, range.unit);
        const QString tag = values.size() == 1 ? QString() : QChar('X' + axis);
        field->setTag(tag, axisColor(axis));
        field->setAccessibleName((label + ' ' + tag).trimmed());
        field->setValue(value);
        const auto take = [this, field, range, &value](double number) {
            value = std::clamp(range.isWhole ? std::round(number) : withoutNoise(number), range.minimum, range.maximum);
            field->setValue(value);
            Q_EMIT edited();
        };
        // The value from which a drag starts, and to which a cancelled drag returns.
        const auto settled = std::make_shared<double>(value);
        connect(this, &ToolDialog::replaced, field, [field, settled, &value] {
            *settled = value;
            field->setValue(value);
        });
        connect(field, &NumberField::entered, this, [take, settled, &value](const NumberChange& typed) {
            take(typed(value));
            *settled = value;
        });
        connect(field, &NumberField::dragged, this, [take, settled](double offset) { take(*settled + offset); });
        connect(field, &NumberField::dragEnded, this, [take, settled, &value](bool accepted) {
            if (accepted)
                *settled = value;
            else
                take(*settled);
        });
        fields->addWidget(field);
    }
    m_rows->addRow(label, {}, row);
}

void ToolDialog::addText(const QString& label, QString& text, const QString& placeholder) {
    auto* field = new QLineEdit(text);
    field->setAccessibleName(label);
    field->setPlaceholderText(placeholder);
    field->selectAll();
    connect(field, &QLineEdit::textEdited, this, [this, &text](const QString& typed) {
        text = typed;
        Q_EMIT edited();
    });
    m_rows->addRow(label, {}, field);
}

void ToolDialog::addChoice(const QString& label, const QStringList& items, int& index,
                           const std::function<void()>& then) {
    auto* box = new ChoiceBox;
    box->addItems(items);
    box->setCurrentIndex(index);
    box->setAccessibleName(label);
    connect(box, &QComboBox::activated, this, [this, &index, then](int chosen) {
        index = chosen;
        if (then)
            then();
        Q_EMIT replaced();
        Q_EMIT edited();
    });
    m_rows->addRow(label, {}, box);
}

void ToolDialog::setNote(const QString& text) {
    m_note->setText(text);
    m_note->setVisible(!text.isEmpty());
}

void ToolDialog::previewIn(Workspace& workspace, const std::function<void(Transaction&)>& change) {
    m_transaction = std::make_unique<Transaction>(workspace.document,
                                                  stepTitle(windowTitle(), workspace.scene(), workspace.selected()));
    const auto preview = [this, change, note = m_note->text()] {
        if (!m_transaction->isOpen())
            return;
        const QString objection = failureOf([&] {
            m_transaction->rewind();
            change(*m_transaction);
            gatherIntoOpenPlacement(*m_transaction);
            m_transaction->settlePrefabs();
            m_transaction->checkLimits();
        });
        if (!objection.isEmpty())
            m_transaction->rewind();
        m_transaction->preview();
        setNote(objection.isEmpty() ? note : objection);
        m_accept->setEnabled(objection.isEmpty());
    };
    connect(this, &ToolDialog::edited, this, preview);
    connect(this, &QDialog::finished, this, [this, &workspace](int result) {
        if (result == Accepted)
            workspace.commit(*m_transaction);
        else
            m_transaction->cancel();
    });
    connect(&workspace.document, &Document::changed, this, [this] {
        if (!m_transaction->isOpen() && isVisible())
            reject();
    });
    preview();
}

void ToolDialog::showOver(const QWidget& widget) {
    showFloating(*this, widget, {10, 36});
    activateWindow();
    if (auto* first = findChild<QLineEdit*>())
        first->setFocus();
}

} // namespace diorama
