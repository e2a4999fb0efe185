#include "core/io/format/PrefabListReader.h"

#include "core/Text.h"
#include "core/io/format/NodeListReader.h"
#include "core/io/format/TrackText.h"
#include "core/prefab/PrefabLimits.h"
#include "core/prefab/PrefabTracks.h"
#include "core/scene/Limits.h"

namespace diorama {

namespace {

using json::Kind;

class PrefabListReader {
public:
    PrefabListReader(const json::Item::List& list, Scene& scene, MemberReader& members, Progress& progress)
        : m_list(list), m_scene(scene), m_members(members), m_progress(progress), m_outlines(scene.prefabs.idLimit()) {}

    void read() {
        for (const PrefabId id : m_scene.prefabs.ids()) {
            m_scene.prefabs[id].parts = noPrefabParts();
            readOutline(id);
        }
        const std::vector<PrefabId> order = innermostFirst();
        refuseExcess(order);
        for (const PrefabId id : order)
            readContents(id);
    }

private:
    /// What can be known of a prefab without filling in its placements.
    struct Outline {
        ExpandedSize size;
        std::vector<std::pair<PrefabId, qsizetype>> placed; ///< The prefab and the length of the key of each placement.
        std::vector<PrefabId> holders;                      ///< The prefab that holds each placement of this one.
    };

    json::Item itemOf(PrefabId id) const { return m_list[id.value - 1]; }

    void enter(PrefabId id) const { m_members.enter(Owner::Prefab, id.value, m_scene.prefabs[id].key); }

    json::Item::List listIn(PrefabId id, const char* key) const {
        const json::Item given = itemOf(id)[key];
        enter(id);
        if (given.exists() && !given.is(Kind::Array))
            m_members.refuse(key, Text::tr("must be a list in square brackets"));
        return given.elements();
    }

    void readOutline(PrefabId id) {
        Outline& outline = m_outlines[id.value];
        for (const json::Item& node : listIn(id, "nodes")) {
            const QString key = node["id"].toString();
            const auto place = [&](const char* member) { return QString("nodes[\"%1\"].%2").arg(key, member); };
            if (key.contains('/'))
                m_members.refuse(place("id"), Text::tr("an id in a prefab cannot hold “/”"));
            outline.size.nodes += 1;
            outline.size.keyCharacters += double(key.size());
            if (!node.has("prefab"))
                continue;
            if (const PrefabId placed{m_members.resolve(node["prefab"], Owner::Prefab, place("prefab"))}) {
                outline.placed.emplace_back(placed, key.size());
                m_outlines[placed.value].holders.push_back(id);
            }
        }
        m_progress.throwIfCancelled();
    }

    /// Each prefab comes after all those that it places.
    std::vector<PrefabId> innermostFirst() const {
        std::vector<PrefabId> order;
        std::vector<size_t> awaited(m_outlines.size());
        for (const PrefabId id : m_scene.prefabs.ids()) {
            awaited[id.value] = m_outlines[id.value].placed.size();
            if (awaited[id.value] == 0)
                order.push_back(id);
        }
        for (size_t next = 0; next < order.size(); ++next) {
            for (const PrefabId holder : m_outlines[order[next].value].holders) {
                --awaited[holder.value];
                if (awaited[holder.value] == 0)
                    order.push_back(holder);
            }
        }
        if (order.size() < m_scene.prefabs.size())
            refuseCycle(awaited);
        return order;
    }

    /// Every prefab that is still awaiting another places one that is too. Following those leads into a cycle.
    [[noreturn]] void refuseCycle(const std::vector<size_t>& awaited) const {
        const auto isStuck = [&](PrefabId id) { return awaited[id.value] > 0; };
        const std::vector<PrefabId> all = m_scene.prefabs.ids();
        PrefabId id = *std::ranges::find_if(all, isStuck);
        std::vector<bool> seen(awaited.size());
        while (!seen[id.value]) {
            seen[id.value] = true;
            id = std::ranges::find_if(m_outlines[id.value].placed, isStuck, &std::pair<PrefabId, qsizetype>::first)
                     ->first;
        }
        enter(id);
        m_members.refuse({}, prefabHoldsItself(m_scene.prefabs[id].name));
    }

    void refuseExcess(const std::vector<PrefabId>& order) {
        ExpandedSize total;
        for (const PrefabId id : order) {
            Outline& outline = m_outlines[id.value];
            for (const auto& [placed, keyLength] : outline.placed)
                outline.size.addParts(m_outlines[placed.value].size, keyLength);
            total.add(outline.size);
            refuseIf(id, total.limitError());
        }
    }

    void refuseIf(PrefabId id, const QString& limitError) const {
        if (limitError.isEmpty())
            return;
        enter(id);
        m_members.refuse({}, prefabPastLimit(m_scene.prefabs[id].name, limitError));
    }

    void readContents(PrefabId id) {
        Scene tree;
        const json::Item::List nodeList = listIn(id, "nodes");
        MemberReader members = m_members.forTreeOfPrefab(tree);
        NodeListReader nodes(nodeList, tree, members, &m_scene.prefabs);
        const auto onEach = [this] { m_progress.throwIfCancelled(); };
        nodes.declare(onEach);
        nodes.read(onEach);
        refuseIf(id, treeLimitError(tree));
        readAnimations(id, tree, members);
        m_scene.prefabs[id].parts = makePrefabParts(std::move(tree), m_scene.prefabs);
    }

    void readAnimations(PrefabId id, Scene& tree, MemberReader& members) const {
        std::map<AnimationId, std::vector<Track>> written;
        for (const json::Item& item : listIn(id, "animations")) {
            members.enter(Owner::Animation, uint32_t(written.size() + 1), item["clip"].toString());
            const AnimationId clip{members.resolve(item["clip"], Owner::Animation, QStringLiteral("clip"))};
            if (!clip || written.contains(clip))
                members.refuse("clip", Text::tr("must name a clip of the scene that the prefab has not named before"));
            written[clip] = readTracks(item["tracks"], tree, members);
            for (const Track& track : written[clip])
                if (tableOf(track.property->owner) != Owner::Node)
                    members.refuse("tracks", Text::tr("a prefab's tracks can animate only its nodes"));
        }
        // Nested placements may inherit tracks in clips that this prefab does not name.
        for (const auto& [placed, keyLength] : m_outlines[id.value].placed)
            for (const AnimationId clip : m_scene.prefabs[placed].parts->tree.animations.ids())
                written.try_emplace(clip);
        for (auto& [clip, own] : written) {
            std::vector<Track> tracks = withInherited(std::move(own), inheritedTracks(tree, m_scene.prefabs, clip));
            if (!tracks.empty())
                clipInTree(tree, clip).tracks = std::move(tracks);
        }
    }

    const json::Item::List& m_list;
    Scene& m_scene;
    MemberReader& m_members;
    Progress& m_progress;
    std::vector<Outline> m_outlines; ///< Indexed by id.
};

} // namespace

void readPrefabContents(const json::Item::List& list, Scene& scene, MemberReader& members, Progress& progress) {
    PrefabListReader(list, scene, members, progress).read();
}

} // namespace diorama
