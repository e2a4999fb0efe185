#include "core/scene/ShaderCode.h"

#include <QRegularExpression>

#include <algorithm>

namespace diorama {
namespace {

/// Captures the type and the list of names.
const QRegularExpression& uniformStatement() {
    static const QRegularExpression pattern(
        R"(\buniform\s+(?:(?:low|medium|high)p\s+)?(float|vec[234]|int|bool)\s+([^;{}]*);)");
    return pattern;
}

/// Captures a name, an array's brackets, and an initial value with its equals sign.
const QRegularExpression& uniformName() {
    static const QRegularExpression pattern(R"((\w+)\s*(\[[^\]]*\])?\s*(=(?:[^,()]|(\((?:[^()]|(?4))*\)))*)?)");
    return pattern;
}

/// Overwrites part of a text with spaces, but keeps its line breaks, so that the driver's line numbers stay true.
void blankOut(QString& text, qsizetype start, qsizetype length) {
    for (qsizetype i = start; i < start + length; ++i)
        text[i] = text[i] == '\n' ? '\n' : ' ';
}

/// The source with its comments and its `#version` line blanked out.
QString withoutComments(QString source) {
    static const QRegularExpression comment(R"(//[^\n]*|/\*[\s\S]*?\*/|(?m)^[ \t]*#[ \t]*version[^\n]*)");
    for (const QRegularExpressionMatch& match : comment.globalMatch(QString(source)))
        blankOut(source, match.capturedStart(), match.capturedLength());
    return source;
}

/// The value of an initialiser such as `= vec3(1.0, 0.5, 0.0)`. The last number repeats, as in `vec3(1.0)`.
Vec4 initialValue(const QString& text, int components) {
    static const QRegularExpression literal(R"(true|false|(?<![\w.])-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)");
    std::vector<double> numbers;
    for (const QRegularExpressionMatch& match : literal.globalMatch(text))
        numbers.push_back(match.captured() == "true" ? 1 : glm::clamp(match.captured().toDouble(), -1e15, 1e15));
    Vec4 value(0);
    for (int i = 0; i < components && !numbers.empty(); ++i)
        value[i] = numbers[std::min(size_t(i), numbers.size() - 1)];
    return value;
}

} // namespace

// Files leave these sources out while they are unchanged, so their text is part of the format.
ShaderCode ShaderCode::forMaterial() {
    ShaderCode code;
    code.vertex = R"(out vec3 eyePosition;
out vec3 eyeNormal;
out vec2 texCoord;

void main() {
    eyePosition = (modelView * vec4(position, 1.0)).xyz;
    eyeNormal = normalMatrix * normal;
    texCoord = uv;
    gl_Position = projection * vec4(eyePosition, 1.0);
}
)";
    code.fragment = R"(in vec3 eyePosition;
in vec3 eyeNormal;
in vec2 texCoord;

uniform vec3 rimColor = vec3(0.2, 0.5, 1.0);
uniform float rimPower = 3.0;

void main() {
    vec3 n = normalize(eyeNormal);
    float rim = pow(1.0 - min(abs(dot(n, normalize(eyePosition))), 0.999), rimPower);
    vec3 lit = classicLighting(eyePosition, n) * texture(diffuseMap, texCoord).rgb;
    fragColor = vec4(lit + rim * rimColor, materialDiffuse.a);
}
)";
    return code;
}

ShaderCode ShaderCode::forEffect() {
    ShaderCode code;
    code.fragment = R"(uniform float waveHeight = 4.0;
uniform float waveLength = 60.0;

void main() {
    float shift = waveHeight * sin(6.2832 * pixel.y / waveLength);
    fragColor = pictureAt(pixel + vec2(shift, 0.0));
}
)";
    return code;
}

bool UniformDeclaration::isColor() const {
    static const QRegularExpression colorWord("colou?r|tint", QRegularExpression::CaseInsensitiveOption);
    return components == 3 && name.contains(colorWord);
}

std::vector<UniformDeclaration> uniformsOf(const ShaderCode& code) {
    using Kind = UniformDeclaration::Kind;
    std::vector<UniformDeclaration> found;
    const QString source = withoutComments(code.vertex + '\n' + code.geometry + '\n' + code.fragment);
    for (const QRegularExpressionMatch& statement : uniformStatement().globalMatch(source)) {
        const QString type = statement.captured(1);
        const int components = type.startsWith("vec") ? type.back().digitValue() : 1;
        Kind kind = Kind::Float;
        if (type == "int")
            kind = Kind::Int;
        else if (type == "bool")
            kind = Kind::Bool;
        for (const QRegularExpressionMatch& name : uniformName().globalMatch(statement.captured(2)))
            if (name.captured(2).isEmpty() &&
                std::ranges::count(found, name.captured(1), &UniformDeclaration::name) == 0)
                found.push_back({name.captured(1), kind, components, initialValue(name.captured(3), components)});
    }
    return found;
}

QString portableSource(const QString& source) {
    QString result = withoutComments(source);
    for (const QRegularExpressionMatch& statement : uniformStatement().globalMatch(QString(result)))
        for (const QRegularExpressionMatch& name : uniformName().globalMatch(statement.captured(2)))
            if (name.captured(2).isEmpty())
                blankOut(result, statement.capturedStart(2) + name.capturedStart(3), name.capturedLength(3));
    return result;
}

} // namespace diorama
