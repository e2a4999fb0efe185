#pragma once

#include <QString>

namespace diorama {

/// What a user's shader is for, which decides the names that it is given.
enum class ShaderUse : uint8_t {
    Material, ///< Vertex, fragment and optional geometry stages that draw a mesh.
    Effect,   ///< A fragment stage that works on the finished picture.
};

/// One complaint of the driver's compiler.
struct ShaderMessage {
    QString stage; ///< "vertex", "geometry" or "fragment"; empty if the stages do not fit together.
    int line = 0;  ///< In the user's text of that stage, counted from 1. It is zero if unknown.
    QString text;  ///< In the driver's own words.
};

} // namespace diorama
