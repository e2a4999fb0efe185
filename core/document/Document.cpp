#include "core/document/Document.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/document/NodeIndex.h"
#include "core/document/Transaction.h"

namespace diorama {

/// The edits of one transaction, which are already applied when the step is pushed. An archived step holds none.
class Document::Step final : public QUndoCommand {
public:
    /// The edits come later, through takeEdits(), so that they are not lost if memory runs out here.
    Step(Document& document, Selection before, Selection after, size_t bytes)
        : m_document(document), m_before(std::move(before)), m_after(std::move(after)), m_bytes(bytes) {}

    /// The memory that its edits held when they were committed.
    size_t bytes() const { return m_bytes; }

    /// A step that can take over from this one, since QUndoStack never gives a command back.
    std::unique_ptr<Step> emptyCopy() const {
        auto copy = std::make_unique<Step>(m_document, m_before, m_after, m_bytes);
        copy->setText(text());
        copy->m_archivedAt = m_archivedAt;
        return copy;
    }
    void takeEdits(std::vector<EditPtr>& edits) noexcept { m_edits.swap(edits); }
    void takeEdits(Step& other) noexcept { takeEdits(other.m_edits); }

    /// Lets go of its edits. `position` is the historyPosition() just before it.
    void archive(int position) {
        m_edits.clear();
        m_bytes = 0;
        m_archivedAt = position;
    }

    void undo() override {
        if (m_archivedAt)
            leaveSceneAt(*m_archivedAt + 1);
        else
            flip(m_before);
    }
    void redo() override {
        // QUndoStack::push() calls redo(), but the edits are already applied by then.
        if (m_isPushed && m_archivedAt)
            leaveSceneAt(*m_archivedAt);
        else if (m_isPushed)
            flip(m_after);
        m_isPushed = true;
    }

private:
    /// However many archived steps the history passes in one move, only the scene at the end is loaded.
    void leaveSceneAt(int position) const {
        if (!m_document.m_indexOfScene)
            m_document.m_indexOfScene = position - m_document.m_droppedSteps;
    }

    void flip(const Selection& selection) {
        m_document.cancelEditing();
        swapAll();
        m_document.publish(selection);
    }

    /// Swaps every edit, the latest first. If one throws, those before it are swapped back.
    void swapAll() {
        const AtRest rest(m_document);
        size_t waiting = m_edits.size();
        try {
            for (; waiting > 0; --waiting)
                m_document.apply(*m_edits[waiting - 1]);
        } catch (...) {
            for (; waiting < m_edits.size(); ++waiting)
                m_document.apply(*m_edits[waiting]);
            throw;
        }
        std::ranges::reverse(m_edits);
    }

