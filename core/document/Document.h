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
    int steps = 10'000;
    size_t bytes = size_t(1) << 30;
};

/// An open scene with its selection and history. Change it through a Transaction.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(Scene scene = {}, QObject* parent = nullptr);
    ~Document() override; // NOLINT(bugprone-exception-escape)

    /// As it is shown: with the values of any clips that are cued.
    const Scene& scene() const { return m_scene; }
    /// A copy with the scene's own values, to save or export.
    Scene sceneAtRest() const;
    /// Shows a moment of some clips, without touching the history. Setting a property that they drive then sets a key.
    void cue(std::vector<Cue> cues);
    const Animator& animator() const { return m_animator; }
    /// Always up to date, in the middle of a transaction too.
    const Poses& poses() const;
    /// How many nodes show a mesh or material. Only the first call after a large edit reads every node.
    size_t userCount(MeshId id) const;
    size_t userCount(MaterialId id) const;

    QUndoStack& history() { return m_history; }
    /// They apply from the next commit.
    void setHistoryLimits(const HistoryLimits& limits) { m_historyLimits = limits; }

    const Selection& selection() const { return m_selection; }
    void select(const Selection& selection);

    /// While this lives the cues are lifted, so that an edit reads and writes the scene's own values.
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

    /// Shows only the meshes at and below `ids`, and any added later. No ids ends that. The scene does not change.
    void isolate(std::span<const NodeId> ids);

    /// Replaces the scene and forgets the history.
    void reset(Scene scene);

    /// Whether a transaction, such as a drag, is open.
    bool isEditing() const { return m_open != nullptr; }
    /// Rolls back the open transaction, if there is one.
    void cancelEditing();

Q_SIGNALS:
    void changed(const diorama::ChangeSet& changes);
    /// Follows changed() when one edit does both.
    void selectionChanged();
    /// A committed edit dropped or changed something that the user may not expect.
    void warned(const QStringList& messages);

private:
    friend class Transaction;
    class Step;

    const NodeIndex& nodeIndex() const;
    /// Brings the index up to date with m_pending, or drops it if building it again would be as quick.
    void updateNodeIndex() const;
    void apply(Edit& edit);
    /// Moves `edits` into a new step of the history, or if it throws, leaves them.
    void record(const QString& title, std::vector<EditPtr>& edits, const Selection& before, const Selection& after);
    /// Drops the oldest steps, as far as the limits ask, to make room for a step of that size.
    void trimHistory(size_t newBytes);
    /// Announces all that was applied since the last call, and selects those of `selection` that exist.
    void publish(const Selection& selection);

    Scene m_scene;
    Animator m_animator;
    Selection m_selection;
    ChangeSet m_pending;
    mutable Poses m_poses;
    mutable size_t m_posedSeen = 0; ///< How many of m_pending.posed are already in m_poses.
    mutable std::unique_ptr<NodeIndex> m_nodeIndex;
    mutable size_t m_nodesIndexed = 0, m_placedIndexed = 0; ///< Likewise for m_pending and m_nodeIndex.
    HistoryLimits m_historyLimits;
    bool m_hasTrimmedHistory = false;
    Transaction* m_open = nullptr;
    QUndoStack m_history;
};

} // namespace diorama
