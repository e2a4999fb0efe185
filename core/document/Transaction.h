#pragma once

#include "core/document/Document.h"

#include <QStringList>
#include <tuple>

namespace diorama {

class OpenPrefab;

/// One undo step in the making. Edits take effect at once, and are rolled back unless commit() is called.
///
/// A document has one open transaction: opening another on it, or undoing, cancels the first. Whoever holds one across
/// events, as a drag does, checks isOpen(), then calls rewind(), edits, and calls preview().
///
/// Transactions nest. One that is opened on another can fail and be rolled back alone, while all that is committed
/// inside the outermost becomes a single undo step.
class Transaction {
public:
    /// Opens a transaction, and cancels any that is open on the document. `title` names the undo step.
    Transaction(Document& document, QString title);
    /// Opens a transaction inside `outer`, which cannot be edited until this one is closed. Committing, rewinding or
    /// cancelling `outer` cancels this one first. Throws std::logic_error if `outer` is closed or already holds one.
    Transaction(Transaction& outer, QString title);
    /// Cancels it, unless it is closed.
    ~Transaction(); // NOLINT(bugprone-exception-escape)
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    /// The scene with the edits so far. An edit that adds an object invalidates references to others of its kind.
    const Scene& scene() const { return m_document.scene(); }
    /// The world matrices with the edits so far.
    const Poses& poses() const { return m_document.poses(); }

    /// The name of the undo step.
    const QString& title() const { return m_title; }
    /// As Document::openedPlacement().
    NodeId openedPlacement() const { return m_document.openedPlacement(); }
    /// Whether anything was changed since this transaction was opened or rewound.
    bool hasEdits() const { return !m_edits.empty(); }

    /// Whether a node was added since this transaction was opened or rewound.
    bool hasAdded(NodeId id) const;

    /// Sets a property of several objects. Numbers are brought into range, and objects without the property are
    /// skipped. Where a cued clip drives the property, the clip gets a keyframe instead.
    /// Throws Error for a value that the property cannot hold.
    void set(const Property& property, std::vector<Assignment> assignments);
    /// The same for one object.
    void set(const Property& property, uint32_t id, const Value& value) { set(property, {{id, value}}); }

    /// Adds a node as the last child of `parent`, or at the top level. It gets a fresh Entry::key, like any copy,
    /// and is neither a placement nor a part.
    NodeId add(Node node, NodeId parent = {});
    /// Adds a mesh under a fresh key.
    MeshId add(Mesh mesh) { return addWithFreshKey(std::move(mesh)); }
    /// Adds a material under a fresh key.
    MaterialId add(Material material) { return addWithFreshKey(std::move(material)); }
    /// Adds a texture under a fresh key.
    TextureId add(Texture texture) { return addWithFreshKey(std::move(texture)); }
    /// Adds an effect under a fresh key, at the end of the chain.
    EffectId add(Effect effect) { return addWithFreshKey(std::move(effect)); }
    /// Adds a clip under a fresh key.
    AnimationId add(Animation clip) { return addWithFreshKey(std::move(clip)); }

    /// Adds a prefab under a fresh key.
    PrefabId add(Prefab prefab) { return addWithFreshKey(std::move(prefab)); }

    /// Like add(), but the node keeps its key, so that whatever names it by that key finds it. An empty key is replaced
    /// by a fresh one. Throws Error if another node has the key.
    NodeId addKeepingKey(Node node, NodeId parent = {});
    /// The same for a mesh, material, texture, effect, clip or prefab.
    template <class Asset>
    Id<Asset> addKeepingKey(Asset asset) {
        requireFreeKey(tableFor<Asset>(), asset.key);
        const Id<Asset> id = tableOfAssets<Asset>().reserve();
        apply(swapAsset(id, std::move(asset)));
        return id;
    }

    /// Hands out an id for insertNode() or insertSubtrees(). It invalidates references to nodes.
    NodeId reserveNode() { return m_document.m_scene.nodes.reserve(); }

    /// Hands out a key that no node has.
    QString freshNodeKey();