    Document& m_document;
    std::vector<EditPtr> m_edits; ///< In the order in which they were last applied.
    Selection m_before, m_after;
    size_t m_bytes;
    std::optional<int> m_archivedAt;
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

size_t Document::userCount(MeshId id) const {
    return nodeIndex().userCount(id);
}

size_t Document::userCount(MaterialId id) const {
    return nodeIndex().userCount(id);
}

size_t Document::userCount(PrefabId id) const {
    return nodeIndex().userCount(id);
}

uint32_t Document::findByKey(Owner owner, const QString& key) const {
    if (tableOf(owner) == Owner::Node)
        return nodeIndex().findByKey(m_scene, key).value;
    return diorama::findByKey(m_scene, owner, key);
}

const NodeIndex& Document::nodeIndex() const {
    updateNodeIndex();
    if (!m_nodeIndex)
        m_nodeIndex = std::make_unique<NodeIndex>(m_scene);
    return *m_nodeIndex;
}

void Document::updateNodeIndex() const {
    const auto changedNodes = std::span(m_pending.nodes).subspan(m_nodesIndexed);
    const auto placedNodes = std::span(m_pending.placed).subspan(m_placedIndexed);
    m_nodesIndexed = m_pending.nodes.size();
    m_placedIndexed = m_pending.placed.size();
    // It is set aside meanwhile, so that an update that throws leaves no half-counted index.
    std::unique_ptr<NodeIndex> index = std::move(m_nodeIndex);
    if (!index || changedNodes.size() + placedNodes.size() > m_scene.nodes.size() / 4 + 64)
        return;
    index->update(m_scene, changedNodes);
    index->update(m_scene, placedNodes);
    m_nodeIndex = std::move(index);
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
    std::vector<bool> hidden(ids.empty() ? 0 : m_scene.nodes.idLimit());
    if (!ids.empty())
        m_scene.walk([&](NodeId id, const Node& node) { hidden[id.value] = node.instance() != nullptr; });
    m_scene.walk(m_scene.topmost(ids), [&](NodeId id, const Node&) { hidden[id.value] = false; });
    m_poses.setHiddenByIsolation(std::move(hidden));
    m_pending.references = true;
    publish(m_selection);
}

void Document::openPlacement(NodeId id) {
    cancelEditing();
    const Node* node = m_scene.nodes.find(id);
    const NodeId opened = node && node->prefab ? id : NodeId();
    if (opened == m_openedPlacement)
        return;
    m_openedPlacement = opened;
    Q_EMIT openedPlacementChanged();
}

void Document::replaceScene(Scene scene) {
    // A table that has just been read is exactly full, so the first object to be added would move all the others.
    scene.nodes.makeRoom(scene.nodes.idLimit() / 8);
    openPlacement({});
    m_animator = {};
    m_scene = std::move(scene);
    m_poses = Poses(m_scene);
    m_pending = ChangeSet::ofEverything();
    m_posedSeen = m_nodesIndexed = m_placedIndexed = 0;
    m_nodeIndex.reset();
}

void Document::reset(Scene scene) {
    replaceScene(std::move(scene));
    m_droppedSteps = 0;
    publish({});
    m_history.clear();
    // Building this now spares the first edit a pause.
    nodeIndex();
}

void Document::reset(Scene scene, const ArchivedSteps& steps) {
    reset(std::move(scene));
    m_loadArchived = steps.load;
    connect(&m_history, &QUndoStack::indexChanged, this, &Document::arriveInArchive, Qt::UniqueConnection);
    if (steps.titles.isEmpty())
        return;
    {
        const QSignalBlocker quiet(m_history);
        for (const QString& title : steps.titles) {
            auto step = std::make_unique<Step>(*this, Selection(), Selection(), 0);
            step->setText(title);
            step->archive(m_history.count());
            m_history.push(step.release());
        }
        m_history.setIndex(steps.index);
        m_history.setClean();
        m_indexOfScene.reset();
    }
    Q_EMIT m_history.indexChanged(m_history.index());
}

void Document::arriveInArchive() {
    const std::optional<int> indexOfScene = std::exchange(m_indexOfScene, std::nullopt);
    if (!indexOfScene)
        return;
    cancelEditing();
    std::optional<ArchivedSteps::State> state;
    try {
        state = m_loadArchived(historyPosition(), m_history.index() < *indexOfScene);
    } catch (const std::exception& error) {
        {
            const QSignalBlocker quiet(m_history);
            m_history.setIndex(*indexOfScene);
            m_indexOfScene.reset();
        }
        Q_EMIT warned({Text::tr("That step cannot be reached: %1").arg(QString::fromUtf8(error.what()))});
    }
    if (state)
        takeArchivedState(std::move(*state));
    // Others may have heard of the move before this did, and so before the scene was up to date.
    Q_EMIT m_history.indexChanged(m_history.index());
}

void Document::takeArchivedState(ArchivedSteps::State state) {
    Q_EMIT aboutToLoadArchivedStep();
    replaceScene(std::move(state.scene));
    m_pending.archivedStep = true;
    // The edits of the other steps hold the ids of the former scene, so from now on they are archived ones too.
    for (int index = 0; index < m_history.count(); ++index)
        if (Step* step = stepAt(index))
            step->archive(m_droppedSteps + index);
    std::vector<NodeId> selected;
    for (const QString& key : std::as_const(state.selection))
        selected.push_back({findByKey(Owner::Node, key)});
    publish(Selection(selected));
}

void Document::clearHistory() {
    cancelEditing();
    const bool wasClean = m_history.isClean();
    {
        // Clearing marks the scene as saved, which nobody may hear of if it is not.
        const QSignalBlocker quiet(m_history);
        m_history.clear();
        if (!wasClean)
            m_history.resetClean();
    }
    m_droppedSteps = 0;
    Q_EMIT m_history.indexChanged(0);
}

Document::Step* Document::stepAt(int index) {
    return dynamic_cast<Step*>(const_cast<QUndoCommand*>(m_history.command(index)));
}

void Document::cancelEditing() {
    if (m_open)
        m_open->cancel();
}

void Document::apply(Edit& edit) {
    m_animator.edit(m_scene, m_pending, [&] { edit.swap(m_scene, m_pending); });
}

void Document::record(const QString& title, std::vector<EditPtr>& edits, const Selection& before,
                      const Selection& after) {
    size_t bytes = (before.ids().size() + after.ids().size()) * sizeof(NodeId);
    for (const EditPtr& edit : edits)
        bytes += edit->heldBytes();
    auto step = std::make_unique<Step>(*this, before, after, bytes);
    // QUndoCommand gives a line break a meaning of its own.
    step->setText(title.simplified());
    trimHistory(bytes);
    step->takeEdits(edits);
    m_history.push(step.release());
}

void Document::trimHistory(size_t newBytes) {
    // The steps that are undone go anyway when the new one is pushed.
    const int done = m_history.index();
    int firstKept = done;
    for (size_t bytes = newBytes; firstKept > 0 && done - firstKept + 1 < m_historyLimits.steps; --firstKept) {
        const Step* step = stepAt(firstKept - 1);
        // A command that a user of the library pushed cannot be moved to a new stack.
        if (!step)
            return;
        bytes += step->bytes();
        if (bytes > m_historyLimits.bytes)
            break;
    }
    if (firstKept == 0)
        return;

    // QUndoStack cannot drop its oldest commands, so it is filled again with the others. Dropping a few more than
    // needed spares the next edits that work.
    firstKept += (done - firstKept) / 20;
    std::vector<std::unique_ptr<Step>> kept;
    for (int index = firstKept; index < done; ++index)
        kept.push_back(stepAt(index)->emptyCopy());
    for (int index = firstKept; index < done; ++index)
        kept[size_t(index - firstKept)]->takeEdits(*stepAt(index));
    const int cleanIndex = m_history.cleanIndex() - firstKept;
    {
        const QSignalBlocker quiet(m_history);
        m_history.clear();
        if (cleanIndex != 0)
            m_history.resetClean();
        for (std::unique_ptr<Step>& step : kept) {
            m_history.push(step.release());
            if (m_history.index() == cleanIndex)
                m_history.setClean();
        }
    }
    const bool isFirstTrim = m_droppedSteps == 0;
    m_droppedSteps += firstKept;
    if (isFirstTrim)
        Q_EMIT warned({Text::tr("The history is full, so its oldest steps can no longer be undone.")});
}

void Document::publish(const Selection& selection) {
    poses();
    updateNodeIndex();
    const ChangeSet changes = std::exchange(m_pending, {});
    m_posedSeen = m_nodesIndexed = m_placedIndexed = 0;
    const Selection previous = m_selection;
    m_selection = selection;
    const auto isGone = [this](NodeId id) { return !m_scene.nodes.contains(id); };
    if ((changes.tree || previous != m_selection) && std::ranges::any_of(m_selection.ids(), isGone)) {
        std::vector<NodeId> remaining = m_selection.ids();
        std::erase_if(remaining, isGone);
        m_selection = Selection(remaining);
    }
    const bool selectionDiffers = previous != m_selection;
    const bool closesPlacement =
        m_openedPlacement && (isGone(m_openedPlacement) || !m_scene.nodes[m_openedPlacement].prefab);
    if (closesPlacement)
        m_openedPlacement = {};
    if (!changes.isEmpty())
        Q_EMIT changed(changes);
    if (closesPlacement)
        Q_EMIT openedPlacementChanged();
    if (selectionDiffers)
        Q_EMIT selectionChanged();
}

} // namespace diorama
