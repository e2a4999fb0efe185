#include "core/platform/Files.h"
#include "tests/support/Files.h"
#include "tests/support/Programs.h"
#include "tests/support/Suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace diorama::test {

/// Runs the real program, with no display.
class CommandLineTest : public QObject {
    Q_OBJECT

    Outcome run(const QStringList& arguments, const QString& platform = {}, const QString& program = "diorama") const {
        return runProgram(program, arguments, m_scratch.path(), {.environment = {{"QT_QPA_PLATFORM", platform}}});
    }

    Scratch m_scratch;

private Q_SLOTS:
    void infoDescribesAModelAndItsConversions() {
        const QJsonDocument expected = QJsonDocument::fromJson(R"({"nodes": 1, "triangles": 12, "lines": 0, "points": 0,
            "area": 6, "bounds": {"min": [-0.5, 0, -0.5], "max": [0.5, 1, 0.5]}, "names": ["Crate"], "attributes": ["uv"],
            "materials": [{"name": "wood", "diffuse": [1, 1, 1], "opacity": 1, "shininess": 32,
                           "textures": {"diffuse": {"width": 8, "height": 8}}}], "warnings": []})");
        QCOMPARE(run({"convert", dataPath("props/crate.obj"), "a.diorama"}).status, 0);
        QCOMPARE(run({"convert", "a.diorama", "b.diorama.json"}).status, 0);
        for (const QString& file : {dataPath("props/crate.obj"), QString("a.diorama"), QString("b.diorama.json")})
            QCOMPARE(QJsonDocument::fromJson(run({"info", file, "--json"}).output), expected);
        VERIFY_CONTAINS(run({"info", "a.diorama"}).output, "Triangles   12");
    }

    void aMistypedCommandIsWrongUsage() {
        const Outcome outcome = run({"rendr", "a.obj"});
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.errors, "“rendr” is neither a command nor a file");
    }

    void benchTimesFramesAndKeepsTheMovingOne() {
        const QStringList common{dataPath("props/crate.obj"), "--size", "90x60", "--samples", "1", "-o"};
        const QJsonDocument report =
            QJsonDocument::fromJson(run(QStringList("bench") + common + QStringList{"moving.png", "--json"}).output);
        QVERIFY(report["movingFrameMs"].toDouble() > 0 && report["stillFrameMs"].toDouble() > 0);
        QCOMPARE(report["stillTriangles"].toInt(), 12);
        QCOMPARE(run(QStringList("render") + common + QStringList("exact.png")).status, 0);
        const QImage moving(m_scratch.filePath("moving.png")), exact(m_scratch.filePath("exact.png"));
        QCOMPARE(moving.size(), exact.size());
        QVERIFY(std::abs(qRed(moving.pixel(40, 34)) - qRed(exact.pixel(40, 34))) < 40 &&
                moving.pixel(0, 0) == exact.pixel(0, 0));
    }

    void renderFramesAndLightsABareModel() {
        QCOMPARE(run({"render", dataPath("props/crate.obj"), "-o", "a.png", "--size", "90x60", "--gles"}).status, 0);
        const QImage picture(m_scratch.filePath("a.png"));
        QCOMPARE(picture.size(), QSize(90, 60));
        const QColor wood = picture.pixelColor(40, 34);
        QVERIFY(wood.red() > 60 && wood.red() > wood.blue() * 2);
        for (int x = 0; x < 90; ++x)
            QVERIFY(picture.pixel(x, 0) == picture.pixel(0, 0) && picture.pixel(x, 59) == picture.pixel(0, 0));
    }

    void renderTakesTheNamedCamera() {
        m_scratch.write("two.diorama.json", R"({"format": "diorama", "version": 1, "activeCamera": "away",
            "world": {"background": [0, 0, 1]}, "meshes": [{"id": "m", "shape": "box"}],
            "materials": [{"id": "m", "shading": "unlit", "diffuse": [1, 0, 0]}],
            "nodes": [{"id": "box", "mesh": "m", "material": "m"}, {"id": "toward", "position": [0, 0, 3], "camera": {}},
                      {"id": "away", "position": [0, 0, -3], "camera": {}}]})");
        const QStringList common{"render", "two.diorama.json", "-o", "a.png", "--size", "9x9"};
        QCOMPARE(run(common).status, 0);
        QCOMPARE(QImage(m_scratch.filePath("a.png")).pixel(4, 4), qRgb(0, 0, 255));
        QCOMPARE(run(common + QStringList{"--camera", "toward"}).status, 0);
        QCOMPARE(QImage(m_scratch.filePath("a.png")).pixel(4, 4), qRgb(255, 0, 0));
        QCOMPARE(run(common + QStringList{"--camera", "toward", "--transparent", "--region", "4,4,5,1"}).status, 0);
        const QImage strip(m_scratch.filePath("a.png"));
        QCOMPARE(strip.size(), QSize(5, 1));
        QVERIFY(strip.pixel(0, 0) == qRgb(255, 0, 0) && qAlpha(strip.pixel(4, 0)) == 0);
        VERIFY_CONTAINS(run(common + QStringList{"--camera", "box"}).errors, "no camera “box”; it has toward, away");
    }

    void failuresHaveTheirStatusAndMessage_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("message");
        const QString crate = dataPath("props/crate.obj");
        const auto row = [](const QStringList& arguments, int status, const char* message) {
            QTest::newRow(message) << arguments << status << message;
        };
        row({"info"}, 2, "FILE is missing");
        row({"info", crate, "--loud"}, 2, "loud");
        row({"convert", crate, "a", "b"}, 2, "Unexpected argument 'b'");
        row({"render", crate}, 2, "-o OUT.png is missing");
        row({"render", crate, "-o", "a.png", "--size", "0x5"}, 2, "--size needs");
        row({"render", crate, "-o", "a.png", "--samples", "many"}, 2, "--samples needs");
        row({"info", "gone.obj"}, 1, "gone.obj: there is no such file");
        row({"convert", crate, "a.txt"}, 1, "a.txt: only");
        row({"convert", crate, "nowhere/a.diorama"}, 1, "a.diorama: cannot be written");
        row({}, 1, "needs a display");
    }

    void failuresHaveTheirStatusAndMessage() {
        QFETCH(QStringList, arguments);
        QFETCH(QString, message);
        const Outcome outcome = run(arguments);
        QTEST(outcome.status, "status");
        VERIFY_CONTAINS(outcome.errors, message);
        QCOMPARE(outcome.output, QByteArray());
    }

    void resgenPacksListsAndExtracts() {
        m_scratch.write("b.txt", "yz");
        m_scratch.write("in/a.txt", "x");
        const auto resgen = [&](const QStringList& arguments) { return run(arguments, {}, "resgen"); };
        const QByteArray expected = QByteArray::fromHex("52455301 00000002 00000005") + "b.txt" +
                                    QByteArray::fromHex("00000002 00000030 00000008") + "in/a.txt" +
                                    QByteArray::fromHex("00000001 00000032 000000") + "yzx";
        QCOMPARE(resgen({"./in/a.txt", "b.txt"}).output, expected);
        m_scratch.write("first.res", resgen({"b.txt"}).output);
        QCOMPARE(resgen({"in/a.txt", "first.res"}).output, expected);
        m_scratch.write("all.res", expected);
        QCOMPARE(resgen({"--list", "all.res"}).output.simplified(), "2 b.txt 1 in/a.txt");
        QCOMPARE(resgen({"--extract", "all.res", "out"}).status, 0);
        QCOMPARE(readFile(m_scratch.filePath("out/in/a.txt")), "x");

        QVERIFY(QFile::link(m_scratch.path(), m_scratch.filePath("out/up")));
        for (const char* name : {"../a.txt", "/z/a.txt", "up/a.txt", "..\\a.txt"}) {
            m_scratch.write("bad.res", QByteArray(expected).replace("in/a.txt", name));
            VERIFY_CONTAINS(resgen({"--extract", "bad.res", "out"}).errors, "would lead outside");
        }
        QVERIFY(!QFileInfo::exists(m_scratch.filePath("a.txt")));
        QCOMPARE(resgen({}).status, 2);
    }

    void editorSaysPlainlyWhatItLacks() {
        for (const auto& [platform, message] :
             {std::pair("xcb", "needs a display"), std::pair("minimal", "needs OpenGL 3.3")}) {
            const Outcome outcome = run({}, platform);
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.errors, message);
        }
    }

    void aFrameDependsOnlyOnItsTime() {
        // A white bar, 10 pixels wide, crosses 80 pixels in a second.
        m_scratch.write(
            "bar.diorama.json",
            QByteArray("{'format': 'diorama', 'version': 1, 'world': {'colorSpace': 'raw', 'background': [0, 0, 0]},"
                       "'output': {'width': 100, 'height': 10, 'samples': 1, 'frameRate': 4}, 'meshes': [{'id': 'm', "
                       "'shape': 'box'}],"
                       "'materials': [{'id': 'w', 'shading': 'unlit', 'diffuse': [1, 1, 1]}],"
                       "'nodes': [{'id': 'Bar', 'mesh': 'm', 'material': 'w', 'position': [4, 0, 0]}, {'id': 'c', "
                       "'position': [0, 0, 5], 'camera': {'projection': 'orthographic', 'height': 1}}],"
                       "'animations': [{'id': 'go', 'tracks': [{'node': 'Bar', 'property': 'position', "
                       "'interpolation': 'linear', 'keys': [[0, [-4, 0, 0]], [1, [4, 0, 0]]]}]}]}")
                .replace('\'', '"'));
        const auto picture = [&](const QString& name, const QStringList& options) {
            run(QStringList{"render", "bar.diorama.json", "-o", name} + options);
            return QImage(m_scratch.filePath(name));
        };
        QCOMPARE(picture("rest.png", {}).pixelColor(90, 5), Qt::white);
        const QImage middle = picture("middle.png", {"--time", "0.5"});
        QVERIFY(middle.pixelColor(46, 5) == Qt::white && middle.pixelColor(44, 5) == Qt::black);
        QCOMPARE(run({"render", "bar.diorama.json", "-o", "f.png", "--frames", "1:3"}).output,
                 "f-0001.png\nf-0002.png\nf-0003.png\n");
        QCOMPARE(QImage(m_scratch.filePath("f-0002.png")), middle);

        // In a quarter of a second it moves twice its width, so it covers a pixel on its path for half the time.
        const QImage blurred = picture("blurred.png", {"--time", "0.5", "--shutter", "1"});
        COMPARE_NEAR(blurred.pixelColor(50, 5).red(), 127.5, 10);
        QCOMPARE(blurred.pixelColor(67, 5), Qt::black);
        picture("b##.png", {"--frames", "0:2", "--shutter", "1"});
        QCOMPARE(QImage(m_scratch.filePath("b02.png")), blurred);

        const QJsonDocument hit =
            QJsonDocument::fromJson(run({"explain", "bar.diorama.json", "46", "5", "--time", "0.5", "--json"}).output);
        QCOMPARE(hit["node"], "Bar");
        QCOMPARE(hit["color"], QJsonValue(QJsonArray{255, 255, 255}));
        QVERIFY(
            QJsonDocument::fromJson(run({"explain", "bar.diorama.json", "46", "5", "--json"}).output)["node"].isNull());
        VERIFY_CONTAINS(run({"explain", "bar.diorama.json", "90", "5"}).output, "Unlit colour");
        for (const char* wrong :
             {"explain bar.diorama.json 100 5", "explain bar.diorama.json x 5",
              "render bar.diorama.json -o a.png --frames 3:1", "render bar.diorama.json -o a.png --time nan", "play"})
            QCOMPARE(run(QString(wrong).split(' ')).status, 2);
        QCOMPARE(run({"render", "bar.diorama.json", "-o", "a.png", "--clip", "stay"}).status, 1);
    }
};

DIORAMA_SUITE(CommandLineTest)

} // namespace diorama::test

#include "CommandLineTest.moc"
