#pragma once

#include "core/geometry/Math.h"

#include <QString>

#include <optional>
#include <vector>

namespace diorama {

// What a PLY, STL, OFF or XYZ file says, before it is made into a scene. Nothing here has been checked: an index may be
// out of range, and any number may be infinite.

/// One list of vertices, with the faces and edges between them. With neither, it is a cloud of points.
struct ScanMesh {
    QString name;
    std::vector<Vec3> positions;
    // Each of these is empty, or has an entry for each position.
    std::vector<glm::vec3> normals;
    std::vector<glm::vec2> uvs;
    std::vector<glm::vec4> colors; ///< From 0 to 1.

    std::vector<uint32_t> corners;    ///< Those of all the faces in turn, as indices into `positions`.
    std::vector<glm::vec2> cornerUvs; ///< Empty, or one for each corner.
    size_t faceCount = 0;
    // Each of these is empty, or has an entry for each face.
    std::vector<uint32_t> faceSizes;     ///< The number of its corners. It is empty if all are triangles.
    std::vector<glm::vec4> faceColors;   ///< One whose alpha is negative leaves its corners their own colours.
    std::vector<uint32_t> faceMaterials; ///< Indices into ScanFile::materials.

    std::vector<uint32_t> edges; ///< Two indices for each line.
    bool isWelded = false;       ///< No two of the positions are equal.

    /// Counts a face, whose corners the caller adds.
    void countFace(uint32_t size) {
        if (size != 3 || !faceSizes.empty()) {
            faceSizes.resize(faceCount, 3);
            faceSizes.push_back(size);
        }
        ++faceCount;
    }
};

struct ScanMaterial {
    QString imageFile = {}; ///< As the file names it. It may be empty.
    std::optional<Vec3> diffuse = {};
};

struct ScanFile {
    std::vector<ScanMesh> meshes;
    std::vector<ScanMaterial> materials;
    double creaseDegrees = 55;       ///< Where normals are missing, edges sharper than this stay sharp.
    bool hasNodeForEachMesh = false; ///< Even a single mesh goes under a node for the whole file.
};

/// An index that a file gave as a number of any type. One that cannot be an index is out of every range.
inline uint32_t scanIndexOf(double number) {
    constexpr uint32_t outOfRange = 0xFFFFFFFF;
    return number >= 0 && number < outOfRange ? uint32_t(number) : outOfRange;
}

/// Scales colours to run from 0 to 1. Files give them up to 1, 255 or 65,535, and this takes the lowest of those that
/// is at least `leastScale` and fits them all. Alpha is judged apart, by its values alone, unless `hasAlpha` is false
/// and it is left as it is.
void normalizeScanColors(std::vector<glm::vec4>& colors, float leastScale, bool hasAlpha);

} // namespace diorama
