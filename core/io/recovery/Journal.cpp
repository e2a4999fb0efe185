#include "core/io/recovery/Journal.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/animation/Curves.h"
#include "core/io/format/Migrations.h"
#include "core/io/format/SceneSchema.h"
#include "core/io/text/JsonText.h"
#include "core/platform/Files.h"
#include "core/prefab/Membership.h"

#include <set>

namespace diorama {
namespace {

// A record's header is its payload's length in decimal, its hash in hexadecimal, and a line feed.
constexpr size_t lengthDigits = 16;
constexpr size_t hashDigits = 32;
constexpr size_t recordHeaderSize = lengthDigits + hashDigits + 1;

/// The text of a part. It has a place in the tree, but its placement's text stands for it.
constexpr const char* partText = "part";

/// Builds one record. Each line of its payload is a kind, an id and a text, with blanks between them.
class RecordBuilder {
public:
    explicit RecordBuilder(const Scene& scene) : m_scene(scene), m_writer(scene) {}

    void addWorld() {
        m_writer.text += "world 0 {";
        m_writer.addTopLevel(", ");
        m_writer.text += "}\n";
    }
    void addEntry(Owner table, uint32_t id) {
        std::string& text = m_writer.text;
        const auto start = std::ssize(text);
        text += listKeyOf(table).toStdString() + ' ' + std::to_string(id) + ' ';
        if (!findEntry(m_scene, table, id))
            text += "null";
        else if (table == Owner::Node && m_scene.nodes[{id}].origin)
            text += partText;
        else
            m_writer.addEntry(table, id);
        // A clip or prefab is written on several lines, but here it must take one.
        std::replace(text.begin() + start, text.end(), '\n', ' ');
        text += '\n';
    }
    template <class Object>
    void addEntries(Owner table, const Delta::Entries<Object>& entries) {
        for (const auto& entry : entries)
            addEntry(table, entry.first.value);
    }
    void addPlace(const Place& place) {
        m_writer.text += "place " + std::to_string(place.node.value) + ' ' + std::to_string(place.parent.value) + ' ' +
                         std::to_string(place.row) + '\n';
    }
    JournalWriter::Record finish() { return {framedRecord(copyOf(m_writer.text)), std::move(m_writer.assets)}; }

private:
    const Scene& m_scene;
    EntryWriter m_writer;
};

/// A prefab's text names the clips in which it has tracks, and a clip's text leaves out the tracks that placements
/// inherit. So each can change when only the other is edited.
void addWhatTracksOfPrefabsAffect(RecordBuilder& record, const Scene& scene, const Delta& delta) {
    const std::vector<PrefabId> prefabs = scene.prefabs.ids();
    const bool hasAnimatedPrefab =
        std::ranges::any_of(prefabs, [&](PrefabId id) { return scene.prefabs[id].parts->tree.animations.size() > 0; });
    if (hasAnimatedPrefab && !delta.animations.empty())
        for (const PrefabId id : prefabs)
            record.addEntry(Owner::Prefab, id.value);
    const bool addsOrRemovesNodes =
        !delta.places.empty() || std::ranges::any_of(delta.nodes, [](const auto& entry) { return !entry.second; });
    if (delta.changesRoles || !delta.prefabs.empty() || (hasAnimatedPrefab && addsOrRemovesNodes))
        for (const AnimationId id : scene.animations.ids())
            record.addEntry(Owner::Animation, id.value);
}

/// Applies a journal's records in turn, and then puts a scene's text together. It keeps only the latest text of each
/// object and the order of siblings, and never parses the JSON: the scene reader checks that afterwards.
class Replay {
public:
    /// Returns false if the payload makes no sense.
    bool apply(const QByteArray& payload) {
        TreeChanges changes;
        for (const QByteArray& line : payload.split('\n'))
            if (!line.isEmpty() && !applyLine(line, changes))
                return false;
        applyToTree(changes);
        return true;
    }

