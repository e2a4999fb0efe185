#pragma once

#include "core/animation/Animator.h"
#include "core/document/Edit.h"
#include "core/document/Selection.h"
#include "core/query/UserCounts.h"
#include "core/scene/Poses.h"

#include <QObject>
#include <QUndoStack>

namespace diorama {

class NodeIndex;
class Transaction;

/// How much of the past a document keeps. Beyond either limit the oldest steps are dropped, but never the newest.
struct HistoryLimits {
    int steps = 10'000;             ///< The number of undo steps.
    size_t bytes = size_t(1) << 30; ///< The memory that they hold, as Edit::heldBytes() estimates it.
};

/// Undo steps that are not in memory, such as those from before the scene was last closed. Undoing or redoing one
/// replaces the whole scene, so every id changes, as ChangeSet::archivedStep tells.
struct ArchivedSteps {
    /// The scene between two steps, and the keys of the nodes that were selected.
    struct State {
        Scene scene;
        QStringList selection;
    };

    QStringList titles = {}; ///< Oldest first.
    int index = 0;           ///< How many of them are done.
    /// Gives the state at a Document::historyPosition(), which is reached by undoing or by redoing. It must serve the
    /// positions of later steps too. It may throw, and the scene then stays as it is.
    std::function<State(int position, bool isUndo)> load = {};
};

/// An open scene with its selection and its undo history. Change it through a Transaction, and follow it through
/// changed(). Use it from one thread only.
class Document : public QObject {
    Q_OBJECT

public:
    /// Opens a scene, with nothing selected and an empty history.
    explicit Document(Scene scene = {}, QObject* parent = nullptr);
    /// Rolls back the open transaction, if there is one, without any signal.
    ~Document() override; // NOLINT(bugprone-exception-escape)

    /// The scene as it is shown: while clips are cued, it holds their values in place of its own.
    const Scene& scene() const { return m_scene; }
    /// A copy of the scene with its own values, whatever clips are cued. This is what to save or export.
    Scene sceneAtRest() const;
    /// Shows a moment of some clips, without touching the history. Setting a property that they drive then sets a
    /// keyframe. An empty list shows the scene at rest.
    void cue(std::vector<Cue> cues);
    /// Says which clips are cued, and which properties they drive.
    const Animator& animator() const { return m_animator; }
    /// The nodes' world matrices and visibility. They are up to date even in the middle of a transaction.
    const Poses& poses() const;
    /// How many nodes show a mesh. Only the first call after a large edit reads every node.
    size_t userCount(MeshId id) const;
    /// The same for a material.
    size_t userCount(MaterialId id) const;
    /// How many placements a prefab has, nested or not.
    size_t userCount(PrefabId id) const;
    /// The value of the Id of the object in the table of `owner` whose Entry::key is `key`, or zero if there is none.
    /// For nodes, only the first call after a large edit reads them all.
    uint32_t findByKey(Owner owner, const QString& key) const;

    /// The committed transactions. Undo and redo through it.
    QUndoStack& history() { return m_history; }
    /// Sets how much of the past is kept, from the next commit on.
    void setHistoryLimits(const HistoryLimits& limits) { m_historyLimits = limits; }

    /// How many steps are done, counting those that the limits have dropped from history().
    int historyPosition() const { return m_droppedSteps + m_history.index(); }
    /// What historyPosition() would be with every step redone.
    int historyEnd() const { return m_droppedSteps + m_history.count(); }
    /// Forgets all the steps. Unlike QUndoStack::clear(), it leaves a scene with unsaved changes marked as such.
    void clearHistory();

    /// The selected nodes, all of which exist.
    const Selection& selection() const { return m_selection; }
    /// Selects those of the nodes that exist. It is not an undo step.
    void select(const Selection& selection);

    /// While one of these exists, no clips are cued, so that an edit reads and writes the scene's own values.
    class AtRest {
    public:
        explicit AtRest(Document& document);
        ~AtRest(); // NOLINT(bugprone-exception-escape)
        AtRest(const AtRest&) = delete;
        AtRest& operator=(const AtRest&) = delete;

