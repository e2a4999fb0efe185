#include "core/io/SceneFile.h"
#include "core/prefab/Membership.h"
#include "core/property/KnownProperties.h"
#include "core/scatter/Stroke.h"
#include "core/verbs/ScatterVerbs.h"
#include "tests/support/ScatterScenes.h"
#include "tests/support/Suite.h"

#include <QTemporaryDir>
#include <QTest>

namespace diorama::test {

class ScatterTest : public QObject {
    Q_OBJECT

    static Scene filled(const Scene& scene, const verbs::Fill& fill) {
        Document document(scene);
        Transaction edit(document, {});
        runVerb(edit, fill);
        edit.commit();
        return document.scene();
    }

    static Scene painted(const Scene& scene, const ScatterSettings& settings, const std::vector<Dab>& dabs) {
        Document document(scene);
        Transaction edit(document, {});
        Stroke stroke(edit, settings);
        for (const Dab& dab : dabs)
            stroke.paint(dab);
        edit.commit();
        return document.scene();
    }

    static double countIn(const Scene& scene, const std::function<bool(const Vec3&)>& isInside) {
        return double(std::ranges::count_if(feetOfPlacements(scene), isInside));
    }

private Q_SLOTS:
    void theRandomNumbersAreThoseOfSplitMix64() {
        // The first outputs of the reference implementation for this seed.
        SeededRandom random(1234567);
        QCOMPARE(random.bits(), 6457827717110365317ULL);
        QCOMPARE(random.bits(), 3203168211198807973ULL);
    }

    void anyFillOrStrokeKeepsToItsSettings() {
        for (unsigned seed = 0; seed < 24; ++seed) {
            Random random(seed);
            Scene scene;
            const PrefabId box = addBoxPrefab(scene, "Box");
            const Vec3 center = random.vector(-50, 50);
            const Transform pose{center, random.vector(-180, 180), {seed % 3 == 0 ? -1 : 1, 1, 1}};
            const Shape ball{.kind = ShapeKind::Sphere, .radius = 8};
            const NodeId hill = addNode(scene, "Hill", pose, instanceOf(scene, ball));
            const ScatterSettings settings{{{box}},
                                           random.real(0.3, 0.6),
                                           random.real(0.3, 1.5),
                                           random.real(30, 110),
                                           seed % 4 < 2,
                                           {.turn = 180, .tilt = random.real(0, 20), .size = 30, .seed = int(seed)}};

            // The second round must keep its distance from the first.
            ScatterSettings again = settings;
            again.jitter.seed += 100;
            for (const ScatterSettings& round : {settings, again}) {
                scene = seed % 2 == 0 ? filled(scene, verbs::Fill::with({hill}, round, {}))
                                      : painted(scene, round, {{{center + Vec3(0, 8, 0)}, 14}});
            }

            const std::vector<Vec3> feet = feetOfPlacements(scene);
            const std::vector<NodeId> placements = placementsOf(scene, box);
            const Poses poses(scene);
            QVERIFY(feet.size() > 10);
            QVERIFY(leastDistanceAmong(feet) > settings.spacing - 1e-5);
            constexpr double facetDegrees = 9;
            const auto degreesBetween = [](const Vec3& a, const Vec3& b) {
                return glm::degrees(std::acos(std::min(1.0, glm::dot(glm::normalize(a), glm::normalize(b)))));
            };
            double steepest = 0;
            for (size_t index = 0; index < feet.size(); ++index) {
                const Vec3 outward = feet[index] - center;
                const Vec3 up(poses.matrix(placements[index])[1]);
                COMPARE_NEAR(glm::length(outward), 7.95, 0.051);
                COMPARE_NEAR(glm::length(up), 1, 0.3001);
                steepest = std::max(steepest, degreesBetween(outward, {0, 1, 0}));
                if (settings.followsNormal)
                    QVERIFY(degreesBetween(up, outward) < settings.jitter.tilt + facetDegrees);
                else
                    QVERIFY(degreesBetween(up, {0, 1, 0}) < settings.jitter.tilt + 1e-3);
            }
            COMPARE_NEAR(steepest, settings.slope, facetDegrees);
        }
    }

    void densityAndWeightsAreMet() {
        Scene scene;
        const std::vector prefabs{addBoxPrefab(scene, "A"), addBoxPrefab(scene, "B"), addBoxPrefab(scene, "C")};
        const NodeId small = addLawn(scene, 10, {.position = {-100, 0, 0}});
        const NodeId large = addLawn(scene, 10, {.scale = {3, 1, 1}});
        scene = filled(scene, {.nodes = {small, large}, .prefabs = prefabs, .weights = "3 0", .density = 5});

        QCOMPARE(feetOfPlacements(scene).size(), 2000U);
        COMPARE_NEAR(double(placementsOf(scene, prefabs[0]).size()), 1500, 70);
        QCOMPARE(placementsOf(scene, prefabs[1]).size(), 0U);
        COMPARE_NEAR(countIn(scene, [](const Vec3& foot) { return foot.x < -50; }), 500, 70);
        QCOMPARE(scene.children({}).size(), 3U);
    }

