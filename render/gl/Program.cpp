#include "render/gl/Program.h"

#include "core/Error.h"

#include <QFile>

namespace diorama::gl {
namespace {

QByteArray versionHeader() {
    return epoxy_is_desktop_gl() ? "#version 330 core\n"
                                 : "#version 300 es\nprecision highp float;\nprecision highp int;\n"
                                   "precision highp sampler2D;\n";
}

/// Returns the log if it fails.
QByteArray attachStage(GLuint program, GLenum stage, const QByteArray& source) {
    const QByteArray text = versionHeader() + source;
    const char* start = text.constData();
    const GLuint shader = glCreateShader(stage);
    glShaderSource(shader, 1, &start, nullptr);
    glCompileShader(shader);
    GLint isCompiled = 0;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &isCompiled);
    char log[4096] = {};
    if (isCompiled == 0)
        glGetShaderInfoLog(shader, sizeof log, nullptr, log);
    glAttachShader(program, shader);
    glDeleteShader(shader);
    return log;
}

} // namespace

Program::Program(const QByteArray& vertex, const QByteArray& fragment) : m_name(glCreateProgram()) {
    QByteArray errors = attachStage(m_name, GL_VERTEX_SHADER, vertex);
    errors += attachStage(m_name, GL_FRAGMENT_SHADER, fragment);
    glLinkProgram(m_name);
    GLint isLinked = 0;
    glGetProgramiv(m_name, GL_LINK_STATUS, &isLinked);
    if (isLinked != 0)
        return;
    char log[4096] = {};
    glGetProgramInfoLog(m_name, sizeof log, nullptr, log);
    glDeleteProgram(m_name);
    throw Error(Text::tr("A shader does not compile: %1").arg(errors.isEmpty() ? QByteArray(log) : errors));
}

void Program::bindBlock(const char* block, GLuint binding) const {
    if (const GLuint index = glGetUniformBlockIndex(m_name, block); index != GL_INVALID_INDEX)
        glUniformBlockBinding(m_name, index, binding);
}

GLint Program::locate(std::string_view uniform) {
    if (const auto known = m_locations.find(uniform); known != m_locations.end())
        return known->second;
    const std::string name(uniform);
    return m_locations[name] = glGetUniformLocation(m_name, name.c_str());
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
