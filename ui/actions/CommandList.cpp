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

namespace diorama {
namespace {

/// Without case or accents, and with the apostrophe that a keyboard has.
QString folded(const QString& text) {
    QString result = text.normalized(QString::NormalizationForm_KD).toCaseFolded().replace(u'’', u'\'');
    result.removeIf([](QChar character) { return character.isMark(); });
    return result;
}

class CommandSearch final : public CommandList {
public:
    CommandSearch(Commands& commands, QWidget& window) : CommandList(commands, window, tr("Find a Command"), true) {
        const auto run = [this] {
            if (currentId().isEmpty() || !m_commands[currentId()]->isEnabled())
                return;
            // It runs once the focus is back where it was.
            QTimer::singleShot(0, m_commands[currentId()], &QAction::trigger);
            accept();
        };
        connect(m_query, &QLineEdit::returnPressed, this, run);
        connect(m_list, &QTreeWidget::itemClicked, this, run);
        m_list->setFocusPolicy(Qt::NoFocus);
    }
};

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
        addButton(tr("Reset"), [this] {
            bind(currentId().isEmpty() ? QList<QKeySequence>() : m_commands.defaultKeys(currentId()));
        });
        addButton(tr("Reset All"), [this] {
            for (const QString& id : m_commands.idsUnder({}))
                m_commands.rebind(id, m_commands.defaultKeys(id));
            refill();
        });
        addButton(tr("Close"), [this] { accept(); });
        m_layout->addWidget(m_note);
        m_layout->addLayout(row);

        connect(m_list, &QTreeWidget::itemActivated, m_keys, qOverload<>(&QWidget::setFocus));
        connect(m_query, &QLineEdit::returnPressed, m_keys, qOverload<>(&QWidget::setFocus));
        // One chord is enough, so there is no waiting for a second.
        connect(m_keys, &QKeySequenceEdit::keySequenceChanged, this, [this] { takeChord(); });
        m_keys->installEventFilter(this);
    }

private:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (watched == m_keys && event->type() == QEvent::KeyRelease)
            takeChord();
        return CommandList::eventFilter(watched, event);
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
        const QStringList losers = m_commands.rebind(currentId(), keys);
        m_note->setText(losers.isEmpty() ? m_instruction
                                         : tr("That key no longer runs %1.").arg(m_commands.menuPath(losers.front())));
        for (int row = 0; row < m_list->topLevelItemCount(); ++row) {
            QTreeWidgetItem* item = m_list->topLevelItem(row);
            item->setText(1, QKeySequence::listToString(m_commands[item->data(0, Qt::UserRole).toString()]->shortcuts(),
                                                        QKeySequence::NativeText));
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
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->resizeSection(1, fontMetrics().horizontalAdvance(QKeySequence::listToString(
                                           commands.defaultKeys("edit.redo"), QKeySequence::NativeText)) +
                                           40);
    m_layout->addWidget(m_query);
    m_layout->addWidget(m_list, 1);
    connect(m_query, &QLineEdit::textChanged, this, &CommandList::refill);
    refill();
    m_query->setFocus();
}

QString CommandList::currentId() const {
    return m_list->currentItem() ? m_list->currentItem()->data(0, Qt::UserRole).toString() : QString();
}

// Every word must occur. Those that can run come first, and among them those whose own name starts with the query.
void CommandList::refill() {
    const QString query = folded(m_query->text()).simplified();
    const QStringList words = query.split(' ');
    std::multimap<int, QTreeWidgetItem*> ranked;
    for (const auto& entry : m_commands.menuPaths()) {
        const QString &id = entry.first, &path = entry.second;
        const QAction* action = m_commands[id];
        const QString keys = QKeySequence::listToString(action->shortcuts(), QKeySequence::NativeText);
        const QString searched = folded(path);
        if (!std::ranges::all_of(words, [&](const QString& word) { return searched.contains(word); }) &&
            folded(keys) != query)
            continue;
        const bool isDim = m_dimsDisabled && !action->isEnabled();
        auto* item = new QTreeWidgetItem({path, keys});
        item->setData(0, Qt::UserRole, id);
        item->setSizeHint(0, {0, fontMetrics().height() + 8});
        item->setForeground(0, isDim ? palette().placeholderText() : palette().text());
        item->setForeground(1, palette().placeholderText());
        ranked.emplace(2 * (isDim && !query.isEmpty()) + !folded(action->iconText()).startsWith(query), item);
    }
    m_list->clear();
    for (const auto& [rank, item] : ranked)
        m_list->addTopLevelItem(item);
    m_list->setCurrentItem(m_list->topLevelItem(0));
}

bool CommandList::eventFilter(QObject* watched, QEvent* event) {
    const int key = watched == m_query && event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Up && key != Qt::Key_Down && key != Qt::Key_PageUp && key != Qt::Key_PageDown)
        return false;
    QCoreApplication::sendEvent(m_list, event);
    return true;
}

void showCommandSearch(Commands& commands, QWidget& window) {
    (new CommandSearch(commands, window))->open();
}

void showShortcuts(Commands& commands, QWidget& window) {
    (new Shortcuts(commands, window))->open();
}

} // namespace diorama
