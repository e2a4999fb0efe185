#include "core/edit/AssetEdits.h"
#include "core/edit/TransformEdits.h"
#include "core/edit/TreeEdits.h"
#include "tests/support/Studio.h"

namespace diorama::test {

/// What the renderer does for the editor.
class OverlayTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void selectionIsOutlinedThroughWhatHidesIt() {
        Studio studio;
        const NodeId hidden = studio.addCard(unlit({0, 1, 0}), Vec3(0), 2);
        studio.addCard(unlit({0, 0, 1}), {0, 0, 1});
        studio.overlays.selected = {&hidden, 1};
        studio.overlays.outlineColor = {1, 0, 0};
        studio.draw();
        COMPARE_NEAR(studio.at(1, 0), Vec3(255, 0, 0), 0);
        COMPARE_NEAR(studio.at(1.2, 0), Vec3(0, 0, 255), 0);
        COMPARE_NEAR(studio.at(0.8, 0), Vec3(0, 0, 255), 0);
    }

    void gridHasAxesAndLiesUnderAFloor() {
        Studio studio;
        studio.overlays.grid = {Vec3(0), 10, 2};
        studio.addCard(unlit({0, 0, 1}), {-1, -1, 0}, 1.6);
        studio.draw();
        QVERIFY(studio.at(0.4, 0).r > 2 * studio.at(0.4, 0).g);
        QVERIFY(studio.at(0, 0.4).g > 1.5 * studio.at(0, 0.4).r);
        QVERIFY(studio.at(1, 0.4).r > 5);
        COMPARE_NEAR(studio.at(0.4, 0.4), Vec3(0), 0);
        COMPARE_NEAR(studio.at(-1, -0.6), Vec3(0, 0, 255), 0);
    }

    void followingChangesDrawsWhatStartingAfreshDraws() {
        Studio studio;
        Document document(variedScene());
        connect(&document, &Document::changed, this,
                [&](const ChangeSet& changes) { studio.renderer.sceneChanged(changes); });
        const auto fresh = studio.renderer.sibling();
        const Scene& scene = document.scene();
        Random random(1);
        for (int round = 0; round < 60; ++round) {
            Transaction edit(document, "edit");
            const std::vector some{random.among(scene.nodes.ids())};
            switch (random.below(7)) {
            case 0: deleteNodes(edit, some); break;
            case 1: translateNodes(edit, duplicateNodes(edit, some), random.vector(-1, 1)); break;
            case 2: assignMaterial(edit, some, random.among(scene.materials.ids())); break;
            case 3: edit.set(propertyAt(Owner::Node, "visible"), some[0].value, random.below(2) == 0); break;
            case 4:
                edit.set(propertyAt(Owner::Shape, "radius"), random.among(idsOf(scene, Owner::Shape)),
                         random.real(1, 3));
                break;
            case 5: translateNodes(edit, some, random.vector(-1, 1)); break;
            default: document.history().undo();
            }
            edit.commit();
            fresh->sceneChanged(ChangeSet::ofEverything());
            const Poses poses(scene);
            QCOMPARE(studio.renderer.drawImage({scene, document.poses(), studio.view}),
                     fresh->drawImage({scene, poses, studio.view}));
        }
    }
};

DIORAMA_SUITE(OverlayTest)

} // namespace diorama::test

#include "OverlayTest.moc"
