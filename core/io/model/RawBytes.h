#pragma once

#include <QByteArray>

#include <bit>

namespace diorama {

static_assert(std::endian::native == std::endian::little, "binary STL, PLY and glTF are written as little-endian");

/// Appends a number, or a vector of numbers, as it lies in memory.
template <class Plain>
void appendRaw(QByteArray& bytes, const Plain& value) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
}

} // namespace diorama
