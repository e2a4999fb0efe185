#include "core/platform/Files.h"
#include "tests/fuzz/Parsers.h"
#include "tests/support/Files.h"
#include "tests/support/RandomEdits.h"
#include "tests/support/Suite.h"

namespace diorama::test {

/// Each parser must give a result or a message. A crash or a hang ends the suite.
class HostileFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<QString>("name");
        for (const auto& [name, parser] : parsers())
            QTest::newRow(qPrintable(name)) << name;
    }

    void everyTruncationAndSeededChangeGetsAnAnswer() {
        QFETCH_GLOBAL(QString, name);
        const Parser& parser = parsers().at(name);
        Random random(1);
        for (const QByteArray& sample : parser.samples) {
            QCOMPARE(errorFrom([&] { parser.feed(sample); }), "");
            QByteArrayList damaged;
            for (qsizetype size = 0; size < sample.size(); ++size)
                damaged.append(sample.left(size));
            for (int round = 0; round < roundsOr(600); ++round) {
                QByteArray& changed = damaged.emplace_back(sample);
                for (int changes = random.below(3); changes >= 0; --changes)
                    changed[random.below(changed.size())] =
                        random.below(2) ? char(random.below(256)) : sample[random.below(sample.size())];
            }
            for (const QByteArray& bytes : damaged) {
                const QString message = errorFrom([&] { parser.feed(bytes); });
                QVERIFY2(message.isEmpty() || message.contains(": "), qPrintable(message));
            }
        }
    }
};

DIORAMA_SUITE(HostileFilesTest)

} // namespace diorama::test

#include "HostileFilesTest.moc"
