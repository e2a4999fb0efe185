#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "core/scene/Poses.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QStringEncoder>

namespace diorama::test {

/// Scenes as people write them in a text editor.
class SceneTextTest : public QObject {
    Q_OBJECT

    /// Single quotes stand for double ones.
    static QByteArray textOf(QByteArray members) {
        return "{\n\"format\": \"diorama\", \"version\": 1,\n" + members.replace('\'', '"') + "\n}";
    }
    LoadedFile read(const QByteArray& text) const { return loadFile(m_scratch.write("a.diorama.json", text)); }

    Scratch m_scratch;

private Q_SLOTS:
    void parentsMayFollowAndMeshesMayBeModels() {
        m_scratch.write("far.obj", "v 5000000.001 0 0\nv 5000000.002 0 0\nv 5000000.001 0.001 0\nf 1 2 3");
        const Scene scene =
            read(textOf(
                     "'nodes': [{'id': 'b', 'parent': 'a', 'position': [1, 0, 0], 'mesh': 'a'},"
                     "{'id': 'a', 'name': 'Top', 'rotation': [0, 0, 90]}], 'meshes': [{'id': 'a', 'file': 'far.obj'}]"))
                .scene;
        QCOMPARE(outline(scene), "Top(b)");
        COMPARE_NEAR(meshBounds(scene, Poses(scene), scene.children({})).max, Vec3(0, 5000001.002, 0), 1e-6);
    }

    void anyEncodingReadsTheSame() {
        const QString text = QString(textOf("'nodes': [{'id': 'Tür'}]")).replace("\n", "\r\n");
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE})
            QCOMPARE(outline(read(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text)).scene), "Tür");
    }

    void mistakesAreNamed_data() {
        QTest::addColumn<QString>("members");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* members, const char* expected) {
            QTest::newRow(expected) << members << expected;
        };
        row("'nodes': [\n{'id' 'a'}]", "a.diorama.json:4: this is not valid JSON");
        row("'nodes': 3", "nodes: must be a list");
        row("'nodes': [{'id': 'a'}, {}]", "nodes[1]: needs an “id”");
        row("'nodes': [{'id': 'a'}, {'id': 'a'}]", "“a” is used twice");
        row("'nodes': [{'id': 'a', 'parent': 'b'}]", "nodes[\"a\"].parent: nothing in “nodes” has the id “b”");
        row("'nodes': [{'id': 'c', 'parent': 'a'}, {'id': 'a', 'parent': 'a'}]",
            "nodes[\"a\"].parent: the parents form a cycle");
        row("'nodes': [{'id': 'a', 'position': [1, 2]}]", "position: must be a list of 3 numbers");
        row("'nodes': [{'id': 'a', 'light': {'type': 'area'}}]", "light.type: must be one of directional, point, spot");
        row("'nodes': [{'id': 'a', 'light': {}, 'camera': {}}]", "only one of");
        row("'nodes': [{'id': 'a', 'light': true}]", "light: must be an object");
        row("'nodes': [{'id': 'a'}], 'activeCamera': 'a'", "activeCamera: names an object of the wrong kind");
        row("'materials': [{'id': 'a', 'opacity': 2}]", "opacity: must be from 0 to 1, not 2");
        row("'meshes': [{'id': 'a', 'shape': 'sphere', 'segments': 1e9}]", "segments: must be from 3 to");
        row("'nodes': [{'id': 'a', 'scale': [1, 1e999, 1]}]", "this is not valid JSON");
    }

    void mistakesAreNamed() {
        QFETCH(QString, members);
        QFETCH(QString, expected);
        const QString error = errorFrom([&] { read(textOf(members.toUtf8())); });
        QVERIFY2(error.startsWith("a.diorama.json"), qPrintable(error));
        VERIFY_CONTAINS(error, expected);
    }

    void newerVersionsAreRefused() {
        VERIFY_CONTAINS(errorFrom([&] { read(R"({"format": "diorama", "version": 3})"); }), "newer Diorama");
    }

    void unknownKeysAndMissingImagesSurviveASave() {
        const LoadedFile loaded =
            read(textOf("'author': {'a': [1, null]}, 'textures': [{'id': 't', 'file': 'gone.png'}],"
                        "'nodes': [{'id': 'a', 'material': 'm', 'light': {'glow': 0.5}}]"));
        VERIFY_CONTAINS(loaded.warnings.join('\n'), "nodes[\"a\"].light.glow");
        VERIFY_CONTAINS(loaded.warnings.join('\n'), "cannot find gone.png");
        saveScene(loaded.scene, m_scratch.filePath("b.diorama.json"));
        for (const char* kept : {R"("author": {"a": [1, null]})", R"("light": {"type": "point", "glow": 0.5})",
                                 R"("material": "m")", "gone.png"})
            VERIFY_CONTAINS(readFile(m_scratch.filePath("b.diorama.json")), kept);
    }

    void anUnknownKeyIsKeptInAnObjectThatHoldsNothingElse() {
        const LoadedFile loaded = read(textOf("'world': {'fog': {'tint': 2}}"));
        saveScene(loaded.scene, m_scratch.filePath("b.diorama.json"));
        VERIFY_CONTAINS(readFile(m_scratch.filePath("b.diorama.json")), R"("world": {"fog": {"tint": 2}})");
    }

    void newObjectsNeverTakeAnIdFromTheFile() {
        Scene scene = read(textOf("'nodes': [{'id': 'node2'}, {'id': 'node1'}]")).scene;
        const NodeId added = addNode(scene, "new");
        QCOMPARE(scene.nodes[added].key, "node3");
    }
};

DIORAMA_SUITE(SceneTextTest)

} // namespace diorama::test

#include "SceneTextTest.moc"
