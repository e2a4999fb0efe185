#pragma once

#include "core/property/Property.h"

#include <random>

namespace diorama::test {

NodeId addNode(Scene& scene, const QString& name, const Transform& transform = {}, decltype(Node::content) content = {},
               NodeId parent = {});
MeshInstance instanceOf(Scene& scene, const Shape& shape, const Material& material = {});
Texture textureOf(const QImage& image);

/// The first node of that name, or no id.
NodeId named(const Scene& scene, const QString& name);
/// Such as "a(b c) d".
QString outline(const Scene& scene, NodeId parent = {});

/// Every fact about a scene, one a line, worked out apart from the file writer. Ids appear as their keys.
QStringList describe(const Scene& scene);

/// A group called "Parent", turned and unevenly scaled.
NodeId addSkewedParent(Scene& scene);
/// A node that stands in the world as `world` says, whatever its parent does.
NodeId addInWorld(Scene& scene, const QString& name, const Transform& world, decltype(Node::content) content,
                  NodeId parent);

/// A scene with some of every kind of object.
Scene variedScene();

class Random {
public:
    explicit Random(unsigned seed) : m_engine(seed) {}

    double real(double low, double high) { return low + (high - low) * (double(m_engine()) / 4294967296.0); }
    int below(size_t count) { return int(m_engine() % count); }
    Vec3 vector(double low, double high) { return Vec3{real(low, high), real(low, high), real(low, high)}; }
    /// Unevenly scaled, and sometimes mirrored.
    Transform transform();
    /// A value that the property can hold.
    Value valueFor(const Property& property, const Scene& scene);

    template <class Item>
    Item among(const std::vector<Item>& items) {
        return items.empty() ? Item() : items[below(items.size())];
    }

private:
    std::mt19937 m_engine;
};

} // namespace diorama::test
