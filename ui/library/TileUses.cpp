#include "ui/library/TileUses.h"

#include "core/Error.h"
#include "core/edit/PrefabFileEdits.h"
#include "core/io/packed/PackedPath.h"
#include "core/platform/Files.h"
#include "core/verbs/PrefabVerbs.h"
#include "ui/placing/ImageTool.h"
#include "ui/textures/ImageUses.h"

namespace diorama {

TileUses::TileUses(Workspace& workspace, ViewportArea& viewports) : m_workspace(workspace), m_viewports(viewports) {
    connect(&viewports.tools(), &Tools::changed, this, [this] {
        ++m_toolChanges;
        Q_EMIT inHandChanged();
    });
    connect(&workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        if (!changes.prefabs.empty() && inHand())
            QTimer::singleShot(0, this, &TileUses::followPrefabInHand);
    });
}

PrefabId TileUses::prefabOf(const Tile& tile) const {
    if (!tile.path.isEmpty())
        return findPrefabOfFile(m_workspace.scene(), tile.path);
    return {m_workspace.document.findByKey(Owner::Prefab, tile.prefabKey)};
}

PlacingTool* TileUses::placingTool() const {
    return dynamic_cast<PlacingTool*>(m_viewports.tools().modal.get());
}

const Placeable* TileUses::inHand() const {
    return placingTool() ? &placingTool()->placeable() : nullptr;
}

void TileUses::load(const std::vector<Tile>& tiles, bool reportsErrors, const Then& then) {
    std::vector<std::shared_ptr<Reading>> readings;
    QString unread;
    for (const Tile& tile : tiles) {
        if (const PrefabId id = prefabOf(tile)) {
            readings.push_back(std::make_shared<Reading>(Reading{tile.path, {}, placeableOf(m_workspace.scene(), id)}));
        } else if (!tile.path.isEmpty()) {
            const QString stamp = stampOf(fileOnDisk(tile.path));
            if (!m_lastReading || m_lastReading->path != tile.path || m_lastReading->stamp != stamp)
                m_lastReading = std::make_shared<Reading>(Reading{tile.path, stamp});
            readings.push_back(m_lastReading);
            unread = tile.path;
        }
    }
    const auto finish = [self = QPointer(this), readings, then] {
        if (!self || readings.empty())
            return;
        std::vector<Placeable> placeables;
        for (const std::shared_ptr<Reading>& reading : readings) {
            Placeable& placeable = placeables.emplace_back(*reading->placeable);
            placeable.unit = self->m_chosenUnits.value(placeable.path, placeable.unit);
        }
        then(std::move(placeables));
    };
    if (unread.isEmpty()) {
        finish();
        return;
    }
    m_workspace.jobs.start(tr("Loading %1").arg(fileNameOf(unread)),
                           [readings, reportsErrors, finish](Progress& progress) -> Jobs::Finish {
                               try {
                                   for (const std::shared_ptr<Reading>& reading : readings)
                                       if (!reading->placeable)
                                           reading->placeable = loadPlaceable(reading->path, progress);
                               } catch (const Error&) {
                                   if (reportsErrors)
                                       throw;
                                   return [] {};
                               }
                               return finish;
                           });
}

void TileUses::choose(const Tile& tile) {
    // A file that was read before may have had its materials or images changed since.
    m_lastReading = nullptr;
    startTool(tile, true);
    m_viewports.active().setFocus();
}

void TileUses::chooseForDrag(const Tile& tile) {
    m_toolBeforeDrag = m_viewports.tools().modal;
    startTool(tile, false);
}

void TileUses::abandonDrag() {
    endTool();
    if (m_toolBeforeDrag)
        m_viewports.tools().take(std::exchange(m_toolBeforeDrag, nullptr));
}

void TileUses::startTool(const Tile& tile, bool reportsErrors) {
    endTool();
    if (tile.isPicture()) {
        m_viewports.tools().take(std::make_shared<ImageTool>(tile.path, tile.kind == TileKind::Sky));
        return;
    }
    load({tile}, reportsErrors, [this, askedAt = m_toolChanges](std::vector<Placeable> placeables) {
        if (m_toolChanges == askedAt)
            takeTool(std::move(placeables.front()));
    });
}

void TileUses::takeTool(Placeable placeable) {
    m_viewports.tools().take(std::make_shared<PlacingTool>(m_workspace, m_viewports.tools(), std::move(placeable)));
}

void TileUses::endTool() {
    ++m_toolChanges;
    m_viewports.tools().endModal();
}

