#pragma once

#include "core/Error.h"
#include "core/geometry/Math.h"
#include "render/frame/ShaderMessage.h"

#include <QByteArray>

#include <epoxy/gl.h>

#include <map>
#include <optional>
#include <span>
#include <string>

namespace diorama::gl {

/// The `#define` lines that choose a variant of a shader.
class Defines {
public:
    /// Defines a name for `#ifdef`, or with `isSet` false does nothing.
    Defines& flag(QByteArrayView name, bool isSet = true) { return isSet ? number(name, 1) : *this; }
    /// Defines a name as a number, for `#if`.
    Defines& number(QByteArrayView name, int value) {
        m_text.append("#define ").append(name).append(' ').append(QByteArray::number(value)).append('\n');
        return *this;
    }
    const QByteArray& text() const { return m_text; }

private:
    QByteArray m_text;
};

/// A shader does not compile or link. Its message is made from the first of `messages`.
struct ShaderError : Error {
    explicit ShaderError(std::vector<ShaderMessage> found);

    std::vector<ShaderMessage> messages; ///< Never empty.
};

/// A linked shader program. Setting a uniform that it lacks, or has with another type, does nothing.
class Program {
public:
    /// The sources have no `#version` line. Throws ShaderError.
    Program(const QByteArray& vertex, const QByteArray& fragment, const QByteArray& geometry = {});
    ~Program() { glDeleteProgram(m_name); }
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;

    void use() const { glUseProgram(m_name); }
    /// Whether it can draw GL_POINTS, GL_LINES or GL_TRIANGLES. A geometry stage takes only one of them.
    bool accepts(GLenum mode) const { return m_geometryInput == std::nullopt || m_geometryInput == mode; }
    /// Has a uniform block, if the program has it, read the buffer at a binding point.
    void bindBlock(const char* block, GLuint binding) const;

    // These set a uniform, or an array of them, by its name in GLSL. The program must be in use.
    void set(std::string_view uniform, int value) const;
    void set(std::string_view uniform, double value) const;
    void set(std::string_view uniform, const Vec2& value) const;
    void set(std::string_view uniform, const Vec3& value) const;
    void set(std::string_view uniform, const Vec4& value) const;
    void set(std::string_view uniform, const Mat3& value) const;
    void set(std::string_view uniform, const Mat4& value) const;
    void set(std::string_view uniform, std::span<const uint32_t> values) const;
    void set(std::string_view uniform, std::span<const glm::vec4> values) const;
    void set(std::string_view uniform, std::span<const glm::mat4> values) const;

private:
    struct Uniform {
        GLint location;
        GLenum type;
    };

    void listUniforms();
    /// The location of a uniform, if the program has it with that type.
    std::optional<GLint> locate(std::string_view uniform, GLenum type) const;

    GLuint m_name = 0;
    std::optional<GLenum> m_geometryInput;
    std::map<std::string, Uniform, std::less<>> m_uniforms;
};

/// Compiles each variant of the shaders in render/shaders on first use.
class ProgramCache {
public:
    /// Makes the program of two files of render/shaders current, and returns it. Throws ShaderError.
    Program& use(const char* vertexFile, const char* fragmentFile, const Defines& defines = {});

private:
    std::map<QByteArray, Program> m_programs;
};

/// A file of render/shaders, with its `#include "file"` lines expanded. Comments are left out, since GLSL 3.30 allows
/// only ASCII even there.
QByteArray shaderSource(const QByteArray& file);

} // namespace diorama::gl
