#include "render/gl/Program.h"

#include "render/gl/ShaderLog.h"

#include <QFile>

#include <glm/gtc/type_ptr.hpp>

#include <algorithm>
#include <cstring>

namespace diorama::gl {
namespace {

/// The first lines of every stage. OpenGL ES needs version 3.2 for a geometry stage, and has no default precision for
/// some types.
QByteArray versionHeader(bool hasGeometry) {
    if (epoxy_is_desktop_gl())
        return "#version 330 core\n";
    QByteArray header = hasGeometry ? "#version 320 es\n" : "#version 300 es\n";
    for (const char* type :
         {"float", "int", "sampler2D", "usampler2D", "samplerCube", "sampler2DArray", "sampler2DArrayShadow"})
        header += QByteArray("precision highp ") + type + ";\n";
    return header;
}

/// Compiles one stage and attaches it to a program. Any errors are added to `errors`.
void attachStage(GLuint program, GLenum kind, const char* stage, const QByteArray& source,
                 std::vector<ShaderMessage>& errors) {
    const char* start = source.constData();
    const GLuint shader = glCreateShader(kind);
    glShaderSource(shader, 1, &start, nullptr);
    glCompileShader(shader);
    GLint isCompiled = 0;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &isCompiled);
    if (isCompiled == 0) {
        char log[4096] = {};
        glGetShaderInfoLog(shader, sizeof log, nullptr, log);
        std::ranges::move(errorsInLog(log, stage), std::back_inserter(errors));
    }
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

QString summaryOf(const ShaderMessage& message) {
    if (message.stage.isEmpty())
        return Text::tr("the shader's stages do not fit together: %1").arg(message.text);
    if (message.line == 0)
        return Text::tr("%1 shader: %2").arg(message.stage, message.text);
    return Text::tr("%1 shader, line %2: %3").arg(message.stage, QString::number(message.line), message.text);
}

} // namespace

ShaderError::ShaderError(std::vector<ShaderMessage> found)
    : Error(summaryOf(found.front())), messages(std::move(found)) {}

Program::Program(const QByteArray& vertex, const QByteArray& fragment, const QByteArray& geometry) {
    if (!geometry.isEmpty() && epoxy_gl_version() < 32)
        throw ShaderError({{"geometry", 1, Text::tr("geometry shaders need OpenGL 3.3 or OpenGL ES 3.2")}});
    m_name = glCreateProgram();
    const QByteArray header = versionHeader(!geometry.isEmpty());
    std::vector<ShaderMessage> errors;
    attachStage(m_name, GL_VERTEX_SHADER, "vertex", header + vertex, errors);
    if (!geometry.isEmpty())
        attachStage(m_name, GL_GEOMETRY_SHADER, "geometry", header + geometry, errors);
    attachStage(m_name, GL_FRAGMENT_SHADER, "fragment", header + fragment, errors);
    if (errors.empty())
        glLinkProgram(m_name);
    GLint isLinked = 0;
    glGetProgramiv(m_name, GL_LINK_STATUS, &isLinked);
    if (isLinked == 0 && errors.empty()) {
        char log[4096] = {};
        glGetProgramInfoLog(m_name, sizeof log, nullptr, log);
        errors = errorsInLog(log, {});
    }
    if (!errors.empty()) {
        glDeleteProgram(m_name);
        throw ShaderError(std::move(errors));
    }
    if (!geometry.isEmpty()) {
        GLint input = 0;
        glGetProgramiv(m_name, GL_GEOMETRY_INPUT_TYPE, &input);
        m_geometryInput = GLenum(input);
    }
    listUniforms();
}

void Program::listUniforms() {
    GLint count = 0;
    glGetProgramiv(m_name, GL_ACTIVE_UNIFORMS, &count);
    for (GLuint index = 0; index < GLuint(count); ++index) {
        char name[256] = {};
        GLint size = 0;
        GLenum type = 0;
        glGetActiveUniform(m_name, index, sizeof name, nullptr, &size, &type, name);
        constexpr GLenum setAsInt[] = {GL_BOOL,
                                       GL_SAMPLER_2D,
                                       GL_SAMPLER_CUBE,
                                       GL_SAMPLER_2D_ARRAY,
                                       GL_SAMPLER_2D_ARRAY_SHADOW,
                                       GL_UNSIGNED_INT_SAMPLER_2D};
        if (std::ranges::count(setAsInt, type) > 0)
            type = GL_INT;
        // The driver names an array by its first element, as in "clipPlanes[0]".
        const std::string withoutIndex(name, std::strcspn(name, "["));
        m_uniforms[withoutIndex] = {glGetUniformLocation(m_name, name), type};
    }
}

void Program::bindBlock(const char* block, GLuint binding) const {
    if (const GLuint index = glGetUniformBlockIndex(m_name, block); index != GL_INVALID_INDEX)
        glUniformBlockBinding(m_name, index, binding);
}

std::optional<GLint> Program::locate(std::string_view uniform, GLenum type) const {
    const auto found = m_uniforms.find(uniform);
    if (found == m_uniforms.end() || found->second.type != type)
        return {};
    return found->second.location;
}

// OpenGL should ignore a location of -1, but ANGLE checks the other arguments first, so no such call is made.

void Program::set(std::string_view uniform, int value) const {
    if (const auto location = locate(uniform, GL_INT))
        glUniform1i(*location, value);
}

void Program::set(std::string_view uniform, double value) const {
    if (const auto location = locate(uniform, GL_FLOAT))
        glUniform1f(*location, float(value));
}

void Program::set(std::string_view uniform, const Vec2& value) const {
    if (const auto location = locate(uniform, GL_FLOAT_VEC2))
        glUniform2fv(*location, 1, glm::value_ptr(glm::vec2(value)));
}

void Program::set(std::string_view uniform, const Vec3& value) const {
    if (const auto location = locate(uniform, GL_FLOAT_VEC3))
        glUniform3fv(*location, 1, glm::value_ptr(glm::vec3(value)));
}

void Program::set(std::string_view uniform, const Vec4& value) const {
    if (const auto location = locate(uniform, GL_FLOAT_VEC4))
        glUniform4fv(*location, 1, glm::value_ptr(glm::vec4(value)));
}

void Program::set(std::string_view uniform, const Mat3& value) const {
    if (const auto location = locate(uniform, GL_FLOAT_MAT3))
        glUniformMatrix3fv(*location, 1, GL_FALSE, glm::value_ptr(glm::mat3(value)));
}

void Program::set(std::string_view uniform, const Mat4& value) const {
    if (const auto location = locate(uniform, GL_FLOAT_MAT4))
        glUniformMatrix4fv(*location, 1, GL_FALSE, glm::value_ptr(glm::mat4(value)));
}

void Program::set(std::string_view uniform, std::span<const uint32_t> values) const {
    if (const auto location = locate(uniform, GL_UNSIGNED_INT); location && !values.empty())
        glUniform1uiv(*location, GLsizei(values.size()), values.data());
}

void Program::set(std::string_view uniform, std::span<const glm::vec4> values) const {
    if (const auto location = locate(uniform, GL_FLOAT_VEC4); location && !values.empty())
        glUniform4fv(*location, GLsizei(values.size()), glm::value_ptr(values.front()));
}

void Program::set(std::string_view uniform, std::span<const glm::mat4> values) const {
    if (const auto location = locate(uniform, GL_FLOAT_MAT4); location && !values.empty())
        glUniformMatrix4fv(*location, GLsizei(values.size()), GL_FALSE, glm::value_ptr(values.front()));
}

Program& ProgramCache::use(const char* vertexFile, const char* fragmentFile, const Defines& defines) {
    const QByteArray variant = defines.text() + vertexFile + ' ' + fragmentFile;
    auto found = m_programs.find(variant);
    if (found == m_programs.end()) {
        const QByteArray vertex = defines.text() + shaderSource(vertexFile);
        found = m_programs.try_emplace(variant, vertex, defines.text() + shaderSource(fragmentFile)).first;
    }
    found->second.use();
    return found->second;
}

QByteArray shaderSource(const QByteArray& file) {
    QFile resource(":/shaders/" + file);
    if (!resource.open(QIODevice::ReadOnly))
        throw std::logic_error("no shader " + file.toStdString());
    QByteArray source;
    while (!resource.atEnd()) {
        QByteArray line = resource.readLine();
        if (const qsizetype comment = line.indexOf("//"); comment >= 0)
            line = line.left(comment) + '\n';
        if (line.startsWith("#include \""))
            source += shaderSource(line.split('"')[1]);
        else
            source += line;
    }
    return source;
}

} // namespace diorama::gl
