#pragma once

#include <cstddef>
#include <string_view>

namespace diorama {

/// Checks that a PLY file is as long as its header says, and returns its number of faces. Throws Error if it ends
/// early. Assimp needs this check: it hangs on a header that is cut short, and invents the rest of a body that is.
size_t countPlyFaces(std::string_view ply);

} // namespace diorama
