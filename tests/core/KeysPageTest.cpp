#include "core/io/text/JsonText.h"
#include "core/platform/Files.h"
#include "core/property/Property.h"
#include "tests/support/Files.h"
#include "tests/support/Suite.h"

namespace diorama::test {

/// docs/keys.md states every key and default. Since files leave defaults out, this also keeps them from drifting.
class KeysPageTest : public QObject {
    Q_OBJECT

    static QString valuesOf(const Property& property) {
        QStringList choices;
        for (const Choice& choice : property.choices)
            choices.append(choice.key);
        const QString least = json::number(property.minimum), most = json::number(property.maximum);
        QString range = property.minimum > -1e6 ? " from " + least : QString();
        range += property.maximum < 1e15 ? " to " + most : QString();
        switch (property.type) {
        case PropertyType::Bool: return "true, false";
        case PropertyType::Choice: return choices.join(", ");
        case PropertyType::Integer: return "whole number" + range;
        case PropertyType::Real: return "number" + range;
        case PropertyType::Vector2: return "2 numbers" + range;
        case PropertyType::Vector3: return "3 numbers" + range;
        case PropertyType::Color: return "colour" + range;
        case PropertyType::Uniforms: return "numbers by name";
        case PropertyType::Link: return "id";
        case PropertyType::LinkList: return "id, or list of ids";
        default: return "text";
        }
    }

    static QString defaultOf(const Property& property) {
        const Value& value = property.defaultValue;
        if (const auto* number = std::get_if<double>(&value))
            return property.choices.empty() ? json::number(*number) : property.choices[size_t(*number)].key;
        if (const auto* pair = std::get_if<Vec2>(&value))
            return json::array({json::number(pair->x), json::number(pair->y)});
        if (const auto* triple = std::get_if<Vec3>(&value))
            return json::vector(*triple);
        if (const auto* text = std::get_if<QString>(&value); text && !text->isEmpty())
            return text->size() > 20 ? "an example" : '`' + json::string(*text) + '`';
        return std::holds_alternative<bool>(value) ? json::value(std::get<bool>(value)) : "none";
    }

private Q_SLOTS:
    void thePageIsThePropertyTable() {
        QString page =
            "# Keys of the scene file\n\n"
            "A dot leads into an object, or with a number into a list: `light.type` is `\"light\": {\"type\": …}`, "
            "and\n"
            "`wrap.0` is the first item of `\"wrap\"`. A colour is 3 numbers. No number may be larger than 10¹⁵.\n"
            "[File formats](file-formats.md) has the structure around these keys.\n";
        const std::map<Owner, QString> titles{{Owner::Node, "Nodes"},          {Owner::Mesh, "Meshes"},
                                              {Owner::Material, "Materials"},  {Owner::Texture, "Textures"},
                                              {Owner::Effect, "Effects"},      {Owner::Animation, "Animations"},
                                              {Owner::World, "The top level"}, {Owner::Prefab, "Prefabs"}};
        for (const auto& [table, title] : titles) {
            page += "\n## " + title + "\n\n| Key | In the panels | Values | Default |\n| --- | --- | --- | --- |\n";
            for (const Property& property : allProperties())
                if (tableOf(property.owner) == table && property.key != "name")
                    page += QString("| `%1` | %2 | %3 | %4 |\n")
                                .arg(property.key,
                                     property.section.isEmpty() ? property.label
                                                                : property.section + " > " + property.label,
                                     valuesOf(property), defaultOf(property));
        }
        QCOMPARE(madeFile("docs/keys.md", page).split('\n'), page.split('\n'));
    }
    void theOpenGlPageNamesOnlyRealKeys() {
        for (const QString& line : QString(readFile(sourcePath("docs/opengl.md"))).split('\n'))
            for (const QRegularExpressionMatch& key :
                 QRegularExpression("`(.+?)`").globalMatch(line.section('|', 2, 2)))
                QVERIFY2(std::ranges::count(allProperties(), key.captured(1), &Property::key) > 0, qPrintable(line));
    }
};

DIORAMA_SUITE(KeysPageTest)

} // namespace diorama::test

#include "KeysPageTest.moc"
