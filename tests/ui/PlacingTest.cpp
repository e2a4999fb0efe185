#include "tests/support/Library.h"

#include <QDragMoveEvent>
#include <QLabel>

namespace diorama::test {

class PlacingTest : public QObject {
    Q_OBJECT

    /// An editor whose Library has a small kit, and whose view shows the ground some metres around the origin.
    struct Site {
        Scratch folder;
        Editor editor;
        Library library{editor};

        Site() {
            folder.write("grass.obj", objOfBox({-0.5, 0, -0.5}, {0.5, 0.05, 0.5}));
            // Its origin is at a corner, and it is a little short, as real tiles can be.
            folder.write("road.obj", objOfBox({0, 0, 0}, {0.99, 0.02, 0.99}));
            folder.write("plaza.obj", objOfBox({-1, 0, -1}, {1, 0.05, 1}));
            folder.write("bench.obj", objOfBox({-0.35, 0, -0.2}, {0.35, 0.5, 0.2}));
            folder.write("stool.obj", objOfBox({-20, 0, -15}, {20, 60, 15}));
            library.addFolder(folder.path(), 5);
            editor.window.viewport().navigate([&](OrbitCamera& camera) {
                camera.setAngles(10, -55);
                camera.frame({{-3, 0, -3}, {3, 0, 3}}, editor.window.viewport().size());
            });
        }

        Tools& tools() { return editor.window.viewports().tools(); }
        void hover(const Vec3& point) { Editor::move(&editor.controls(), editor.pixelOf(point)); }
        void drag(const Vec3& from, const Vec3& to, Qt::KeyboardModifiers modifiers = {},
                  const std::function<void()>& beforeRelease = {}) {
            Editor::drag(&editor.controls(), editor.pixelOf(from), editor.pixelOf(to), modifiers, Qt::LeftButton,
                         beforeRelease);
        }
        /// The middle of each placement of a prefab, as "x,z", in order.
        QString cellsOf(const QString& prefab) {
            QStringList cells;
            editor.scene().walk([&](NodeId, const Node& node) {
                if (!node.prefab || editor.scene().prefabs[node.prefab].name != prefab)
                    return;
                const Vec3 middle = glm::round(editor.boundsOf(node.name).center() * 1000.0) / 1000.0 + 0.0;
                cells.append(QString("%1,%2").arg(middle.x).arg(middle.z));
            });
            cells.sort();
            return cells.join(' ');
        }
        /// Whether the overlay covers the picture at a point of the world.
        bool paintsOver(const Vec3& point) {
            QImage overlay(editor.controls().size(), QImage::Format_ARGB32);
            overlay.fill(Qt::transparent);
            editor.controls().render(&overlay, {}, {}, {});
            return qAlpha(overlay.pixel(editor.pixelOf(point))) > 100;
        }
    };

    const QTemporaryDir m_cache;

private Q_SLOTS:
    void initTestCase() { qputenv("XDG_CACHE_HOME", m_cache.path().toLocal8Bit()); }

    void aTileThatOnlyCrossesTheViewportLeavesTheBrushInHand() {
        Site site;
        site.library.click("bench");
        site.editor.press(Qt::Key_Escape);
        site.editor.press(Qt::Key_B);
        const std::shared_ptr<ModalTool> brush = site.tools().modal;
        QVERIFY(brush);

        const auto data = site.library.panel.dragOfSelection();
        QDragEnterEvent enter({100, 300}, Qt::CopyAction, &*data, Qt::LeftButton, {});
        QApplication::sendEvent(&site.editor.controls(), &enter);
        site.editor.waitForJobs();
        QVERIFY(site.tools().modal != brush);
        QDragLeaveEvent leave;
        QApplication::sendEvent(&site.editor.controls(), &leave);
        QCOMPARE(site.tools().modal, brush);
    }

