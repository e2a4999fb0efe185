#include "tests/support/Editor.h"

#include <QtWidgets>

namespace diorama::test {

class LargeSceneTest : public QObject {
    Q_OBJECT

    static Scene spheres(int count) {
        Scene scene;
        const MeshInstance sphere = instanceOf(scene, {.kind = ShapeKind::Sphere}, plainMaterial("Grey"));
        for (int i = 0; i < count; ++i)
            addNode(scene, QString::number(i), {.position = {i % 50, 0, int(i / 50)}}, sphere);
        return scene;
    }

    struct Bustle : QObject {
        int events = 0;

        bool eventFilter(QObject* watched, QEvent* event) override {

            events += event->type() == QEvent::Paint || (event->type() == QEvent::Timer && watched->isWidgetType());
            return false;
        }
    };

private Q_SLOTS:
    void theExactPictureFollowsAMovementAndThenAllIsQuiet() {
        Editor editor(spheres(2500));
        editor.choose("view.grid");
        Viewport& viewport = editor.window.viewport();
        Editor::drag(&editor.controls(), {200, 200}, {260, 220}, {}, Qt::MiddleButton);
        const QImage settled = editor.picture();
        // Nearly all of the spheres are still in view, and each is whole.
        QVERIFY(viewport.work().triangles > 2000 * 960 && viewport.work().triangles % 960 == 0);

        viewport.makeCurrent();
        const QImage exact = Renderer().drawImage({editor.scene(), editor.document().poses(), viewport.view(), 4});
        viewport.doneCurrent();
        QCOMPARE(settled.convertToFormat(QImage::Format_RGB32), exact.convertToFormat(QImage::Format_RGB32));

        // Selecting needs only a new outline.
        editor.clickRow("3");
        QVERIFY(viewport.grabFramebuffer() != settled && viewport.isSettled());

        Bustle bustle;
        qApp->installEventFilter(&bustle);
        const auto isQuietForASecond = [&] {
            bustle.events = 0;
            QTest::qWait(1000);
            return bustle.events == 0;
        };
        // A click leaves a timer running, to tell it from a double click.
        QTRY_VERIFY_WITH_TIMEOUT(isQuietForASecond(), 200);
    }

    void hoveringDoesNotWaitForALargeMesh() {
        Scene scene;
        const NodeId scan =
            addNode(scene, "Scan", {}, instanceOf(scene, {.kind = ShapeKind::Sphere, .segments = 200, .rings = 100}));
        Editor editor(scene);
        const Geometry& geometry = *scene.geometry(scene.nodes[scan]);
        QVERIFY(!geometry.hasTriangleTree());
        QVERIFY(!editor.window.viewport().meshAtOnce(editor.pixelOf(Vec3(0))));
        QTRY_VERIFY(geometry.hasTriangleTree());
        Editor::move(&editor.controls(), editor.pixelOf(Vec3(0)));
        QTRY_COMPARE(editor.controls().hovered(), scan);
    }

    void aScatteredSelectionShowsAndCanBeAmendedInTheTree() {
        Editor editor(spheres(3000));
        std::vector<NodeId> even;
        for (int i = 2998; i >= 0; i -= 2)
            even.push_back(named(editor.scene(), QString::number(i)));
        editor.document().select(Selection(even));
        const auto looksSelected = [&](const QString& name) {
            editor.tree().scrollTo(editor.tree().indexOf(named(editor.scene(), name)));
            return editor.tree().selectionModel()->isSelected(editor.tree().indexOf(named(editor.scene(), name)));
        };
        QVERIFY(looksSelected("2") && !looksSelected("3") && looksSelected("2000") && !looksSelected("2001"));
        editor.clickRow("2001", Qt::ControlModifier);
        QVERIFY(looksSelected("6") && looksSelected("4"));
        editor.clickRow("4", Qt::ControlModifier);
        const QStringList names = editor.selectedNames();
        QVERIFY(names.size() == 1500 && names.contains("2001") && names.contains("1000") && !names.contains("4"));
        editor.clickRow("6");
        QCOMPARE(editor.selectedNames(), QStringList{"6"});
    }
};

DIORAMA_SUITE(LargeSceneTest)

} // namespace diorama::test

#include "LargeSceneTest.moc"
