#pragma once

#include "app/import/common/ModelSource.h"
#include "core/geometry/Math.h"

#include <assimp/Importer.hpp>
#include <assimp/scene.h>

namespace diorama {

/// Has Assimp read `bytes`, which are the source's own or a mended copy, as the format of that `suffix`. The scene
/// belongs to `importer`. Whatever Assimp says that it has dropped becomes a warning. Throws Error.
/// This takes the first half of the progress, and leaves it narrowed to the second.
const aiScene& readWithAssimp(Assimp::Importer& importer, const ModelSource& source, std::string_view bytes,
                              const char* suffix);

inline Vec3 toVec3(const aiVector3D& vector) {
    return {vector.x, vector.y, vector.z};
}

/// The matrix from a node's space to its parent's.
Mat4 matrixOf(const aiNode& node);

/// Calls `visit(node, parent)` for all below `root`, depth first. `parent` is what it returned for the node's parent,
/// or `top` for a child of `root`. It does not recurse, as a tree may be very deep.
template <class State, class Visit>
void visitDescendants(const aiNode& root, const State& top, const Visit& visit) {
    std::vector<std::pair<const aiNode*, State>> waiting;
    const auto queueChildren = [&](const aiNode& node, const State& state) {
        // The last child goes on the stack first, so that the first comes off it first.
        for (unsigned count = node.mNumChildren; count > 0; --count)
            waiting.emplace_back(node.mChildren[count - 1], state);
    };
    queueChildren(root, top);
    while (!waiting.empty()) {
        const auto [node, parent] = waiting.back();
        waiting.pop_back();
        queueChildren(*node, visit(*node, parent));
    }
}

} // namespace diorama
