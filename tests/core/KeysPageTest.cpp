#include "core/io/Files.h"
#include "core/io/JsonText.h"
#include "core/scene/Property.h"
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
        range += property.maximum < 1e6 ? " to " + most : QString();
        switch (property.type) {
        case PropertyType::Bool: return "true, false";
        case PropertyType::Choice: return choices.join(", ");
        case PropertyType::Integer: return "whole number" + range;
        case PropertyType::Real: return "number" + range;
        case PropertyType::Vector2: return "2 numbers" + range;
        case PropertyType::Vector3: return "3 numbers" + range;
        case PropertyType::Color: return "colour";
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
    void everyPropertyIsListed() {
        const QStringList page = QString(readFile(dataPath("../../docs/keys.md"))).split('\n');
        int lacking = 0;
        for (const Property& property : allProperties()) {
            const QString line =
                QString("| `%1` | %2 | %3 |").arg(property.key, valuesOf(property), defaultOf(property));
            if (property.key != "name" && !page.contains(line)) {
                qInfo("%s: %s", qPrintable(property.section), qPrintable(line));
                ++lacking;
            }
        }
        QCOMPARE(lacking, 0);
    }
};

DIORAMA_SUITE(KeysPageTest)

} // namespace diorama::test

#include "KeysPageTest.moc"
