#pragma once

#include "core/scene/Scene.h"

namespace diorama {

// Rules that the renderer and the processor's model share, for which fragments are drawn and which are solid.

/// A fragment that is at least this opaque is drawn as solid, since an 8-bit picture could not show the difference.
inline constexpr double solidOpacity = 0.998;

/// A fragment casts a shadow if it is at least this opaque, unless its material has a cut-off of its own.
inline constexpr double shadowCastingOpacity = 0.5;

/// The material that gives back faces their colours and maps.
inline const Material& backMaterialOf(const Scene& scene, const Material& front) {
    return front.twoSided && front.backMaterial ? scene.material(front.backMaterial) : front;
}

/// Whether the back faces of a part are all drawn before its front faces, rather than in the order of the mesh.
inline bool drawsSidesApart(const Scene& scene, const Material& front) {
    return &backMaterialOf(scene, front) != &front || front.frontMode != front.backMode || front.isTranslucent();
}

} // namespace diorama