    void eachClickPlacesOnceAndEscapeEnds() {
        Site site;
        Editor& editor = site.editor;
        site.library.click("bench");
        VERIFY_CONTAINS(editor.controls().hint(), "R: turn");
        editor.clickAt({-1.3, 0, 0.4});
        editor.press(Qt::Key_R);
        editor.clickAt({1.7, 0, -1.2});
        editor.press(Qt::Key_R, Qt::ShiftModifier);
        editor.clickAt({-1.3, 0.5, 0.4});
        QCOMPARE(editor.stepCount(), 3);
        QCOMPARE(editor.scene().prefabs.size(), 1U);
        COMPARE_NEAR(editor.node("bench").transform.position, Vec3(-1.3, 0, 0.4), 0.05);
        COMPARE_NEAR(editor.boundsOf("bench 2").size(), Vec3(0.4, 0.5, 0.7), 1e-6);
        COMPARE_NEAR(editor.boundsOf("bench 3").min.y, 0.5, 1e-6);
        COMPARE_NEAR(editor.node("bench 3").transform.rotation, Vec3(0, 105, 0), 1e-9);

        // The tool goes on after the step that brought its prefab has been undone.
        for (int step = 0; step < 3; ++step)
            editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(editor.scene().prefabs.size(), 0U);
        editor.clickAt({0, 0, 0});
        QCOMPARE(editor.scene().children({}).size(), 1U);
        editor.press(Qt::Key_Escape);
        editor.clickAt({2, 0, 2});
        QCOMPARE(editor.stepCount(), 1);
        QCOMPARE(site.tools().tool, Tool::Move);
    }

    void theGhostShowsButIsNoPartOfTheScene() {
        Site site;
        Editor& editor = site.editor;
        const QStringList before = describe(editor.scene());
        site.library.click("bench");
        QSignalSpy changes(&editor.document(), &Document::changed);
        site.hover({1, 0, 1});
        QVERIFY(site.paintsOver({1.3, 0.5, 1}));
        editor.press(Qt::Key_R);
        QVERIFY(!site.paintsOver({1.3, 0.5, 1}));
        QVERIFY(site.paintsOver({1, 0.5, 0.7}));
        site.hover({-2, 0, 1});
        QVERIFY(!site.paintsOver({1, 0.5, 0.7}));
        // Saving and the journal learn of nothing but the document and its changes.
        QCOMPARE(changes.count(), 0);
        QVERIFY(!editor.document().isEditing());
        QCOMPARE(describe(editor.document().sceneAtRest()), before);
    }

    void clicksObeySnapping() {
        Site site;
        site.tools().distanceStep = 0.5;
        site.library.click("bench");
        site.editor.clickAt({1.4, 0, -0.9}, Qt::ControlModifier);
        QCOMPARE(site.editor.node("bench").transform.position, Vec3(1.5, 0, -1));
        site.tools().snaps = true;
        site.editor.clickAt({-2.1, 0, 0.6});
        QCOMPARE(site.editor.node("bench 2").transform.position, Vec3(-2, 0, 0.5));
        site.editor.clickAt({0.2, 0, 2.2}, Qt::ControlModifier);
        COMPARE_NEAR(site.editor.node("bench 3").transform.position, Vec3(0.2, 0, 2.2), 0.05);
    }

    void aModelTouchesAWallHangsOnItOrAlignsToIt() {
        Site site;
        site.library.click("plaza");
        site.editor.clickAt({0, 0, 0}, Qt::ControlModifier);
        site.editor.window.workspace().edit("Stretch", [&](Transaction& edit) {
            edit.set(propertyAt(Owner::Node, "scale"), named(edit.scene(), "plaza").value, Vec3(1, 40, 1));
        });
        site.library.click("bench");
        site.editor.clickAt({-0.5, 0.5, 1});
        COMPARE_NEAR(site.editor.boundsOf("bench").min.z, 1, 1e-6);
        COMPARE_NEAR(site.editor.boundsOf("bench").size().y, 0.5, 1e-6);
        const Scratch pictures;
        pictures.write("frame.obj", objOfBox({-0.2, 0, 0}, {0.2, 0.6, 0.05}));
        site.library.addFolder(pictures.path(), 6);
        site.editor.window.viewport().navigate([](OrbitCamera& camera) { camera.setAngles(45, -30); });
        site.library.click("frame");
        site.editor.clickAt({1, 1, 0});
        COMPARE_NEAR(site.editor.boundsOf("frame").size(), Vec3(0.05, 0.6, 0.4), 1e-6);
        COMPARE_NEAR(Vec3(site.editor.worldOf("frame")[2]), Vec3(1, 0, 0), 1e-6);
        COMPARE_NEAR(site.editor.boundsOf("frame").min.x, 1, 1e-6);

        site.library.click("bench");
        site.tools().alignsToSurface = true;
        site.editor.clickAt({0.5, 1.5, 1});
        COMPARE_NEAR(Vec3(site.editor.worldOf("bench 2")[1]), Vec3(0, 0, 1), 1e-6);
        COMPARE_NEAR(site.editor.boundsOf("bench 2").min.z, 1, 1e-6);
    }

