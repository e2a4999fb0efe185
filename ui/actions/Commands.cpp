#include "ui/actions/Commands.h"

#include "ui/theme/Theme.h"
#include "ui/workspace/StepTitles.h"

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
    connect(action, &QAction::triggered, this, [this, action, run = command.run] {
        finishTyping();
        Q_EMIT aboutToRun();
        {
            const QScopedValueRollback running(m_isRunning, true);
            if (const QString failure = failureOf(run); !failure.isEmpty())
                Q_EMIT failed(failure);
        }
        Q_EMIT ran(action);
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
    m_preferenceDefaults[command.id] = fallback;
    add(command);
}

void Commands::rereadSettings() {
    const QSettings settings;
    for (const auto& [id, fallback] : m_preferenceDefaults)
        if (const Command& command = m_entries.at(id).command;
            command.isChecked() != settings.value(id, fallback).toBool())
            command.run();
    for (const auto& [id, entry] : m_entries)
        setKeys(id, keysIn(settings.value("keys/" + id, entry.command.keys).toString()));
    refresh();
}

QList<QKeySequence> Commands::defaultKeys(const QString& id) const {
    return keysIn(m_entries.at(id).command.keys);
}

void Commands::setKeys(const QString& id, const QList<QKeySequence>& keys) const {
    QAction* action = (*this)[id];
    action->setShortcuts(keys);
    const QString key = action->shortcut().toString(QKeySequence::NativeText);
    action->setToolTip(key.isEmpty() ? action->iconText() : QString("%1 (%2)").arg(action->iconText(), key));
}

void Commands::setAndSaveKeys(const QString& id, const QList<QKeySequence>& keys) const {
    setKeys(id, keys);
    const QString text = QKeySequence::listToString(keys);
    if (text == QKeySequence::listToString(defaultKeys(id)))
        QSettings().remove("keys/" + id);
    else
        QSettings().setValue("keys/" + id, text);
}

QStringList Commands::rebind(const QString& id, const QList<QKeySequence>& keys) {
    QStringList losers;
    for (const QString& other : m_order) {
        if (other == id)
            continue;
        QList<QKeySequence> kept = (*this)[other]->shortcuts();
        const qsizetype lost = kept.removeIf([&](const QKeySequence& key) { return keys.contains(key); });
        if (lost > 0) {
            losers.append(other);
            setAndSaveKeys(other, kept);
        }
    }
    setAndSaveKeys(id, keys);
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
        workspace.edit(stepTitle(step, workspace.scene(), workspace.selected()),
                       [&](Transaction& edit) { change(edit, std::vector(workspace.selected())); });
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
