#include "core/animation/Curves.h"
#include "core/animation/Playback.h"
#include "core/edit/AddEdits.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/EffectEdits.h"
#include "core/edit/MergeEdits.h"
#include "core/edit/MeshEdits.h"
#include "core/edit/TreeEdits.h"
#include "core/io/Export.h"
#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "tests/support/Files.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <glm/gtc/matrix_transform.hpp>

namespace diorama::test {

class AnimationTest : public QObject {
    Q_OBJECT

    static const Property& nodeProperty(const char* key) { return propertyAt(Owner::Node, key); }

    static Mat4 poseAt(Scene scene, const QString& name, double seconds) {
        ChangeSet changes;
        Animator().show(scene, cuesAt(scene, seconds), changes);
        return Poses(scene).matrix(named(scene, name));
    }

    /// One node, "a", moved by one clip that has one track.
    static Scene sceneWith(Track track, Repeat repeat = Repeat::Once) {
        Scene scene;
        track.target = addNode(scene, "a", {}, instanceOf(scene, {})).value;
        Animation clip;
        clip.repeat = repeat;
        clip.tracks = {track};
        scene.animations.add(clip);
        return scene;
    }

    static Track slide() {
        return {&nodeProperty("position"), 0, Interpolation::Linear, {{0, Vec4(0)}, {2, {4, 0, 0, 0}}}};
    }
    static Mat4 turned(double degrees) { return glm::rotate(Mat4(1), glm::radians(degrees), {0, 1, 0}); }

    /// The scene, and what comes back from each kind of file.
    std::vector<Scene> withCopies(const Scene& scene) const {
        std::vector<Scene> scenes{scene};
        for (const char* name : {"copy.diorama", "copy.diorama.json", "copy.glb", "copy.gltf"}) {
            const QString path = m_scratch.filePath(name);
            if (isSceneFile(path))
                saveScene(scene, path);
            else
                exportModel(scene, scene.children({}), path);
            scenes.push_back(loadFile(path).scene);
        }
        return scenes;
    }

    Scratch m_scratch;

private Q_SLOTS:
    // The values are worked out by hand from appendix C of the glTF 2.0 specification.
    void interpolationFollowsTheSpecificationThroughEveryFile() {
        const auto along = [](double x) { return Vec4(x, 0, 0, 0); };
        const std::vector<Keyframe> keys{{1, along(2), std::pair(along(9), along(3))},
                                         {3, along(10), std::pair(along(-1), along(9))}};
        // At t = 1/4 the Hermite weights are 27/32, 9/64, 5/32 and -3/64, and the slopes count twice.
        for (const auto& [kind, x] : {std::pair(Interpolation::Step, 2.0), std::pair(Interpolation::Linear, 4.0),
                                      std::pair(Interpolation::Smooth, 4.1875)}) {
            for (const Scene& scene : withCopies(sceneWith({&nodeProperty("position"), 0, kind, keys}))) {
                COMPARE_NEAR(poseAt(scene, "a", 1.5)[3].x, x, 1e-6);
                COMPARE_NEAR(poseAt(scene, "a", 0.2)[3].x, 2, 1e-6);
                COMPARE_NEAR(poseAt(scene, "a", 7)[3].x, 10, 1e-6);
            }
        }
    }

    void quaternionsTakeTheShortArcAtAnEvenPace() {
        const double half = std::sqrt(0.5);
        Track track{
            &nodeProperty("rotation"), 0, Interpolation::Linear, {{0, {0, 0, 0, 1}}, {1, {0, -half, 0, -half}}}, true};
        for (const Scene& scene : withCopies(sceneWith(track)))
            COMPARE_NEAR(poseAt(scene, "a", 0.25), turned(22.5), 1e-6);
        // With no slopes, a spline at 1/4 is 27/32 of one and 5/32 of the other, made unit.
        track.interpolation = Interpolation::Smooth;
        track.keys[1].value *= -1;
        for (const Scene& scene : withCopies(sceneWith(track)))
            COMPARE_NEAR(poseAt(scene, "a", 0.25), turned(2 * glm::degrees(std::atan2(5 * half, 27 + 5 * half))), 1e-6);
    }

    void anglesTurnMoreThanOnce() {
        for (const auto& [kind, degrees] :
             {std::pair(Interpolation::Linear, 270.0), std::pair(Interpolation::Smooth, 1080 * 5 / 32.0)})
            for (const Scene& scene :
                 withCopies(sceneWith({&nodeProperty("rotation"), 0, kind, {{0, Vec4(0)}, {4, {0, 1080, 0, 0}}}})))
                COMPARE_NEAR(poseAt(scene, "a", 1), turned(degrees), 1e-3);
    }

    void clipsRepeatAndKeepTheirSpeed() {
        for (const auto& [repeat, x] :
             {std::pair(Repeat::Once, 4.0), std::pair(Repeat::Loop, 1.0), std::pair(Repeat::BackAndForth, 3.0)}) {
            Scene original = sceneWith(slide(), repeat);
            original.animations[AnimationId{1}].speed = 2;
            for (const Scene& scene : withCopies(original))
                COMPARE_NEAR(poseAt(scene, "a", 1.25)[3].x, x, 1e-6);
        }
    }

