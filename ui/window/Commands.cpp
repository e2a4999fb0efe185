#include "ui/window/Commands.h"

#include "ui/widgets/Theme.h"

#include <QWidget>

namespace diorama {

void Commands::add(const Command& command) {
    auto* action = new QAction(command.text, &m_window);
    action->setObjectName(command.id);
    action->setCheckable(bool(command.isChecked));
    action->setIconVisibleInMenu(!command.isChecked);
    if (!command.icon.isEmpty())
        action->setIcon(themedIcon(command.icon));
    if (!command.keys.isEmpty()) {
        action->setShortcuts(QKeySequence::listFromString(command.keys));
        action->setToolTip(
            QString("%1 (%2)").arg(action->iconText(), action->shortcut().toString(QKeySequence::NativeText)));
    }
    connect(action, &QAction::triggered, this, [this, run = command.run] {
        finishTyping();
        run();
        refresh();
    });
    m_window.addAction(action);
    m_entries[command.id] = {action, command};
    m_order.append(command.id);
}

void Commands::addTo(QWidget* container, const QStringList& ids) const {
    for (const QString& id : ids) {
        QAction* action = id == "-" ? new QAction(container) : (*this)[id];
        action->setSeparator(id == "-");
        container->addAction(action);
    }
}

QStringList Commands::idsUnder(const QString& prefix) const {
    QStringList ids = m_order;
    ids.removeIf([&](const QString& id) { return !id.startsWith(prefix); });
    return ids;
}

void Commands::refresh() const {
    for (const auto& [id, entry] : m_entries) {
        const auto& [action, command] = entry;
        action->setEnabled(!command.isEnabled || command.isEnabled());
        if (command.isChecked)
            action->setChecked(command.isChecked());
    }
}

} // namespace diorama