    void aDragLaysARowOrARectangleWithoutDoubling() {
        Site site;
        site.library.click("grass");
        site.drag({-2.2, 0, 0.1}, {0.9, 0, -0.2});
        QCOMPARE(site.cellsOf("grass"), "-1,0 -2,0 0,0 1,0");
        site.drag({0, 0.05, 0}, {2, 0.05, 1}, Qt::ShiftModifier);
        QCOMPARE(site.cellsOf("grass"), "-1,0 -2,0 0,0 0,1 1,0 1,1 2,0 2,1");
        for (const NodeId id : site.editor.scene().children({}))
            QCOMPARE(site.editor.scene().nodes[id].transform.position.y, 0.0);
        QCOMPARE(site.editor.stepCount(), 2);

        const QStringList before = describe(site.editor.scene());
        site.editor.clickAt({1.2, 0.05, 1.2});
        site.drag({-2, 0, 2}, {2, 0, 2}, {}, [&] {
            QCOMPARE(site.editor.scene().children({}).size(), 13U);
            site.editor.press(Qt::Key_Escape);
        });
        QCOMPARE(describe(site.editor.scene()), before);
        QCOMPARE(site.editor.stepCount(), 2);
    }

    void tilesOfAKitMeetAndReplaceEachOther() {
        Site site;
        site.library.click("plaza");
        site.editor.clickAt({0.1, 0, -1.9}, Qt::ControlModifier);
        QCOMPARE(site.cellsOf("plaza"), "0,-2");
        site.library.click("grass");
        site.drag({-0.4, 0, -0.4}, {1.4, 0, 0.6}, Qt::ShiftModifier);
        QCOMPARE(site.cellsOf("grass"), "-0.5,-0.5 -0.5,0.5 0.5,-0.5 0.5,0.5 1.5,-0.5 1.5,0.5");
        site.editor.window.workspace().edit("Lock", [&](Transaction& edit) {
            edit.set(propertyAt(Owner::Node, "locked"), edit.scene().children({}).back().value, true);
        });
        site.library.click("road");
        site.drag({-0.5, 0.05, 0.5}, {2.5, 0.05, 0.5});
        QCOMPARE(site.cellsOf("road"), "-0.5,0.5 0.5,0.5 2.5,0.5");
        QCOMPARE(site.cellsOf("grass"), "-0.5,-0.5 0.5,-0.5 1.5,-0.5 1.5,0.5");
        site.editor.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(site.cellsOf("grass").count(','), 6);
    }

    void aRandomLineOfCellsHasNoGap() {
        Random random(15);
        for (int round = 0; round < 500; ++round) {
            const Cell from{random.below(41) - 20, random.below(41) - 20},
                to{random.below(41) - 20, random.below(41) - 20};
            const Vec2 run(double(to.column - from.column), double(to.row - from.row));
            Cell last = from;
            for (const Cell& cell : cellsToward(from, to)) {
                QCOMPARE(std::abs(cell.column - last.column) + std::abs(cell.row - last.row), 1);
                // The line passes through the cell.
                const double across = double(cell.column - from.column) * run.y - double(cell.row - from.row) * run.x;
                QVERIFY(std::abs(across) <= (std::abs(run.x) + std::abs(run.y)) / 2);
                last = cell;
            }
            QVERIFY(last == to);
        }
    }

