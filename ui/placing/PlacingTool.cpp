#include "ui/placing/PlacingTool.h"

#include "core/Text.h"
#include "ui/keyboard/KeyPlaces.h"
#include "ui/placing/PlacingDrag.h"
#include "ui/placing/TileLayer.h"

#include <QKeyEvent>

namespace diorama {

PlacingTool::PlacingTool(Workspace& workspace, const Tools& tools, Placeable placeable)
    : m_workspace(workspace), m_tools(tools), m_placeable(std::move(placeable)), m_ghost(m_placeable) {
    connect(&workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        m_laid.reset();
        if (!changes.meshes.empty())
            m_bases.clear();
    });
    connect(&workspace.document, &Document::openedPlacementChanged, this, [this] { m_laid.reset(); });
}

StanceFinder PlacingTool::finder() {
    if (!m_laid)
        m_laid.emplace(m_workspace.document, m_bases);
    return {m_placeable, m_turn, m_tools, m_workspace.scene(), *m_laid};
}

void PlacingTool::placeAt(const Stance& stance) {
    m_workspace.document.cancelEditing();
    const QString title = Text::tr("Place %1").arg(m_placeable.name);
    if (!stance.fillsCell) {
        m_workspace.edit(
            title, [&](Transaction& edit) { edit.select(Selection(m_placeable.place(edit, {&stance.pose, 1}))); });
        return;
    }
    const TileLayer layer(finder(), *stance.grid);
    m_workspace.edit(title, [&](Transaction& edit) { layer.lay(edit, {&stance.cell, 1}, m_turn); });
}

void PlacingTool::hover(Viewport& viewport, std::optional<QPointF> pixel, Qt::KeyboardModifiers modifiers) {
    const std::optional<Aim> aim = pixel ? aimAt(viewport, *pixel, false) : std::nullopt;
    if (!aim) {
        m_ghost.hide();
        return;
    }
    Transform pose = finder().at(*aim, modifiers).pose;
    pose.scale = Vec3(m_placeable.scale());
    m_ghost.show(viewport, pose);
}

DragPtr PlacingTool::press(Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) {
    // A dialog's preview is cancelled first, so that nothing is stood on an object that goes with it.
    m_workspace.document.cancelEditing();
    const std::optional<Aim> aim = aimAt(viewport, pixel, true);
    if (aim)
        return startPlacingDrag(*this, viewport, pixel, *aim, modifiers);
    Q_EMIT m_workspace.announced(Text::tr("Point at the ground or at a surface."));
    return nullptr;
}

bool PlacingTool::wantsKey(const QKeyEvent& event) const {
    const bool typesLatinLetter = event.key() >= Qt::Key_A && event.key() <= Qt::Key_Z;
    const int key = typesLatinLetter ? event.key() : keyByPlace(event);
    return key == Qt::Key_R &&
           !event.modifiers().testAnyFlags(Qt::AltModifier | Qt::MetaModifier | Qt::ControlModifier);
}

void PlacingTool::takeKey(const QKeyEvent& event) {
    const double step = event.modifiers().testFlag(Qt::ShiftModifier) ? m_tools.angleStep : 90;
    m_turn = std::remainder(m_turn + step, 360) + 0.0;
}

QString PlacingTool::hint() const {
    return Text::tr("Click: place    Drag: lay tiles, with Shift: a rectangle    R: turn, with Shift: a little    "
                    "Ctrl: snap    Esc: end");
}

} // namespace diorama
