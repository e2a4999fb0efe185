#include "core/animation/Curves.h"
#include "core/edit/PropertyEdits.h"
#include "core/io/Export.h"
#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "core/property/KnownProperties.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QSignalSpy>
#include <glm/ext/matrix_transform.hpp>

namespace diorama::test {

class RotationOrderTest : public QObject {
    Q_OBJECT

    /// The product of GLM's rotations about the axes that the order's key names, such as "yxz".
    static Mat4 productFor(RotationOrder order, const Vec3& degrees) {
        Mat4 product(1);
        for (const QChar letter : properties::rotationOrder().choices.at(size_t(order)).key) {
            const int axis = letter.unicode() - 'x';
            product = glm::rotate(product, glm::radians(degrees[axis]), Mat3(1)[axis]);
        }
        return product;
    }

    /// A camera that turns from (-12, 38, 0) to (-30, 100, 0) in two seconds, yaw first.
    static Scene turningCamera() {
        Scene scene;
        const NodeId eye = addNode(scene, "Eye", {.rotation = {-12, 38, 0}, .order = RotationOrder::Yxz}, Camera());
        addNode(scene, "Box", {}, instanceOf(scene, {}));
        Animation clip;
        clip.tracks = {
            {&properties::rotation(), eye.value, Interpolation::Linear, {{0, {-12, 38, 0, 0}}, {2, {-30, 100, 0, 0}}}}};
        scene.animations.add(clip);
        return scene;
    }

    static Mat4 eyeAt(Document& document, double time) {
        document.cue({{document.scene().animations.ids().front(), time}});
        return document.poses().matrix(named(document.scene(), "Eye"));
    }

private Q_SLOTS:
    void everyOrderIsItsProductAndIsFoundAgain() {
        Random random(17);
        for (int round = 0; round < 600; ++round) {
            const auto order = RotationOrder(round % 6);
            Transform transform{.rotation = random.vector(-400, 400), .order = order};
            // Right angles reach the gimbal lock of each order.
            if (round % 5 == 0)
                transform.rotation = glm::round(transform.rotation / 90.0) * 90.0;
            COMPARE_NEAR(transform.matrix(), productFor(order, transform.rotation), 1e-12);
            const Transform found = Transform::fromMatrix(transform.matrix(), transform);
            QCOMPARE(found.order, order);
            COMPARE_NEAR(found.rotation, transform.rotation, 1e-6);
            COMPARE_NEAR(Transform::fromMatrix(transform.matrix(), {.order = order}).matrix(), transform.matrix(),
                         1e-9);
        }
    }

    void changingTheOrderKeepsThePoseAndTheKeyframes() {
        Document document(turningCamera());
        const QSignalSpy warnings(&document, &Document::warned);
        Transaction edit(document, "order");
        changeProperty(edit, properties::rotationOrder(), {{1, double(RotationOrder::Zyx)}});
        edit.commit();
        QCOMPARE(document.scene().nodes[NodeId{1}].transform.order, RotationOrder::Zyx);
        COMPARE_NEAR(document.poses().matrix(NodeId{1}), productFor(RotationOrder::Yxz, {-12, 38, 0}), 1e-9);
        COMPARE_NEAR(eyeAt(document, 2), productFor(RotationOrder::Yxz, {-30, 100, 0}), 1e-9);
        QCOMPARE(warnings.size(), 1);
    }

    void quaternionTracksTurnANodeAlikeInAnyOrder() {
        Scene scene = turningCamera();
        Track& track = scene.animations[AnimationId{1}].tracks.front();
        track.isQuaternion = true;
        track.keys = {{0, quaternionOf({20, 50, -70})}};
        Document document(scene);
        COMPARE_NEAR(eyeAt(document, 0), productFor(RotationOrder::Xyz, {20, 50, -70}), 1e-9);

        Transaction edit(document, "key");
        edit.set(properties::rotation(), 1, Vec3(-12, 38, 0));
        edit.commit();
        COMPARE_NEAR(eyeAt(document, 0), productFor(RotationOrder::Yxz, {-12, 38, 0}), 1e-9);
    }

    void gltfExportKeepsThePoseAndThePath() {
        const Scratch folder;
        const Scene scene = turningCamera();
        exportModel(scene, scene.children({}), folder.filePath("a.glb"));
        Document document(loadFile(folder.filePath("a.glb")).scene);
        COMPARE_NEAR(document.poses().matrix(named(document.scene(), "Eye")),
                     productFor(RotationOrder::Yxz, {-12, 38, 0}), 1e-6);
        COMPARE_NEAR(eyeAt(document, 1), productFor(RotationOrder::Yxz, {-21, 69, 0}), 2e-3);
    }

    // The first release would ignore the order, and turn the camera another way.
    void onlyAnotherOrderNeedsVersion2() {
        const Scratch folder;
        const QString path = folder.filePath("a.diorama.json");
        Scene scene = turningCamera();
        saveScene(scene, path);
        QVERIFY(readFile(path).contains(R"("version": 2)"));
        QCOMPARE(loadFile(path).scene.nodes[NodeId{1}].transform.order, RotationOrder::Yxz);
        scene.nodes[NodeId{1}].transform.order = RotationOrder::Xyz;
        saveScene(scene, path);
        QVERIFY(readFile(path).contains(R"("version": 1)"));
    }

    void aVersion1FileThatUsedTheNewKeysForItsOwnDataStillOpens() {
        const Scratch folder;
        const QString path = folder.write("a.diorama.json", QByteArray(R"({"format": "diorama", "version": 1,
            "textures": [{"id": "t", "pattern": "noise", "source": "a photograph"}],
            "nodes": [{"id": "n", "rotationOrder": 4, "measure": "twice", "light": {"temperature": "warm"}}]})"));
        const LoadedFile loaded = loadFile(path);
        QCOMPARE(loaded.warnings.size(), 4);
        saveScene(loaded.scene, path);
        for (const char* kept : {R"("source_v1": "a photograph")", R"("rotationOrder_v1": 4)",
                                 R"("measure_v1": "twice")", R"("temperature_v1": "warm")"})
            QVERIFY2(readFile(path).contains(kept), kept);
    }
};

DIORAMA_SUITE(RotationOrderTest)

} // namespace diorama::test

#include "RotationOrderTest.moc"
