#pragma once

#include "core/io/model/ModelBuilder.h"

namespace diorama {

/// A material as its file describes it. It is added to the scene only when a mesh turns out to use it.
struct MaterialRecipe {
    Material material;
    std::vector<MapUse> maps = {};

    /// The map in a slot, or null.
    const MapUse* find(MapSlot slot) const;
    /// Sets a classic highlight, unless it is so wide that it would wash over the whole surface.
    void setHighlight(const Vec3& color, double shininess);
    /// Applies the rules that FBX, Collada and 3DS share. Call it once, when all else is set.
    void settle(ModelBuilder& builder);
};

/// Warns that a texture cannot be used.
void warnOfUnusableTexture(ModelBuilder& builder);
/// Warns that a material's textures do not all follow the one set of UVs that a mesh keeps.
void warnOfMixedUvSets(ModelBuilder& builder, const QString& material);

} // namespace diorama
