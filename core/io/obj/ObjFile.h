#pragma once

#include "core/Progress.h"
#include "core/Warnings.h"
#include "core/geometry/Geometry.h"
#include "core/geometry/Normals.h"

namespace diorama::obj {

inline constexpr uint32_t absent = 0xFFFFFFFF;

/// Consecutive `f`, `l` or `p` statements that differ only in their corners.
struct Elements {
    uint32_t firstCorner = 0;
    uint32_t cornersEach = 0;
    uint32_t count = 1;
    uint32_t smoothing = SmoothingByAngle;
    Primitive primitive = Primitive::Triangles;
    uint32_t material = 0; ///< Into ObjFile::materials.

    uint32_t endCorner() const { return firstCorner + cornersEach * count; }
};

/// The elements under one `g` name within an object.
struct Group {
    QString name;
    std::vector<Elements> elements;
};

struct Object {
    QString name;
    std::vector<Group> groups;
};

struct Mention {
    QString text;
    QString place;
};

/// What an OBJ file says, with every index checked and counted from zero.
struct ObjFile {
    std::vector<Vec3> positions;
    std::vector<glm::vec3> colors; ///< One for each position, from 0 to 1, or none at all. Negative where not given.
    std::vector<glm::vec2> uvs;
    std::vector<glm::vec3> normals; ///< Of unit length, or zero where the file's was unusable.

    // One entry for each corner of each element; `absent` where there is no UV or normal.
    std::vector<uint32_t> cornerPositions, cornerUvs, cornerNormals;

    std::vector<Object> objects;    ///< None is empty, and nor is any group.
    std::vector<Mention> materials; ///< The first has no name, and serves until a `usemtl`.
    std::vector<Mention> libraries; ///< All that follows each `mtllib`.
};

/// Leaves out what is damaged, with a warning that names its line. Throws Error if no geometry is left.
ObjFile parseObj(const QString& path, Progress& progress, Warnings& warnings);

} // namespace diorama::obj