    /// Takes any cued clips off the scene while the result lives. An edit that copies or restructures needs this, or it
    /// would take an animated value for the scene's own.
    [[nodiscard]] Document::AtRest atRest() { return Document::AtRest(m_document); }

    /// Applies a primitive of Edit.h, whose preconditions the caller must meet.
    /// Throws std::logic_error if this is closed, or a transaction inside it is open.
    void apply(EditPtr edit);
    /// Sets what is selected after this step. Undo restores what was selected before.
    void select(const Selection& selection) { m_selection = selection; }
    /// What will be selected after this step.
    const Selection& selection() const { return m_selection; }
    /// The names, cameras and users of all the nodes, without reading each. The next edit invalidates the reference.
    const NodeIndex& nodeIndex() const { return m_document.nodeIndex(); }
    /// Tells the user, through Document::warned(), once this is committed. A message that is repeated is told once.
    void warn(const QString& message);

    /// Throws Error if the edits so far took the scene past its limits on nodes, depth, triangles or patterns.
    void checkLimits() const;
    /// The cause that checkLimits() would give, or an empty string.
    QString limitError() const;

    /// Passes the edits so far on from the open placement to its prefab, and checks that no other placement has lost or
    /// moved a part. Throws Error if one has, or if the prefab cannot take the edits. The outermost transaction does
    /// this whenever it is previewed or committed; in a nested one it does nothing.
    void settlePrefabs();
    /// Shows the edits so far, through Document::changed(). Throws Error if settlePrefabs() does.
    void preview();
    /// Takes back the edits so far and stays open. The ids of what they added are used again.
    void rewind();
    /// Closes it and keeps the edits. A nested transaction hands them to the outer one. The outermost adds one step to
    /// the history, unless nothing changed; if the scene is past a limit or settlePrefabs() fails, it cancels
    /// instead and throws Error.
    void commit();
    /// Closes it and takes back the edits. It does nothing if it is already closed.
    void cancel();
    /// False once it has been committed or cancelled.
    bool isOpen() const { return m_isOpen; }

private:
    /// What the scene was like when this opened.
    struct Start;

    template <class Asset>
    Id<Asset> addWithFreshKey(Asset asset) {
        asset.key.clear();
        return addKeepingKey(std::move(asset));
    }
    template <class Asset>
    Table<Asset>& tableOfAssets() {
        Scene& scene = m_document.m_scene;
        auto tables =
            std::tie(scene.meshes, scene.materials, scene.textures, scene.effects, scene.animations, scene.prefabs);
        return std::get<Table<Asset>&>(tables);
    }

    void requireEditable() const;
    void requireFreeKey(Owner table, const QString& key) const;
    /// Sets a keyframe for each assignment that a cued clip drives, and takes those out of `assignments`.
    void keyframeDriven(const Property& property, std::vector<Assignment>& assignments);
    /// Warns of each track whose shape or texture the edits have replaced or removed.
    void warnOfDeadTracks();
    /// Notes how the open placement is now, if there is one, so that later edits to it can be told apart.
    void watchOpenPlacement();
    void addToHistory();
    void handToOuter();
    void cancelInner();
    void takeBackEdits();
    /// Takes back the edits, and lets the document's observers know.
    void rollBack();
    void close();

    Document& m_document;
    QString m_title;
    std::vector<EditPtr> m_edits;
    Selection m_selectionBefore, m_selection;
    std::unique_ptr<Start> m_start;
    QStringList m_warnings;
    // What checkLimits() has not yet seen.
    mutable std::vector<NodeId> m_uncheckedNodes;
    mutable bool m_hasUncheckedAssets = false;
    // What settlePrefabs() has not yet seen.
    std::unique_ptr<OpenPrefab> m_openPrefab;
    std::vector<NodeId> m_unsettledNodes;
    size_t m_settledEdits = 0;

    Transaction* m_outer = nullptr; ///< The transaction that this one is nested in.
    Transaction* m_inner = nullptr; ///< The open transaction that is nested in this one.
    bool m_hasPreviewed = false;
    bool m_isOpen = true;
};

} // namespace diorama
