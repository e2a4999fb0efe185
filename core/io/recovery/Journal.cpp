#include "core/io/recovery/Journal.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/animation/Curves.h"
#include "core/io/format/MemberReader.h"
#include "core/io/format/SceneSchema.h"
#include "core/io/text/JsonText.h"
#include "core/platform/Files.h"

#include <set>

namespace diorama {
namespace {

constexpr size_t lengthDigits = 16, hashDigits = 32, recordHeaderSize = lengthDigits + hashDigits + 1;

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
        if (findEntry(m_scene, table, id))
            m_writer.addEntry(table, id);
        else
            text += "null";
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

/// Holds the latest text of each object, and the order of siblings. The scene reader checks the rest.
class Replay {
public:
    /// Says whether the payload made sense.
    bool take(const QByteArray& payload) {
        std::set<uint32_t> leaving;
        std::map<std::pair<uint32_t, uint32_t>, uint32_t> arriving; // By parent and row.
        for (const QByteArray& line : payload.split('\n')) {
            const qsizetype first = line.indexOf(' '), second = line.indexOf(' ', first + 1);
            if (line.isEmpty())
                continue;
            if (second < 0)
                return false;
            const QByteArray kind = line.left(first), text = line.mid(second + 1);
            const uint32_t id = line.mid(first + 1, second - first - 1).toUInt();
            if (kind == "place") {
                const QByteArrayList numbers = text.split(' ');
                arriving[{numbers.value(0).toUInt(), numbers.value(1).toUInt()}] = id;
            } else if (text == "null") {
                m_texts[kind].erase(id);
            } else {
                m_texts[kind][id] = text;
            }
            if (kind == "place" || (kind == "nodes" && text == "null"))
                leaving.insert(id);
        }
        std::set<uint32_t> parents;
        for (const uint32_t id : leaving)
            if (const auto parent = m_parents.extract(id))
                parents.insert(parent.mapped());
        for (const uint32_t parent : parents)
            std::erase_if(m_children[parent], [&](uint32_t id) { return leaving.contains(id); });
        for (const auto& [place, id] : arriving) {
            std::vector<uint32_t>& siblings = m_children[m_parents[id] = place.first];
            siblings.insert(siblings.begin() + std::ptrdiff_t(std::min<size_t>(place.second, siblings.size())), id);
        }
        return true;
    }

    /// Nothing if there was no world.
    QByteArray text() {
        QByteArray document = m_texts["world"][0];
        if (document.isEmpty())
            return {};
        document.chop(1);
        for (const Owner table : listedTables) {
            const QByteArray key = listKeyOf(table).toLatin1();
            QByteArrayList lines;
            if (table == Owner::Node)
                for (const auto& [parent, children] : m_children)
                    for (const uint32_t id : children)
                        lines.append(m_texts[key][id]);
            else
                for (const auto& [id, line] : m_texts[key])
                    lines.append(line);
            document += ",\n\"" + key + "\": [" + lines.join(",\n") + ']';
        }
        return document + '}';
    }

private:
    std::map<QByteArray, std::map<uint32_t, QByteArray>> m_texts;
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

std::vector<uint32_t> JournalWriter::clipsWithOtherTargets() {
    std::vector<uint32_t> changed;
    for (const AnimationId id : m_scene.animations.ids()) {
        std::vector<bool> live;
        for (const Track& track : m_scene.animations[id].tracks)
            live.push_back(isLive(m_scene, track));
        if (std::exchange(m_liveTracks[id], live) != live)
            changed.push_back(id.value);
    }
    return changed;
}

JournalWriter::Record JournalWriter::add(const Delta& delta) {
    delta.applyTo(m_scene);
    if (delta.whole)
        return restart();
    RecordBuilder record(m_scene);
    if (delta.world)
        record.addWorld();
    record.addEntries(Owner::Node, delta.nodes);
    record.addEntries(Owner::Mesh, delta.meshes);
    record.addEntries(Owner::Material, delta.materials);
    record.addEntries(Owner::Texture, delta.textures);
    record.addEntries(Owner::Effect, delta.effects);
    record.addEntries(Owner::Animation, delta.animations);
    for (const uint32_t id : clipsWithOtherTargets())
        record.addEntry(Owner::Animation, id);
    for (const Place& place : delta.places)
        record.addPlace(place);
    return record.finish();
}

JournalWriter::Record JournalWriter::restart() {
    clipsWithOtherTargets();
    RecordBuilder record(m_scene);
    record.addWorld();
    for (const Owner table : listedTables)
        for (const uint32_t id : idsOf(m_scene, table))
            record.addEntry(table, id);
    m_scene.walk([&](NodeId id, const Node& node) { record.addPlace({id, node.parent, node.row}); });
    return record.finish();
}

QByteArray replayJournal(std::string_view journal, const QString& name) {
    Replay replay;
    while (journal.size() >= recordHeaderSize) {
        const size_t length = copyOf(journal.substr(0, lengthDigits)).toULongLong();
        const std::string_view payload = journal.substr(recordHeaderSize, length);
        if (payload.size() != length || journal.substr(lengthDigits, hashDigits) != contentHash(payload).toStdString())
            break;
        if (!replay.take(copyOf(payload)))
            throw Error(name, Text::tr("the recovery data is damaged"));
        journal.remove_prefix(recordHeaderSize + length);
    }
    QByteArray text = replay.text();
    if (text.isEmpty())
        throw Error(name, Text::tr("the recovery data is damaged"));
    return text;
}

} // namespace diorama
