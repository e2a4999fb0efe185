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
    /// Makes the program of a material or effect current, with the user's uniforms set, and returns it. It is compiled
    /// again if its code or the defines have changed. Returns null if it has never compiled.
    gl::Program* use(ShaderUse use, const Entry& owner, const ShaderCode& code, const gl::Defines& defines);

    /// Notes a problem with the shader of a material or effect, for takeProblems().
    void report(const Entry& owner, const QString& cause);
    /// What was wrong with the shaders used since the last call.
    QStringList takeProblems() { return std::exchange(m_problems, {}); }

private:
    /// The state of one material's or effect's shader.
    struct Slot {
        ShaderCode tried;               ///< The code that was last given to the compiler.
        std::optional<ShaderCode> good; ///< The last code that compiled, from which `program` was made.
        QByteArray defines;
        std::unique_ptr<gl::Program> program;
        std::vector<UniformDeclaration> uniforms;
        QStringList unsetMatrices;
        QString problem; ///< Why `tried` did not compile, or empty.
    };

    static void compile(Slot& slot, ShaderUse use, const gl::Defines& defines);

    std::map<std::pair<ShaderUse, QString>, Slot> m_slots; ///< By the key of the material or effect.
    QStringList m_problems;
};

} // namespace diorama
