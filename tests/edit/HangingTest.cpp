#include "core/edit/ArrangeEdits.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

namespace diorama::test {

class HangingTest : public QObject {
    Q_OBJECT

    static constexpr Vec3 spot{3, 2, 1};

    /// The world matrix of a shape after it has been aligned to a surface at `spot`.
    static Mat4 aligned(const Shape& shape, const Transform& start, const Vec3& normal) {
        Scene scene;
        const NodeId id = addInWorld(scene, "Thing", start, instanceOf(scene, shape), addSkewedParent(scene));
        Document document(scene);
        Transaction edit(document, {});
        placeOnSurface(edit, {&id, 1}, spot, normal, true);
        return edit.poses().matrix(id);
    }

private Q_SLOTS:
    void thinThingsHangFlatAndUprightHoweverTheyWereTurned() {
        Random random(3);
        for (int round = 0; round < 60; ++round) {
            const Vec2 turn = cosSin(round < 4 ? round * 90 : random.real(0, 360));
            const Vec3 normal(turn.x, 0, turn.y);
            const Transform start{.position = random.vector(-5, 5), .rotation = random.vector(-180, 180)};

            const Mat4 picture = aligned({.size = {1, 1.2, 0.2}}, start, normal);
            COMPARE_NEAR(Vec3(picture[2]), normal, 1e-6);
            COMPARE_NEAR(Vec3(picture[1]), Vec3(0, 1, 0), 1e-6);
            COMPARE_NEAR(Vec3(picture[3]), spot + normal * 0.1, 1e-6);

            const Mat4 sideways = aligned({.size = {0.1, 1, 2}}, start, normal);
            COMPARE_NEAR(std::abs(glm::dot(Vec3(sideways[0]), normal)), 1, 1e-6);
            COMPARE_NEAR(Vec3(sideways[1]), Vec3(0, 1, 0), 1e-6);

            // The top of a plane's texture is toward its -Z.
            const Mat4 poster = aligned({.kind = ShapeKind::Plane}, start, normal);
            COMPARE_NEAR(Vec3(poster[1]), normal, 1e-6);
            COMPARE_NEAR(Vec3(poster[2]), Vec3(0, -1, 0), 1e-6);
            COMPARE_NEAR(Vec3(poster[3]), spot + normal * 0.001, 1e-6);
        }
    }

    void aCubeThatIsScaledThinHangsToo() {
        COMPARE_NEAR(Vec3(aligned({}, {.scale = {1, 1, 0.1}}, {1, 0, 0})[2]), Vec3(0.1, 0, 0), 1e-6);
    }

    void aPictureFromAFileWithZUpStaysUpright() {
        const Mat4 picture = aligned({.size = {1, 0.1, 1}}, {.rotation = {-90, 0, 0}}, {1, 0, 0});
        COMPARE_NEAR(Vec3(picture[2]), Vec3(0, 1, 0), 1e-6);
        COMPARE_NEAR(Vec3(picture[1]), Vec3(-1, 0, 0), 1e-6);
    }

    void onFloorsSlopesAndCeilingsYTurnsToTheNormal() {
        for (const Vec3& normal : {Vec3(0, 1, 0), Vec3(0.8, 0.6, 0), Vec3(0, -1, 0)}) {
            const Mat4 picture = aligned({.size = {1, 1.2, 0.2}}, {}, normal);
            COMPARE_NEAR(Vec3(picture[1]), normal, 1e-6);
            COMPARE_NEAR(Vec3(picture[3]), spot + normal * 0.6, 1e-6);
        }
        COMPARE_NEAR(Vec3(aligned({.kind = ShapeKind::Cone}, {}, {1, 0, 0})[1]), Vec3(1, 0, 0), 1e-6);
    }
};

DIORAMA_SUITE(HangingTest)

} // namespace diorama::test

#include "HangingTest.moc"
