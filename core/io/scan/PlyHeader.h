#pragma once

#include "core/io/scan/ScanSource.h"

#include <optional>
#include <string>
#include <vector>

namespace diorama {

enum class PlyType : uint8_t { Int8, Uint8, Int16, Uint16, Int32, Uint32, Int64, Uint64, Float32, Float64 };

/// The number of bytes of one value in a binary file.
constexpr size_t sizeOf(PlyType type) {
    constexpr size_t sizes[] = {1, 1, 2, 2, 4, 4, 8, 8, 4, 8};
    return sizes[size_t(type)];
}

/// One value of each record, or a list of values with their count in front.
struct PlyProperty {
    std::string name; ///< In lower case.
    PlyType type = PlyType::Float32;
    std::optional<PlyType> countType = {}; ///< Set for a list.
};

/// A run of vertices, faces or other records.
struct PlyElement {
    std::string name; ///< In lower case.
    size_t count = 0;
    std::vector<PlyProperty> properties = {};

    bool hasLists() const;
};

struct PlyHeader {
    enum class Format : uint8_t { Text, LittleEndian, BigEndian };

    Format format = Format::Text;
    std::vector<PlyElement> elements; ///< In the order of the body. Those that hold no values are left out.
    QStringList imageFiles;           ///< From the comments that begin with "TextureFile".
    std::string_view body;            ///< All that follows the header.
    size_t bodyLine = 1;              ///< The line on which that begins.
};

/// Throws Error, naming the line.
PlyHeader readPlyHeader(ScanSource& source);

} // namespace diorama
