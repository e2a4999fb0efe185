#include "ui/actions/CommandList.h"

#include "ui/widgets/PlainText.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QKeySequenceEdit>
#include <QLineEdit>
#include <QPushButton>
#include <QTimer>
#include <QTreeWidget>
#include <map>

namespace diorama {
namespace {

/// Prepares a text for searching: it drops case and accents, and uses the apostrophe that a keyboard types.
QString folded(const QString& text) {
    QString result = text.normalized(QString::NormalizationForm_KD).toCaseFolded().replace(u'’', u'\'');
    result.removeIf([](QChar character) { return character.isMark(); });
    return result;
}

QString shortcutListText(const QList<QKeySequence>& shortcuts) {
    return QKeySequence::listToString(shortcuts, QKeySequence::NativeText);
}

QString commandIdOf(const QTreeWidgetItem& item) {
    return item.data(0, Qt::UserRole).toString();
}

/// Runs the command that the user picks from the list.
class CommandSearch final : public CommandList {
public:
    CommandSearch(Commands& commands, QWidget& window) : CommandList(commands, window, tr("Find a Command"), true) {
        const auto run = [this] {
            if (currentId().isEmpty() || !m_commands[currentId()]->isEnabled())
                return;
            // The command may act on the widget with the focus, so it runs after this dialog has closed.
            QTimer::singleShot(0, m_commands[currentId()], &QAction::trigger);
            accept();
        };
        connect(m_query, &QLineEdit::returnPressed, this, run);
        connect(m_list, &QTreeWidget::itemClicked, this, run);
        m_list->setFocusPolicy(Qt::NoFocus);
    }
};

/// Gives the command in the current row the next chord that the user presses.
class Shortcuts final : public CommandList {
public:
    Shortcuts(Commands& commands, QWidget& window) : CommandList(commands, window, tr("Shortcuts"), false) {
        m_keys->setAccessibleName(tr("New shortcut"));
        m_keys->findChild<QLineEdit*>()->setAccessibleName(m_keys->accessibleName());
        m_note->setAccessibleName(tr("Shortcut note"));
        m_note->setForegroundRole(QPalette::PlaceholderText);
        auto* row = new QHBoxLayout;
        row->addWidget(m_keys, 1);
        const auto addButton = [&](const QString& text, const std::function<void()>& act) {
            auto* button = new QPushButton(text);
            button->setAccessibleName(text);
            button->setAutoDefault(false);
            connect(button, &QPushButton::clicked, this, act);
            row->addWidget(button);
        };
        addButton(tr("Remove"), [this] { bind({}); });
        addButton(tr("Reset"), [this] { resetCurrent(); });
        addButton(tr("Reset All"), [this] { resetAll(); });
        addButton(tr("Close"), [this] { accept(); });
        m_layout->addWidget(m_note);
        m_layout->addLayout(row);

        connect(m_list, &QTreeWidget::itemActivated, m_keys, qOverload<>(&QWidget::setFocus));
        connect(m_query, &QLineEdit::returnPressed, m_keys, qOverload<>(&QWidget::setFocus));
        // QKeySequenceEdit would wait for further chords. Our shortcuts have only one, which is taken at once.
        connect(m_keys, &QKeySequenceEdit::keySequenceChanged, this, [this] { takeChord(); });
        m_keys->installEventFilter(this);
    }

private:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (watched == m_keys && event->type() == QEvent::KeyRelease)
            takeChord();
        return CommandList::eventFilter(watched, event);
    }

    void resetCurrent() {
        if (!currentId().isEmpty())
            bind(m_commands.defaultKeys(currentId()));
    }

    void resetAll() {
        for (const QString& id : m_commands.idsUnder({}))
            m_commands.rebind(id, m_commands.defaultKeys(id));
        refill();
    }

    void takeChord() {
        if (m_keys->keySequence().isEmpty())
            return;
        const QKeySequence chord(m_keys->keySequence()[0]);
        m_keys->clear();
        if (chord != QKeySequence(Qt::Key_Escape))
            bind({chord});
        m_list->setFocus();
    }

