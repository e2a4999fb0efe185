#include "ui/prefabs/PrefabSummary.h"

#include "core/prefab/Membership.h"
#include "core/prefab/PrefabTracks.h"
#include "ui/actions/Commands.h"
#include "ui/prefabs/PrefabText.h"
#include "ui/widgets/PlainText.h"

#include <QAction>
#include <QPushButton>
#include <QVBoxLayout>
#include <unordered_set>

namespace diorama {

namespace {

/// How a placement differs from its prefab, at and below one node.
struct Differences {
    size_t overrides = 0; ///< Of properties and of tracks.
    size_t additions = 0;
};

Differences differencesBelow(const Document& document, NodeId top) {
    const Scene& scene = document.scene();
    const Placement placement = placementAround(scene, top);
    Differences found;
    std::unordered_set<NodeId> parts;
    scene.walk({&top, 1}, [&](NodeId id, const Node& node) {
        const bool liesInPlacement = id == top || node.parent == top || parts.contains(node.parent);
        if (liesInPlacement && node.origin)
            parts.insert(id);
        else if (liesInPlacement && id != top)
            ++found.additions;
    });
    // A value that a clip gives a part at this moment is not an override.
    for (const auto& [part, property] : placement.overrides(scene))
        if (parts.contains(part) && !document.animator().driverOf(*property, part.value))
            ++found.overrides;

    std::map<AnimationId, std::vector<Track>> inherited;
    addInheritedTracks(inherited, placement);
    for (const AnimationId clip : scene.animations.ids()) {
        const auto isOfOthers = [&](const Track& track) {
            return tableOf(track.property->owner) != Owner::Node || !parts.contains({track.target});
        };
        std::vector<Track> own;
        std::ranges::remove_copy_if(scene.animations[clip].tracks, std::back_inserter(own), isOfOthers);
        std::erase_if(inherited[clip], isOfOthers);
        found.overrides += withoutInherited(own, inherited[clip]).size();
    }
    return found;
}

void addCommandButton(QBoxLayout& layout, QAction* action, const QString& text) {
    auto* button = new QPushButton(text);
    button->setAccessibleName(action->iconText());
    button->setFocusPolicy(Qt::TabFocus);
    const auto follow = [button, action] {
        button->setEnabled(action->isEnabled());
        button->setToolTip(action->toolTip());
    };
    follow();
    QObject::connect(action, &QAction::changed, button, follow);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    layout.addWidget(button);
}

} // namespace

NodeId placementFor(const Scene& scene, NodeId id) {
    if (!scene.nodes.contains(id))
        return {};
    return scene.nodes[id].prefab ? id : definingPlacementOf(scene, id);
}

PrefabSummary::PrefabSummary(Workspace& workspace)
    : m_document(workspace.document), m_title(new ElidedLabel), m_buttons(new QHBoxLayout), m_overrideRow(new QWidget),
      m_overrides(new ElidedLabel) {
    m_title->setAccessibleName(tr("Prefab"));
    m_overrides->setAccessibleName(tr("Overrides"));
    m_overrides->setForegroundRole(QPalette::Link);
    m_buttons->setSpacing(4);
    auto* overrideLayout = new QHBoxLayout(m_overrideRow);
    overrideLayout->setContentsMargins({});
    overrideLayout->setSpacing(4);
    overrideLayout->addWidget(m_overrides, 1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 8, 8, 8);
    layout->setSpacing(5);
    layout->addWidget(m_title);
    layout->addLayout(m_buttons);
    layout->addWidget(m_overrideRow);

    connect(&m_document, &Document::selectionChanged, this, &PrefabSummary::refresh);
    connect(&m_document, &Document::openedPlacementChanged, this, &PrefabSummary::refresh);
    connect(&m_document, &Document::changed, this, &PrefabSummary::follow);
    hide();
}

void PrefabSummary::offer(const Commands& commands) {
    addCommandButton(*m_buttons, commands["prefab.open"], tr("Open", "a prefab"));
    addCommandButton(*m_buttons, commands["select.placements"], tr("Select All"));
    addCommandButton(*m_buttons, commands["prefab.replace"], tr("Replace…"));
    auto& row = *static_cast<QBoxLayout*>(m_overrideRow->layout());
    addCommandButton(row, commands["prefab.revert"], tr("Revert"));
    addCommandButton(row, commands["prefab.apply"], tr("Apply"));
}

// Dragging a large placement about changes none of its parts, and must not compare them all at each move.
void PrefabSummary::follow(const ChangeSet& changes) {
    const auto isPart = [this](NodeId id) {
        const Node* node = m_document.scene().nodes.find(id);
        return node && node->origin;
    };
    const bool mayMatter = changes.tree || changes.roles || !changes.prefabs.empty() || !changes.animations.empty() ||
                           std::ranges::any_of(changes.nodes, isPart);
    if (mayMatter && !changes.playback)
        refresh();
}

void PrefabSummary::refresh() {
    const Scene& scene = m_document.scene();
    const NodeId active = m_document.selection().active();
    const NodeId placement = placementFor(scene, active);
    // The bar over the viewport says all that there is to say about the open prefab.
    const bool isShown = placement && placement != m_document.openedPlacement();
    setVisible(isShown);
    if (!isShown)
        return;
    const PrefabId id = scene.nodes[placement].prefab;
    const QString title = placement == active ? tr("Prefab “%1”, %2") : tr("Part of “%1”, %2");
    m_title->setText(title.arg(scene.prefabs[id].name, placedTimesText(m_document, id)));
    m_title->setToolTip(asToolTip(m_title->text()));
    showOverrides();
}

void PrefabSummary::showOverrides() {
    const auto [overrides, additions] = differencesBelow(m_document, m_document.selection().active());
    QStringList texts;
    if (overrides > 0)
        texts.append(overrides == 1 ? tr("1 override") : tr("%L1 overrides").arg(overrides));
    if (additions > 0)
        texts.append(tr("%L1 added").arg(additions));
    m_overrides->setText(texts.join(", "));
    m_overrideRow->setVisible(!texts.isEmpty());
}

} // namespace diorama