    void aModelInCentimetresArrivesAtItsSizeAndTakesAnotherUnit() {
        Site site;
        site.library.click("stool");
        QCOMPARE(qobject_cast<QLabel*>(site.editor.control("Size of the model"))->text(), "0.4 × 0.6 × 0.3 m");
        site.editor.clickAt({-2, 0, 0});
        COMPARE_NEAR(site.editor.boundsOf("stool").size(), Vec3(0.4, 0.6, 0.3), 1e-6);
        site.editor.pickItem("Unit of the model", "Inches");
        site.editor.clickAt({2, 0, 0});
        COMPARE_NEAR(site.editor.boundsOf("stool 2").size(), Vec3(40, 60, 30) * 0.0254, 1e-6);
    }

    void draggedTilesShowAGhostAndLandInOneStep() {
        Site site;
        Editor& editor = site.editor;
        site.library.click("bench", Qt::ControlModifier);
        const std::unique_ptr<TileDrag> data = site.library.panel.dragOfSelection();
        QDragEnterEvent enter(editor.pixelOf({1, 0, 1}), Qt::CopyAction, data.get(), Qt::LeftButton, {});
        QApplication::sendEvent(&editor.controls(), &enter);
        editor.waitForJobs();
        QDragMoveEvent move(editor.pixelOf({1, 0, 1}), Qt::CopyAction, data.get(), Qt::LeftButton, {});
        QApplication::sendEvent(&editor.controls(), &move);
        QVERIFY(site.paintsOver({1, 0.5, 1}));
        QDragLeaveEvent leave;
        QApplication::sendEvent(&editor.controls(), &leave);
        QVERIFY(!site.paintsOver({1, 0.5, 1}));
        QCOMPARE(editor.stepCount(), 0);

        site.library.dropSelectionAt({1, 0, 1});
        COMPARE_NEAR(editor.node("bench").transform.position, Vec3(1, 0, 1), 0.05);
        QVERIFY(editor.node("bench").prefab);
        QVERIFY(!site.tools().modal);
        site.library.click("plaza", Qt::ControlModifier);
        site.library.dropSelectionAt({-2, 0, -2});
        QCOMPARE(editor.stepCount(), 2);
        COMPARE_NEAR(editor.boundsOf("plaza").min.x, editor.boundsOf("bench 2").max.x, 1e-6);
    }

    void replacingTheSelectionIsOneStep() {
        Site site;
        site.library.click("bench");
        site.editor.press(Qt::Key_R);
        site.editor.clickAt({1, 0, 1});
        site.editor.clickAt({-1, 0, 1});
        const Transform pose = site.editor.node("bench").transform;
        site.library.pick("bench", "Select All Placements");
        site.library.pick("stool", "Replace Selection With This");
        QCOMPARE(site.editor.stepCount(), 3);
        QCOMPARE(site.editor.selectedNames(), QStringList({"stool", "stool 2"}));
        QVERIFY(site.editor.node("stool").transform == pose);
        QCOMPARE(site.cellsOf("bench"), "");
    }

    void anImageTexturesAMeshAndASkyBecomesTheSky() {
        Site site;
        const Scratch pictures;
        pictures.write("paint.png", imageOf(1, {0xffff0000}));
        pictures.write("dusk.png", imageOf(1, {0xff0000ff}).scaled(1024, 512));
        for (const QString face : {"px", "nx", "py", "ny", "pz", "nz"})
            pictures.write("park_" + face + ".png", imageOf(1, {0xff00ff00}));
        site.library.addFolder(pictures.path(), 8);
        site.library.click("plaza");
        site.editor.clickAt({0, 0, 0});
        const Scene& scene = site.editor.scene();

        site.library.click("paint");
        site.library.dropSelectionAt({0, 0.05, 0});
        QCOMPARE(scene.textures.size(), 1U);
        QCOMPARE(site.editor.document().history().undoText(), "Apply paint.png");
        site.library.click("dusk");
        site.library.dropSelectionAt({0, 0.05, 0});
        QCOMPARE(scene.world.sky.kind, SkyKind::Panorama);
        QCOMPARE(scene.textures[scene.world.sky.panorama].image->pixels.pixel(0, 0), 0xff0000ff);
        site.library.click("park_px");
        site.editor.clickAt({2, 0, 2});
        site.editor.waitForJobs();
        QCOMPARE(scene.world.sky.kind, SkyKind::Box);
        QCOMPARE(site.editor.stepCount(), 4);
    }
};

DIORAMA_SUITE(PlacingTest)

} // namespace diorama::test

#include "PlacingTest.moc"
