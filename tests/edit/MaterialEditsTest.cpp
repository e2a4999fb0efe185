#include "core/edit/PrefabEdits.h"
#include "core/property/KnownProperties.h"
#include "core/scene/PrefabParts.h"
#include "core/shading/MaterialConversion.h"
#include "core/verbs/MaterialVerbs.h"
#include "core/verbs/PrefabVerbs.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QSignalSpy>

namespace diorama::test {

class MaterialEditsTest : public QObject {
    Q_OBJECT

    template <class Typed>
    static void run(Document& document, const Typed& verb) {
        Transaction edit(document, "edit");
        runVerb(edit, verb);
        edit.commit();
    }

    static MaterialId materialOf(const Scene& scene, const QString& node) {
        return scene.nodes[named(scene, node)].instance()->material(0);
    }

private Q_SLOTS:
    // (2 / (30 + 2))^(1/4) is 0.5, and the peak of 4% over such a lobe is 0.04 × 38 / 8.
    void plasticGoesThereAndBack() {
        Material plastic = plainMaterial("Plastic", {0.8, 0.1, 0.1});
        plastic.specular = Vec3(0.19);
        plastic.shininess = 30;
        const Material modern = asMetalRoughness(plastic);
        QCOMPARE(modern.shading, Shading::Pbr);
        COMPARE_NEAR(Vec3(modern.metallic, modern.roughness, 0), Vec3(0, 0.5, 0), 0);
        COMPARE_NEAR(modern.diffuse, plastic.diffuse, 0);
        const Material back = asClassic(modern);
        QVERIFY(haveSameProperties(Owner::Material, &back, &plastic));
    }

    void aColouredHighlightMakesAMetal() {
        Material gold = plainMaterial("Gold", {0.75, 0.6, 0.23});
        gold.specular = {0.63, 0.56, 0.37};
        QCOMPARE(asMetalRoughness(gold).metallic, 1.0);
        COMPARE_NEAR(asMetalRoughness(gold).diffuse, gold.specular, 0);
        COMPARE_NEAR(asClassic(asMetalRoughness(gold)).specular, gold.specular, 0);
    }

    void convertingNamesWhatStaysOrIsNoLongerShown() {
        Scene scene;
        Material mapped = plainMaterial("Mapped");
        mapped.map(MapSlot::Specular) = scene.textures.add(textureOf(imageOf(1, {0xffffffff})));
        Material glowing = plainMaterial("Glowing");
        glowing.shading = Shading::Unlit;
        scene.materials.add(mapped);
        scene.materials.add(glowing);
        Document document(scene);
        const QSignalSpy warned(&document, &Document::warned);
        run(document, verbs::ConvertMaterials{scene.materials.ids()});
        QCOMPARE(document.scene().materials[MaterialId{1}].shading, Shading::Pbr);
        QCOMPARE(document.scene().materials[MaterialId{2}].shading, Shading::Unlit);
        const QStringList messages = warned.at(0).at(0).toStringList();
        QVERIFY(messages.value(0).contains("Mapped") && messages.value(0).contains("Specular texture"));
        QVERIFY(messages.value(1).contains("Glowing"));
    }

    void replacingReachesPrefabsAndBackMaterials() {
        Scene scene;
        const NodeId chair = addNode(scene, "Chair", {}, instanceOf(scene, {}, plainMaterial("Old")));
        Material card = plainMaterial("Card");
        card.backMaterial = MaterialId{1};
        scene.materials.add(card);
        const MaterialId fresh = scene.materials.add(plainMaterial("New"));
        Document document(scene);
        run(document, verbs::MakePrefab{{chair}});
        run(document, verbs::ReplaceMaterials{{MaterialId{1}}, fresh});
        QCOMPARE(materialsOfPrefabs(document.scene()), std::set{fresh});
        QCOMPARE(usersOfMaterials(document.scene(), std::array{fresh}).size(), 1U);
        QVERIFY(usersOfMaterials(document.scene(), std::array{MaterialId{1}}).empty());
        QCOMPARE(document.scene().materials[MaterialId{2}].backMaterial, fresh);
    }

    // Whatever is merged, each object keeps a material with the settings that it had.
    void mergingChangesNoObjectsLook() {
        for (unsigned seed = 1; seed <= 10; ++seed) {
            Random random(seed);
            Scene scene;
            std::set<std::tuple<int, int, int>> looks;
            for (int index = 0; index < 40; ++index) {
                const std::tuple look(random.below(2), random.below(2), random.below(3));
                looks.insert(look);
                Material material = plainMaterial(QString::number(index), Vec3(std::get<0>(look)));
                material.shininess = std::get<1>(look);
                if (std::get<2>(look) > 0) {
                    Texture texture = textureOf(imageOf(1, {qRgb(std::get<2>(look), 0, 0)}));
                    texture.name = material.name;
                    material.map(MapSlot::Normal) = scene.textures.add(texture);
                }
                addNode(scene, material.name, {}, instanceOf(scene, {}, material));
            }
            Document document(scene);
            run(document, verbs::MergeDuplicateMaterials{scene.materials.ids()});
            const Scene& merged = document.scene();
            QCOMPARE(merged.materials.size(), looks.size());
            const auto lookOf = [](const Scene& in, int node) {
                const Material& material = in.materials[materialOf(in, QString::number(node))];
                const Texture* normals = in.textures.find(material.map(MapSlot::Normal));
                return std::tuple(material.diffuse.r, material.shininess, normals ? normals->image->hash : QString());
            };
            for (int node = 0; node < 40; ++node)
                QVERIFY(lookOf(merged, node) == lookOf(scene, node));
        }
    }

    void anAnimatedMaterialIsNotMerged() {
        Scene scene;
        scene.materials.add(plainMaterial("Still"));
        const MaterialId blinking = scene.materials.add(plainMaterial("Blinking"));
        Animation clip;
        clip.tracks = {{&properties::diffuse(), blinking.value, Interpolation::Linear, {{0, Vec4(1)}}}};
        scene.animations.add(clip);
        Document document(scene);
        run(document, verbs::MergeDuplicateMaterials{scene.materials.ids()});
        QCOMPARE(document.scene().materials.size(), 2U);
    }
};

DIORAMA_SUITE(MaterialEditsTest)

} // namespace diorama::test

#include "MaterialEditsTest.moc"
