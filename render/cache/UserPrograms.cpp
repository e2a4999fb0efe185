#include "render/cache/UserPrograms.h"

#include "render/cache/UserSource.h"

namespace diorama {
namespace {

void setUniform(gl::Program& program, const UniformDeclaration& uniform, const Vec4& value) {
    const std::string name = uniform.name.toStdString();
    if (uniform.kind != UniformDeclaration::Kind::Float)
        program.set(name, int(glm::clamp(std::round(value.x), -2e9, 2e9)));
    else if (uniform.components == 1)
        program.set(name, value.x);
    else if (uniform.components == 2)
        program.set(name, Vec2(value));
    else if (uniform.components == 3)
        program.set(name, Vec3(value));
    else
        program.set(name, value);
}

} // namespace

std::unique_ptr<gl::Program> compileUserShader(ShaderUse use, const ShaderCode& code, const gl::Defines& defines) {
    const QString allStages = portableSource(code.vertex + '\n' + code.geometry + '\n' + code.fragment);
    // The #line directive makes the driver count lines as the user's editor does.
    const auto stage = [&](const char* prelude, const UserSource& source) -> QByteArray {
        return defines.text() + withoutClashingNames(gl::shaderSource(prelude), allStages) +
               (source.declarations + "#line 1\n" + source.text).toUtf8();
    };
    const UserSource fragment = UserSource::ofFragmentStage(code.fragment);
    if (use == ShaderUse::Effect)
        return std::make_unique<gl::Program>(gl::shaderSource("screen.vert"), stage("user-effect.glsl", fragment));
    const UserSource geometry = UserSource::ofGeometryStage(code.geometry);
    return std::make_unique<gl::Program>(
        stage("user-vertex.glsl", UserSource::ofVertexStage(code.vertex)), stage("user-fragment.glsl", fragment),
        geometry.text.trimmed().isEmpty() ? QByteArray() : stage("user-geometry.glsl", geometry));
}

void UserPrograms::compile(Slot& slot, ShaderUse use, const gl::Defines& defines) {
    const bool definesChanged = slot.defines != defines.text();
    slot.defines = defines.text();
    try {
        slot.program = compileUserShader(use, slot.tried, defines);
        slot.good = slot.tried;
        slot.uniforms = uniformsOf(slot.tried);
        slot.unsetMatrices = UserSource::ofVertexStage(slot.tried.vertex).unsetMatrices +
                             UserSource::ofGeometryStage(slot.tried.geometry).unsetMatrices +
                             UserSource::ofFragmentStage(slot.tried.fragment).unsetMatrices;
        slot.problem.clear();
        return;
    } catch (const gl::ShaderError& error) {
        slot.problem = error.message();
    }
    // The last good code stays in use, but must follow a change of the lights, the fog and so on.
    try {
        if (slot.good && definesChanged)
            slot.program = compileUserShader(use, *slot.good, defines);
    } catch (const gl::ShaderError&) {
        slot.program.reset();
    }
}

gl::Program* UserPrograms::use(ShaderUse use, const Entry& owner, const ShaderCode& code, const gl::Defines& defines) {
    const auto [entry, isNew] = m_slots.try_emplace({use, owner.key});
    Slot& slot = entry->second;
    const bool codeChanged = code.vertex != slot.tried.vertex || code.geometry != slot.tried.geometry ||
                             code.fragment != slot.tried.fragment;
    if (isNew || codeChanged || slot.defines != defines.text()) {
        slot.tried = code;
        compile(slot, use, defines);
    }
    if (!slot.problem.isEmpty())
        report(owner, slot.problem);
    if (!slot.program)
        return nullptr;
    for (const QString& matrix : slot.unsetMatrices)
        report(owner, Text::tr("nothing sets the matrix “%1”, so it is all zeros").arg(matrix));
    slot.program->use();
    for (const UniformDeclaration& uniform : slot.uniforms)
        setUniform(*slot.program, uniform, uniform.valueIn(code.uniforms));
    return slot.program.get();
}

void UserPrograms::report(const Entry& owner, const QString& cause) {
    if (const QString problem = owner.name + ": " + cause; !m_problems.contains(problem))
        m_problems.append(problem);
}

} // namespace diorama
