#include "core/explain/Explanation.h"
#include "tests/support/Studio.h"

namespace diorama::test {

/// The outlines and caps of open meshes, and the other small things that are drawn from a new setting.
class SectionPictureTest : public QObject {
    Q_OBJECT

    /// A tube of radius 1 with no ends lies along the line of sight, and a red cap cuts it across.
    static NodeId addCutTube(Studio& studio, bool isOutlined) {
        studio.scene.world.ambient = Vec3(1);
        studio.addLight({.diffuse = Vec3(0), .specular = Vec3(0)});
        addNode(studio.scene, "Tube", {.rotation = {90, 0, 0}},
                instanceOf(studio.scene, {.kind = ShapeKind::Cylinder, .radius = 1, .height = 4, .caps = false},
                           unlit({0, 1, 0})));
        return addNode(studio.scene, "Knife", {.position = {0, 0, 0.5}, .rotation = {90, 0, 0}},
                       ClipPlane{.capColor = {1, 0, 0}, .outlined = isOutlined});
    }

    static int outlinePixels(const Studio& studio) {
        int count = 0;
        for (int index = 0; index < 100 * 100; ++index)
            count += glm::distance(studio.pixel(index % 100, index / 100), Vec3(64, 0, 0)) < 2;
        return count;
    }

private Q_SLOTS:
    void initTestCase_data() { addBothApis(); }

    void anOpenMeshIsCappedAndOutlined() {
        Studio studio;
        addCutTube(studio, true);
        studio.draw();
        COMPARE_NEAR(studio.at(0.3, -0.5), Vec3(255, 0, 0), 1);
        COMPARE_NEAR(studio.at(0.9, 0.9), Vec3(0), 0);
        // The circle is 157 pixels long, and its line 2 wide.
        QVERIFY2(outlinePixels(studio) > 250 && outlinePixels(studio) < 380,
                 qPrintable(QString::number(outlinePixels(studio))));

        const Poses poses(studio.scene);
        const Explanation inside = explainPixel(studio.scene, poses, studio.view, {55, 60});
        COMPARE_NEAR(inside.color, Vec3(1, 0, 0), 0.01);
        QVERIFY(inside.unaccounted.isEmpty());
        QCOMPARE(explainPixel(studio.scene, poses, studio.view, {74, 50}).unaccounted.size(), 1);
    }

    void aPlaneWithNoOutlineDrawsAsItWasReleased() {
        Studio studio;
        addCutTube(studio, false);
        studio.draw();
        COMPARE_NEAR(studio.at(0.3, -0.5), Vec3(0), 0);
        QCOMPARE(outlinePixels(studio), 0);
    }

    void theSectionFollowsTheMesh() {
        Studio studio;
        addCutTube(studio, true);
        studio.draw();
        studio.scene.nodes[named(studio.scene, "Tube")].transform.position.x = 1;
        studio.draw();
        COMPARE_NEAR(studio.at(1.5, 0), Vec3(255, 0, 0), 1);
        COMPARE_NEAR(studio.at(-0.5, 0), Vec3(0), 0);
    }

    // CIE illuminant A is a black body at 2856 K, with x = 0.4476 and y = 0.4074. At 6500 K they are 0.3135 and 0.3237.
    // In linear sRGB the ratio of the two is 1, 0.475 and 0.128.
    void aLightHasTheColourOfItsTemperature() {
        Studio studio;
        studio.addCard(plainMaterial("White", Vec3(1)));
        studio.addLight({.type = LightType::Directional, .temperature = 2856});
        studio.draw();
        COMPARE_NEAR(studio.at(0, 0), Vec3(1, 0.475, 0.128) * 255.0, 3);
    }

    void aSelectedCloudKeepsItsColours() {
        Studio studio;
        QString points;
        for (int index = 0; index < 17 * 17; ++index)
            points += QString("%1 %2 0\n").arg(index % 17 * 0.2 - 1.6).arg(std::floor(index / 17.0) * 0.2 - 1.6);
        const std::vector selected{studio.addVertices(PrimitiveMode::Points, points, unlit({0, 0, 1}))};
        const QImage middle = studio.draw().copy(20, 20, 60, 60);
        studio.overlays.selected = selected;
        QCOMPARE(studio.draw().copy(20, 20, 60, 60), middle);
        QVERIFY(studio.redPixels() > 100);
    }
};

DIORAMA_SUITE(SectionPictureTest)

} // namespace diorama::test

#include "SectionPictureTest.moc"
