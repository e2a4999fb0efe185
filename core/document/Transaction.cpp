#include "core/document/Transaction.h"

#include "core/Error.h"
#include "core/animation/Curves.h"
#include "core/scene/Limits.h"

namespace diorama {

struct Transaction::Start {
    explicit Start(const Scene& scene)
        : nodes(scene.nodes.mark()), meshes(scene.meshes.mark()), materials(scene.materials.mark()),
          textures(scene.textures.mark()), effects(scene.effects.mark()), animations(scene.animations.mark()) {
        for (const AnimationId id : scene.animations.ids()) {
            for (const Track& track : scene.animations[id].tracks) {
                const Owner table = tableOf(track.property->owner);
                if ((table == Owner::Mesh || table == Owner::Texture) && isLive(scene, track))
                    assetTracks.push_back({track.property, track.target, findEntry(scene, table, track.target)->name,
                                           scene.animations[id].name});
            }
        }
    }

    void releaseNewIds(Scene& scene) const {
        scene.nodes.releaseSince(nodes);
        scene.meshes.releaseSince(meshes);
        scene.materials.releaseSince(materials);
        scene.textures.releaseSince(textures);
        scene.effects.releaseSince(effects);
        scene.animations.releaseSince(animations);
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
    /// The live tracks of shapes and textures. Those of other objects die only when the user deletes the object.
    std::vector<AssetTrack> assetTracks;
};

Transaction::Transaction(Document& document, QString title) : m_document(document), m_title(std::move(title)) {
    document.cancelEditing();
    m_start = std::make_unique<Start>(scene());
    document.m_open = this;
    m_selectionBefore = m_selection = document.selection();
}

Transaction::~Transaction() { // NOLINT(bugprone-exception-escape): std::variant's == and = check before they get
    cancel();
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
    std::map<AnimationId, Animation> keyed;
    std::erase_if(assignments, [&](const Assignment& each) {
        const Animator::Driver* driver = m_document.animator().driverOf(property, each.id);
        if (!driver)
            return false;
        Animation& clip = keyed.try_emplace(driver->cue.clip, scene().animations[driver->cue.clip]).first->second;
        setKeyframe(clip.tracks[driver->track], driver->cue.time, each.value);
        return true;
    });
    for (auto& [id, clip] : keyed)
        apply(swapAsset(id, std::move(clip)));
}

NodeId Transaction::add(Node node, NodeId parent) {
    const NodeId id = reserveNode();
    node.key.clear();
    // Whatever is added must be within the ranges that a file may hold.
    static const double farthest = propertyAt(Owner::Node, "position").maximum;
    for (Vec3* field : {&node.transform.position, &node.transform.scale, &node.transform.shear})
        *field = glm::clamp(*field, -farthest, farthest);
    apply(insertNode(std::move(node), {id, parent, uint32_t(scene().children(parent).size())}));
    for (const Owner owner : {Owner::Light, Owner::Camera})
        if (propertiesOf(owner).front()->appliesTo(scene(), id.value))
            clampProperties(m_document.m_scene, owner, id.value);

    return id;
}

void Transaction::apply(EditPtr edit) {
    if (!m_isOpen)
        throw std::logic_error("edit outside a transaction");
    const ChangeSet& changes = m_document.m_pending;
    const size_t placedBefore = changes.placed.size(), assetsBefore = changes.meshes.size() + changes.textures.size();
    // An edit that throws has changed nothing, so it must not be listed for rolling back. One that succeeds must be.
    reserveMore(m_edits, 1);
    m_document.apply(*edit);
    m_edits.push_back(std::move(edit));
    m_hasUncheckedAssets |= changes.meshes.size() + changes.textures.size() > assetsBefore;
    m_uncheckedNodes.insert(m_uncheckedNodes.end(), changes.placed.begin() + std::ptrdiff_t(placedBefore),
                            changes.placed.end());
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

void Transaction::checkLimits() const {
    QString excess = m_uncheckedNodes.empty() ? QString() : branchLimitError(scene(), m_uncheckedNodes);
    if (excess.isEmpty() && m_hasUncheckedAssets)
        excess = assetLimitError(scene());
    if (!excess.isEmpty())
        throw Error(m_title, excess);
    m_uncheckedNodes.clear();
    m_hasUncheckedAssets = false;
}

void Transaction::preview() {
    if (m_isOpen)
        m_document.publish(m_selection);
}

void Transaction::rewind() {
    // Once it is closed, later transactions own the newer ids.
    if (m_isOpen)
        takeBackEdits();
}

void Transaction::takeBackEdits() {
    if (!m_edits.empty())
        for (const auto rest = atRest(); !m_edits.empty(); m_edits.pop_back())
            m_document.apply(*m_edits.back());
    m_start->releaseNewIds(m_document.m_scene);
    m_document.m_poses.forgetIsolationFrom(scene().nodes.idLimit());
    m_selection = m_selectionBefore;
    m_warnings.clear();
    m_uncheckedNodes.clear();
    m_hasUncheckedAssets = false;
}

void Transaction::commit() {
    if (!m_isOpen)
        return;
    try {
        checkLimits();
        warnOfDeadTracks();
        // Publishing first means that whoever watches the history finds the selection already up to date.
        close();
        m_document.publish(m_selection);
        if (!m_edits.empty())
            m_document.record(m_title, m_edits, m_selectionBefore, m_selection);
    } catch (...) {
        close();
        takeBackEdits();
        m_document.publish(m_selectionBefore);
        throw;
    }
    if (!m_warnings.isEmpty())
        Q_EMIT m_document.warned(m_warnings);
}

void Transaction::cancel() {
    if (!close())
        return;
    takeBackEdits();
    m_document.publish(m_selectionBefore);
}

bool Transaction::close() {
    if (m_isOpen)
        m_document.m_open = nullptr;
    return std::exchange(m_isOpen, false);
}

} // namespace diorama
