#include "core/document/Transaction.h"

#include "core/Error.h"
#include "core/animation/Curves.h"
#include "core/document/OpenPrefab.h"
#include "core/prefab/PlacementCheck.h"
#include "core/property/KnownProperties.h"
#include "core/scene/Limits.h"

#include <QScopedValueRollback>

namespace diorama {

struct Transaction::Start {
    explicit Start(const Scene& scene)
        : nodes(scene.nodes.mark()), meshes(scene.meshes.mark()), materials(scene.materials.mark()),
          textures(scene.textures.mark()), effects(scene.effects.mark()), animations(scene.animations.mark()),
          prefabs(scene.prefabs.mark()) {}

    void noteAssetTracks(const Scene& scene) {
        for (const AnimationId id : scene.animations.ids()) {
            for (const Track& track : scene.animations[id].tracks) {
                const Owner table = tableOf(track.property->owner);
                if ((table == Owner::Mesh || table == Owner::Texture) && isLive(scene, track))
                    assetTracks.push_back({track.property, track.target, findEntry(scene, table, track.target)->name,
                                           scene.animations[id].name});
            }
        }
    }

    /// Lets the ids and keys that were handed out since then be used again.
    void releaseNewIds(Scene& scene) const {
        scene.nodes.releaseSince(nodes);
        scene.meshes.releaseSince(meshes);
        scene.materials.releaseSince(materials);
        scene.textures.releaseSince(textures);
        scene.effects.releaseSince(effects);
        scene.animations.releaseSince(animations);
        scene.prefabs.releaseSince(prefabs);
    }

    struct AssetTrack {
        const Property* property;
        uint32_t target;
        QString targetName, clipName;
    };