    void theSeedDecidesTheArrangement() {
        Scene scene;
        const PrefabId box = addBoxPrefab(scene, "Box");
        verbs::Fill fill{.nodes = {addLawn(scene, 10)}, .prefabs = {box}, .spacing = 0.5};
        const Scene first = filled(scene, fill);
        QCOMPARE(describe(filled(scene, fill)), describe(first));

        // How they look does not change where they stand.
        fill.jitter.tilt = 30;
        COMPARE_NEAR(feetOfPlacements(filled(scene, fill)).back(), feetOfPlacements(first).back(), 1e-5);
        fill.jitter.seed = 2;
        QVERIFY(glm::distance(feetOfPlacements(filled(scene, fill)).front(), feetOfPlacements(first).front()) > 0.01);
    }

    void aFillSurroundsWhatStandsOnTheSurface() {
        Scene scene;
        const PrefabId box = addBoxPrefab(scene, "Box");
        const NodeId lawn = addLawn(scene, 40);
        addLawn(scene, 100, {}, "Floor");
        addLawn(scene, 10, {.position = {-10, 0, -10}}, "Yard");
        addNode(scene, "House", {.position = {10, 3, -10}}, instanceOf(scene, {.size = Vec3(8)}));
        addNode(scene, "Cloud", {.position = {-10, 30, 10}}, instanceOf(scene, {.size = Vec3(8)}));
        addNode(scene, "Fence", {{10, 1, 10}, {0, 45, 0}}, instanceOf(scene, {.size = {16, 2, 0.01}}));
        const auto around = [](double x, double z, double reach) {
            return [=](const Vec3& foot) { return std::max(std::abs(foot.x - x), std::abs(foot.z - z)) < reach; };
        };
        const auto nearFence = [&](double reach) {
            return [=](const Vec3& foot) { return around(10, 10, 5)(foot) && std::abs(foot.x + foot.z - 20) < reach; };
        };

        verbs::Fill fill{.nodes = {lawn}, .prefabs = {box}, .options = {.count = 2000}};
        const Scene clear = filled(scene, fill);
        QCOMPARE(feetOfPlacements(clear).size(), 2000U);
        QCOMPARE(countIn(clear, around(-10, -10, 5.4)), 0);
        QCOMPARE(countIn(clear, around(10, -10, 4.4)), 0);
        QCOMPARE(countIn(clear, nearFence(0.7)), 0);
        QVERIFY(countIn(clear, nearFence(4)) > 30);
        QVERIFY(countIn(clear, around(-10, 10, 4)) > 50);

        fill.options.keepsClear = false;
        QVERIFY(countIn(filled(scene, fill), around(10, -10, 4)) > 50);
    }

    void withNoSurfaceItFillsTheGroundAroundTheScene() {
        Scene scene;
        const PrefabId box = addBoxPrefab(scene, "Box");
        addNode(scene, "Town", {.position = {100, 1, 0}}, instanceOf(scene, {.size = {10, 2, 10}}));
        scene = filled(scene, {.nodes = {}, .prefabs = {box}, .density = 0.5, .spacing = 0.9, .options = {500}});

        QCOMPARE(feetOfPlacements(scene).size(), 500U);
        // 1,000 m² of wood and about 125 m² of town make a circle with a radius of 19 m.
        for (const Vec3& foot : feetOfPlacements(scene)) {
            COMPARE_NEAR(foot.y, 0, 1e-5);
            QVERIFY(std::max(std::abs(foot.x - 100), std::abs(foot.z)) > 5.4);
            QVERIFY(glm::distance(foot, {100, 0, 0}) < 19 * 1.3);
        }
        COMPARE_NEAR(countIn(scene, [](const Vec3& foot) { return foot.x > 100; }), 250, 50);
    }

    void aFillThatCannotBeMetSaysSoOrStops() {
        Scene scene;
        const PrefabId box = addBoxPrefab(scene, "Box");
        const NodeId lawn = addLawn(scene, 10);
        VERIFY_CONTAINS(errorFrom([&] { filled(scene, {.nodes = {lawn}, .prefabs = {box}, .density = 1e6}); }),
                        "Fill adds at most");
        VERIFY_CONTAINS(errorFrom([&] { filled(scene, {.nodes = {lawn}, .prefabs = {box}, .weights = "1 -2"}); }),
                        "Weights must be");
        const Scene full = filled(scene, {.nodes = {lawn}, .prefabs = {box}, .spacing = 20, .options = {500}});
        QCOMPARE(feetOfPlacements(full).size(), 1U);
        QCOMPARE(outline(filled(full, {.nodes = {lawn}, .prefabs = {box}, .spacing = 20})), outline(full));
    }

