#include "core/io/format/TrackText.h"

#include "core/animation/Curves.h"
#include "core/io/JsonText.h"

#include <QJsonArray>
#include <QJsonObject>

#include <set>

namespace diorama {
namespace {

constexpr std::pair<Owner, const char*> targetKeys[] = {{Owner::Node, "node"},
                                                        {Owner::Mesh, "mesh"},
                                                        {Owner::Material, "material"},
                                                        {Owner::Texture, "texture"},
                                                        {Owner::Effect, "effect"}};

int componentsOf(const Track& track) {
    Value value = track.property->defaultValue;
    return track.isQuaternion ? 4 : int(numbersIn(value).size());
}

QByteArray keyText(const Key& key, int components) {
    const auto numbers = [components](const Vec4& value) {
        QByteArrayList items;
        for (int i = 0; i < components; ++i)
            items.append(json::number(value[i]));
        return components == 1 ? items.front() : json::array(items);
    };
    QByteArrayList items{json::number(key.time), numbers(key.value)};
    if (key.slopes)
        items << numbers(key.slopes->first) << numbers(key.slopes->second);
    return json::array(items);
}

class TrackReader {
public:
    TrackReader(QJsonObject object, QString place, const Scene& scene, const MemberReader& reader)
        : m_object(std::move(object)), m_place(std::move(place)), m_scene(scene), m_reader(reader) {}

    Track read() {
        readTarget();
        if (const QJsonValue given = m_object.take("interpolation"); !given.isUndefined()) {
            const auto* found = std::ranges::find_if(interpolationKeys, [&](const char* key) { return given == key; });
            if (found == interpolationKeys.end())
                refuse("interpolation",
                       Text::tr("must be one of %1, not %2").arg("step, linear, smooth", json::value(given).left(60)));
            m_track.interpolation = Interpolation(found - interpolationKeys.begin());
        }
        const QJsonArray keys = m_object.take("keys").toArray();
        if (keys.isEmpty())
            refuse("keys", Text::tr("must be a list of one key or more"));
        m_track.isQuaternion =
            m_track.property == &propertyAt(Owner::Node, "rotation") && keys[0][1].toArray().size() == 4;
        for (const QJsonValue key : keys)
            readKey(key.toArray());
        for (const QString& name : m_object.keys()) {
            m_reader.warn(m_place + '.' + name,
                          Text::tr("the key “%1” has no meaning here; it is kept but not used").arg(name));
            m_track.unknown.push_back({{name}, json::value(m_object.value(name))});
        }
        return std::move(m_track);
    }

private:
    [[noreturn]] void refuse(const QString& member, const QString& cause) const {
        m_reader.refuse(m_place + '.' + member, cause);
    }

    void readTarget() {
        Owner table = Owner::World;
        for (const auto& [owner, key] : targetKeys) {
            if (table == Owner::World && m_object.contains(key)) {
                table = owner;
                m_track.target = m_reader.resolve(m_object.take(key), owner, m_place + '.' + key);
            }
        }
        const QString name = m_object.take("property").toString();
        for (const Property& property : allProperties())
            if (tableOf(property.owner) == table && property.key == name && property.isAnimatable() &&
                property.appliesTo(m_scene, m_track.target))
                m_track.property = &property;
        if (!m_track.property)
            refuse("property",
                   Text::tr("“%1” is not a number or colour that this object can animate").arg(name.left(60)));
    }

    void readKey(const QJsonArray& items) {
        const QString member = QString("keys[%1]").arg(m_track.keys.size());
        const int components = componentsOf(m_track);
        const auto numbers = [&](const QJsonValue& given) {
            const QJsonArray list = given.isArray() ? given.toArray() : QJsonArray{given};
            Vec4 value(0);
            for (int i = 0; i < components; ++i) {
                if (list.size() != components || !(std::abs(list[i].toDouble(infinity)) <= 1e15))
                    refuse(member,
                           Text::tr("must be a time, then a value of %1 finite numbers, then perhaps two slopes")
                               .arg(components));
                value[i] = list[i].toDouble();
            }
            return value;
        };
        Key key{items.at(0).toDouble(-1), numbers(items.size() == 2 || items.size() == 4 ? items[1] : QJsonValue())};
        if (items.size() == 4)
            key.slopes = {numbers(items[2]), numbers(items[3])};
        if (key.time < 0 || key.time > longestClip ||
            (!m_track.keys.empty() && key.time < m_track.keys.back().time + 1e-9))
            refuse(member, Text::tr("its time must be from 0 to %1 seconds, and later than the key before")
                               .arg(longestClip, 0, 'f', 0));
        m_track.keys.push_back(key);
    }

    QJsonObject m_object;
    QString m_place;
    const Scene& m_scene;
    const MemberReader& m_reader;
    Track m_track;
};

} // namespace

QByteArray writeTracks(const Scene& scene, const Animation& clip) {
    QByteArrayList lines;
    for (const Track& track : clip.tracks) {
        if (!isLive(scene, track))
            continue;
        json::Object line;
        for (const auto& [owner, key] : targetKeys)
            if (owner == tableOf(track.property->owner))
                line.set(key, json::string(findEntry(scene, owner, track.target)->key));
        line.set("property", json::string(track.property->key));
        if (track.interpolation != Interpolation::Smooth)
            line.set("interpolation", json::string(interpolationKeys[size_t(track.interpolation)]));
        QByteArrayList keys;
        for (const Key& key : track.keys)
            keys.append(keyText(key, componentsOf(track)));
        line.set("keys", json::array(keys));
        for (const UnknownMember& member : track.unknown)
            line.set(member.path.front(), member.json);
        lines.append(line.text());
    }
    return lines.isEmpty() ? QByteArray("[]") : "[\n      " + lines.join(",\n      ") + "\n    ]";
}

std::vector<Track> readTracks(const QJsonValue& list, const Scene& scene, const MemberReader& reader) {
    if (!list.isArray() && !list.isUndefined())
        reader.refuse("tracks", Text::tr("must be a list in square brackets"));
    std::vector<Track> tracks;
    std::set<std::pair<const Property*, uint32_t>> seen;
    for (const QJsonValue item : list.toArray()) {
        const QString place = QString("tracks[%1]").arg(tracks.size());
        tracks.push_back(TrackReader(item.toObject(), place, scene, reader).read());
        if (!seen.emplace(tracks.back().property, tracks.back().target).second)
            reader.refuse(place, Text::tr("the clip already has a track for this property"));
    }
    return tracks;
}

} // namespace diorama