    Table<Node>::Mark nodes;
    Table<Mesh>::Mark meshes;
    Table<Material>::Mark materials;
    Table<Texture>::Mark textures;
    Table<Effect>::Mark effects;
    Table<Animation>::Mark animations;
    Table<Prefab>::Mark prefabs;
    /// The live tracks of shapes and textures. Those of other objects die only when the user deletes the object.
    std::vector<AssetTrack> assetTracks;
};

Transaction::Transaction(Document& document, QString title) : m_document(document), m_title(std::move(title)) {
    document.cancelEditing();
    m_start = std::make_unique<Start>(scene());
    m_start->noteAssetTracks(scene());
    m_selectionBefore = document.selection();
    m_selection = m_selectionBefore;
    watchOpenPlacement();
    document.m_open = this;
}

Transaction::Transaction(Transaction& outer, QString title)
    : m_document(outer.m_document), m_title(std::move(title)), m_selectionBefore(outer.m_selection),
      m_selection(outer.m_selection), m_outer(&outer) {
    outer.requireEditable();
    m_start = std::make_unique<Start>(scene());
    outer.m_inner = this;
}

Transaction::~Transaction() { // NOLINT(bugprone-exception-escape): std::variant's == and = check before they get
    cancel();
}

bool Transaction::hasAdded(NodeId id) const {
    return id.value >= m_start->nodes.idLimit;
}

QString Transaction::freshNodeKey() {
    Node keyless;
    m_document.m_scene.nodes.giveKey(keyless);
    return keyless.key;
}

void Transaction::set(const Property& property, std::vector<Assignment> assignments) {
    std::erase_if(assignments, [&](const Assignment& each) { return !property.appliesTo(scene(), each.id); });
    for (Assignment& each : assignments) {
        each.value = property.clamped(std::move(each.value));
        if (const QString objection = property.objection(scene(), each.value); !objection.isEmpty())
            throw Error(property.label + ' ' + objection);
    }
    std::erase_if(assignments, [&](const Assignment& each) { return property.get(scene(), each.id) == each.value; });
    keyframeDriven(property, assignments);
    if (!assignments.empty())
        apply(setProperty(property, std::move(assignments)));
}

void Transaction::keyframeDriven(const Property& property, std::vector<Assignment>& assignments) {
    std::map<AnimationId, Animation> changedClips;
    std::erase_if(assignments, [&](const Assignment& each) {
        const Animator::Driver* driver = m_document.animator().driverOf(property, each.id);
        if (!driver)
            return false;
        const AnimationId id = driver->cue.clip;
        Animation& clip = changedClips.try_emplace(id, scene().animations[id]).first->second;
        Track& track = clip.tracks[driver->track];
        setKeyframe(track, driver->cue.time, each.value, rotationOrderOf(scene(), track));
        return true;
    });
    for (auto& [id, clip] : changedClips)
        apply(swapAsset(id, std::move(clip)));
}

NodeId Transaction::add(Node node, NodeId parent) {
    node.key.clear();
    return addKeepingKey(std::move(node), parent);
}

NodeId Transaction::addKeepingKey(Node node, NodeId parent) {
    requireFreeKey(Owner::Node, node.key);
    const NodeId id = reserveNode();
    node.prefab = {};
    node.origin = {};
    // Whatever is added must be within the ranges that a file may hold.
    const double farthest = properties::position().maximum;
    for (Vec3* field : {&node.transform.position, &node.transform.scale, &node.transform.shear})
        *field = glm::clamp(*field, -farthest, farthest);
    apply(insertNode(std::move(node), {id, parent, uint32_t(scene().children(parent).size())}));
    for (const Owner owner : {Owner::Light, Owner::Camera})
        if (propertiesOf(owner).front()->appliesTo(scene(), id.value))
            clampProperties(m_document.m_scene, owner, id.value);

    return id;
}

void Transaction::requireFreeKey(Owner table, const QString& key) const {
    if (!key.isEmpty() && m_document.findByKey(table, key) != 0)
        throw Error(m_title, Text::tr("the id “%1” is used twice").arg(key));
}

void Transaction::requireEditable() const {
    if (!m_isOpen)
        throw std::logic_error("edit outside a transaction");
    if (m_inner)
        throw std::logic_error("edit in a transaction while one nested in it is open");
}

void Transaction::apply(EditPtr edit) {
    requireEditable();
    const ChangeSet& changes = m_document.m_pending;
    const size_t placedBefore = changes.placed.size(), assetsBefore = changes.meshes.size() + changes.textures.size();
    const size_t nodesBefore = changes.nodes.size(), desertedBefore = changes.deserted.size();
    // An edit that throws has changed nothing, so it must not be listed for rolling back. One that succeeds must be.
    reserveMore(m_edits, 1);
    m_document.apply(*edit);
    m_edits.push_back(std::move(edit));
    if (changes.meshes.size() + changes.textures.size() > assetsBefore)
        m_hasUncheckedAssets = true;
    const auto appendFrom = [](std::vector<NodeId>& list, const std::vector<NodeId>& source, size_t first) {
        list.insert(list.end(), source.begin() + std::ptrdiff_t(first), source.end());
    };
    appendFrom(m_uncheckedNodes, changes.placed, placedBefore);
    if (scene().prefabs.size() == 0)
        return;
    appendFrom(m_unsettledNodes, changes.placed, placedBefore);
    appendFrom(m_unsettledNodes, changes.deserted, desertedBefore);
    if (changes.roles)
        appendFrom(m_unsettledNodes, changes.nodes, nodesBefore);
}

void Transaction::warn(const QString& message) {
    constexpr qsizetype maxWarnings = 20;
    if (m_warnings.size() > maxWarnings || m_warnings.contains(message))
        return;
    m_warnings.append(m_warnings.size() < maxWarnings ? message
                                                      : m_title + ": " + Text::tr("further problems, not listed"));
}

void Transaction::warnOfDeadTracks() {
    for (const Start::AssetTrack& track : m_start->assetTracks) {
        const Owner table = tableOf(track.property->owner);
        const bool wentWithItsNodes = table == Owner::Mesh && !scene().meshes.contains({track.target});
        if (!wentWithItsNodes && !track.property->appliesTo(scene(), track.target))
            warn(Text::tr("The clip “%1” no longer animates the %2 of “%3”. Undo brings that back.")
                     .arg(track.clipName, track.property->label, track.targetName));
    }
}

QString Transaction::limitError() const {
    QString error;
    if (!m_uncheckedNodes.empty())
        error = branchLimitError(scene(), m_uncheckedNodes);
    if (error.isEmpty() && m_hasUncheckedAssets)
        error = assetLimitError(scene());
    return error;
}

void Transaction::checkLimits() const {
    if (const QString error = limitError(); !error.isEmpty())
        throw Error(m_title, error);
    m_uncheckedNodes.clear();
    m_hasUncheckedAssets = false;
}

void Transaction::watchOpenPlacement() {
    m_openPrefab.reset();
    if (m_outer || !scene().nodes.contains(openedPlacement()))
        return;
    const auto rest = atRest();
    m_openPrefab = std::make_unique<OpenPrefab>(scene(), openedPlacement());
}

void Transaction::settlePrefabs() {
    if (m_outer || m_settledEdits == m_edits.size())
        return;
    if (m_openPrefab) {
        const auto rest = atRest();
        m_openPrefab->absorbEdits(*this);
    }
    if (!m_unsettledNodes.empty()) {
        std::vector<Place> moves = checkPlacements(scene(), scene().prefabs, m_unsettledNodes);
        if (!moves.empty())
            apply(moveNodes(std::move(moves)));
    }
    m_unsettledNodes.clear();
    m_settledEdits = m_edits.size();
    watchOpenPlacement();
}

void Transaction::preview() {
    if (!m_isOpen)
        return;
    settlePrefabs();
    for (Transaction* each = this; each; each = each->m_outer)
        each->m_hasPreviewed = true;
    m_document.publish(m_selection);
}

void Transaction::rewind() {
    // Once it is closed, later transactions own the newer ids.
    if (!m_isOpen)
        return;
    cancelInner();
    takeBackEdits();
    watchOpenPlacement();
}

void Transaction::takeBackEdits() {
    if (!m_edits.empty()) {
        const auto rest = atRest();
        while (!m_edits.empty()) {
            // An edit is its own inverse.
            m_document.apply(*m_edits.back());
            m_edits.pop_back();
        }
    }
    m_start->releaseNewIds(m_document.m_scene);
    m_document.m_poses.forgetIsolationFrom(scene().nodes.idLimit());
    m_selection = m_selectionBefore;
    m_warnings.clear();
    m_unsettledNodes.clear();
    m_settledEdits = 0;
    m_uncheckedNodes.clear();
    m_hasUncheckedAssets = false;
}

void Transaction::commit() {
    if (!m_isOpen)
        return;
    cancelInner();
    try {
        if (m_outer)
            handToOuter();
        else
            addToHistory();
    } catch (...) {
        close();
        rollBack();
        throw;
    }
    if (!m_outer && !m_warnings.isEmpty())
        Q_EMIT m_document.warned(m_warnings);
}

void Transaction::addToHistory() {
    settlePrefabs();
    checkLimits();
    warnOfDeadTracks();
    close();
    const bool addsStep = !m_edits.empty();
    {
        const QScopedValueRollback committing(m_document.m_isCommitting, addsStep);
        // Publishing first means that whoever watches the history finds the selection already up to date.
        m_document.publish(m_selection);
        if (addsStep)
            m_document.record(m_title, m_edits, m_selectionBefore, m_selection);
    }
    if (addsStep)
        Q_EMIT m_document.stepAdded(m_selectionBefore, m_selection);
}

void Transaction::handToOuter() {
    // Whatever can run out of memory comes before the edits change hands.
    reserveMore(m_outer->m_edits, m_edits.size());
    m_outer->m_uncheckedNodes.insert(m_outer->m_uncheckedNodes.end(), m_uncheckedNodes.begin(), m_uncheckedNodes.end());
    m_outer->m_unsettledNodes.insert(m_outer->m_unsettledNodes.end(), m_unsettledNodes.begin(), m_unsettledNodes.end());
    for (const QString& warning : std::as_const(m_warnings))
        m_outer->warn(warning);

    for (EditPtr& edit : m_edits)
        m_outer->m_edits.push_back(std::move(edit));
    m_edits.clear();
    if (m_hasUncheckedAssets)
        m_outer->m_hasUncheckedAssets = true;
    m_outer->m_selection = m_selection;
    close();
}

void Transaction::cancel() {
    if (!m_isOpen)
        return;
    cancelInner();
    close();
    rollBack();
}

void Transaction::cancelInner() {
    if (m_inner)
        m_inner->cancel();
}

void Transaction::rollBack() {
    takeBackEdits();
    // Observers never saw the edits of a nested transaction that made no preview, so they need not hear of this.
    if (!m_outer || m_hasPreviewed)
        m_document.publish(m_selectionBefore);
}

void Transaction::close() {
    if (!m_isOpen)
        return;
    m_isOpen = false;
    if (m_outer)
        m_outer->m_inner = nullptr;
    else
        m_document.m_open = nullptr;
}

} // namespace diorama
