#pragma once

#include "core/geometry/Math.h"

#include <string_view>
#include <vector>

namespace diorama::obj {

/// A stretch of an OBJ file, with the numbers of its ordinary `v`, `vt`, `vn` and `f` lines already read. That needs
/// nothing from the rest of the file, so stretches are read on all cores. Any line that is unusual or could deserve a
/// warning is left as text.
struct PlainLines {
    /// Text is any line that is left to the thorough reader in ObjParser.cpp.
    enum class Kind : uint8_t { Text, Positions, ColoredPositions, Uvs, Normals, Faces };
    /// Consecutive lines of one kind. Each kind's values follow on from those of its previous run.
    struct Run {
        Kind kind = Kind::Text;
        uint32_t cornersEach = 0; ///< Only for faces.
        size_t count = 0;         ///< The number of lines.
        std::string_view text;
    };

    /// Replaces what this holds, keeping its memory.
    void read(std::string_view stretch);

    std::vector<Run> runs;
    std::vector<Vec3> positions;
    std::vector<glm::vec3> colors;
    std::vector<glm::vec3> normals;
    std::vector<glm::vec2> uvs;
    std::vector<glm::ivec3> corners; ///< The indices of a position, UV and normal as written, or zero for none.
};

/// Cuts text after line ends into stretches of about `size` bytes, never within a continued statement.
std::vector<std::string_view> stretchesOf(std::string_view text, size_t size);

} // namespace diorama::obj
