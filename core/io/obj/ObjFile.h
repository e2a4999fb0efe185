#pragma once

#include "core/geometry/Geometry.h"
#include "core/geometry/Normals.h"

#include <QString>

/// What an OBJ file says, before it is made into a scene.
namespace diorama::obj {

/// In place of an index, says that there is none.
inline constexpr uint32_t absent = 0xFFFFFFFF;

/// Beyond this, a position does not fit a node's transform.
inline constexpr double farthestCoordinate = 1e15;

/// Files give vertex colours from 0 to 1, to 255 or to this.
inline constexpr double maxColorValue = 65535;

/// The colour of a position that has none, in a file where others do.
inline const glm::vec3 noColor(-1);

inline bool isGivenColor(const glm::vec3& color) {
    return color.r >= 0;
}

/// A run of consecutive `f`, `l` or `p` statements, which OBJ calls elements, that differ only in their corners.
struct Elements {
    uint32_t firstCorner = 0; ///< An index into the lists of corners in ObjFile.
    uint32_t cornersEach = 0;
    uint32_t count = 1; ///< The number of statements.
    uint32_t smoothing = SmoothingByAngle;
    Primitive primitive = Primitive::Triangles;
    uint32_t material = 0; ///< An index into ObjFile::materials.

    uint32_t endCorner() const { return firstCorner + cornersEach * count; }
};

/// The elements under one `g` name within an object.
struct Group {
    QString name;
    std::vector<Elements> elements;
};

/// The groups that follow an `o` statement.
struct Object {
    QString name;
    std::vector<Group> groups;
};

/// A name that a statement gives, with the file and line for warnings about it.
struct Mention {
    QString text;
    QString place;
};

/// The content of an OBJ file, with every index checked and counted from zero.
struct ObjFile {
    std::vector<Vec3> positions;
    std::vector<glm::vec3> colors; ///< Empty, or for each position a colour from 0 to 1 or `noColor`.
    std::vector<glm::vec2> uvs;
    std::vector<glm::vec3> normals; ///< Of unit length, or zero where the file's was unusable.

    // Each of these has one index for each corner of each element. It is `absent` where there is no UV or normal.
    std::vector<uint32_t> cornerPositions;
    std::vector<uint32_t> cornerUvs;
    std::vector<uint32_t> cornerNormals;

    std::vector<Object> objects;    ///< No object is empty, and nor is any group.
    std::vector<Mention> materials; ///< The first has no name. It is for the elements before any `usemtl`.
    std::vector<Mention> libraries; ///< The rest of the line after each `mtllib`, which may name several files.
};

} // namespace diorama::obj
