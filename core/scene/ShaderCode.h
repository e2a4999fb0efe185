#pragma once

#include "core/geometry/Math.h"

#include <QString>

#include <map>
#include <vector>

namespace diorama {

/// The values that a user has given to a shader's uniforms, by name. Unused components are zero.
using Uniforms = std::map<QString, Vec4>;

/// A user's GLSL. An effect has only the fragment stage.
struct ShaderCode {
    QString vertex;    ///< The source of the vertex stage.
    QString geometry;  ///< The source of the geometry stage, which may be empty.
    QString fragment;  ///< The source of the fragment stage.
    Uniforms uniforms; ///< The values that differ from those in the source.

    /// The example that a material starts with.
    static ShaderCode forMaterial();
    /// The example that an effect starts with.
    static ShaderCode forEffect();
};

/// A uniform that a user's GLSL declares, and that the panel offers a field for.
struct UniformDeclaration {
    /// The type of each component.
    enum class Kind : uint8_t { Float, Int, Bool };

    QString name;
    Kind kind = Kind::Float;
    int components = 1; ///< From 1 for a scalar to 4 for a vec4.
    Vec4 initial{0};    ///< The value that the source gives it, or zero.

    bool operator==(const UniformDeclaration&) const = default;
    /// Whether it is a vec3 with "color", "colour" or "tint" in its name.
    bool isColor() const;
    /// The value that the user has given it, or else its initial one.
    Vec4 valueIn(const Uniforms& values) const { return values.contains(name) ? values.at(name) : initial; }
};

/// The `float`, `vec2`, `vec3`, `vec4`, `int` and `bool` uniforms of all stages, each once.
std::vector<UniformDeclaration> uniformsOf(const ShaderCode& code);

/// The source without its `#version` and its uniforms' initial values, which OpenGL ES forbids. Lines keep their
/// numbers.
QString portableSource(const QString& source);

} // namespace diorama
