#include "core/document/Transaction.h"
#include "core/io/SceneFile.h"
#include "tests/support/Files.h"
#include "tests/support/PrefabScenes.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

class PropertyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void setUndoSaveAndLoad_data() {
        QTest::addColumn<int>("row");
        for (int row = 0; row < int(allProperties().size()); ++row)
            QTest::addRow("%d %s", int(allProperties()[row].owner), qPrintable(allProperties()[row].key)) << row;
    }

    void setUndoSaveAndLoad() {
        QFETCH(int, row);
        const Property& property = allProperties()[row];
        Document document(property.owner == Owner::Prefab ? variedSceneWithPrefabs() : variedScene());
        const Scene& scene = document.scene();
        QCOMPARE(property.objection(scene, property.defaultValue), QString());
        const uint32_t id = idsOf(scene, property.owner).at(0);
        const QStringList before = describe(scene);
        Random random(unsigned(row) + 1);
        Value value = property.get(scene, id);
        for (int tries = 0; tries < 100 && value == property.get(scene, id); ++tries)
            value = random.valueFor(property, scene);

        Transaction edit(document, "set");
        edit.set(property, id, value);
        edit.commit();
        QVERIFY(property.get(scene, id) == value);
        const QStringList after = describe(scene);
        QStringList changed = after;
        changed.removeIf([&](const QString& fact) { return before.contains(fact) || fact.contains(" data "); });
        QCOMPARE(changed.size(), 1);

        const Scratch scratch;
        for (const char* name : {"a.diorama", "a.diorama.json"}) {
            saveScene(scene, scratch.filePath(name));
            const LoadedFile loaded = loadFile(scratch.filePath(name));
            QCOMPARE(describe(loaded.scene), after);
            QCOMPARE(loaded.warnings, QStringList());
        }
        document.history().undo();
        QCOMPARE(describe(scene), before);
        document.history().redo();
        QCOMPARE(describe(scene), after);
    }

    void numbersAreClampedAndNonsenseIsRefused() {
        Document document(variedScene());
        const Scene& scene = document.scene();
        const MaterialId material = scene.materials.ids().front();
        Transaction edit(document, "set");
        edit.set(propertyAt(Owner::Material, "opacity"), material.value, -3.0);
        QCOMPARE(scene.materials[material].opacity, 0.0);
        VERIFY_CONTAINS(
            errorFrom([&] { edit.set(propertyAt(Owner::Material, "opacity"), material.value, std::nan("")); }),
            "finite");
        VERIFY_CONTAINS(errorFrom([&] { edit.set(propertyAt(Owner::Material, "opacity"), material.value, true); }),
                        "wrong type");
        VERIFY_CONTAINS(
            errorFrom([&] { edit.set(propertyAt(Owner::World, "activeCamera"), 0, Link{named(scene, "Lamp").value}); }),
            "wrong kind");
    }

    void shapesStayEditable() {
        Document document(variedScene());
        const MeshId ball = document.scene().nodes[named(document.scene(), "Ball")].instance()->mesh;
        Transaction edit(document, "set");
        edit.set(propertyAt(Owner::Shape, "radius"), ball.value, 3.0);
        QCOMPARE(document.scene().meshes[ball].geometry->bounds().max.y, 3.0);
        edit.cancel();
        QCOMPARE(document.scene().meshes[ball].geometry->bounds().max.y, 0.5);
    }
};

DIORAMA_SUITE(PropertyTest)

} // namespace diorama::test

#include "PropertyTest.moc"