    /// Returns an empty text if no record held the world.
    QByteArray text() {
        QByteArray document = m_texts["world"][0];
        if (document.isEmpty())
            return {};
        // The world's object is the top level. The lists go in before its closing brace.
        document.chop(1);
        for (const Owner table : listedTables) {
            const QByteArray key = listKeyOf(table).toLatin1();
            const QByteArrayList lines = table == Owner::Node ? nodeTexts() : textsOfKind(key);
            // Version 1 does not have this list.
            if (table == Owner::Prefab && lines.isEmpty())
                continue;
            document += ",\n\"" + key + "\": [" + lines.join(",\n") + ']';
        }
        return document + '}';
    }

private:
    /// What one record does to the tree. A node that moves is in both lists.
    struct TreeChanges {
        std::set<uint32_t> leaving;
        /// The nodes by parent and row. In that order, each row is reached after those before it are filled.
        std::map<std::pair<uint32_t, uint32_t>, uint32_t> arriving;
    };

    bool applyLine(const QByteArray& line, TreeChanges& changes) {
        const qsizetype kindEnd = line.indexOf(' ');
        const qsizetype idEnd = line.indexOf(' ', kindEnd + 1);
        if (idEnd < 0)
            return false;
        const QByteArray kind = line.left(kindEnd);
        const uint32_t id = line.mid(kindEnd + 1, idEnd - kindEnd - 1).toUInt();
        const QByteArray text = line.mid(idEnd + 1);
        if (kind == "place") {
            const QByteArrayList numbers = text.split(' ');
            const uint32_t parent = numbers.value(0).toUInt();
            const uint32_t row = numbers.value(1).toUInt();
            changes.leaving.insert(id);
            changes.arriving[{parent, row}] = id;
        } else if (text == "null") {
            m_texts[kind].erase(id);
            if (kind == "nodes")
                changes.leaving.insert(id);
        } else {
            m_texts[kind][id] = text;
        }
        return true;
    }

    void applyToTree(const TreeChanges& changes) {
        std::set<uint32_t> oldParents;
        for (const uint32_t id : changes.leaving) {
            if (m_parents.contains(id))
                oldParents.insert(m_parents[id]);
            m_parents.erase(id);
        }
        for (const uint32_t parent : oldParents)
            std::erase_if(m_children[parent], [&](uint32_t id) { return changes.leaving.contains(id); });
        for (const auto& [place, id] : changes.arriving) {
            const auto [parent, row] = place;
            m_parents[id] = parent;
            std::vector<uint32_t>& siblings = m_children[parent];
            siblings.insert(siblings.begin() + std::ptrdiff_t(std::min<size_t>(row, siblings.size())), id);
        }
    }

    /// Siblings come out in their order, which is all that the scene reader needs.
    QByteArrayList nodeTexts() {
        QByteArrayList lines;
        for (const auto& [parent, children] : m_children)
            for (const uint32_t id : children)
                if (const QByteArray& text = m_texts["nodes"][id]; text != partText)
                    lines.append(text);
        return lines;
    }

    QByteArrayList textsOfKind(const QByteArray& kind) {
        QByteArrayList lines;
        for (const auto& [id, line] : m_texts[kind])
            lines.append(line);
        return lines;
    }