void TileUses::followPrefabInHand() {
    const Placeable* placeable = inHand();
    if (!placeable || placeable->file || m_workspace.document.isEditing())
        return;
    const PrefabId id = placeable->prefabIn(m_workspace.scene());
    if (!id) {
        endTool();
        return;
    }
    if (m_workspace.scene().prefabs[id].parts == placeable->parts)
        return;
    Placeable fresh = placeableOf(m_workspace.scene(), id);
    fresh.unit = placeable->unit;
    takeTool(std::move(fresh));
}

void TileUses::setUnit(double metres) {
    if (!placingTool())
        return;
    placingTool()->setUnit(metres);
    m_chosenUnits.insert(inHand()->path, metres);
    m_viewports.active().setFocus();
    Q_EMIT inHandChanged();
}

void TileUses::drop(const std::vector<Tile>& tiles, Viewport& viewport, QPointF pixel,
                    Qt::KeyboardModifiers modifiers) {
    m_toolBeforeDrag.reset();
    endTool();
    viewport.setFocus();
    if (tiles.size() == 1 && tiles.front().isPicture()) {
        ImageTool(tiles.front().path, tiles.front().kind == TileKind::Sky).applyAt(viewport, pixel);
        return;
    }
    if (std::ranges::all_of(tiles, &Tile::isPicture)) {
        QStringList paths;
        for (const Tile& tile : tiles)
            paths.append(tile.path);
        useDroppedImages(m_workspace, paths, {.part = viewport.meshAt(pixel)});
        return;
    }
    std::vector<Tile> models = tiles;
    if (std::erase_if(models, [](const Tile& tile) { return tile.isPicture(); }) > 0)
        Q_EMIT m_workspace.announced(tr("Drop images and skies apart from models."));
    m_workspace.document.cancelEditing();
    // What is dropped on the sky stands below the middle of the view.
    const Aim fallback{
        .spot = {viewport.camera().target() * Vec3(1, 0, 1), {0, 1, 0}}, .mesh = {}, .vertex = {}, .pixelSize = 0.01};
    load(models, true,
         [this, modifiers, aim = aimAt(viewport, pixel, true).value_or(fallback)](
             const std::vector<Placeable>& placeables) { placeInRow(placeables, aim, modifiers); });
}

void TileUses::tellOfGuessedUnit(const Placeable& placeable) {
    if (!placeable.file || placeable.unit == 1 || m_chosenUnits.contains(placeable.path))
        return;
    Q_EMIT m_workspace.announced(
        tr("“%1” was too large to be in metres, so it was scaled down. Click its tile to choose its unit.")
            .arg(placeable.name));
}

void TileUses::placeInRow(const std::vector<Placeable>& placeables, const Aim& aim, Qt::KeyboardModifiers modifiers) {
    for (const Placeable& placeable : placeables)
        tellOfGuessedUnit(placeable);
    PlacingTool first(m_workspace, m_viewports.tools(), placeables.front());
    const Stance stance = first.finder().at(aim, modifiers);
    if (placeables.size() == 1) {
        first.placeAt(stance);
        return;
    }
    m_workspace.edit(tr("Place %1 Models").arg(placeables.size()), [&](Transaction& edit) {
        std::vector<NodeId> placed;
        double edge = stance.pose.position.x - first.finder().footprint().size.x / 2;
        for (const Placeable& placeable : placeables) {
            const Footprint footprint = placeable.base.footprint(placeable.scale());
            Transform pose{.position = stance.pose.position};
            pose.position.x = withoutNoise(edge + footprint.size.x / 2 - footprint.middle.x);
            edge += footprint.size.x;
            placed.push_back(placeable.place(edit, {&pose, 1}).front());
        }
        edit.select(Selection(placed));
    });
}

void TileUses::replaceSelectionWith(const Tile& tile) {
    endTool();
    load({tile}, true, [this, selected = m_workspace.selected()](const std::vector<Placeable>& placeables) {
        // Objects may have been deleted while the file was read.
        const std::vector<NodeId> nodes = m_workspace.scene().topmost(selected);
        if (nodes.empty())
            return;
        const Placeable& placeable = placeables.front();
        tellOfGuessedUnit(placeable);
        m_workspace.edit(tr("Replace With %1").arg(placeable.name), [&](Transaction& edit) {
            runVerb(edit, verbs::ReplaceWith{nodes, placeable.findOrAddPrefab(edit)});
        });
    });
}

} // namespace diorama
