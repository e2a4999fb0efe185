#include "tests/support/Files.h"
#include "tests/support/Imported.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <QtEndian>

namespace diorama::test {

/// The 3DS format.
class StudioImportTest : public QObject {
    Q_OBJECT

    template <class Number>
    static QByteArray packed(std::initializer_list<Number> numbers) {
        QByteArray bytes(qsizetype(numbers.size() * sizeof(Number)), 0);
        qToLittleEndian<Number>(numbers.begin(), qsizetype(numbers.size()), bytes.data());
        return bytes;
    }

    static QByteArray chunk(uint16_t id, const QByteArray& body = {}) {
        return packed({id}) + packed({uint32_t(body.size() + 6)}) + body;
    }

    static QByteArray object(const QByteArray& name, const QByteArray& body) {
        return chunk(0x4000, name + '\0' + body);
    }

    /// A triangle that reaches 1 along X and Y from a point at that height.
    static QByteArray triangle(float z) {
        return chunk(0x4100, chunk(0x4110, packed<uint16_t>({3}) + packed<float>({0, 0, z, 1, 0, z, 0, 1, z})) +
                                 chunk(0x4120, packed<uint16_t>({1, 0, 1, 2, 0})));
    }

    /// Two triangles that meet at a right angle, with further chunks after their list.
    static QByteArray roof(const QByteArray& more) {
        return chunk(0x4100,
                     chunk(0x4110, packed<uint16_t>({4}) + packed<float>({0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1})) +
                         chunk(0x4120, packed<uint16_t>({2, 0, 1, 2, 0, 0, 3, 1, 0}) + more));
    }

    /// A top-level node of the keyframe section, with one key for its place.
    static QByteArray keyed(uint16_t kind, const QByteArray& name, float x) {
        return chunk(kind,
                     chunk(0xB010, name + '\0' + packed<uint16_t>({0, 0, 0xFFFF})) +
                         chunk(0xB020, packed<uint16_t>({0, 0, 0, 0, 0, 1, 0, 0, 0, 0}) + packed<float>({x, 0, 0})));
    }

    Imported read(const QByteArray& objects, const QByteArray& keyframes = {}) const {
        const QByteArray sections = chunk(0x3D3D, objects) + (keyframes.isEmpty() ? "" : chunk(0xB000, keyframes));
        return Imported(m_scratch.write("a.3ds", chunk(0x4D4D, sections)));
    }

    Scratch m_scratch;

private Q_SLOTS:
    void objectsKeepTheirNamesUnitsAndVisibility() {
        const Imported model = read(chunk(0x0100, packed({0.25F})) + object("Table", triangle(2)) +
                                    object("Ghost", chunk(0x4010) + triangle(0)));
        QCOMPARE(outline(model.scene), "a(Table Ghost)");
        COMPARE_NEAR(model.bounds("Table").min, Vec3(0, 2, -1), 1e-9);
        QVERIFY(model.isShown("Table") && !model.isShown("Ghost"));
    }

    void keyframesNeitherDropNorRepeatAMesh() {
        const Imported partly = read(object("A", triangle(0)) + object("B", triangle(1)), keyed(0xB002, "A", 5));
        QCOMPARE(outline(partly.scene), "a(A B)");
        COMPARE_NEAR(partly.bounds("A").min, Vec3(5, 0, -1), 1e-9);
        const Imported alike =
            read(object("A", triangle(0)) + object("A", triangle(1)), keyed(0xB002, "A", 0) + keyed(0xB002, "A", 0));
        QCOMPARE(outline(alike.scene), "a(A A)");
        QCOMPARE(alike.mesh("A").count(Primitive::Triangles), size_t(1));
    }

    void facesInNoSmoothingGroupKeepTheirEdges() {
        const auto isSharp = [&](const QByteArray& groups) {
            const Imported model = read(object("A", roof(groups)));
            return std::ranges::all_of(model.mesh("A").normals,
                                       [](const glm::vec3& normal) { return largest(normal) > 0.999; });
        };
        QVERIFY(isSharp({}));
        QVERIFY(isSharp(chunk(0x4150, packed<uint32_t>({0, 0}))));
        QVERIFY(isSharp(chunk(0x4150, packed<uint32_t>({0, 1}))));
        QVERIFY(!isSharp(chunk(0x4150, packed<uint32_t>({1, 1}))));
    }

    void materialsMayComeLastAndDifferOnlyInCase() {
        const auto material = [](const QByteArray& name, float red) {
            return chunk(0xAFFF, chunk(0xA000, name + '\0') + chunk(0xA020, chunk(0x0010, packed<float>({red, 0, 1}))));
        };
        const auto painted = [](const QByteArray& name) {
            return roof(chunk(0x4130, name + '\0' + packed<uint16_t>({2, 0, 1})));
        };
        const Imported model =
            read(object("A", painted("r")) + object("B", painted("R")) + material("r", 1) + material("R", 0));
        QCOMPARE(model.material("A").name + model.material("B").name, "rR");
        COMPARE_NEAR(model.material("A").diffuse, Vec3(1, 0, 1), 0);
        COMPARE_NEAR(model.material("B").diffuse, Vec3(0, 0, 1), 0);
        VERIFY_CONTAINS(read(object("A", painted("gone"))).warnings, "materials of a mesh cannot be read");
    }

    void camerasAndSpotsStandOnceAndFaceTheirTargets() {
        const QByteArray camera = chunk(0x4700, packed<float>({4, 0, 3, 0, 0, 0, 0, 40}));
        const QByteArray spot = chunk(0x4600, packed<float>({0, 0, 9}) + chunk(0x0010, packed<float>({1, 0.5, 0})) +
                                                  chunk(0x4610, packed<float>({0, 0, 0, 30, 50})));
        const Imported model =
            read(object("Box", triangle(0)) + object("Eye", camera) + object("Spot", spot), keyed(0xB003, "Eye", 4));
        QCOMPARE(outline(model.scene), "a(Box Eye Spot)");
        COMPARE_NEAR(Vec3(model.world("Eye")[3]), Vec3(4, 3, 0), 1e-9);
        COMPARE_NEAR(model.forward("Eye"), Vec3(-0.8, -0.6, 0), 1e-9);
        COMPARE_NEAR(Vec3(model.world("Eye")[1]), Vec3(-0.6, 0.8, 0), 1e-9);
        // A 40 mm lens sees 60° across a picture of 4 by 3.
        COMPARE_NEAR(model.node("Eye").camera()->fov, 46.826, 1e-3);
        COMPARE_NEAR(model.forward("Spot"), Vec3(0, -1, 0), 1e-9);
        COMPARE_NEAR(model.node("Spot").light()->diffuse, Vec3(1, 0.5, 0), 0);
        QCOMPARE(model.node("Spot").light()->cutoff, 25.0);
    }
};

DIORAMA_SUITE(StudioImportTest)

} // namespace diorama::test

#include "StudioImportTest.moc"
