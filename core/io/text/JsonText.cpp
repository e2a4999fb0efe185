#include "core/io/text/JsonText.h"

#include <QJsonArray>
#include <QJsonObject>

#include <algorithm>
#include <array>
#include <charconv>

namespace diorama::json {

namespace {

/// Control characters, which JSON must escape, come before this one.
constexpr char16_t firstPrintable = u' ';

bool isPlainAscii(QChar character) {
    const char16_t code = character.unicode();
    return code >= firstPrintable && code < 0x80 && code != u'"' && code != u'\\';
}

void appendEscaped(std::string& json, QStringView text) {
    for (const char byte : text.toUtf8()) {
        if (byte == '"' || byte == '\\')
            json += {'\\', byte};
        else if (uchar(byte) < firstPrintable)
            json += "\\u00" + QByteArray(1, byte).toHex().toStdString();
        else
            json += byte;
    }
}

} // namespace

void appendString(std::string& json, QStringView text) {
    json += '"';
    // Most strings are plain throughout, and are copied without a conversion to UTF-8.
    const auto* rest = text.begin();
    while (rest != text.end() && isPlainAscii(*rest)) {
        json += char(rest->unicode());
        ++rest;
    }
    if (rest != text.end())
        appendEscaped(json, QStringView(rest, text.end()));
    json += '"';
}

void appendNumber(std::string& json, double value) {
    if (!std::isfinite(value)) {
        json += "null";
        return;
    }
    const bool isOrdinary = value == 0 || (std::abs(value) >= 1e-6 && std::abs(value) < 1e15);
    std::array<char, 48> digits{};
    const std::chars_format format = isOrdinary ? std::chars_format::fixed : std::chars_format::scientific;
    // Adding zero turns negative zero into zero.
    const char* end = std::to_chars(digits.begin(), digits.end(), value + 0.0, format).ptr;
    json.append(digits.data(), size_t(end - digits.data()));
}

QByteArray number(double value) {
    std::string json;
    appendNumber(json, value);
    return QByteArray::fromStdString(json);
}

QByteArray string(const QString& text) {
    std::string json;
    appendString(json, text);
    return QByteArray::fromStdString(json);
}

QByteArray vector(const Vec3& value) {
    return array({number(value.x), number(value.y), number(value.z)});
}

QByteArray array(const QByteArrayList& items) {
    return '[' + items.join(", ") + ']';
}

QByteArray strings(const QStringList& texts) {
    QByteArrayList items;
    for (const QString& text : texts)
        items.append(string(text));
    return array(items);
}

QByteArray value(const QJsonValue& any) {
    if (any.isObject()) {
        const QJsonObject members = any.toObject();
        QByteArrayList items;
        for (auto member = members.begin(); member != members.end(); ++member)
            items.append(string(member.key()) + ": " + value(*member));
        return '{' + items.join(", ") + '}';
    }
    if (any.isArray()) {
        QByteArrayList items;
        for (const QJsonValue item : any.toArray())
            items.append(value(item));
        return array(items);
    }
    if (any.isString())
        return string(any.toString());
    // toInteger() keeps all 64 bits of a whole number, and gives zero for any other.
    if (any.isDouble())
        return any.toInteger() != 0 ? QByteArray::number(any.toInteger()) : number(any.toDouble());
    if (any.isBool())
        return any.toBool() ? "true" : "false";
    return "null";
}

Object& Object::set(const QString& key, const QByteArray& text) {
    child(key).m_text = text;
    return *this;
}

Object& Object::child(const QString& key) {
    if (const auto found = std::ranges::find(m_members, key, &Object::m_key); found != m_members.end())
        return *found;
    Object& added = m_members.emplace_back();
    added.m_key = key;
    return added;
}

QByteArray Object::text() const {
    return m_text.isEmpty() ? '{' + joinedMembers(", ") + '}' : m_text;
}

QByteArray Object::documentText() const {
    return "{\n  " + joinedMembers(",\n  ") + "\n}\n";
}

QByteArray Object::joinedMembers(const char* separator) const {
    QByteArray result;
    for (const Object& member : m_members) {
        if (!result.isEmpty())
            result += separator;
        result += string(member.m_key) + ": " + member.text();
    }
    return result;
}

} // namespace diorama::json
