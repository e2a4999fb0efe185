#pragma once

#include <QString>

#include <cstdint>

namespace diorama {

enum class TileKind : uint8_t { Prefab, Model, Scene, Image, Sky };

/// One thing in the Library: a file, one of the scene's prefabs, or a file together with the prefab made from it.
struct Tile {
    TileKind kind = TileKind::Model;
    QString name = {};
    QString path = {};      ///< Absolute. It is empty for TileKind::Prefab.
    QString stamp = {};     ///< The file's stampOf().
    QString folder = {};    ///< The folder of the Library in which the file was found.
    QString prefabKey = {}; ///< The prefab's Entry::key, if it has one.
    size_t placements = 0;  ///< Of that prefab.
    int revision = 0;       ///< Changes whenever that prefab may look different.

    /// Names the tile for as long as it is listed.
    QString id() const { return path.isEmpty() ? "prefab:" + prefabKey : path; }
    /// Changes whenever its thumbnail must be drawn again.
    QString version() const { return prefabKey.isEmpty() ? stamp : QString::number(revision); }
    bool isPicture() const { return kind == TileKind::Image || kind == TileKind::Sky; }
    bool operator==(const Tile&) const = default;
};

} // namespace diorama
