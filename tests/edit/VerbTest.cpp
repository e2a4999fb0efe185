#include "core/edit/AssetEdits.h"
#include "core/verbs/TransformVerbs.h"
#include "core/verbs/VerbTable.h"
#include "tests/support/Files.h"
#include "tests/support/PrefabScenes.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QDir>
#include <QRegularExpression>

namespace diorama::test {

class VerbTest : public QObject {
    Q_OBJECT

    /// A scene in which every verb has something to do.
    static Scene playground() {
        Scene scene = variedSceneWithPrefabs();
        scene.effects.add({});
        const MeshInstance shared = instanceOf(scene, {});
        for (int i = 0; i < 3; ++i)
            addNode(scene, "Crate", {.position = {i * i * 3, 4, i}}, shared);
        scene.materials.add({});
        addNode(scene, "Wall", {}, instanceOf(scene, {.kind = ShapeKind::Wall}));
        MeshData letters = buildShape({.kind = ShapeKind::Text, .text = "II"});
        const uint32_t half = letters.parts.front().count / 2;
        letters.parts = {{Primitive::Triangles, 0, half, 0}, {Primitive::Triangles, half, half, 1}};
        addNode(scene, "Letters", {}, MeshInstance{scene.meshes.add(meshOf(letters)), {{}, shared.material(0)}});
        return scene;
    }

    static VerbArguments randomArguments(const Verb& verb, Random& random, const Scene& scene) {
        VerbArguments arguments;
        for (const Property& parameter : verb.parameters) {
            Value value = random.valueFor(parameter, scene);
            if (auto* links = std::get_if<std::vector<Link>>(&value))
                for (Link& link : *links)
                    link.id = random.among(idsOf(scene, parameter.target));

            arguments[parameter.key] = value;
        }
        return arguments;
    }

    static std::optional<Value> call(Transaction& edit, const QString& name, const VerbArguments& arguments) {
        return findVerb(name)->call(edit, arguments);
    }

private Q_SLOTS:
    void everyVerbThatIsDefinedIsInTheTable() {
        QStringList defined, listed;
        const QRegularExpression definition("makeVerb<\\w+>[(]\\s*\"(\\w+)\"");
        for (const QFileInfo& file : QDir(sourcePath("core/verbs")).entryInfoList({"*.cpp"})) {
            QFile source(file.filePath());
            QVERIFY(source.open(QIODevice::ReadOnly));
            for (const QRegularExpressionMatch& match : definition.globalMatch(QString::fromUtf8(source.readAll())))
                defined.append(match.captured(1));
        }
        for (const Verb* verb : allVerbs())
            listed.append(verb->name);
        QCOMPARE(listed.removeDuplicates(), 0);
        defined.sort();
        listed.sort();
        QCOMPARE(listed, defined);
        QVERIFY(!findVerb("explode"));
    }

    void everyVerbChangesTheSceneAndIsUndone() {
        const Scene start = playground();
        const QStringList before = describe(start);
        for (const Verb* verb : allVerbs()) {
            Random random(1);
            Document document(start);
            int changes = 0;
            for (int round = 0; round < 40 && changes < 4; ++round) {
                Transaction edit(document, verb->title);
                std::optional<Value> result;
                // Some arguments are refused, such as a parent that is one of the nodes.
                if (!errorFrom([&] { result = verb->call(edit, randomArguments(*verb, random, start)); }).isEmpty())
                    QCOMPARE(describe(edit.scene()), before);
                if (const Link* link = result ? std::get_if<Link>(&*result) : nullptr)
                    QVERIFY2(verb->resultTable && findEntry(edit.scene(), *verb->resultTable, link->id),
                             qPrintable(verb->name));
                // The commit refuses an edit that has rearranged the parts of a placement.
                if (!isAllowedByPrefabs([&] { edit.commit(); }))
                    QCOMPARE(describe(document.scene()), before);
                const QStringList after = describe(document.scene());
                QCOMPARE(after.filter("DANGLING"), QStringList());
                if (after != before)
                    ++changes;
                document.history().setIndex(0);
                QCOMPARE(describe(document.scene()), before);
            }
            QVERIFY2(changes > 0, qPrintable(verb->name + " never did anything"));
        }
    }

    void everyVerbSurvivesHavingNoArguments() {
        for (const Verb* verb : allVerbs()) {
            Document document;
            Transaction edit(document, verb->title);
            const bool needsALink = std::ranges::any_of(verb->parameters, [](const Property& parameter) {
                return parameter.isRequired && parameter.type == PropertyType::Link;
            });
            QCOMPARE(errorFrom([&] { verb->call(edit, {}); }).isEmpty(), !needsALink);
        }
    }

    void verbsCalledByNameBuildAScene() {
        Document document;
        Transaction edit(document, "Script");
        const Link box = std::get<Link>(call(edit, "addShape", {{"position", Vec3(2, 0, 0)}}).value());
        const std::vector<Link> nodes{box};
        call(edit, "move", {{"nodes", nodes}, {"offset", Vec3(0, 0, 1)}});
        const Link copy = std::get<std::vector<Link>>(call(edit, "duplicate", {{"nodes", nodes}}).value()).at(0);
        constexpr double aboutAPoint = 4;
        call(edit, "rotate", {{"nodes", std::vector{copy}}, {"degrees", 90.0}, {"pivot", aboutAPoint}});
        edit.commit();

        QCOMPARE(outline(document.scene()), "Box Box 2");
        COMPARE_NEAR(document.poses().position({box.id}), Vec3(2, 0.5, 1), 1e-12);
        COMPARE_NEAR(document.poses().position({copy.id}), Vec3(1, 0.5, -2), 1e-12);
        QCOMPARE(document.history().count(), 1);
    }

    void wrongArgumentsAreRefusedByName() {
        Document document(playground());
        Transaction edit(document, {});
        const auto errorOf = [&](const VerbArguments& arguments) {
            return errorFrom([&] { call(edit, "rotate", arguments); });
        };
        QCOMPARE(errorOf({{"angle", 1.0}}), "Rotate: there is no parameter “angle”");
        QCOMPARE(errorOf({{"degrees", QString("ten")}}), "Rotate: Angle is of the wrong type");
        QCOMPARE(errorOf({{"degrees", std::nan("")}}), "Rotate: Angle must be a finite number");
        QCOMPARE(errorOf({{"axis", 3.0}}), "Rotate: Axis must be from 0 to 2, not 3");
        for (const uint32_t id : {0U, 999U})
            VERIFY_CONTAINS(errorOf({{"nodes", std::vector<Link>{{id}}}}), "Rotate: Objects names an object");
        VERIFY_CONTAINS(errorFrom([&] { runVerb(edit, verbs::Drop{{NodeId{999}}}); }), "Objects names an object");
    }

    void aVerbThatFailsHalfwayChangesNothing() {
        Scene scene;
        const NodeId flat = addNode(scene, "Flat", {.scale = {1, 0, 1}});
        const NodeId box = addNode(scene, "Box");
        Document document(scene);
        Transaction edit(document, {});
        call(edit, "addGroup", {});
        // The box is moved in the tree before it turns out that it cannot be kept in place there.
        const VerbArguments arguments{{"nodes", std::vector<Link>{{box.value}}}, {"parent", Link{flat.value}}};
        VERIFY_CONTAINS(errorFrom([&] { call(edit, "reparent", arguments); }), "scale is zero");
        edit.commit();
        QCOMPARE(outline(document.scene()), "Flat Box Group");
    }
};

DIORAMA_SUITE(VerbTest)

} // namespace diorama::test

#include "VerbTest.moc"
