#include "core/verbs/TransformVerbs.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QTest>

namespace diorama::test {

class JitterTest : public QObject {
    Q_OBJECT

    template <class Typed>
    static Scene after(const Scene& scene, const Typed& verb) {
        Document document(scene);
        Transaction edit(document, {});
        runVerb(edit, verb);
        edit.commit();
        return document.scene();
    }

private Q_SLOTS:
    void eachAmountIsReachedButNeverPassed() {
        Scene scene;
        const NodeId parent = addSkewedParent(scene);
        std::vector<NodeId> nodes;
        nodes.reserve(300);
        for (int index = 0; index < 300; ++index)
            nodes.push_back(addInWorld(scene, "Post", {.position = {index, 0, 0}}, {}, parent));

        const Poses moved(after(scene, verbs::Randomise{nodes, {.offset = {2, 0, 1}, .turn = 40, .size = 20}}));
        const Poses tilted(after(scene, verbs::Randomise{nodes, {.tilt = 10}}));
        Box offsets;
        Box amounts;
        for (size_t index = 0; index < nodes.size(); ++index) {
            const Mat4& world = moved.matrix(nodes[index]);
            offsets.add(Vec3(world[3]) - Vec3(index, 0, 0));
            const double turn = glm::degrees(std::atan2(world[2].x, world[2].z));
            const double tilt = glm::degrees(std::acos(tilted.matrix(nodes[index])[1].y));
            amounts.add(Vec3(turn / 40, (glm::length(world[1]) - 1) / 0.2, tilt / 10));
        }
        COMPARE_NEAR(offsets.min, Vec3(-1.95, 0, -0.95), 0.05);
        COMPARE_NEAR(offsets.max, Vec3(1.95, 0, 0.95), 0.05);
        COMPARE_NEAR(Vec3(amounts.min.x, amounts.min.y, -0.97), Vec3(-0.97), 0.03);
        COMPARE_NEAR(amounts.max, Vec3(0.97), 0.03);
    }

    void theSeedDecidesAndTheOrderOfPickingDoesNot() {
        Scene scene;
        const NodeId first = addNode(scene, "First");
        const NodeId second = addNode(scene, "Second");
        const QStringList outcome = describe(after(scene, verbs::Randomise{{first, second}, {.turn = 90}}));
        QCOMPARE(describe(after(scene, verbs::Randomise{{second, first}, {.turn = 90}})), outcome);
        QVERIFY(describe(after(scene, verbs::Randomise{{first, second}, {.turn = 90, .seed = 2}})) != outcome);
        QCOMPARE(describe(after(scene, verbs::Randomise{{first, second}})), describe(scene));
    }

    void theObjectsOfOneCopyInAnArrayStrayTogether() {
        Scene scene;
        const NodeId trunk = addNode(scene, "Trunk");
        const NodeId crown = addNode(scene, "Crown", {.position = {0, 2, 0}});
        const Jitter jitter{.offset = {0, 0, 1}, .turn = 180, .tilt = 20, .size = 30};
        scene = after(scene,
                      verbs::Array{.nodes = {trunk, crown}, .counts = {6, 1, 1}, .step = {5, 0, 0}, .jitter = jitter});

        const Poses poses(scene);
        QCOMPARE(poses.matrix(trunk), Mat4(1));
        for (int copy = 1; copy < 6; ++copy) {
            const QString number = ' ' + QString::number(copy + 1);
            const Mat4& world = poses.matrix(named(scene, "Trunk" + number));
            COMPARE_NEAR(world[3].x, 5 * copy, 1e-9);
            QVERIFY(world[3].z != 0 && std::abs(world[3].z) <= 1);
            QVERIFY(std::abs(world[1].y - 1) > 1e-6);
            COMPARE_NEAR(poses.position(named(scene, "Crown" + number)), transformPoint(world, {0, 2, 0}), 1e-9);
        }
    }
};

DIORAMA_SUITE(JitterTest)

} // namespace diorama::test

#include "JitterTest.moc"
