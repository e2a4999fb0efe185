#include "render/cache/UserSource.h"

#include "core/scene/ShaderCode.h"

#include <QRegularExpression>

#include <map>

namespace diorama {
namespace {

/// Matches a declaration such as `layout(location = 0) in highp vec3 a, b;`, and captures its layout, type and names.
QRegularExpression declarationOf(const QString& storage, const QString& types) {
    return QRegularExpression(R"((?<layout>\blayout\s*\([^)]*\)\s*)?\b)" + storage +
                              R"(\s+(?:(?:low|medium|high)p\s+)?(?<type>)" + types +
                              R"()\s+(?<names>\w+(?:\s*\[[^\]]*\])?(?:\s*,\s*\w+(?:\s*\[[^\]]*\])?)*)\s*;)");
}

QStringList namesIn(const QRegularExpressionMatch& declaration) {
    return declaration.captured("names").simplified().remove(' ').split(',');
}

/// Puts `replacement`, which must be no longer, in the place of a declaration, and keeps its line ends.
void replaceDeclaration(QString& text, const QRegularExpressionMatch& declaration, const QString& replacement = {}) {
    const QString lineEnds(declaration.captured().count('\n'), '\n');
    const qsizetype length = declaration.capturedLength();
    text.replace(declaration.capturedStart(), length, (replacement + lineEnds).leftJustified(length));
}

/// The prelude's value for a matrix with one of the usual names, such as `model`, `uView` or `projection_matrix`.
QString matrixFor(const QString& type, const QString& name) {
    static const QRegularExpression decoration("^u_?|_?mat(rix)?$|_");
    static const std::map<QString, QString> values{{"mat4 model", "givenModel()"},
                                                   {"mat4 view", "givenView"},
                                                   {"mat4 proj", "projection"},
                                                   {"mat4 projection", "projection"},
                                                   {"mat4 modelview", "modelView"},
                                                   {"mat4 mvp", "projection * modelView"},
                                                   {"mat4 modelviewprojection", "projection * modelView"},
                                                   {"mat3 normal", "normalMatrix"}};
    const auto found = values.find(type + ' ' + name.toLower().remove(decoration));
    return found == values.end() ? QString() : found->second;
}

/// The mesh's attribute that a declaration means, as a vec4: by its name, or else by its location or type.
QString attributeFor(const QString& layout, const QString& type, const QString& name) {
    constexpr auto position = "vec4(position, 1.0)", normal = "vec4(normal, 0.0)", uv = "vec4(uv, 0.0, 1.0)";
    const std::pair<const char*, const char*> byName[] = {
        {"pos", position}, {"norm", normal}, {"col", "color"}, {"uv", uv}, {"tex(?:_?coord|ture)", uv}};
    for (const auto& [word, value] : byName)
        if (name.contains(QRegularExpression(word, QRegularExpression::CaseInsensitiveOption)))
            return value;
    const int location = layout.section('=', 1).remove(')').toInt();
    if (location == 0 && (type != "vec2" || !layout.isEmpty()))
        return position;
    if (type == "vec2")
        return uv;
    constexpr int usualColorLocation = 3;
    return type == "vec3" && location != usualColorLocation ? normal : "color";
}

/// Declares a variable of the user's, and adds to `assignments` the line that gives it a value before the user's main()
/// runs. A name that the prelude has with the same type needs nothing. One that it has with another type is renamed.
void supply(UserSource& source, QString& assignments, const QString& type, QString name, const QString& value) {
    static const std::map<QString, QString> preludeTypes{
        {"position", "vec3"},   {"normal", "vec3"},    {"uv", "vec2"},          {"color", "vec4"},
        {"projection", "mat4"}, {"modelView", "mat4"}, {"normalMatrix", "mat3"}};
    const auto own = preludeTypes.find(name);
    if (own != preludeTypes.end() && own->second == type)
        return;
    if (own != preludeTypes.end()) {
        source.declarations += QString("#define %1 given_%1\n").arg(name);
        name.prepend("given_");
    }
    source.declarations.prepend(QString("%1 %2;\n").arg(type, name));
    assignments += QString("    %2 = %1(%3);\n").arg(type, name, value);
}

/// The source, with all that lies inside braces and parentheses turned into spaces.
QString globalScopeOf(const QString& source) {
    QString global;
    int depth = 0;
    for (const QChar each : source) {
        if (each == '{' || each == '(')
            ++depth;
        global += depth == 0 ? each : ' ';
        if (each == '}' || each == ')')
            --depth;
    }
    return global;
}

const QRegularExpression& matrixUniform() {
    static const QRegularExpression pattern = declarationOf("uniform", "mat[234](?:x[234])?");
    return pattern;
}

} // namespace

UserSource UserSource::ofVertexStage(const QString& source) {
    static const QRegularExpression attribute = declarationOf("in", "vec[234]");
    const QString original = portableSource(source);
    UserSource adapted{{}, original, {}};
    QString assignments;
    for (const QRegularExpressionMatch& declaration : attribute.globalMatch(original)) {
        const QString type = declaration.captured("type");
        for (const QString& name : namesIn(declaration))
            supply(adapted, assignments, type, name, attributeFor(declaration.captured("layout"), type, name));
        replaceDeclaration(adapted.text, declaration);
    }
    for (const QRegularExpressionMatch& declaration : matrixUniform().globalMatch(original)) {
        const QString type = declaration.captured("type");
        QStringList unset;
        for (const QString& name : namesIn(declaration)) {
            if (const QString value = matrixFor(type, name); !value.isEmpty())
                supply(adapted, assignments, type, name, value);
            else
                unset.append(name);
        }
        replaceDeclaration(adapted.text, declaration,
                           unset.isEmpty() ? QString() : "uniform " + type + ' ' + unset.join(',') + ';');
        adapted.unsetMatrices += unset;
    }
    // The assignments use the prelude's names, so they come before any #define that hides one.
    const qsizetype firstDefine = adapted.declarations.indexOf('#');
    adapted.declarations.insert(firstDefine < 0 ? adapted.declarations.size() : firstDefine,
                                "void supplyUserNames() {\n" + assignments + "}\n");
    return adapted;
}

UserSource UserSource::ofGeometryStage(const QString& source) {
    UserSource adapted{{}, portableSource(source), {}};
    for (const QRegularExpressionMatch& declaration : matrixUniform().globalMatch(QString(adapted.text))) {
        if (namesIn(declaration) == QStringList{"projection"})
            replaceDeclaration(adapted.text, declaration);
        else
            adapted.unsetMatrices += namesIn(declaration);
    }
    return adapted;
}

UserSource UserSource::ofFragmentStage(const QString& source) {
    static const QRegularExpression output = declarationOf("out", "vec4");
    const QString original = portableSource(source);
    UserSource adapted{{}, original, {}};
    for (const QRegularExpressionMatch& declaration : matrixUniform().globalMatch(original))
        adapted.unsetMatrices += namesIn(declaration);
    if (const QRegularExpressionMatch declaration = output.match(original); declaration.hasMatch()) {
        if (const QString name = namesIn(declaration).front(); name != "fragColor")
            adapted.declarations = "#define " + name + " fragColor\n";
        replaceDeclaration(adapted.text, declaration);
    }
    return adapted;
}

QByteArray withoutClashingNames(const QByteArray& prelude, const QString& userText) {
    static const QRegularExpression functionOrType(R"(^(?:struct (\w+)|\w+ (\w+)\())",
                                                   QRegularExpression::MultilineOption);
    // These are there for the user to call, and to overload.
    static const QStringList offered{"main", "applyFog", "classicLighting", "isCutAway", "pictureAt", "skyColor"};
    const QString globals = globalScopeOf(userText);
    QByteArray before, after;
    for (const QRegularExpressionMatch& found : functionOrType.globalMatch(QString::fromUtf8(prelude))) {
        const QString name = found.captured(1) + found.captured(2);
        const QRegularExpression declaration(R"(\b(?:struct|void|bool|u?int|float|[biu]?vec\d|mat\d)\s+)" + name +
                                             R"(\b)");
        if (offered.contains(name) || !globals.contains(declaration))
            continue;
        before += QString("#define %1 prelude_%1\n").arg(name).toUtf8();
        after += QString("#undef %1\n").arg(name).toUtf8();
    }
    return before + prelude + '\n' + after;
}

} // namespace diorama
