#include "core/io/SceneFile.h"
#include "core/io/format/ArchiveAssets.h"
#include "core/io/format/ResArchive.h"
#include "core/io/format/SceneReader.h"
#include "core/io/format/SceneWriter.h"
#include "core/platform/Files.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QDir>
#include <QJsonArray>

namespace diorama::test {

/// The way from older versions of the scene file to the newest. Most cases use a made-up history.
class MigrationTest : public QObject {
    Q_OBJECT

    /// Single quotes stand for double ones.
    static QByteArray textOf(const QByteArray& version, const QByteArray& members = "'nodes': [{'id': 'a'}]") {
        return QByteArray("{'format': 'diorama', 'version': " + version + ", " + members + '}').replace('\'', '"');
    }

    static Scene read(const QByteArray& text, const FormatHistory& history) {
        const ArchiveAssets::Entries none;
        ArchiveAssets assets(none);
        Progress unwatched;
        Warnings warnings;
        return readScene(viewOf(text), "old.diorama.json", assets, unwatched, warnings, history);
    }

    /// A step that adds a node, which is named after the version that the step was given.
    static Migration addingNode(int fromVersion) {
        const auto rewrite = [](QJsonObject& scene) {
            QJsonArray nodes = scene["nodes"].toArray();
            nodes.append(QJsonObject{{"id", "from" + QString::number(scene["version"].toInt())}});
            scene["nodes"] = nodes;
        };
        return {fromVersion, rewrite};
    }

    static int versionOfFile(const QString& path) {
        const QByteArray bytes = readFile(path);
        const std::string_view text =
            isResArchive(viewOf(bytes)) ? readResArchive(viewOf(bytes), path).at("scene.json") : viewOf(bytes);
        return json::Tree(text, path).root()["version"].toInt();
    }

private Q_SLOTS:
    void stepsRunInOrderFromTheFilesVersion() {
        const FormatHistory history{5, {addingNode(1), {.fromVersion = 2}, addingNode(3), addingNode(4)}};
        QCOMPARE(outline(read(textOf("1"), history)), "a from1 from3 from4");
        QCOMPARE(outline(read(textOf("2"), history)), "a from3 from4");
        QCOMPARE(outline(read(textOf("4"), history)), "a from4");
        QCOMPARE(outline(read(textOf("5"), history)), "a");
    }

    void aStepCanMakeAnOldKeyReadable() {
        const auto renameObjects = [](QJsonObject& scene) { scene.insert("nodes", scene.take("objects")); };
        const QByteArray members = "'objects': [{'id': 'a', 'position': [0.1, -2e-9, 5297604.861]}]";
        const Scene scene = read(textOf("1", members), {2, {{1, renameObjects}}});
        COMPARE_NEAR(scene.nodes[named(scene, "a")].transform.position, Vec3(0.1, -2e-9, 5297604.861), 0);
        QVERIFY(scene.world.unknown.empty());
    }

    void whatAStepDoesNotTouchStaysAsItWas() {
        const QByteArray text = textOf(
            "1", "'author': {'id': 9007199254740993, 'é': [1e300, null, '\\n']}, 'nodes': [{'id': 'a', 'x': 0.1}]");
        const Scene migrated = read(text, {2, {{1, [](QJsonObject&) {}}}});
        QCOMPARE(writeScene(migrated).json, writeScene(read(text, sceneFormatHistory())).json);
    }

    void aTextThatNeedsNoRewritingIsNotCopied() {
        const FormatHistory history{3, {addingNode(1), {.fromVersion = 2}}};
        for (const char* version : {"2", "3"}) {
            json::Tree tree(viewOf(textOf(version)), {});
            const void* storage = tree.root().members().front().key.data();
            const json::Tree result = migrateScene(std::move(tree), {}, history);
            QVERIFY(result.root().members().front().key.data() == storage);
        }
    }

    void aFailingStepNamesTheFile() {
        const auto errorOf = [](const std::function<void(QJsonObject&)>& rewrite) {
            return errorFrom([&] { read(textOf("1"), {2, {{1, rewrite}}}); });
        };
        QCOMPARE(errorOf([](QJsonObject&) { throw Error("no way"); }), "old.diorama.json: no way");
        QCOMPARE(errorOf([](QJsonObject&) { throw std::out_of_range("a slip"); }), "old.diorama.json: a slip");
        VERIFY_CONTAINS(errorOf([](QJsonObject& scene) { scene["nodes"] = 3; }),
                        "old.diorama.json: nodes: must be a list");
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, errorOf([](QJsonObject&) { throw std::bad_alloc(); }));
    }

    void unknownVersionsAreRefused() {
        const FormatHistory history{2, {addingNode(1)}};
        VERIFY_CONTAINS(errorFrom([&] { read(textOf("3"), history); }),
                        "newer Diorama: its format is version 3, and this one reads up to 2");
        for (const char* version : {"0", "-1", "1.5", "'1'", "null"})
            VERIFY_CONTAINS(errorFrom([&] { read(textOf(version), history); }), "is not a known one");
    }

    void theRealHistoryHasAStepFromEveryOlderVersion() {
        int version = firstSceneVersion;
        for (const Migration& step : sceneFormatHistory().steps) {
            QCOMPARE(step.fromVersion, version);
            ++version;
        }
        QCOMPARE(version, sceneFormatHistory().newestVersion);
    }

    void everyVersionHasFrozenScenesThatOpen() {
        for (int version = firstSceneVersion; version <= sceneFormatHistory().newestVersion; ++version) {
            const QDir folder(dataPath("version-" + QString::number(version)));
            for (const char* pattern : {"*.diorama", "*.diorama.json"}) {
                const QFileInfoList files = folder.entryInfoList({pattern}, QDir::Files);
                QVERIFY2(!files.isEmpty(), qPrintable(folder.filePath(pattern)));
                for (const QFileInfo& file : files) {
                    QCOMPARE(versionOfFile(file.filePath()), version);
                    const LoadedFile loaded = loadFile(file.filePath());
                    QCOMPARE(loaded.warnings, QStringList());
                    QVERIFY(loaded.scene.nodes.size() > 0);
                    // Saving it again must not lock out the release that wrote it.
                    QVERIFY(lowestVersionFor(loaded.scene) <= version);
                }
            }
        }
    }
};

DIORAMA_SUITE(MigrationTest)

} // namespace diorama::test

#include "MigrationTest.moc"
