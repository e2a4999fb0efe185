// A Qt plugin that works the real editor through its actions, for KillTest. It accepts any offer of recovery, then
// edits and saves at random. It prints "begin" before each step, and then the time and a digest of the scene tree.

#include <QtWidgets>

#include <cstdio>
#include <random>

namespace {

QByteArray outlineOf(const QAbstractItemModel& model, const QModelIndex& parent) {
    QByteArray text;
    for (int row = 0; row < model.rowCount(parent); ++row)
        text += model.index(row, 0, parent).data().toByteArray() +
                model.index(row, 1, parent).data(Qt::ToolTipRole).toByteArray() + '(' +
                outlineOf(model, model.index(row, 0, parent)) + ')';
    return text;
}

class Puppet : public QObject {
public:
    Puppet() : m_random(qEnvironmentVariableIntValue("DIORAMA_PUPPET_SEED")) { startTimer(30); }

protected:
    void timerEvent(QTimerEvent* /*event*/) override {
        if (auto* question = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
            for (QAbstractButton* button : question->buttons())
                if (button->text() == "Recover" || button->text() == "Replace")
                    QTimer::singleShot(0, button, &QAbstractButton::click);
            return;
        }
        for (QWidget* window : QApplication::topLevelWidgets())
            if (qobject_cast<QMainWindow*>(window) && window->isVisible())
                QTimer::singleShot(0, this, [this, window] { step(*window); });
    }

private:
    static void say(const QByteArray& line) {
        std::puts(line.constData());
        std::fflush(stdout);
    }

    void step(const QWidget& window) {
        const bool isLoading = window.findChild<QStatusBar*>()->findChild<QProgressBar*>()->isVisible();
        if (m_isBusy || isLoading || QApplication::activeModalWidget())
            return;
        const QScopedValueRollback busy(m_isBusy, true);
        const QAbstractItemModel& model = *window.findChild<QDockWidget*>("scene")->findChild<QTreeView*>()->model();
        QStringList actions{"add.shape.box",
                            "add.shape.torus",
                            "add.group",
                            "edit.duplicate",
                            "edit.group",
                            "edit.hide",
                            "edit.undo",
                            "edit.redo",
                            "edit.delete",
                            "mesh.flipNormals",
                            "material.preset.plastic"};
        if (!window.windowTitle().startsWith("Untitled"))
            actions += QStringList(2, "file.save");
        if (std::exchange(m_hasBegun, true)) {
            say("begin");
            window.findChild<QAction*>(actions[qsizetype(m_random() % actions.size())])->trigger();
        }
        say(QByteArray::number(QDateTime::currentMSecsSinceEpoch()) + ' ' +
            QCryptographicHash::hash(outlineOf(model, {}), QCryptographicHash::Md5).toHex());
    }

    std::mt19937 m_random;
    bool m_isBusy = false, m_hasBegun = false;
};

} // namespace

class PuppetPlugin : public QGenericPlugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QGenericPluginFactoryInterface_iid FILE "Puppet.json")

public:
    QObject* create(const QString& /*key*/, const QString& /*specification*/) override { return new Puppet; }
};

#include "Puppet.moc"
