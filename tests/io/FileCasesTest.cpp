#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "core/query/Statistics.h"
#include "tests/support/Files.h"
#include "tests/support/Programs.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

namespace diorama::test {

/// Each folder of data/file-cases holds a model with one oddity, and an expected.json that says what it means. Those
/// answers are model-labelled, worked out from the geometry or the format.
class FileCasesTest : public QObject {
    Q_OBJECT

    /// Whether `found` holds all that `wanted` names, with numbers equal to within `tolerance`.
    static bool holds(const QJsonValue& found, const QJsonValue& wanted, double tolerance) {
        if (wanted.isObject())
            return std::ranges::all_of(wanted.toObject().keys(),
                                       [&](const QString& key) { return holds(found[key], wanted[key], tolerance); });
        if (wanted.isArray()) {
            for (qsizetype index = 0; index < wanted.toArray().size(); ++index)
                if (!holds(found[index], wanted[index], tolerance))
                    return false;
            return true;
        }
        return wanted.isDouble() ? found.isDouble() && std::abs(found.toDouble() - wanted.toDouble()) <= tolerance
                                 : found == wanted;
    }

    static void checkReport(const QByteArray& report, const QJsonObject& want) {
        const QJsonObject found = QJsonDocument::fromJson(report).object();
        for (const char* key : {"triangles", "lines", "points"})
            if (want.contains(key))
                QCOMPARE(found[key], want[key]);
        if (want.contains("area"))
            COMPARE_NEAR(found["area"].toDouble(), want["area"].toDouble(), want["area"].toDouble() * 1e-3);
        if (want.contains("bounds"))
            QVERIFY2(holds(found["bounds"], want["bounds"], want["tolerance"].toDouble(1e-4)), report);
        for (const char* key : {"names", "attributes", "materials"}) {
            const QJsonArray list = found[key].toArray();
            for (const QJsonValue item : want[key].toArray())
                QVERIFY2(std::any_of(list.begin(), list.end(),
                                     [&](const QJsonValue& each) { return holds(each, item, 1e-3); }),
                         report);
        }
    }

    /// A hue is three channels, each 0 or 1. A pixel has it if each channel that is 1 is at least 60, and more than
    /// twice each that is 0. A picture shows it if 1% of its pixels do.
    static bool showsHue(const QImage& picture, const QJsonValue& hue) {
        int count = 0;
        for (int y = 0; y < picture.height(); ++y) {
            for (int x = 0; x < picture.width(); ++x) {
                const QRgb pixel = picture.pixel(x, y);
                const int channels[] = {qRed(pixel), qGreen(pixel), qBlue(pixel)};
                int weakest = 255, others = 0;
                for (int channel = 0; channel < 3; ++channel) {
                    if (hue[channel].toInt() == 1)
                        weakest = std::min(weakest, channels[channel]);
                    else
                        others = std::max(others, channels[channel]);
                }
                count += int(weakest >= 60 && weakest > 2 * others);
            }
        }
        return count * 100 >= picture.width() * picture.height();
    }

private Q_SLOTS:
    void readsAsDescribed_data() {
        QTest::addColumn<QString>("folder");
        for (const QFileInfo& folder : QDir(dataPath("file-cases")).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
            QTest::newRow(qPrintable(folder.fileName())) << folder.filePath();
    }

    void readsAsDescribed() {
        QFETCH(QString, folder);
        const QJsonObject want = QJsonDocument::fromJson(readFile(folder + "/expected.json")).object();
        const QString path = folder + '/' + want["file"].toString();
        const Scratch scratch;
        const Outcome info = runProgram("diorama", {"info", path, "--json"}, scratch.path());
        QVERIFY2(info.status == 0, info.errors);
        checkReport(info.output, want);

        const LoadedFile loaded = loadFile(path);
        for (const QJsonValue word : want["diagnostic"].toArray())
            VERIFY_CONTAINS(loaded.warnings.join('\n').toLower(), word.toString().toLower());
        const QString saved = scratch.filePath("a.diorama");
        saveScene(loaded.scene, saved);
        QCOMPARE(describe(loadFile(saved).scene), describe(loaded.scene));

        if (!want.contains("shows") && !want.contains("lacks"))
            return;
        QCOMPARE(runProgram("diorama", {"render", saved, "-o", "a.png", "--size", "160x120"}, scratch.path()).status,
                 0);
        const QImage picture(scratch.filePath("a.png"));
        for (const QJsonValue hue : want["shows"].toArray())
            QVERIFY(showsHue(picture, hue));
        for (const QJsonValue hue : want["lacks"].toArray())
            QVERIFY(!showsHue(picture, hue));
    }
};

DIORAMA_SUITE(FileCasesTest)

} // namespace diorama::test

#include "FileCasesTest.moc"
