#include "core/io/format/TrackText.h"

#include "core/animation/Curves.h"
#include "core/io/text/JsonText.h"

#include <set>

namespace diorama {
namespace {

using json::Kind;

constexpr std::pair<Owner, const char*> targetKeys[] = {{Owner::Node, "node"},
                                                        {Owner::Mesh, "mesh"},
                                                        {Owner::Material, "material"},
                                                        {Owner::Texture, "texture"},
                                                        {Owner::Effect, "effect"}};

int componentsOf(const Track& track) {
    Value value = track.property->defaultValue;
    return track.isQuaternion ? 4 : int(numbersIn(value).size());
}

QByteArray keyText(const Keyframe& key, int components) {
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
    TrackReader(const json::Item& object, QString place, const Scene& scene, const MemberReader& reader)
        : m_object(object), m_place(std::move(place)), m_scene(scene), m_reader(reader) {}

    Track read() {
        readTarget();
        if (m_object.has("interpolation")) {
            const json::Item& given = take("interpolation");
            const auto* found =
                std::ranges::find_if(interpolationKeys, [&](const char* key) { return given.toString() == key; });
            if (found == interpolationKeys.end())
                refuse("interpolation", Text::tr("must be one of %1, not %2")
                                            .arg("step, linear, smooth", json::value(given.toQt()).left(60)));
            m_track.interpolation = Interpolation(found - interpolationKeys.begin());
        }
        const json::Item::List keys = take("keys").elements();
        if (keys.isEmpty())
            refuse("keys", Text::tr("must be a list of one key or more"));
        const json::Item::List first = keys[0]->elements();
        m_track.isQuaternion = m_track.property == &propertyAt(Owner::Node, "rotation") && first.size() > 1 &&
                               first[1]->elements().size() == 4;
        for (const json::Item* key : keys)
            readKey(key->elements());
        for (const json::Item* member : m_object.members()) {
            if (m_taken.contains(member->key()))
                continue;
            const QString name = member->keyText();
            m_reader.warn(m_place + '.' + name,
                          Text::tr("the key “%1” has no meaning here; it is kept but not used").arg(name));
            m_track.unknown.push_back({{name}, json::value(member->toQt())});
        }
        return std::move(m_track);
    }

private:
    [[noreturn]] void refuse(const QString& member, const QString& cause) const {
        m_reader.refuse(m_place + '.' + member, cause);
    }

    const json::Item& take(std::string_view key) {
        m_taken.insert(key);
        return m_object[key];
    }

    void readTarget() {
        Owner table = Owner::World;
        for (const auto& [owner, key] : targetKeys) {
            if (table == Owner::World && m_object.has(key)) {
                table = owner;
                m_track.target = m_reader.resolve(take(key), owner, m_place + '.' + key);
            }
        }
        const QString name = take("property").toString();
        for (const Property& property : allProperties())
            if (tableOf(property.owner) == table && property.key == name && property.isAnimatable() &&
                property.appliesTo(m_scene, m_track.target))
                m_track.property = &property;
        if (!m_track.property)
            refuse("property",
                   Text::tr("“%1” is not a number or colour that this object can animate").arg(name.left(60)));
    }

    void readKey(const json::Item::List& items) {
        const QString member = QString("keys[%1]").arg(m_track.keys.size());
        const int components = componentsOf(m_track);
        const auto require = [&](bool holds) {
            if (!holds)
                refuse(member, Text::tr("must be a time, then a value of %1 finite numbers, then perhaps two slopes")
                                   .arg(components));
        };
        const auto numbers = [&](const json::Item* given) {
            const json::Item::List list = given->asList();
            require(list.size() == components);
            Vec4 value(0);
            for (int i = 0; i < components; ++i) {
                value[i] = list[i]->toDouble(infinity);
                require(std::abs(value[i]) <= 1e15);
            }
            return value;
        };
        require(items.size() == 2 || items.size() == 4);
        Keyframe key{items[0]->toDouble(-1), numbers(items[1])};
        if (items.size() == 4)
            key.slopes = {numbers(items[2]), numbers(items[3])};
        if (key.time < 0 || key.time > longestClip ||
            (!m_track.keys.empty() && key.time < m_track.keys.back().time + 1e-9))
            refuse(member, Text::tr("its time must be from 0 to %1 seconds, and later than the key before")
                               .arg(longestClip, 0, 'f', 0));
        m_track.keys.push_back(key);
    }

    const json::Item& m_object;
    std::set<std::string_view> m_taken;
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
        for (const Keyframe& key : track.keys)
            keys.append(keyText(key, componentsOf(track)));
        line.set("keys", json::array(keys));
        for (const UnknownMember& member : track.unknown)
            line.set(member.path.front(), member.json);
        lines.append(line.text());
    }
    return lines.isEmpty() ? QByteArray("[]") : "[\n      " + lines.join(",\n      ") + "\n    ]";
}

std::vector<Track> readTracks(const json::Item* list, const Scene& scene, const MemberReader& reader) {
    if (!list)
        return {};
    if (!list->is(Kind::Array))
        reader.refuse("tracks", Text::tr("must be a list in square brackets"));
    std::vector<Track> tracks;
    std::set<std::pair<const Property*, uint32_t>> seen;
    for (const json::Item* item : list->elements()) {
        const QString place = QString("tracks[%1]").arg(tracks.size());
        tracks.push_back(TrackReader(*item, place, scene, reader).read());
        if (!seen.emplace(tracks.back().property, tracks.back().target).second)
            reader.refuse(place, Text::tr("the clip already has a track for this property"));
    }
    return tracks;
}

} // namespace diorama
