#include "core/edit/Transaction.h"

#include "core/Error.h"
#include "core/animation/Curves.h"
#include "core/scene/Limits.h"

namespace diorama {

Transaction::Transaction(Document& document, QString title) : m_document(document), m_title(std::move(title)) {
    document.cancelEditing();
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
    keyDriven(property, assignments);
    if (!assignments.empty())
        apply(setProperty(property, std::move(assignments)));
}

void Transaction::keyDriven(const Property& property, std::vector<Assignment>& assignments) {
    std::map<AnimationId, Animation> keyed;
    std::erase_if(assignments, [&](const Assignment& each) {
        const Animator::Driver* driver = m_document.animator().driverOf(property, each.id);
        if (!driver)
            return false;
        Animation& clip = keyed.try_emplace(driver->cue.clip, scene().animations[driver->cue.clip]).first->second;
        setKey(clip.tracks[driver->track], driver->cue.time, each.value);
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
    m_edits.push_back(std::move(edit));
    m_document.apply(*m_edits.back());
}

void Transaction::checkLimits() const {
    const ChangeSet& changes = m_document.m_pending;
    QString excess = changes.placed.empty() ? QString() : excessInTree(scene());
    if (excess.isEmpty() && !(changes.meshes.empty() && changes.textures.empty()))
        excess = excessInAssets(scene());
    if (!excess.isEmpty())
        throw Error(m_title, excess);
}

void Transaction::preview() {
    if (m_isOpen)
        m_document.publish(m_selection);
}

void Transaction::rewind() {
    if (!m_edits.empty())
        for (const auto rest = atRest(); !m_edits.empty(); m_edits.pop_back())
            m_document.apply(*m_edits.back());
    m_selection = m_selectionBefore;
}

void Transaction::commit() {
    if (!close())
        return;
    // Publishing first means that whoever watches the history finds the selection already up to date.
    m_document.publish(m_selection);
    if (!m_edits.empty())
        m_document.record(m_title, std::exchange(m_edits, {}), m_selectionBefore, m_selection);
}

void Transaction::cancel() {
    if (!close())
        return;
    rewind();
    m_document.publish(m_selectionBefore);
}

bool Transaction::close() {
    if (m_isOpen)
        m_document.m_open = nullptr;
    return std::exchange(m_isOpen, false);
}

} // namespace diorama