    void smoothTracksPassThroughTheirKeysAndNeverOvershoot() {
        Random random(11);
        for (int round = 0; round < 50; ++round) {
            Track track{&nodeProperty("position")};
            for (int i = 0; i < 6; ++i)
                setKeyframe(track, random.real(0, 10), random.vector(-5, 5));
            for (size_t i = 0; i + 1 < track.keys.size(); ++i) {
                const Keyframe &from = track.keys[i], &to = track.keys[i + 1];
                QVERIFY(sample(track, from.time) == from.value);
                const Vec3 between = sample(track, random.real(from.time, to.time));
                COMPARE_NEAR(
                    between,
                    Vec3(glm::clamp(Vec4(between, 0), glm::min(from.value, to.value), glm::max(from.value, to.value))),
                    1e-9);
            }
        }
    }

    void everyNumberAndColourCanBeAnimatedAndSaved() {
        Random random(2);
        Scene scene = variedScene();
        Animation clip;
        clip.repeat = Repeat::Once;
        std::vector<Value> ends;
        for (const Property& property : allProperties()) {
            if (!property.isAnimatable())
                continue;
            Track& track = clip.tracks.emplace_back(Track{&property, idsOf(scene, property.owner).at(0)});
            setKeyframe(track, 0, property.defaultValue);
            setKeyframe(track, 1, ends.emplace_back(random.valueFor(property, scene)));
        }
        const AnimationId id = scene.animations.add(clip);
        Document document(scene);
        document.cue({{id, 1}});
        for (size_t i = 0; i < ends.size(); ++i)
            QVERIFY2(clip.tracks[i].property->get(document.scene(), clip.tracks[i].target) == ends[i],
                     qPrintable(clip.tracks[i].property->key));
        QCOMPARE(describe(document.sceneAtRest()), describe(scene));
        QCOMPARE(describe(unpackScene(packScene(scene, {}), {}).scene), describe(scene));
        document.cue({});
        QCOMPARE(describe(document.scene()), describe(scene));
        QCOMPARE(document.history().count(), 0);
    }

    void editsDuringPlaybackLeaveTheRestPoseAlone() {
        const Scene scene = sceneWith(slide());
        const NodeId a = named(scene, "a");
        Document document(scene);
        document.cue({{AnimationId{1}, 1}});
        const auto edit = [&](const std::function<void(Transaction&)>& change) {
            Transaction transaction(document, "edit");
            change(transaction);
            transaction.commit();
        };
        edit([&](Transaction& each) { each.set(nodeProperty("position"), a.value, Vec3(0, 7, 0)); });
        COMPARE_NEAR(document.poses().position(a), Vec3(0, 7, 0), 0);
        COMPARE_NEAR(Vec3(poseAt(document.sceneAtRest(), "a", 1.5)[3]), Vec3(2, 3.5, 0), 1e-12);
        edit([&](Transaction& each) { deleteNodes(each, {&a, 1}); });
        QVERIFY(!packScene(document.sceneAtRest(), {}).contains("position"));
        document.history().setIndex(0);
        COMPARE_NEAR(document.poses().position(a), Vec3(2, 0, 0), 0);
        QCOMPARE(describe(document.sceneAtRest()), describe(scene));
    }

    void tracksFollowCopiesAndReorderedEffects() {
        Document document(sceneWith({&nodeProperty("scale"), 0, Interpolation::Step, {{0, {3, 3, 3, 0}}}}));
        Transaction edit(document, "edit");
        duplicateNodes(edit, std::vector{NodeId{1}});
        mergeScene(edit, sceneOfNodes(edit.scene(), std::vector{NodeId{1}}));
        for (const char* name : {"a 2", "a 3"})
            QCOMPARE(poseAt(edit.scene(), name, 0)[0].x, 3.0);
        addEffect(edit, EffectKind::Blur);
        const EffectId invert = addEffect(edit, EffectKind::Invert);
        addKeys(edit, AnimationId{1}, propertyAt(Owner::Effect, "amount"), {&invert.value, 1}, 0);
        moveEffect(edit, invert, -1);
        QCOMPARE(edit.scene().effects[{edit.scene().animations[AnimationId{1}].tracks.back().target}].kind,
                 EffectKind::Invert);
    }

    void aKeyPausesALoopAndReversesWhatPlaysOnce() {
        for (const auto& [repeat, after] : {std::pair(Repeat::Loop, 1.0), std::pair(Repeat::Once, 1.5)}) {
            Scene scene = sceneWith(slide(), repeat);
            scene.animations[AnimationId{1}].autoplay = false;
            scene.animations[AnimationId{1}].trigger = triggerFor("b");
            Playback playback(scene);
            playback.trigger(triggerFor("w"), 5);
            QVERIFY(playback.cuesAt(9).empty());
            playback.trigger(triggerFor("B"), 10);
            QCOMPARE(playback.cuesAt(10.5).at(0).time, 0.5);
            playback.trigger(triggerFor("b"), 13);
            QCOMPARE(playback.cuesAt(13.5).at(0).time, after);
        }
    }

