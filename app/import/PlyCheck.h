#pragma once

#include <cstddef>
#include <string_view>

namespace diorama {

/// Assimp hangs on a PLY header that is cut short, and invents the rest of a body that is. This walks the body as the
/// header describes it, throws Error if it ends early, and returns the number of faces.
size_t countPlyFaces(std::string_view ply);

} // namespace diorama
