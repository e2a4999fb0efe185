#include "ui/actions/Commands.h"

#include "ui/theme/Theme.h"

#include <QMenu>
#include <QMenuBar>
#include <QScopedValueRollback>
#include <QSettings>
#include <QWidget>

namespace diorama {
namespace {

QList<QKeySequence> keysIn(const QString& text) {
    return text.isEmpty() ? QList<QKeySequence>() : QKeySequence::listFromString(text);
}

} // namespace

void Commands::add(const Command& command) {
    auto* action = new QAction(command.text, &m_window);
    action->setObjectName(command.id);
    action->setCheckable(bool(command.isChecked));
    action->setIconVisibleInMenu(!command.isChecked);
    if (!command.icon.isEmpty())
        action->setIcon(themedIcon(command.icon));
    connect(action, &QAction::triggered, this, [this, run = command.run] {
        finishTyping();
        {
            const QScopedValueRollback running(m_isRunning, true);
            if (const QString failure = failureOf(run); !failure.isEmpty())
                Q_EMIT failed(failure);
        }
        refresh();
    });
    m_window.addAction(action);
    m_entries[command.id] = {action, command};
    m_order.append(command.id);
    setKeys(command.id, keysIn(QSettings().value("keys/" + command.id, command.keys).toString()));
}

void Commands::addPreference(Command command, bool fallback, const std::function<void(bool)>& apply) {
    const auto isOn = std::make_shared<bool>(QSettings().value(command.id, fallback).toBool());
    apply(*isOn);
    command.isChecked = [isOn] { return *isOn; };
    command.run = [isOn, apply, id = command.id] {
        *isOn = !*isOn;
        QSettings().setValue(id, *isOn);
        apply(*isOn);
    };
    add(command);
}

QList<QKeySequence> Commands::defaultKeys(const QString& id) const {
    return keysIn(m_entries.at(id).second.keys);
}

void Commands::setKeys(const QString& id, const QList<QKeySequence>& keys) const {
    QAction* action = (*this)[id];
    action->setShortcuts(keys);
    const QString key = action->shortcut().toString(QKeySequence::NativeText);
    action->setToolTip(key.isEmpty() ? action->iconText() : QString("%1 (%2)").arg(action->iconText(), key));
}

QStringList Commands::rebind(const QString& id, const QList<QKeySequence>& keys) {
    QStringList losers;
    for (const QString& each : m_order) {
        QList<QKeySequence> own = each == id ? keys : (*this)[each]->shortcuts();
        if (each != id && own.removeIf([&](const QKeySequence& key) { return keys.contains(key); }) == 0)
            continue;
        if (each != id)
            losers.append(each);
        setKeys(each, own);
        if (QKeySequence::listToString(own) == QKeySequence::listToString(defaultKeys(each)))
            QSettings().remove("keys/" + each);
        else
            QSettings().setValue("keys/" + each, QKeySequence::listToString(own));
    }
    return losers;
}

QList<std::pair<QString, QString>> Commands::menuPaths() const {
    QList<std::pair<QString, QString>> paths;
    const std::function<void(const QWidget*, const QString&)> visit = [&](const QWidget* menu, const QString& prefix) {
        for (const QAction* item : menu->actions()) {
            if (item->menu())
                visit(item->menu(), prefix + item->iconText() + " › ");
            else if (m_entries.contains(item->objectName()))
                paths.emplace_back(item->objectName(), prefix + item->iconText());
        }
    };
    visit(m_window.menuBar(), {});
    return paths;
}

QString Commands::menuPath(const QString& id) const {
    for (const auto& [each, path] : menuPaths())
        if (each == id)
            return path;
    return {};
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
    if (m_isRunning)
        return;
    for (const auto& [id, entry] : m_entries) {
        const auto& [action, command] = entry;
        action->setEnabled(!command.isEnabled || command.isEnabled());
        if (command.isChecked)
            action->setChecked(command.isChecked());
    }
}

Command onSelection(Workspace& workspace, Command command, const NodeEdit& change, const QString& title) {
    command.run = [&workspace, change, step = title.isEmpty() ? QString(command.text).remove('&') : title] {
        workspace.edit(step, [&](Transaction& edit) { change(edit, std::vector(workspace.selected())); });
    };
    command.isEnabled = [&workspace] { return !workspace.selected().empty(); };
    return command;
}

Command onMovable(Workspace& workspace, Command command, const NodeEdit& change, const QString& title, size_t fewest) {
    const auto changeUnlocked = [&workspace, change, fewest](Transaction& edit, std::span<const NodeId> selected) {
        const std::vector<NodeId> ids = workspace.movable();
        if (ids.size() < selected.size())
            Q_EMIT workspace.announced(
                Commands::tr("Locked objects are left as they are. Object › Unlock All frees them."));
        if (ids.size() >= fewest)
            change(edit, ids);
    };
    command = onSelection(workspace, command, changeUnlocked, title);
    command.isEnabled = [&workspace, fewest] { return workspace.selected().size() >= fewest; };
    return command;
}

} // namespace diorama