    std::map<QByteArray, std::map<uint32_t, QByteArray>> m_texts; ///< By kind and id.
    std::map<uint32_t, std::vector<uint32_t>> m_children;
    std::map<uint32_t, uint32_t> m_parents;
};

} // namespace

QByteArray framedRecord(const QByteArray& payload) {
    return QByteArray::number(payload.size()).rightJustified(lengthDigits, '0') +
           contentHash(viewOf(payload)).toLatin1() + '\n' + payload;
}

qint64 JournalWriter::Record::size() const {
    qint64 total = bytes.size();
    for (const auto& [name, asset] : assets)
        total += asset.size();
    return total;
}

std::vector<uint32_t> JournalWriter::updateLiveTracks() {
    std::vector<uint32_t> changed;
    for (const AnimationId id : m_scene.animations.ids()) {
        std::vector<bool> live;
        for (const Track& track : m_scene.animations[id].tracks)
            live.push_back(isLive(m_scene, track));
        if (m_liveTracks[id] != live)
            changed.push_back(id.value);
        m_liveTracks[id] = std::move(live);
    }
    return changed;
}

std::set<uint32_t> JournalWriter::nodesAffectedBy(const Delta& delta, bool changesVersion) const {
    std::set<uint32_t> ids;
    // Any node may name one that has a new key, and the overrides of any placement may differ from a new prefab.
    const bool affectsAll = changesVersion || delta.changesRoles;
    if (affectsAll || !delta.prefabs.empty()) {
        for (const NodeId id : m_scene.nodes.ids())
            if (const Node& node = m_scene.nodes[id]; !node.origin && (affectsAll || node.prefab))
                ids.insert(id.value);
        return ids;
    }
    for (const auto& [id, node] : delta.nodes)
        if (node && node->origin)
            ids.insert(outermostPlacementOf(m_scene, id).value);
    return ids;
}

JournalWriter::Record JournalWriter::add(const Delta& delta) {
    delta.applyTo(m_scene);
    if (delta.whole)
        return restart();
    RecordBuilder record(m_scene);
    const int version = lowestVersionFor(m_scene);
    const bool changesVersion = std::exchange(m_version, version) != version;
    if (delta.world || changesVersion || delta.changesRoles)
        record.addWorld();
    record.addEntries(Owner::Node, delta.nodes);
    for (const uint32_t id : nodesAffectedBy(delta, changesVersion))
        record.addEntry(Owner::Node, id);
    record.addEntries(Owner::Prefab, delta.prefabs);
    record.addEntries(Owner::Mesh, delta.meshes);
    record.addEntries(Owner::Material, delta.materials);
    record.addEntries(Owner::Texture, delta.textures);
    record.addEntries(Owner::Effect, delta.effects);
    record.addEntries(Owner::Animation, delta.animations);
    for (const uint32_t id : updateLiveTracks())
        record.addEntry(Owner::Animation, id);
    addWhatTracksOfPrefabsAffect(record, m_scene, delta);
    for (const Place& place : delta.places)
        record.addPlace(place);
    return record.finish();
}

JournalWriter::Record JournalWriter::restart() {
    updateLiveTracks();
    m_version = lowestVersionFor(m_scene);
    RecordBuilder record(m_scene);
    record.addWorld();
    for (const Owner table : listedTables)
        for (const uint32_t id : idsOf(m_scene, table))
            record.addEntry(table, id);
    m_scene.walk([&](NodeId id, const Node& node) { record.addPlace({id, node.parent, node.row}); });
    return record.finish();
}

std::vector<std::string_view> payloadsOf(std::string_view records) {
    std::vector<std::string_view> payloads;
    while (records.size() >= recordHeaderSize) {
        const size_t length = copyOf(records.substr(0, lengthDigits)).toULongLong();
        const std::string_view payload = records.substr(recordHeaderSize, length);
        const std::string_view hash = records.substr(lengthDigits, hashDigits);
        // A crash can leave the last record torn. That loses one edit, and is no error.
        if (payload.size() != length || hash != contentHash(payload).toStdString())
            break;
        payloads.push_back(payload);
        records.remove_prefix(recordHeaderSize + length);
    }
    return payloads;
}

QByteArray replayJournal(std::string_view journal, const QString& name) {
    Replay replay;
    for (const std::string_view payload : payloadsOf(journal))
        if (!replay.apply(copyOf(payload)))
            throw Error(name, Text::tr("the recovery data is damaged"));
    QByteArray text = replay.text();
    if (text.isEmpty())
        throw Error(name, Text::tr("the recovery data is damaged"));
    return text;
}

} // namespace diorama
