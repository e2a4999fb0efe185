#include "core/io/format/TrackText.h"

#include "core/animation/Curves.h"
#include "core/io/text/JsonText.h"
#include "core/property/KnownProperties.h"

#include <set>

namespace diorama {
namespace {

using json::Kind;

/// The key with which a track names its object, for each table. A track of the world has none of them.
constexpr std::pair<Owner, const char*> targetKeys[] = {{Owner::Node, "node"},
                                                        {Owner::Mesh, "mesh"},
                                                        {Owner::Material, "material"},
                                                        {Owner::Texture, "texture"},
                                                        {Owner::Effect, "effect"}};

/// The largest size of a keyframe's value or slope.
constexpr double maxKeyframeValue = 1e15;
/// The least time from one keyframe to the next, in seconds.
constexpr double minKeyframeGap = 1e-9;

/// How many numbers each of a track's values has.
int componentsOf(const Track& track) {
    Value value = track.property->defaultValue;
    return track.isQuaternion ? 4 : int(numbersIn(value).size());
}

/// `[time, value]`, or `[time, value, slope before, slope after]`.
QByteArray keyframeText(const Keyframe& keyframe, int components) {
    const auto numbers = [components](const Vec4& value) {
        QByteArrayList items;
        for (int i = 0; i < components; ++i)
            items.append(json::number(value[i]));
        return components == 1 ? items.front() : json::array(items);
    };
    QByteArrayList items{json::number(keyframe.time), numbers(keyframe.value)};
    if (keyframe.slopes)
        items << numbers(keyframe.slopes->first) << numbers(keyframe.slopes->second);
    return json::array(items);
}

/// Reads one track.
class TrackReader {
public:
    /// `place` names the track within its clip in messages, as in "tracks[2]".
    TrackReader(const json::Item& object, QString place, const Scene& scene, const MemberReader& reader)
        : m_object(object), m_place(std::move(place)), m_scene(scene), m_reader(reader) {}

    Track read() {
        readTarget();
        readInterpolation();
        readKeyframes();
        keepUnknownMembers();
        return std::move(m_track);
    }

private:
    [[noreturn]] void refuse(const QString& member, const QString& cause) const {
        m_reader.refuse(m_place + '.' + member, cause);
    }

    /// Returns a member, and notes that it is a known one.
    json::Item take(std::string_view key) {
        m_taken.insert(key);
        return m_object[key];
    }

