#include "core/property/Links.h"
#include "core/property/KnownProperties.h"
#include "tests/support/Scenes.h"
#include "tests/support/Suite.h"

#include <set>

namespace diorama::test {

class LinksTest : public QObject {
    Q_OBJECT

    /// Sends the ids 1 and 2 of every table to 11 and 12.
    static IdMap plusTen(IdMap::Unlisted unlisted) {
        IdMap ids(unlisted);
        for (const uint32_t id : {1U, 2U}) {
            ids.set(NodeId{id}, NodeId{id + 10});
            ids.set(MeshId{id}, MeshId{id + 10});
            ids.set(MaterialId{id}, MaterialId{id + 10});
            ids.set(TextureId{id}, TextureId{id + 10});
            ids.set(EffectId{id}, EffectId{id + 10});
            ids.set(AnimationId{id}, AnimationId{id + 10});
        }
        return ids;
    }

    static Value linksTo(const Property& link, uint32_t id) {
        if (link.type == PropertyType::Link)
            return Link{id};
        return std::vector<Link>{{id}, {}, {id}};
    }

private Q_SLOTS:
    // A link in a struct that no overload of remapLinks() reaches fails here.
    void everyLinkInThePropertyTableIsRemapped() {
        int linksTried = 0;
        for (const Property& link : allProperties()) {
            if (!link.isLink())
                continue;
            ++linksTried;
            const auto afterRemapping = [&](uint32_t target, IdMap::Unlisted unlisted) {
                Scene scene = variedScene();
                const uint32_t owner = idsOf(scene, link.owner).at(0);
                link.set(scene, owner, linksTo(link, target));
                const IdMap ids = plusTen(unlisted);
                for (const NodeId id : scene.nodes.ids())
                    remapLinks(scene.nodes[id], ids);
                for (const MaterialId id : scene.materials.ids())
                    remapLinks(scene.materials[id], ids);
                remapLinks(scene.world, ids);
                return link.get(scene, owner);
            };
            QVERIFY2(afterRemapping(2, IdMap::Unlisted::Keep) == linksTo(link, 12), qPrintable(link.key));
            QVERIFY2(afterRemapping(3, IdMap::Unlisted::Keep) == linksTo(link, 3), qPrintable(link.key));
            QVERIFY2(afterRemapping(3, IdMap::Unlisted::Clear) == linksTo(link, 0), qPrintable(link.key));
        }
        QVERIFY(linksTried >= 21);
    }

    void eachTableHasItsOwnIds() {
        IdMap ids(IdMap::Unlisted::Keep);
        ids.set(MeshId{1}, MeshId{5});
        Track ofShape{&propertyAt(Owner::Shape, "radius"), 1}, ofNode{&properties::position(), 1};
        remapLinks(ofShape, ids);
        remapLinks(ofNode, ids);
        QCOMPARE(ofShape.target, 5U);
        QCOMPARE(ofNode.target, 1U);
        ids.forget(MeshId{1});
        QCOMPARE(ids[MeshId{1}], MeshId{1});
    }

    void theKnownPropertiesAreDistinctRowsOfTheTable() {
        using namespace properties;
        std::set<const Property*> rows;
        const auto accessors = {visible,
                                locked,
                                position,
                                rotation,
                                scale,
                                shear,
                                mesh,
                                materials,
                                lightType,
                                lightCutoff,
                                lightAttenuation,
                                cameraProjection,
                                cameraFov,
                                cameraHeight,
                                cameraNear,
                                cameraFar,
                                cameraShift,
                                cameraTarget,
                                diffuse,
                                backMaterial,
                                shapeKind,
                                patternKind,
                                effectKind,
                                clipRepeat,
                                clipTrigger,
                                activeCamera,
                                skyKind,
                                skyPanorama};
        for (const auto accessor : accessors)
            rows.insert(&accessor());
        QCOMPARE(rows.size(), accessors.size());

        Scene scene;
        skyFace(2).set(scene, 0, Link{7});
        QCOMPARE(scene.world.sky.faces[2], TextureId{7});
        QVERIFY(isSkyFace(skyFace(5)) && !isSkyFace(skyPanorama()));
        QCOMPARE(colorMultipliedBy(map(MapSlot::Emission))->key, "emission");
        QVERIFY(!colorMultipliedBy(map(MapSlot::Normal)));
    }
};

DIORAMA_SUITE(LinksTest)

} // namespace diorama::test

#include "LinksTest.moc"
