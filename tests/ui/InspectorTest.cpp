#include "tests/support/Editor.h"
#include "ui/panels/InspectorPanel.h"
#include "ui/panels/ReportView.h"

#include <QtWidgets>

#include <glm/gtc/matrix_transform.hpp>

namespace diorama::test {

class InspectorTest : public QObject {
    Q_OBJECT

    static Scene pair() {
        Scene scene;
        addInWorld(scene, "Box", {.position = {1, 0, 0}},
                   instanceOf(scene, {}, plainMaterial("Green", {0.1, 0.6, 0.2})), addSkewedParent(scene));
        addNode(scene, "Post", {.position = {0, 0, -2}, .rotation = {0, 0, 90}}, instanceOf(scene, {}));
        addNode(scene, "Lamp", {.position = {1, 3, 0}}, Light());
        return scene;
    }

    static QString textOf(Editor& editor, const QString& name) {
        return qobject_cast<ReportView*>(editor.control(name))->plainText().simplified();
    }

private Q_SLOTS:
    void aClickedPixelIsExplainedAndFollowsTheScene() {
        Editor editor(pair());
        const QPoint pixel = editor.pixelOf({1, 0.5, 0});
        const QColor drawn = editor.picture().pixelColor(pixel);
        editor.press(Qt::Key_I);
        editor.clickAt({1, 0.5, 0});
        const auto& explanation = editor.window.findChild<InspectorPanel*>()->explanation();
        COMPARE_NEAR(Vec3(explanation.value().levels()), Vec3(drawn.red(), drawn.green(), drawn.blue()), 2);
        VERIFY_CONTAINS(textOf(editor, "Explanation"), "Object Box");
        VERIFY_CONTAINS(textOf(editor, "Explanation"), "Lamp: diffuse");
        const Tools::Rays& rays = editor.window.viewports().tools().rays;
        QCOMPARE(rays.directions.size(), 4U);
        COMPARE_NEAR(rays.directions[2].second, Vec3(0, 1, 0), 0.02);

        editor.clickRow("Lamp");
        editor.press(Qt::Key_H);
        QTRY_VERIFY(textOf(editor, "Explanation").contains("No light is on."));
    }

    void framesShowMatricesLiveAndTurnOneAboutAnother() {
        Editor editor(pair());
        editor.choose("panel.frames");
        editor.select({"Post", "Box"});
        VERIFY_CONTAINS(textOf(editor, "Matrices"), "World 1 0 0 1 0 1 0 0 0 0 1 0 0 0 0 1");
        VERIFY_CONTAINS(textOf(editor, "Matrices"), "Between 0 1 0 0 -1 0 0 -1 0 0 1 2 0 0 0 1");
        editor.type("Angle to rotate by", "90");
        editor.click("Rotate about the other object");
        // The post's Y points along the world's -X.
        COMPARE_NEAR(editor.worldOf("Box"), glm::rotate(translation({1, 2, -2}), -pi / 2, {1, 0, 0}), 1e-7);
        VERIFY_CONTAINS(textOf(editor, "Matrices"), "World 1 0 0 1 0 0 1 2 0 -1 0 -2");
    }
};

DIORAMA_SUITE(InspectorTest)

} // namespace diorama::test

#include "InspectorTest.moc"