    void otherPrefabsKeepTheirDistanceAfterReopeningAndAreNotLandedOn() {
        Scene scene;
        const PrefabId tree = addBoxPrefab(scene, "Tree");
        addBoxPrefab(scene, "Bush");
        scene = filled(scene, {.nodes = {addLawn(scene, 20)}, .prefabs = {tree}, .density = 0.2, .spacing = 1});
        scene.nodes[named(scene, "Scattered Tree")].name = "Wood";
        const QTemporaryDir folder;
        saveScene(scene, folder.filePath("wood.diorama"));
        scene = loadFile(folder.filePath("wood.diorama")).scene;

        const PrefabId bush = scene.prefabs.ids().back();
        QCOMPARE(scene.prefabs[bush].name, "Bush");
        scene = filled(scene, {.nodes = scene.children({}), .prefabs = {bush}, .density = 0.1, .spacing = 1});
        scene = painted(scene, {{{bush}}, 0.4, 1}, {{{}, 8}});
        const std::vector<Vec3> feet = feetOfPlacements(scene);
        QVERIFY(feet.size() > 80 + 40);
        QVERIFY(leastDistanceAmong(feet) > 1 - 1e-5);
        for (const Vec3& foot : feet)
            COMPARE_NEAR(foot.y, 0, 1e-5);
        QCOMPARE(scene.children({}).size(), 3U);
    }

    void aStrokeIsEvenHoweverItsDabsOverlap_data() {
        QTest::addColumn<double>("spacing");
        QTest::addColumn<double>("slope");
        QTest::newRow("free") << 0.0 << 0.0;
        QTest::newRow("spaced") << 0.3 << 0.0;
        QTest::newRow("hillside") << 0.3 << 40.0;
        QTest::newRow("wall") << 0.3 << 90.0;
    }

    void aStrokeIsEvenHoweverItsDabsOverlap() {
        QFETCH(double, spacing);
        QFETCH(double, slope);
        Scene scene;
        const PrefabId box = addBoxPrefab(scene, "Box");
        addLawn(scene, 100, {.rotation = {slope, 0, 0}});
        const ScatterSettings settings{{{box}}, 4, spacing, 90};
        const Vec3 normal = rotationMatrix({slope, 0, 0})[1];
        // The hand crawls over the left half, and hurries over the right.
        std::vector<Dab> dabs;
        for (int step = -150; step <= 15; ++step)
            dabs.push_back({{{step < 0 ? step * 0.2 : step * 2.0, 0, 0}, normal}, 5});
        scene = painted(scene, settings, dabs);

        for (const double side : {-1.0, 1.0}) {
            for (const double band : {0.0, 2.4}) {
                const double count = countIn(scene, [&](const Vec3& foot) {
                    const double aside = std::hypot(foot.y, foot.z);
                    return foot.x * side > 0 && foot.x * side < 30 && aside >= band && aside < band + 2.4;
                });
                COMPARE_NEAR(count / (30 * 4.8), 4, 0.35);
            }
        }
        QCOMPARE(describe(painted(scene, settings, dabs)), describe(scene));
    }

    void onTheGroundTheBrushGoesRoundMeshes() {
        Scene scene;
        const PrefabId box = addBoxPrefab(scene, "Box");
        addNode(scene, "House", {.position = {3, 10, 0}}, instanceOf(scene, {.size = {2, 20, 2}}));
        scene = painted(scene, {{{box}}, 5}, {{{}, 6, true}});
        COMPARE_NEAR(double(feetOfPlacements(scene).size()), 5 * (pi * 36 - 4), 60);
        QCOMPARE(countIn(scene, [](const Vec3& foot) { return std::abs(foot.x - 3) < 1 && std::abs(foot.z) < 1; }), 0);
        VERIFY_CONTAINS(errorFrom([&] { painted(scene, {{{box}}, 5}, {{{}, 1e4, true}}); }), "too large");
    }

    void erasingTakesOnlyUnlockedPlacementsOfTheListedPrefabs() {
        Scene scene;
        const PrefabId tree = addBoxPrefab(scene, "Tree");
        const PrefabId rock = addBoxPrefab(scene, "Rock");
        const NodeId lawn = addLawn(scene, 10);
        scene = filled(scene, {.nodes = {lawn}, .prefabs = {tree}, .options = {30}});
        scene = filled(scene, {.nodes = {lawn}, .prefabs = {rock}, .options = {20}});
        const std::vector<NodeId> trees = placementsOf(scene, tree);
        scene.nodes[trees[0]].locked = true;
        scene.nodes[scene.children(trees[1]).front()].locked = true;

        Document document(scene);
        Transaction edit(document, {});
        Stroke(edit, {{{tree}}}).erase({{}, 20});
        QCOMPARE(placementsOf(edit.scene(), tree), std::vector({trees[0], trees[1]}));
        QCOMPARE(placementsOf(edit.scene(), rock).size(), 20U);
        Stroke(edit, {{{rock}}}).erase({{}, 20});
        QCOMPARE(outline(edit.scene()), "Lawn Scattered Tree(Tree(Tree) Tree 2(Tree))");
    }
};

DIORAMA_SUITE(ScatterTest)

} // namespace diorama::test

#include "ScatterTest.moc"
