#include "ui/properties/OverrideMark.h"

#include "core/prefab/Membership.h"
#include "core/prefab/Placement.h"
#include "core/verbs/PrefabVerbs.h"
#include "ui/widgets/PlainText.h"

#include <QMenu>
#include <QPainter>

namespace diorama {

namespace {

constexpr int overrideMarkWidth = 13;

} // namespace

OverrideMark::OverrideMark(Workspace& workspace, const Property& property, QLabel& label)
    : QAbstractButton(&label), m_workspace(workspace), m_property(property), m_label(label) {
    setGeometry(label.width() - overrideMarkWidth, 0, overrideMarkWidth, label.height());
    setFocusPolicy(Qt::TabFocus);
    setAttribute(Qt::WA_Hover);
    setAccessibleName(tr("Override of %1").arg(property.label));
    setToolTip(tr("This differs from the prefab. Click to revert it, or to apply it to the prefab."));
    connect(this, &QAbstractButton::clicked, this, [this] {
        auto* menu = new QMenu(&m_label);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        addActionsTo(*menu);
        popUpUnder(*menu, *this);
    });
    hide();
}

bool OverrideMark::isOverriddenIn(NodeId id) const {
    const Scene& scene = m_workspace.scene();
    const Node* node = scene.nodes.find(id);
    // A value that a clip gives a part at this moment is not an override.
    if (!node || !node->origin || m_workspace.document.animator().driverOf(m_property, id.value))
        return false;
    // Only a link to another node needs all the parts of the placement to be found.
    if (linksToNode(m_property))
        return placementAround(scene, id).isOverridden(scene, id, m_property);
    const Scene& originals = scene.prefabs[scene.nodes[outermostPlacementOf(scene, id)].prefab].parts->tree;
    return m_property.get(scene, id.value) != m_property.get(originals, node->origin.value);
}

std::vector<NodeId> OverrideMark::overridingNodes() const {
    std::vector<NodeId> nodes;
    for (const uint32_t id : *m_ids)
        if (isOverriddenIn({id}))
            nodes.push_back({id});
    return nodes;
}

void OverrideMark::showNodes(const PropertyEditor::Ids& ids) {
    m_ids = ids;
    const bool isShown = std::ranges::any_of(*ids, [this](uint32_t id) { return isOverriddenIn({id}); });
    if (isShown == !isHidden())
        return;
    setVisible(isShown);
    m_label.setForegroundRole(isShown ? QPalette::Link : QPalette::WindowText);
    m_label.setContentsMargins(0, 0, isShown ? overrideMarkWidth : 0, 0);
    m_label.update();
}

void OverrideMark::addActionsTo(QMenu& menu) const {
    if (isHidden())
        return;
    const auto add = [&]<class Typed>(const QString& title, const Typed& /*verb*/) {
        menu.addAction(title, this, [this, title] {
            m_workspace.edit(title,
                             [this](Transaction& edit) { runVerb(edit, Typed{overridingNodes(), m_property.key}); });
        });
    };
    add(tr("Revert Override"), verbs::RevertOverrides());
    add(tr("Apply to Prefab"), verbs::ApplyOverrides());
}

void OverrideMark::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().link());
    const double radius = underMouse() || hasFocus() ? 5 : 3.5;
    painter.drawEllipse(QRectF(rect()).center(), radius, radius);
}

} // namespace diorama