    private:
        Document& m_document;
        std::vector<Cue> m_cues;
    };

    /// Shows only the meshes at and below `ids`, and any that are added later. An empty list shows them all again.
    /// It changes poses(), but not the scene.
    void isolate(std::span<const NodeId> ids);

    /// Opens a placement, so that edits to what lies below it change its prefab and all the other placements. A null
    /// id, or a node that is not a placement, closes the open one. It cancels any open transaction, and is not an undo
    /// step.
    void openPlacement(NodeId id);
    /// The placement that is open, or a null id. It closes by itself if it is deleted or unpacked.
    NodeId openedPlacement() const { return m_openedPlacement; }

    /// Replaces the scene and forgets the history.
    void reset(Scene scene);
    /// The same, but the history then holds archived steps.
    void reset(Scene scene, const ArchivedSteps& steps);

    /// Whether a transaction, such as a drag, is open.
    bool isEditing() const { return m_open != nullptr; }
    /// Whether the present signals come from a commit, which stepAdded() will follow.
    bool isCommitting() const { return m_isCommitting; }

    /// Rolls back the open transaction, if there is one.
    void cancelEditing();

Q_SIGNALS:
    /// The scene has changed: by a commit, a preview, a rollback, undo, redo, cue() or reset().
    void changed(const diorama::ChangeSet& changes);
    /// The selection has changed. If one edit changes the scene too, changed() comes first.
    void selectionChanged();
    /// openedPlacement() has changed.
    void openedPlacementChanged();
    /// A committed edit dropped or changed something that the user may not expect.
    void warned(const QStringList& messages);
    /// A commit has added a step to the history, with the selections that undoing and redoing it restore.
    void stepAdded(const diorama::Selection& before, const diorama::Selection& after);
    /// An archived step is about to replace the scene. Whatever holds ids must let go of them.
    void aboutToLoadArchivedStep();

private:
    friend class Transaction;
    class Step;

    const NodeIndex& nodeIndex() const;
    /// Brings the index up to date with m_pending, or drops it if building it again would be as quick.
    void updateNodeIndex() const;
    void apply(Edit& edit);
    /// Moves `edits` into a new step of the history. If it throws, `edits` is as it was.
    void record(const QString& title, std::vector<EditPtr>& edits, const Selection& before, const Selection& after);
    /// Drops the oldest steps, as far as the limits ask, to make room for a step of that size.
    void trimHistory(size_t newBytes);
    /// The step at an index of the history, or null for a command that a user of the library has pushed.
    Step* stepAt(int index);
    /// Puts another scene in place, and leaves that to be published.
    void replaceScene(Scene scene);
    /// Loads the scene at the present position, if archived steps were passed on the way there.
    void arriveInArchive();
    void takeArchivedState(ArchivedSteps::State state);
    /// Announces all that was applied since the last call, and selects those of `selection` that exist.
    void publish(const Selection& selection);

    Scene m_scene;
    Animator m_animator;
    Selection m_selection;
    NodeId m_openedPlacement;
    ChangeSet m_pending; ///< What has changed since the last publish().
    mutable Poses m_poses;
    mutable size_t m_posedSeen = 0; ///< How many of m_pending.posed are already in m_poses.
    mutable std::unique_ptr<NodeIndex> m_nodeIndex;
    mutable size_t m_nodesIndexed = 0, m_placedIndexed = 0; ///< Likewise for m_pending and m_nodeIndex.
    HistoryLimits m_historyLimits;
    int m_droppedSteps = 0;
    bool m_isCommitting = false;
    decltype(ArchivedSteps::load) m_loadArchived;
    /// While the history moves over archived steps, the index at which the scene has stayed.
    std::optional<int> m_indexOfScene;
    Transaction* m_open = nullptr; ///< The outermost open transaction.
    QUndoStack m_history;
};

} // namespace diorama
