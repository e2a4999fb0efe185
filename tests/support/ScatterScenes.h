#pragma once

#include "core/edit/PrefabEdits.h"
#include "core/edit/TreeEdits.h"
#include "tests/support/Scenes.h"

namespace diorama::test {

/// Adds a prefab that holds one box, whose origin is its centre, and places none.
inline PrefabId addBoxPrefab(Scene& scene, const QString& name, const Vec3& size = Vec3(1)) {
    const NodeId box = addNode(scene, name, {}, instanceOf(scene, {.kind = ShapeKind::Box, .size = size}));
    Document document(scene);
    Transaction edit(document, {});
    const NodeId placement = makePrefab(edit, {&box, 1});
    const PrefabId prefab = edit.scene().nodes[placement].prefab;
    deleteNodes(edit, {&placement, 1});
    edit.commit();
    scene = document.scene();
    return prefab;
}

/// Adds a square plane with sides of that length.
inline NodeId addLawn(Scene& scene, double side, const Transform& transform = {}, const QString& name = "Lawn") {
    return addNode(scene, name, transform, instanceOf(scene, {.kind = ShapeKind::Plane, .size = {side, 1, side}}));
}

/// The middle of the base of each placement, in the world, if all are of boxes that are a metre high.
inline std::vector<Vec3> feetOfPlacements(const Scene& scene) {
    const Poses poses(scene);
    std::vector<Vec3> feet;
    scene.walk([&](NodeId id, const Node& node) {
        if (node.prefab)
            feet.push_back(transformPoint(poses.matrix(id), {0, -0.5, 0}));
    });
    return feet;
}

inline double leastDistanceAmong(const std::vector<Vec3>& points) {
    double least = infinity;
    for (size_t first = 0; first < points.size(); ++first)
        for (size_t second = 0; second < first; ++second)
            least = std::min(least, glm::distance(points[first], points[second]));
    return least;
}

} // namespace diorama::test
