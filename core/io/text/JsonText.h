#pragma once

#include "core/geometry/Math.h"

#include <QByteArray>
#include <QJsonValue>
#include <QStringList>

#include <string>
#include <utility>
#include <vector>

/// Writes JSON on one line, in a chosen order and with the shortest exact numbers. QJsonDocument does none of these.
namespace diorama::json {

void appendNumber(std::string& json, double value);
void appendString(std::string& json, QStringView text);

/// `appendItem` is called with each item, to add it to `json`.
template <class Items, class Append>
void appendArray(std::string& json, const Items& items, const Append& appendItem) {
    json += '[';
    for (bool isFirst = true; const auto& item : items) {
        if (!std::exchange(isFirst, false))
            json += ", ";
        appendItem(item);
    }
    json += ']';
}

QByteArray number(double value);
QByteArray string(const QString& text);
QByteArray vector(const Vec3& value);
QByteArray array(const QByteArrayList& items);
QByteArray strings(const QStringList& texts);
QByteArray value(const QJsonValue& any);

/// An object whose members keep the order in which they were first set.
class Object {
public:
    /// `text` is JSON.
    Object& set(const QString& key, const QByteArray& text);
    /// The nested object under `key`, created if absent.
    Object& child(const QString& key);

    QByteArray text() const;
    /// With each member on a line of its own.
    QByteArray documentText() const;

private:
    QByteArray joinedMembers(const char* separator) const;

    QString m_key;
    QByteArray m_text; ///< Set if this is a plain value rather than an object.
    std::vector<Object> m_members;
};

} // namespace diorama::json
