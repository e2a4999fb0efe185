#pragma once

#include "core/geometry/Math.h"

#include <QByteArray>

#include <epoxy/gl.h>
#include <glm/gtc/type_ptr.hpp>

#include <map>
#include <string>

namespace diorama::gl {

/// The `#define` lines that choose a variant of a shader.
class Defines {
public:
    Defines& flag(const char* name, bool isSet = true) { return isSet ? number(name, 1) : *this; }
    Defines& number(const char* name, int value) {
        m_text.append("#define ").append(name).append(' ').append(QByteArray::number(value)).append('\n');
        return *this;
    }
    const QByteArray& text() const { return m_text; }

private:
    QByteArray m_text;
};

/// A linked shader program. Setting a uniform that it lacks does nothing.
class Program {
public:
    /// The sources have no `#version` line. Throws Error with the driver's log.
    Program(const QByteArray& vertex, const QByteArray& fragment);
    ~Program() { glDeleteProgram(m_name); }
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;

    void use() const { glUseProgram(m_name); }
    void bindBlock(const char* block, GLuint binding) const;

    // The program must be in use.
    void set(std::string_view uniform, int value) { glUniform1i(locate(uniform), value); }
    void set(std::string_view uniform, double value) { glUniform1f(locate(uniform), float(value)); }
    void set(std::string_view uniform, const Vec2& value) {
        glUniform2fv(locate(uniform), 1, glm::value_ptr(glm::vec2(value)));
    }
    void set(std::string_view uniform, const Vec3& value) {
        glUniform3fv(locate(uniform), 1, glm::value_ptr(glm::vec3(value)));
    }
    void set(std::string_view uniform, const Vec4& value) {
        glUniform4fv(locate(uniform), 1, glm::value_ptr(glm::vec4(value)));
    }
    void set(std::string_view uniform, const Mat3& value) {
        glUniformMatrix3fv(locate(uniform), 1, GL_FALSE, glm::value_ptr(glm::mat3(value)));
    }
    void set(std::string_view uniform, const Mat4& value) {
        glUniformMatrix4fv(locate(uniform), 1, GL_FALSE, glm::value_ptr(glm::mat4(value)));
    }

private:
    GLint locate(std::string_view uniform);

    GLuint m_name;
    std::map<std::string, GLint, std::less<>> m_locations;
};

/// Compiles each variant of the shaders in render/shaders on first use.
class ProgramCache {
public:
    /// The program, in use.
    Program& use(const char* vertexFile, const char* fragmentFile, const Defines& defines = {});

private:
    std::map<QByteArray, Program> m_programs;
};

/// A file of render/shaders, with its `#include "file"` lines expanded.
QByteArray shaderSource(const QByteArray& file);

} // namespace diorama::gl
