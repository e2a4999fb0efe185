#include "render/gl/Program.h"

#include <QFile>
#include <QRegularExpression>

#include <glm/gtc/type_ptr.hpp>

#include <algorithm>
#include <cstring>

namespace diorama::gl {
namespace {

/// Geometry shaders came to OpenGL ES with 3.2.
QByteArray versionHeader(bool hasGeometry) {
    if (epoxy_is_desktop_gl())
        return "#version 330 core\n";
    QByteArray header = hasGeometry ? "#version 320 es\n" : "#version 300 es\n";
    for (const char* type :
         {"float", "int", "sampler2D", "usampler2D", "samplerCube", "sampler2DArray", "sampler2DArrayShadow"})
        header += QByteArray("precision highp ") + type + ";\n";
    return header;
}

/// Drivers start a line with "0:12(3): error: ", "0(12) : error C0000: " or "ERROR: 0:12: ".
void readLog(const QString& log, const QString& stage, std::vector<ShaderMessage>& messages) {
    static const QRegularExpression prefix(R"(^(?:ERROR: )?(?:\d+[:(](\d+)\)?(?:\(\d+\))? ?: *)?(?:error[ \w]*: *)?)");
    const size_t before = messages.size();
    for (const QString& line : log.split('\n', Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = prefix.match(line);
        if (const QString text = line.mid(match.capturedLength()); !text.startsWith("warning", Qt::CaseInsensitive))
            messages.push_back({stage, match.captured(1).toInt(), text});
    }
    if (messages.size() == before)
        messages.push_back({stage, 0, Text::tr("the driver gives no reason")});
}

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
        readLog(log, stage, errors);
    }
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

QString summaryOf(const ShaderMessage& message) {
    if (message.stage.isEmpty())
        return Text::tr("the shader's stages do not fit together: %1").arg(message.text);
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
    glLinkProgram(m_name);
    GLint isLinked = 0;
    glGetProgramiv(m_name, GL_LINK_STATUS, &isLinked);
    if (isLinked == 0 && errors.empty()) {
        char log[4096] = {};
        glGetProgramInfoLog(m_name, sizeof log, nullptr, log);
        readLog(log, {}, errors);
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
        m_uniforms[std::string(name, std::strcspn(name, "["))] = {
            glGetUniformLocation(m_name, name), std::ranges::count(setAsInt, type) > 0 ? GL_INT : type};
    }
}

void Program::bindBlock(const char* block, GLuint binding) const {
    if (const GLuint index = glGetUniformBlockIndex(m_name, block); index != GL_INVALID_INDEX)
        glUniformBlockBinding(m_name, index, binding);
}

GLint Program::locate(std::string_view uniform, GLenum type) const {
    const auto found = m_uniforms.find(uniform);
    return found != m_uniforms.end() && found->second.type == type ? found->second.location : -1;
}

void Program::set(std::string_view uniform, int value) const {
    glUniform1i(locate(uniform, GL_INT), value);
}

void Program::set(std::string_view uniform, double value) const {
    glUniform1f(locate(uniform, GL_FLOAT), float(value));
}

void Program::set(std::string_view uniform, const Vec2& value) const {
    glUniform2fv(locate(uniform, GL_FLOAT_VEC2), 1, glm::value_ptr(glm::vec2(value)));
}

void Program::set(std::string_view uniform, const Vec3& value) const {
    glUniform3fv(locate(uniform, GL_FLOAT_VEC3), 1, glm::value_ptr(glm::vec3(value)));
}

void Program::set(std::string_view uniform, const Vec4& value) const {
    glUniform4fv(locate(uniform, GL_FLOAT_VEC4), 1, glm::value_ptr(glm::vec4(value)));
}

void Program::set(std::string_view uniform, const Mat3& value) const {
    glUniformMatrix3fv(locate(uniform, GL_FLOAT_MAT3), 1, GL_FALSE, glm::value_ptr(glm::mat3(value)));
}

void Program::set(std::string_view uniform, const Mat4& value) const {
    glUniformMatrix4fv(locate(uniform, GL_FLOAT_MAT4), 1, GL_FALSE, glm::value_ptr(glm::mat4(value)));
}

void Program::set(std::string_view uniform, std::span<const uint32_t> values) const {
    glUniform1uiv(locate(uniform, GL_UNSIGNED_INT), GLsizei(values.size()), values.data());
}

void Program::set(std::string_view uniform, std::span<const glm::vec4> values) const {
    glUniform4fv(locate(uniform, GL_FLOAT_VEC4), GLsizei(values.size()), reinterpret_cast<const float*>(values.data()));
}

void Program::set(std::string_view uniform, std::span<const glm::mat4> values) const {
    glUniformMatrix4fv(locate(uniform, GL_FLOAT_MAT4), GLsizei(values.size()), GL_FALSE,
                       reinterpret_cast<const float*>(values.data()));
}

Program& ProgramCache::use(const char* vertexFile, const char* fragmentFile, const Defines& defines) {
    const QByteArray key = defines.text() + vertexFile + ' ' + fragmentFile;
    auto found = m_programs.find(key);
    if (found == m_programs.end()) {
        const QByteArray vertex = defines.text() + shaderSource(vertexFile);
        found = m_programs.try_emplace(key, vertex, defines.text() + shaderSource(fragmentFile)).first;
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
        const QByteArray line = resource.readLine();
        source += line.startsWith("#include \"") ? shaderSource(line.split('"')[1]) : line;
    }
    return source;
}

} // namespace diorama::gl
