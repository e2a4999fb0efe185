#include "core/io/SceneFile.h"
#include "tests/support/Files.h"
#include "tests/support/RandomEdits.h"
#include "tests/support/Suite.h"

#include <QProcess>
#include <QtTest>

namespace diorama::test {

/// Kills the real editor while tests/probes/Puppet.cpp edits and saves, and sees what the next one starts with.
class KillTest : public QObject {
    Q_OBJECT

    struct Life {
        QByteArray firstState;
        QSet<QByteArray> recentStates; ///< The last that was a second old at the kill, and all after it.
        QSet<QByteArray> allStates;
        bool wasInAStep = false;
    };

    static Life live(const Scratch& home, const QStringList& arguments, int seed, int milliseconds) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_PLUGIN_PATH", DIORAMA_PROBES);
        environment.insert("QT_QPA_GENERIC_PLUGINS", "puppet");
        environment.insert("DIORAMA_PUPPET_SEED", QString::number(seed));
        for (const char* name : {"XDG_DATA_HOME", "XDG_CONFIG_HOME"})
            environment.insert(name, home.filePath(name));
        QProcess editor;
        editor.setProcessEnvironment(environment);
        editor.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        editor.start(DIORAMA_PROGRAMS "/diorama", arguments);
        if (!editor.waitForReadyRead(120'000) || editor.waitForFinished(milliseconds))
            throw std::runtime_error("the editor did not start, or ended by itself");
        const qint64 killedAt = QDateTime::currentMSecsSinceEpoch();
        editor.kill();
        editor.waitForFinished();

        Life life;
        for (const QByteArray& line : editor.readAllStandardOutput().trimmed().split('\n')) {
            const QByteArrayList words = line.split(' ');
            life.wasInAStep = words.size() < 2;
            if (life.wasInAStep)
                continue;
            life.firstState = life.firstState.isEmpty() ? words[1] : life.firstState;
            if (words[0].toLongLong() < killedAt - 1000)
                life.recentStates.clear();
            life.recentStates.insert(words[1]);
            life.allStates.insert(words[1]);
        }
        return life;
    }

private Q_SLOTS:
    void noFinishedEditIsLostAndNoSceneDamaged_data() {
        QTest::addColumn<QString>("name");
        QTest::newRow("archive") << "a.diorama";
        QTest::newRow("text") << "a.diorama.json";
        QTest::newRow("never saved") << "";
    }

    void noFinishedEditIsLostAndNoSceneDamaged() {
        QFETCH(QString, name);
        Random random(unsigned(name.size()));
        const Scratch home;
        const QStringList arguments = name.isEmpty() ? QStringList() : QStringList(home.filePath(name));
        if (!name.isEmpty())
            saveScene(loadFile(dataPath("props/crate.obj")).scene, arguments.front());
        Life before = live(home, arguments, 0, 1500);
        int unjudged = 0;
        const int rounds = (roundsOr(6) + 2) / 3;
        for (int round = 1; round <= rounds; ++round) {
            for (const QString& path : arguments) {
                QCOMPARE(loadFile(path).warnings, QStringList());
                if (QFile::exists(previousVersionOf(path)))
                    QCOMPARE(loadFile(previousVersionOf(path)).warnings, QStringList());
            }
            const Life life = live(home, arguments, round, random.below(2500));
            // A step that the kill cut short may have been recorded and not yet printed.
            const bool isKnown = before.recentStates.contains(life.firstState);
            const bool isNewer = before.wasInAStep && !before.allStates.contains(life.firstState);
            QVERIFY2(isKnown || isNewer, qPrintable("round " + QString::number(round)));
            unjudged += !isKnown;
            before = life;
        }
        QVERIFY(unjudged <= 1 + rounds / 5);
    }
};

DIORAMA_SUITE(KillTest)

} // namespace diorama::test

#include "KillTest.moc"
