#pragma once

#include <cstdint>
#include <string_view>

/// The numbers and names that the glTF 2.0 specification fixes, for both the reader and the writer. Most of the numbers
/// are those of OpenGL's constants. A file may hold any number, so the reader must expect values that are not listed.
namespace diorama::gltf {

/// An accessor's `componentType`.
enum class ComponentType : int {
    Byte = 5120,
    UnsignedByte = 5121,
    Short = 5122,
    UnsignedShort = 5123,
    Int = 5124, ///< Not allowed by the specification. It is read as Float.
    UnsignedInt = 5125,
    Float = 5126,
};

/// A buffer view's `target`.
enum class BufferTarget : int { Vertices = 34962, Indices = 34963 };

/// A sampler's `wrapS` and `wrapT`.
enum class WrapMode : int { ClampToEdge = 33071, MirroredRepeat = 33648, Repeat = 10497 };

/// A sampler's `magFilter` and `minFilter`. Only the second may use mipmaps.
enum class FilterMode : int {
    Nearest = 9728,
    Linear = 9729,
    NearestMipmapNearest = 9984,
    LinearMipmapNearest = 9985,
    NearestMipmapLinear = 9986,
    LinearMipmapLinear = 9987,
};

/// A primitive's `mode`.
enum class PrimitiveMode : int {
    Points = 0,
    Lines = 1,
    LineLoop = 2,
    LineStrip = 3,
    Triangles = 4,
    TriangleStrip = 5,
    TriangleFan = 6,
};

/// The most that a buffer view's `byteStride` is taken to be. The specification allows 252.
inline constexpr size_t maxByteStride = 256;

/// A .glb file is a header and then chunks. Its numbers are unsigned, of 32 bits and little-endian.
namespace glb {

/// The header is this, the version and the length of the whole file.
inline constexpr std::string_view magic = "glTF";
inline constexpr uint32_t version = 2;
inline constexpr size_t headerSize = 12;

/// A chunk is the length of its data, its type and its data.
inline constexpr size_t chunkHeaderSize = 8;
inline constexpr std::string_view jsonChunkType = "JSON";
inline constexpr std::string_view binaryChunkType{"BIN\0", 4};

/// Chunks and buffer views begin at multiples of this many bytes.
inline constexpr int alignment = 4;

} // namespace glb

} // namespace diorama::gltf
