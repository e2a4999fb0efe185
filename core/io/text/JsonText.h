#pragma once

#include "core/geometry/Math.h"

#include <QByteArray>
#include <QJsonValue>
#include <QStringList>

#include <string>
#include <vector>

/// Writing JSON on one line, with members in a chosen order and with the shortest numbers that read back exactly.
/// QJsonDocument does none of these.
namespace diorama::json {

// These add a value at the end of a text.

/// A number that is not finite is written as null.
void appendNumber(std::string& json, double value);
void appendString(std::string& json, QStringView text);

/// Writes the brackets and commas, and calls `appendItem` with each item, to add that to `json`.
template <class Items, class Append>
void appendArray(std::string& json, const Items& items, const Append& appendItem) {
    json += '[';
    bool isFirst = true;
    for (const auto& item : items) {
        if (!isFirst)
            json += ", ";
        isFirst = false;
        appendItem(item);
    }
    json += ']';
}

// These return the JSON text of one value.

QByteArray number(double value);
QByteArray string(const QString& text);
QByteArray vector(const Vec3& value);
/// Each of `items` is JSON already.
QByteArray array(const QByteArrayList& items);
QByteArray strings(const QStringList& texts);
/// The members of objects come out sorted by key.
QByteArray value(const QJsonValue& any);

/// An object whose members keep the order in which they were first set.
class Object {
public:
    /// Sets a member to `text`, which is JSON already. Returns this object, so that calls can be chained.
    Object& set(const QString& key, const QByteArray& text);
    /// The nested object under `key`, created if absent.
    Object& child(const QString& key);

    /// The object's JSON, on one line.
    QByteArray text() const;
    /// The object's JSON as a whole file, with each member on a line of its own.
    QByteArray documentText() const;

private:
    QByteArray joinedMembers(const char* separator) const;

    QString m_key;
    QByteArray m_text; ///< Set if this is a plain value rather than an object.
    std::vector<Object> m_members;
};

} // namespace diorama::json
