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
    QString vertex, geometry, fragment;
    Uniforms uniforms;

    static ShaderCode forMaterial();
    static ShaderCode forEffect();
};

struct UniformDeclaration {
    enum class Kind : uint8_t { Float, Int, Bool };

    QString name;
    Kind kind = Kind::Float;
    int components = 1;
    Vec4 initial{0};

    bool operator==(const UniformDeclaration&) const = default;
    bool isColor() const;
    Vec4 valueIn(const Uniforms& values) const { return values.contains(name) ? values.at(name) : initial; }
};

/// The `float`, `vec2`, `vec3`, `vec4`, `int` and `bool` uniforms of all stages, each once.
std::vector<UniformDeclaration> uniformsOf(const ShaderCode& code);

/// The source without its `#version` and its uniforms' initial values, which OpenGL ES forbids. Lines keep their
/// numbers.
QString portableSource(const QString& source);

} // namespace diorama
