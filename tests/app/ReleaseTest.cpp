#include "core/io/SceneFile.h"
#include "core/io/recovery/RecoveryFolder.h"
#include "core/platform/Files.h"
#include "tests/support/Files.h"
#include "tests/support/Pictures.h"
#include "tests/support/Programs.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace diorama::test {

/// Holds the program to what release 0.1 wrote, drew and printed. Nothing rewrites the files in data/release-0.1.
class ReleaseTest : public QObject {
    Q_OBJECT

    static QString frozen(const QString& name) { return dataPath("release-0.1/" + name); }

    static QJsonValue defaultOf(const Property& property) {
        Value value = property.defaultValue;
        if (const auto* text = std::get_if<QString>(&value))
            return *text;
        if (const auto* isOn = std::get_if<bool>(&value))
            return *isOn;
        QJsonArray numbers;
        for (const double number : numbersIn(value))
            numbers.append(number);
        return numbers;
    }

    /// The path of the first member of `released` that `present` lacks or has changed, followed by both values if they
    /// are numbers. Members may be added.
    static QString firstChange(const QJsonValue& released, const QJsonValue& present) {
        if (released.type() != present.type() || released.toArray().size() != present.toArray().size())
            return "/";
        for (const QString& key : released.toObject().keys())
            if (const QString change = firstChange(released[key], present[key]); !change.isEmpty())
                return '/' + key + change;
        for (qsizetype i = 0; i < released.toArray().size(); ++i)
            if (const QString change = firstChange(released[i], present[i]); !change.isEmpty())
                return '/' + QString::number(i) + change;
        if (released.isDouble()) {
            if (std::abs(released.toDouble() - present.toDouble()) <= 1e-4)
                return {};
            return QString(" was %1, and is now %2")
                .arg(released.toDouble(), 0, 'g', 9)
                .arg(present.toDouble(), 0, 'g', 9);
        }
        return released.isObject() || released.isArray() || released == present ? "" : "/";
    }

    static void addScenes() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"car", "crystals", "kit", "orrery", "room", "teapots"})
            QTest::newRow(name) << name;
    }

    Scratch m_scratch;

private Q_SLOTS:
    // Files leave defaults out, so changing one changes what users have saved.
    void everyKeyKeepsItsDefaultAndChoices() {
        const QJsonArray keys = QJsonDocument::fromJson(readFile(frozen("defaults.json"))).array();
        QVERIFY(keys.size() > 150);
        for (const QJsonValue key : keys) {
            const Property& property = propertyAt(Owner(key["owner"].toInt()), key["key"].toString().toStdString());
            QVERIFY2(defaultOf(property) == key["default"], qPrintable(property.key));
            QVERIFY2(property.minimum <= key["range"][0].toDouble() && property.maximum >= key["range"][1].toDouble(),
                     qPrintable(property.key));
            const QJsonArray choices = key["choices"].toArray();
            for (qsizetype i = 0; i < choices.size(); ++i)
                QCOMPARE(property.choices.at(size_t(i)).key, choices[i].toString());
        }
    }

    void scenesOpenWholeAndKeepTheirPictures_data() { addScenes(); }
    void scenesOpenWholeAndKeepTheirPictures() {
        QFETCH(QString, name);
        const QImage released(frozen("scenes/" + name + ".png"));
        for (const char* suffix : {".diorama", ".diorama.json"}) {
            const Outcome outcome = runProgram(
                "diorama",
                {"render", frozen("scenes/" + name + suffix), "-o", "now.png", "--size", "320x180", "--samples", "1"},
                m_scratch.path());
            QCOMPARE(outcome.errors, QByteArray());
            const double share = agreement(QImage(m_scratch.filePath("now.png")), released, 2);
            QVERIFY2(share >= 0.995, qPrintable(QString::number(share)));
        }
    }

    void textScenesAreSavedAgainByteForByte_data() { addScenes(); }
    void textScenesAreSavedAgainByteForByte() {
        QFETCH(QString, name);
        const QString released = frozen("scenes/" + name + ".diorama.json"),
                      copy = m_scratch.filePath(name + ".diorama.json");
        const Scene scene = loadFile(released).scene;
        saveScene(scene, copy);
        // The paths of imported models were absolute, and are now written relative to the scene.
        const QRegularExpression folders("\"[./]*/home/user/");
        QCOMPARE(QString(readFile(copy)).replace(folders, "\""), QString(readFile(released)).replace(folders, "\""));
        QCOMPARE(describe(loadFile(copy).scene), describe(scene));
    }

    void absoluteSourcePathsAreStillRead() {
        for (const char* name : {"scenes/kit.diorama", "scenes/kit.diorama.json"})
            QCOMPARE(loadFile(frozen(name)).scene.meshes[MeshId{1}].source.file, "/home/user/props/crate.obj");
    }

    void printedJsonKeepsItsValues_data() { addScenes(); }
    void printedJsonKeepsItsValues() {
        QFETCH(QString, name);
        const QString scene = frozen("scenes/" + name + ".diorama");
        for (const QStringList& words :
             {QStringList{"info", scene, "--json"}, {"explain", scene, "160", "100", "--size", "320x180", "--json"}}) {
            const QJsonObject released =
                QJsonDocument::fromJson(readFile(frozen("scenes/" + name + '.' + words[0] + ".json"))).object();
            QVERIFY(!released.isEmpty());
            const QByteArray output = runProgram("diorama", words, m_scratch.path()).output;
            QCOMPARE(firstChange(released, QJsonDocument::fromJson(output).object()), "");
        }
    }

    // The editor was killed just after it had saved the scene "kit" and then moved its crate.
    void recoveryDataIsRecovered() {
        const Scratch root;
        const auto folders = RecoveryFolder::claimAbandoned(root.copy("release-0.1/recovery"));
        QCOMPARE(folders.size(), 1U);
        QCOMPARE(folders[0]->scene().path, "/home/user/kit.diorama");
        Progress unwatched;
        const LoadedFile recovered = folders[0]->recover(unwatched);
        QCOMPARE(recovered.warnings, QStringList());
        Scene expected = loadFile(frozen("scenes/kit.diorama")).scene;
        expected.nodes[named(expected, "Crate")].transform.position.y = 3;
        QCOMPARE(describe(recovered.scene), describe(expected));
    }
};

DIORAMA_SUITE(ReleaseTest)

} // namespace diorama::test

#include "ReleaseTest.moc"
