#include "ui/panels/EffectsPanel.h"

#include "core/property/KnownProperties.h"
#include "core/verbs/AssetVerbs.h"
#include "ui/properties/PropertyForm.h"
#include "ui/widgets/PlainText.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QMenu>
#include <QToolButton>

namespace diorama {

EffectsPanel::EffectsPanel(Workspace& workspace)
    : m_workspace(workspace), m_list(new QListWidget),
      m_hint(hintLabel(tr("Effects work on the finished picture, from the top of the list down. Press + to add one."))),
      m_form(new PropertyForm(workspace, {Owner::Effect})), m_up(iconButton("up", tr("Move effect up"))),
      m_down(iconButton("down", tr("Move effect down"))), m_delete(iconButton("delete", tr("Delete effect"))) {
    QAbstractButton* add = iconButton("add", tr("Add effect"));
    m_list->setAccessibleName(tr("Effects"));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setSpacing(2);
    m_list->setFixedHeight(fontMetrics().height() * 8);
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(6, 4, 8, 4);
    buttons->setSpacing(2);
    for (QWidget* button : {add, m_up, m_down, m_delete})
        buttons->addWidget(button);
    buttons->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(buttons);
    layout->addWidget(m_hint);
    layout->addWidget(m_list);
    layout->addWidget(scrollable(m_form), 1);

    connect(add, &QAbstractButton::clicked, this, [this, add] { offerKinds(add); });
    connect(m_up, &QAbstractButton::clicked, this, [this] { move(-1); });
    connect(m_down, &QAbstractButton::clicked, this, [this] { move(1); });
    connect(m_delete, &QAbstractButton::clicked, this, [this] {
        m_workspace.edit(tr("Delete Effect"),
                         [this](Transaction& edit) { runVerb(edit, verbs::DeleteEffect{m_current}); });
    });
    connect(m_list, &QListWidget::currentRowChanged, this,
            [this](int row) { setCurrent(row < 0 ? EffectId() : m_workspace.scene().effects.ids()[row]); });
    connect(&workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        if (changes.everything || !changes.effects.empty())
            refresh();
    });
    refresh();
}

void EffectsPanel::offerKinds(QWidget* button) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const std::vector<Choice>& kinds = properties::effectKind().choices;
    for (size_t kind = 0; kind < kinds.size(); ++kind) {
        menu->addAction(kinds[kind].label, this, [this, kind, label = kinds[kind].label] {
            m_workspace.edit(tr("Add %1").arg(label),
                             [&](Transaction& edit) { m_current = runVerb(edit, verbs::AddEffect{EffectKind(kind)}); });
        });
    }
    popUpUnder(*menu, *button);
}

void EffectsPanel::move(int step) {
    m_workspace.edit(tr("Move Effect"),
                     [&](Transaction& edit) { m_current = runVerb(edit, verbs::MoveEffect{m_current, step}); });
}

void EffectsPanel::setCurrent(EffectId id) {
    const std::vector<EffectId> chain = m_workspace.scene().effects.ids();
    m_current = id;
    m_up->setEnabled(id && id != chain.front());
    m_down->setEnabled(id && id != chain.back());
    m_delete->setEnabled(bool(id));
    m_form->setTargets({{Owner::Effect, {id.value}}});
}

void EffectsPanel::refresh() {
    const Table<Effect>& effects = m_workspace.scene().effects;
    const std::vector<EffectId> chain = effects.ids();
    if (chain.empty())
        setCurrent({});
    else if (effects.contains(m_current))
        setCurrent(m_current);
    else
        setCurrent(chain.back());
    const QSignalBlocker quiet(m_list);
    m_list->clear();
    for (const EffectId id : chain) {
        m_list->addItem(effects[id].enabled ? effects[id].name : tr("%1 (off)").arg(effects[id].name));
        if (id == m_current)
            m_list->setCurrentRow(m_list->count() - 1);
    }
    m_list->setVisible(!chain.empty());
    m_hint->setVisible(chain.empty());
}

} // namespace diorama