    void readTarget() {
        Owner table = Owner::World;
        for (const auto& [owner, key] : targetKeys) {
            if (m_object.has(key)) {
                table = owner;
                m_track.target = m_reader.resolve(take(key), owner, m_place + '.' + key);
                break;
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

    void readInterpolation() {
        const json::Item given = take("interpolation");
        if (!given.exists())
            return;
        const auto* found =
            std::ranges::find_if(interpolationKeys, [&](const char* key) { return given.toString() == key; });
        if (found == interpolationKeys.end())
            refuse(
                "interpolation",
                Text::tr("must be one of %1, not %2").arg("step, linear, smooth", json::value(given.toQt()).left(60)));
        m_track.interpolation = Interpolation(found - interpolationKeys.begin());
    }

    void readKeyframes() {
        const json::Item::List keyframes = take("keys").elements();
        const bool isOfPart = tableOf(m_track.property->owner) == Owner::Node && m_scene.nodes[{m_track.target}].origin;
        if (keyframes.isEmpty() && isOfPart && m_object["keys"].is(Kind::Array))
            return;
        if (keyframes.isEmpty())
            refuse("keys", Text::tr("must be a list of one key or more"));
        // The first value decides whether a rotation is given as three angles or as a quaternion.
        const json::Item firstValue = keyframes.front().at(1);
        m_track.isQuaternion = m_track.property == &properties::rotation() && firstValue.elements().size() == 4;
        for (const json::Item& keyframe : keyframes)
            readKeyframe(keyframe.elements());
    }

    void readKeyframe(const json::Item::List& items) {
        const QString member = QString("keys[%1]").arg(m_track.keys.size());
        const int components = componentsOf(m_track);
        const auto require = [&](bool holds) {
            if (!holds)
                refuse(member, Text::tr("must be a time, then a value of %1 finite numbers, then perhaps two slopes")
                                   .arg(components));
        };
        const auto numbers = [&](const json::Item& given) {
            const json::Item::List list = given.asList();
            require(list.size() == components);
            Vec4 value(0);
            for (int i = 0; i < components; ++i) {
                value[i] = list[i].toDouble(infinity);
                require(std::abs(value[i]) <= maxKeyframeValue);
            }
            return value;
        };
        const bool hasSlopes = items.size() == 4;
        require(items.size() == 2 || hasSlopes);
        Keyframe keyframe{items[0].toDouble(-1), numbers(items[1])};
        if (hasSlopes)
            keyframe.slopes = {numbers(items[2]), numbers(items[3])};
        const double earliest = m_track.keys.empty() ? 0 : m_track.keys.back().time + minKeyframeGap;
        if (keyframe.time < earliest || keyframe.time > longestClip)
            refuse(member, Text::tr("its time must be from 0 to %1 seconds, and later than the key before")
                               .arg(longestClip, 0, 'f', 0));
        m_track.keys.push_back(keyframe);
    }

    void keepUnknownMembers() {
        for (const json::Member& member : m_object.members()) {
            if (m_taken.contains(member.key))
                continue;
            const QString name = member.keyText();
            m_reader.warn(m_place + '.' + name,
                          Text::tr("the key “%1” has no meaning here; it is kept but not used").arg(name));
            m_track.unknown.push_back({{name}, json::value(member.value.toQt())});
        }
    }

    json::Item m_object;
    std::set<std::string_view> m_taken; ///< The keys that take() was called with.
    QString m_place;
    const Scene& m_scene;
    const MemberReader& m_reader;
    Track m_track;
};

} // namespace

QByteArray writeTracks(const Scene& scene, const std::vector<Track>& tracks) {
    QByteArrayList lines;
    for (const Track& track : tracks) {
        if (!isLive(scene, track))
            continue;
        json::Object line;
        for (const auto& [owner, key] : targetKeys)
            if (owner == tableOf(track.property->owner))
                line.set(key, json::string(findEntry(scene, owner, track.target)->key));
        line.set("property", json::string(track.property->key));
        if (track.interpolation != Interpolation::Smooth)
            line.set("interpolation", json::string(interpolationKeys[size_t(track.interpolation)]));
        QByteArrayList keyframes;
        for (const Keyframe& keyframe : track.keys)
            keyframes.append(keyframeText(keyframe, componentsOf(track)));
        line.set("keys", json::array(keyframes));
        for (const UnknownMember& member : track.unknown)
            line.set(member.path.front(), member.json);
        lines.append(line.text());
    }
    return lines.isEmpty() ? QByteArray("[]") : "[\n      " + lines.join(",\n      ") + "\n    ]";
}

std::vector<Track> readTracks(const json::Item& list, const Scene& scene, const MemberReader& reader) {
    if (list.exists() && !list.is(Kind::Array))
        reader.refuse("tracks", Text::tr("must be a list in square brackets"));
    std::vector<Track> tracks;
    std::set<std::pair<const Property*, uint32_t>> seen;
    for (const json::Item& item : list.elements()) {
        const QString place = QString("tracks[%1]").arg(tracks.size());
        tracks.push_back(TrackReader(item, place, scene, reader).read());
        const bool isNew = seen.emplace(tracks.back().property, tracks.back().target).second;
        if (!isNew)
            reader.refuse(place, Text::tr("the clip already has a track for this property"));
    }
    return tracks;
}

} // namespace diorama