    void aBadTrackIsRefusedByItsPlace() {
        const auto errorFor = [&](QByteArray track) {
            track =
                "{'format': 'diorama', 'version': 1, 'nodes': [{'id': 'a'}], 'animations': [{'id': 'c', 'tracks': [" +
                track + "]}]}";
            return errorFrom([&] { loadFile(m_scratch.write("bad.diorama.json", track.replace('\'', '"'))); });
        };
        const QByteArray good = "{'node': 'a', 'property': 'scale', 'keys': [[0, [1, 1, 1]], [1, [2, 2, 2]]]}";
        QCOMPARE(errorFor(good), "");
        for (const auto& [from, to, message] :
             {std::tuple("'a'", "'b'", "tracks[0].node: nothing in “nodes”"),
              std::tuple("scale", "visible", "tracks[0].property"),
              std::tuple("scale", "light.cutoff", "tracks[0].property"),
              std::tuple("[1, [2", "[0, [2", "keys[1]: its time"),
              std::tuple("[2, 2, 2]", "[2, 2]", "keys[1]: must be"),
              std::tuple("[2, 2, 2]", "[2, 2, 1e300]", "keys[1]: must be"),
              std::tuple("'keys'", "'interpolation': 'wobbly', 'keys'", "interpolation"),
              std::tuple("'keys'", "'other'", "one key or more")})
            VERIFY_CONTAINS(errorFor(QByteArray(good).replace(from, to)), message);
        VERIFY_CONTAINS(errorFor(good + ',' + good), "animations[\"c\"].tracks[1]");
    }

    // This file is frozen: it stands for what users have saved.
    void version1AnimationStillOpens() {
        const LoadedFile loaded = loadFile(dataPath("version-1/animated.diorama.json"));
        QCOMPARE(loaded.warnings, QStringList());
        COMPARE_NEAR(poseAt(loaded.scene, "Box", 1.5), translation({2, 0, 0}) * turned(45), 1e-6);
        QCOMPARE(loaded.scene.animations[AnimationId{2}].trigger, triggerFor(" "));
        QVERIFY(loaded.scene.nodes[named(loaded.scene, "Box")].locked);
    }

    void restructuringKeepsTheMotion() {
        Scene scene = sceneWith(slide());
        const NodeId a = named(scene, "a"), parent = addSkewedParent(scene);
        scene.nodes[a].transform.position = {5, 0, 0};
        scene.animations[AnimationId{1}].tracks.push_back(
            {&nodeProperty("rotation"), a.value, Interpolation::Linear, {{0, Vec4(0)}, {2, {0, 90, 0, 0}}}});
        Document document(scene);
        document.cue({{AnimationId{1}, 0.5}});
        Transaction edit(document, "edit");
        const Mat4 moving = poseAt(scene, "a", 1.5);
        groupNodes(edit, {&a, 1});
        COMPARE_NEAR(poseAt(document.sceneAtRest(), "a", 1.5), moving, 1e-9);
        reparentNodes(edit, {&a, 1}, parent);
        QCOMPARE(outline(edit.scene()), "Group Parent(a Base(a))");
        COMPARE_NEAR(poseAt(document.sceneAtRest(), "a", 1.5), moving, 1e-9);
        COMPARE_NEAR(poseAt(sceneOfNodes(document.sceneAtRest(), {&a, 1}), "a", 1.5), moving, 1e-9);
        COMPARE_NEAR(Poses(document.sceneAtRest()).position(a), Vec3(5, 0, 0), 1e-9);
    }

    void copiedMeshesKeepTheirOwnTracks() {
        Scene scene = sceneWith({&propertyAt(Owner::Shape, "size"), 0, Interpolation::Step, {{0, {2, 2, 2, 0}}}});
        const NodeId b = addNode(scene, "b", {}, instanceOf(scene, {}));
        scene.animations[AnimationId{1}].tracks.push_back(
            {&propertyAt(Owner::Shape, "size"), 2, Interpolation::Step, {{0, {3, 3, 3, 0}}}});
        Document document(scene);
        Transaction edit(document, "edit");
        mergeScene(edit, sceneOfNodes(scene, scene.children({})), true);
        setOrigins(edit, {&b, 1}, [](NodeId) { return Vec3(0, -0.5, 0); });
        Document reopened(unpackScene(packScene(edit.scene(), {}), {}).scene);
        reopened.cue(cuesAt(reopened.scene(), 0));
        for (const auto& [name, side] : {std::pair("a 2", 2.0), std::pair("b", 3.0), std::pair("b 2", 3.0)})
            QCOMPARE(
                reopened.scene().geometry(reopened.scene().nodes[named(reopened.scene(), name)])->bounds().size().x,
                side);
    }
};

DIORAMA_SUITE(AnimationTest)

} // namespace diorama::test

#include "AnimationTest.moc"
