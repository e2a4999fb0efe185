#include "core/edit/Document.h"

#include "core/edit/Transaction.h"

namespace diorama {

/// The edits of one transaction, which are already applied when the step is pushed.
class Document::Step final : public QUndoCommand {
public:
    Step(Document& document, std::vector<EditPtr> edits, Selection before, Selection after)
        : m_document(document), m_edits(std::move(edits)), m_before(std::move(before)), m_after(std::move(after)) {}

    void undo() override { flip(m_before); }
    void redo() override {
        if (std::exchange(m_isPushed, true))
            flip(m_after);
    }

private:
    void flip(const Selection& selection) {
        m_document.cancelEditing();
        std::ranges::reverse(m_edits);
        for (const AtRest rest(m_document); const EditPtr& edit : m_edits)
            m_document.apply(*edit);
        m_document.publish(selection);
    }

    Document& m_document;
    std::vector<EditPtr> m_edits; ///< In the order in which they were last applied.
    Selection m_before, m_after;
    bool m_isPushed = false;
};

Document::Document(Scene scene, QObject* parent) : QObject(parent), m_scene(std::move(scene)), m_poses(m_scene) {}

Document::~Document() { // NOLINT(bugprone-exception-escape): std::variant's == and = check before they get
    // Observers may be half destroyed by now.
    blockSignals(true);
    m_history.blockSignals(true);
    cancelEditing();
}

const Poses& Document::poses() const {
    if (m_posedSeen < m_pending.posed.size())
        m_poses.refresh(m_scene, std::span(m_pending.posed).subspan(m_posedSeen));
    m_posedSeen = m_pending.posed.size();
    return m_poses;
}

const UserCounts& Document::users() const {
    return m_users ? *m_users : m_users.emplace(m_scene);
}

Document::AtRest::AtRest(Document& document) : m_document(document), m_cues(document.m_animator.cues()) {
    document.m_animator.show(document.m_scene, {}, document.m_pending);
}

Document::AtRest::~AtRest() { // NOLINT(bugprone-exception-escape): std::variant's == and = check before they get
    m_document.m_animator.show(m_document.m_scene, std::move(m_cues), m_document.m_pending);
}

Scene Document::sceneAtRest() const {
    Scene scene = m_scene;
    m_animator.restore(scene);
    return scene;
}

void Document::cue(std::vector<Cue> cues) {
    if (cues == m_animator.cues())
        return;
    m_pending.playback = m_pending.isEmpty();
    m_animator.show(m_scene, std::move(cues), m_pending);
    publish(m_selection);
}

void Document::select(const Selection& selection) {
    publish(selection);
}

void Document::isolate(std::span<const NodeId> ids) {
    std::vector<bool> veiled(ids.empty() ? 0 : m_scene.nodes.idLimit());
    if (!ids.empty())
        m_scene.walk([&](NodeId id, const Node& node) { veiled[id.value] = node.instance() != nullptr; });
    m_scene.walk(m_scene.topmost(ids), [&](NodeId id, const Node&) { veiled[id.value] = false; });
    m_poses.setVeiled(std::move(veiled));
    m_pending.references = true;
    publish(m_selection);
}

void Document::reset(Scene scene) {
    cancelEditing();
    m_animator = {};
    m_scene = std::move(scene);
    m_poses = Poses(m_scene);
    m_pending = ChangeSet::ofEverything();
    m_posedSeen = 0;
    publish({});
    m_history.clear();
}

void Document::cancelEditing() {
    if (m_open)
        m_open->cancel();
}

void Document::apply(Edit& edit) {
    m_animator.edit(m_scene, m_pending, [&] { edit.swap(m_scene, m_pending); });
}

void Document::record(const QString& title, std::vector<EditPtr> edits, const Selection& before,
                      const Selection& after) {
    auto* step = new Step(*this, std::move(edits), before, after);
    // QUndoCommand gives a line break a meaning of its own.
    step->setText(title.simplified());
    m_history.push(step);
}

void Document::publish(const Selection& selection) {
    poses();
    const ChangeSet changes = std::exchange(m_pending, {});
    m_posedSeen = 0;

    if (changes.tree || changes.references)
        m_users.reset();
    const Selection previous = std::exchange(m_selection, Selection(selection));
    const auto isGone = [this](NodeId id) { return !m_scene.nodes.contains(id); };
    if ((changes.tree || previous != m_selection) && std::ranges::any_of(m_selection.ids(), isGone)) {
        std::vector<NodeId> remaining = m_selection.ids();
        std::erase_if(remaining, isGone);
        m_selection = Selection(remaining);
    }
    const bool selectionDiffers = previous != m_selection;
    if (!changes.isEmpty())
        Q_EMIT changed(changes);
    if (selectionDiffers)
        Q_EMIT selectionChanged();
}

} // namespace diorama