    void bind(const QList<QKeySequence>& keys) {
        if (currentId().isEmpty())
            return;
        const QStringList robbedIds = m_commands.rebind(currentId(), keys);
        m_note->setText(robbedIds.isEmpty()
                            ? m_instruction
                            : tr("That key no longer runs %1.").arg(m_commands.menuPath(robbedIds.front())));
        for (int row = 0; row < m_list->topLevelItemCount(); ++row) {
            QTreeWidgetItem* item = m_list->topLevelItem(row);
            item->setText(ShortcutColumn, shortcutListText(m_commands[commandIdOf(*item)]->shortcuts()));
        }
    }

    QString m_instruction = tr("Choose a command, click the field below, and press its new keys.");
    QKeySequenceEdit* m_keys = new QKeySequenceEdit;
    ElidedLabel* m_note = new ElidedLabel(m_instruction);
};

} // namespace

CommandList::CommandList(Commands& commands, QWidget& window, const QString& title, bool dimsDisabled)
    : QDialog(&window), m_commands(commands), m_query(new QLineEdit), m_list(new QTreeWidget),
      m_layout(new QVBoxLayout(this)), m_dimsDisabled(dimsDisabled) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    resize(580, 420);
    m_query->setPlaceholderText(tr("Type part of a command's name"));
    m_query->setAccessibleName(tr("Command name"));
    m_query->installEventFilter(this);
    m_list->setAccessibleName(tr("Commands"));
    m_list->setColumnCount(ColumnCount);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(PathColumn, QHeaderView::Stretch);
    // Redo has the longest of the default shortcuts.
    const int shortcutWidth = fontMetrics().horizontalAdvance(shortcutListText(commands.defaultKeys("edit.redo")));
    m_list->header()->resizeSection(ShortcutColumn, shortcutWidth + 40);
    m_layout->addWidget(m_query);
    m_layout->addWidget(m_list, 1);
    connect(m_query, &QLineEdit::textChanged, this, &CommandList::refill);
    refill();
    m_query->setFocus();
}

QString CommandList::currentId() const {
    return m_list->currentItem() ? commandIdOf(*m_list->currentItem()) : QString();
}

// A command matches if its menu path has every word of the query, or if the query spells its shortcut.
void CommandList::refill() {
    // A search lists the commands that can run first, and among them those whose own name starts with the query.
    struct Rank {
        bool cannotRun;
        bool startsOtherwise;

        auto operator<=>(const Rank&) const = default;
    };

    const QString query = folded(m_query->text()).simplified();
    const QStringList words = query.split(' ');
    std::multimap<Rank, QTreeWidgetItem*> ranked;
    for (const auto& [id, path] : m_commands.menuPaths()) {
        const QAction* action = m_commands[id];
        const QString shortcuts = shortcutListText(action->shortcuts());
        const QString foldedPath = folded(path);
        const bool hasAllWords =
            std::ranges::all_of(words, [&](const QString& word) { return foldedPath.contains(word); });
        if (!hasAllWords && folded(shortcuts) != query)
            continue;

        const bool isDim = m_dimsDisabled && !action->isEnabled();
        auto* item = new QTreeWidgetItem({path, shortcuts});
        item->setData(PathColumn, Qt::UserRole, id);
        item->setSizeHint(PathColumn, {0, fontMetrics().height() + 8});
        item->setForeground(PathColumn, isDim ? palette().placeholderText() : palette().text());
        item->setForeground(ShortcutColumn, palette().placeholderText());
        const Rank rank{.cannotRun = isDim && !query.isEmpty(),
                        .startsOtherwise = !folded(action->iconText()).startsWith(query)};
        ranked.emplace(rank, item);
    }
    m_list->clear();
    for (const auto& [rank, item] : ranked)
        m_list->addTopLevelItem(item);
    m_list->setCurrentItem(m_list->topLevelItem(0));
}

// The arrow and page keys move through the list while the focus stays in the query field.
bool CommandList::eventFilter(QObject* watched, QEvent* event) {
    if (watched != m_query || event->type() != QEvent::KeyPress)
        return false;
    switch (static_cast<QKeyEvent*>(event)->key()) {
    case Qt::Key_Up:
    case Qt::Key_Down:
    case Qt::Key_PageUp:
    case Qt::Key_PageDown: QCoreApplication::sendEvent(m_list, event); return true;
    default: return false;
    }
}

void showCommandSearch(Commands& commands, QWidget& window) {
    (new CommandSearch(commands, window))->open();
}

void showShortcuts(Commands& commands, QWidget& window) {
    (new Shortcuts(commands, window))->open();
}

} // namespace diorama
