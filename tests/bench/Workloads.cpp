#include "tests/bench/BenchTool.h"

#include "core/Error.h"
#include "core/io/SceneFile.h"

#include <QFile>

#include <random>

namespace diorama::bench {
namespace {

/// A closed ring with bumps of several sizes.
Vec3 pointAt(const Vec2& uv) {
    const Vec2 angle = uv * 2.0 * pi;
    const double tube = 0.45 + 0.05 * std::sin(5 * angle.x) * std::cos(3 * angle.y) +
                        0.012 * std::sin(31 * angle.x + 7 * angle.y) * std::sin(17 * angle.y) +
                        0.002 * std::sin(131 * angle.x) * std::sin(67 * angle.y);
    const double ring = 1 + tube * std::cos(angle.y);
    return {ring * std::cos(angle.x), tube * std::sin(angle.y), -ring * std::sin(angle.x)};
}

/// The ring, as a scanner's software would write it.
void writeScan(size_t triangles, const QString& path) {
    const auto side = size_t(std::sqrt(double(triangles) / 2));
    const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(QFile::encodeName(path), "w"), std::fclose);
    if (!file)
        throw Error(path, "cannot be written");
    for (int field = 0; field < 3; ++field) {
        for (size_t row = 0; row <= side; ++row) {
            for (size_t column = 0; column <= side; ++column) {
                const Vec2 uv = Vec2(column, row) / double(side), wrapped = glm::fract(uv);
                const Vec3 p = pointAt(wrapped);
                const Vec3 n = glm::normalize(
                    glm::cross(pointAt(wrapped + Vec2(1e-6, 0)) - p, pointAt(wrapped + Vec2(0, 1e-6)) - p));
                if (field == 1)
                    std::fprintf(file.get(), "vt %.6f %.6f\n", uv.x, uv.y);
                else if (field == 0)
                    std::fprintf(file.get(), "v %.6f %.6f %.6f\n", p.x, p.y, p.z);
                else
                    std::fprintf(file.get(), "vn %.4f %.4f %.4f\n", n.x, n.y, n.z);
            }
        }
    }
    for (size_t cell = 0; cell < side * side; ++cell) {
        const size_t a = cell + cell / side + 1, above = a + side + 1;
        for (const auto& [b, c] : {std::pair(a + 1, above + 1), std::pair(above + 1, above)})
            std::fprintf(file.get(), "f %zu/%zu/%zu %zu/%zu/%zu %zu/%zu/%zu\n", a, a, a, b, b, b, c, c, c);
    }
}

/// Coloured points scattered over the ring.
Scene cloudOf(size_t count) {
    std::mt19937 random(1);
    std::uniform_real_distribution<double> share;
    MeshData cloud;
    for (uint32_t i = 0; i < count; ++i) {
        const Vec2 uv{share(random), share(random)};
        cloud.positions.emplace_back(pointAt(uv));
        cloud.colors.emplace_back(uv, 0.5, 1);
        cloud.indices.push_back(i);
    }
    cloud.normals.resize(count);
    cloud.parts = {{Primitive::Points, 0, uint32_t(count)}};
    Scene scene;
    Node node;
    node.content = MeshInstance{scene.meshes.add(meshOf(std::move(cloud))), {}};
    scene.addNode(node);
    return scene;
}

/// Spheres of 960 triangles in a square that faces the camera, under one light. The kinds look alike.
Scene gridOfSpheres(const QString& kind, size_t count) {
    Scene scene;
    scene.world.output.samples = 1;
    const auto side = size_t(std::ceil(std::sqrt(double(count))));
    const auto placeOf = [&](size_t i) {
        return Vec3((Vec2(i % side, size_t(i / side)) - double(side - 1) / 2) * 1.25, 0);
    };
    MeshInstance instance;
    std::vector<NodeId> ids;
    for (size_t i = 0; i < count; ++i) {
        if (i == 0 || kind == "distinct") {
            const double share = double(i) / double(count);
            const Shape sphere{.kind = ShapeKind::Sphere, .radius = 0.5 - 0.1 * share};
            Material material = plainMaterial("Paint " + QString::number(i), {0.8, 0.4, 0.2 + 0.6 * share});
            material.specular = Vec3(0.3);
            instance = {scene.meshes.add(kind == "distinct" ? meshOf(buildShape(sphere)) : meshOf(sphere)),
                        {scene.materials.add(material)}};
        }
        const bool hasParent = i > 0 && (kind == "deep" || kind == "balanced");
        const size_t parent = kind == "deep" ? i - 1 : (i - 1) / 10;
        Node node;
        node.name = "Sphere " + QString::number(i);
        node.content = instance;
        node.transform.position = placeOf(i) - (hasParent ? placeOf(parent) : Vec3(0));
        ids.push_back(scene.addNode(node, hasParent ? ids[parent] : NodeId()));
    }

    Node sun, camera;
    sun.name = "Sun";
    sun.content = Light{.type = LightType::Directional};
    sun.transform.rotation = {-35, 25, 0};
    scene.addNode(sun);
    const double distance = double(side) * 1.6;
    camera.name = "Camera";
    camera.content = Camera{.nearClip = distance / 10, .farClip = distance * 3};
    camera.transform.position.z = distance;
    scene.world.activeCamera = scene.addNode(camera);
    return scene;
}

} // namespace

void writeWorkload(const QString& kind, size_t size, const QString& path) {
    kind == "scan" ? writeScan(size, path)
                   : saveScene(kind == "cloud" ? cloudOf(size) : gridOfSpheres(kind, size), path);
}

} // namespace diorama::bench
