#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "core/query/Statistics.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace diorama::test {

/// Each folder of data/obj-cases holds a model.obj with one quirk, and an expected.json that says what it means.
class ObjCasesTest : public QObject {
    Q_OBJECT

    static Vec3 vectorFrom(const QJsonValue& list) {
        return {list[0].toDouble(), list[1].toDouble(), list[2].toDouble()};
    }

    static void checkMaterial(const Scene& scene, const QJsonObject& want) {
        const std::vector<MaterialId> used = measure(scene).materials;
        const auto found = std::ranges::find_if(
            used, [&](MaterialId id) { return scene.materials[id].name == want["name"].toString(); });
        QVERIFY2(found != used.end(), qPrintable(want["name"].toString()));
        const Material& material = scene.materials[*found];
        if (want.contains("diffuse"))
            COMPARE_NEAR(material.diffuse, vectorFrom(want["diffuse"]), 1e-9);
        if (want.contains("opacity"))
            COMPARE_NEAR(material.opacity, want["opacity"].toDouble(), 1e-9);
        if (want.contains("shininess"))
            QCOMPARE(material.shininess, want["shininess"].toDouble());
        for (size_t slot = 0; slot < mapSlotKeys.size(); ++slot) {
            const QJsonValue size = want["textures"][mapSlotKeys[slot]];
            const Texture* texture = scene.textures.find(material.maps[slot]);
            QCOMPARE(texture && texture->image ? texture->image->pixels.size() : QSize(0, 0),
                     QSize(size["width"].toInt(), size["height"].toInt()));
        }
    }

    static void checkScene(const Scene& scene, const QJsonObject& want) {
        const Statistics found = measure(scene);
        QCOMPARE(int(found.triangles), want["triangles"].toInt());
        QCOMPARE(int(found.lines), want["lines"].toInt());
        QCOMPARE(int(found.points), want["points"].toInt());
        COMPARE_NEAR(found.area, want["area"].toDouble(), found.area * 1e-5);
        if (want.contains("bounds")) {
            COMPARE_NEAR(found.bounds.min, vectorFrom(want["bounds"]["min"]), 1e-5);
            COMPARE_NEAR(found.bounds.max, vectorFrom(want["bounds"]["max"]), 1e-5);
        }
        for (const QJsonValue name : want["names"].toArray())
            QVERIFY2(named(scene, name.toString()), qPrintable(name.toString()));
        for (const QJsonValue attribute : want["attributes"].toArray())
            QVERIFY(attribute == "uv" ? found.hasUvs : found.hasColors);
        for (const QJsonValue material : want["materials"].toArray())
            checkMaterial(scene, material.toObject());
    }

private Q_SLOTS:
    void readsAsDescribed_data() {
        QTest::addColumn<QString>("folder");
        for (const QFileInfo& folder : QDir(dataPath("obj-cases")).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
            QTest::newRow(qPrintable(folder.fileName())) << folder.filePath();
    }

    void readsAsDescribed() {
        QFETCH(QString, folder);
        const QJsonObject want = QJsonDocument::fromJson(readFile(folder + "/expected.json")).object();
        const LoadedFile loaded = loadFile(folder + "/model.obj");
        for (const QJsonValue word : want["warning"].toArray())
            VERIFY_CONTAINS(loaded.warnings.join('\n'), word.toString());
        for (const QJsonValue line : want["diagnostic"].toArray())
            VERIFY_CONTAINS(loaded.warnings.join('\n'), "model.obj:" + line.toString() + ':');
        if (!want.contains("diagnostic"))
            checkScene(loaded.scene, want);

        const Scratch scratch;
        for (const char* name : {"a.diorama", "a.diorama.json"}) {
            saveScene(loaded.scene, scratch.filePath(name));
            QCOMPARE(describe(loadFile(scratch.filePath(name)).scene), describe(loaded.scene));
        }
    }
};

DIORAMA_SUITE(ObjCasesTest)

} // namespace diorama::test

#include "ObjCasesTest.moc"
