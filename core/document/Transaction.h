#pragma once

#include "core/document/Document.h"

#include <QStringList>

namespace diorama {

/// One undo step in the making. Edits take effect at once and are rolled back unless committed.
///
/// A document has one open transaction: opening another, or undoing, cancels it. Whoever holds one across events,
/// as a drag does, checks isOpen(), then calls rewind(), edits, and calls preview().
class Transaction {
public:
    Transaction(Document& document, QString title);
    ~Transaction(); // NOLINT(bugprone-exception-escape)
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    const Scene& scene() const { return m_document.scene(); }
    const Poses& poses() const { return m_document.poses(); }

    /// Numbers are brought into range, and objects without the property are skipped.
    /// Where a cued clip drives the property, it gets a key instead.
    /// Throws Error for a value that the property cannot hold.
    void set(const Property& property, std::vector<Assignment> assignments);
    void set(const Property& property, uint32_t id, const Value& value) { set(property, {{id, value}}); }

    /// Adds a last child. Like the other additions, it gets a fresh key.
    NodeId add(Node node, NodeId parent = {});
    MeshId add(Mesh mesh) { return addAsset(m_document.m_scene.meshes, std::move(mesh)); }
    MaterialId add(Material material) { return addAsset(m_document.m_scene.materials, std::move(material)); }
    TextureId add(Texture texture) { return addAsset(m_document.m_scene.textures, std::move(texture)); }
    EffectId add(Effect effect) { return addAsset(m_document.m_scene.effects, std::move(effect)); }

    AnimationId add(Animation clip) { return addAsset(m_document.m_scene.animations, std::move(clip)); }

    /// An id for insertSubtrees(). It invalidates references to nodes.
    NodeId reserveNode() { return m_document.m_scene.nodes.reserve(); }

    /// For edits that copy or restructure, which must not take an animated value for the scene's own.
    [[nodiscard]] Document::AtRest atRest() { return Document::AtRest(m_document); }

    /// Applies a primitive of Edit.h, whose preconditions the caller meets.
    void apply(EditPtr edit);
    void select(const Selection& selection) { m_selection = selection; }

    /// The names, cameras and users of all the nodes, without reading each. The next edit invalidates the reference.
    const NodeIndex& nodeIndex() const { return m_document.nodeIndex(); }

    /// Has Document::warned() tell the user, if this is committed. A message that is repeated is told once.
    void warn(const QString& message);

    /// Throws Error if the edits so far took the scene past one of Limits.h.
    void checkLimits() const;
    /// Shows the edits so far.
    void preview();
    /// Takes back the edits so far and stays open. The ids of what they added are used again.
    void rewind();
    /// Adds one step to the history, unless nothing changed. Past a limit, it cancels instead and throws Error.
    void commit();
    void cancel();
    bool isOpen() const { return m_isOpen; }

private:
    template <class Asset>
    Id<Asset> addAsset(Table<Asset>& table, Asset asset) {
        const Id<Asset> id = table.reserve();
        asset.key.clear();
        apply(swapAsset(id, std::move(asset)));
        return id;
    }
    /// Takes the driven ones out of `assignments`.
    void keyframeDriven(const Property& property, std::vector<Assignment>& assignments);
    /// Warns of the tracks that the edits cut off from an object that is still there, or from a texture.
    void warnOfDeadTracks();
    void takeBackEdits();
    bool close();

    /// What the scene was like when this opened.
    struct Start;

    Document& m_document;
    QString m_title;
    std::vector<EditPtr> m_edits;
    Selection m_selectionBefore, m_selection;
    std::unique_ptr<Start> m_start;
    QStringList m_warnings;
    // What checkLimits() has not yet seen.
    mutable std::vector<NodeId> m_uncheckedNodes;
    mutable bool m_hasUncheckedAssets = false;
    bool m_isOpen = true;
};

} // namespace diorama
