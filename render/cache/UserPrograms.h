#pragma once

#include "core/scene/Entry.h"
#include "core/scene/ShaderCode.h"
#include "render/gl/Program.h"

#include <memory>
#include <optional>

namespace diorama {

/// Joins a user's GLSL to its prelude. Throws gl::ShaderError, with the lines as the user numbers them.
std::unique_ptr<gl::Program> compileUserShader(ShaderUse use, const ShaderCode& code, const gl::Defines& defines);

/// The programs of one scene's own shaders. While a shader does not compile, its last good program stays.
class UserPrograms {
public:
    /// The program, in use and with the user's uniforms set. Null if it has never compiled.
    gl::Program* use(ShaderUse use, const Entry& owner, const ShaderCode& code, const gl::Defines& defines);

    void report(const Entry& owner, const QString& cause);
    /// What was wrong with the shaders used since the last call.
    QStringList takeProblems() { return std::exchange(m_problems, {}); }

private:
    struct Slot {
        ShaderCode tried;
        std::optional<ShaderCode> good;
        QByteArray defines;
        std::unique_ptr<gl::Program> program;
        std::vector<UniformDeclaration> uniforms;
        QStringList unsetMatrices;
        QString problem;
    };

    static void compile(Slot& slot, ShaderUse use, const gl::Defines& defines);

    std::map<std::pair<ShaderUse, QString>, Slot> m_slots;
    QStringList m_problems;
};

} // namespace diorama
