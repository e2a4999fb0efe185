#pragma once

#include "ui/library/Tile.h"
#include "ui/placing/PlacingTool.h"
#include "ui/tools/ViewportArea.h"

namespace diorama {

/// Does with tiles what the user asks: starts the tool that places one, drops them, or swaps the selection for one.
/// A file is read by a job first.
class TileUses : public QObject {
    Q_OBJECT

public:
    TileUses(Workspace& workspace, ViewportArea& viewports);

    Workspace& workspace() const { return m_workspace; }
    /// The tile's prefab, or a null id if the scene does not have one.
    PrefabId prefabOf(const Tile& tile) const;

    /// Starts the tool for a tile, and gives the viewport the focus.
    void choose(const Tile& tile);
    /// Starts the tool only for its ghost, so a file that cannot be read is not reported.
    void chooseForDrag(const Tile& tile);
    /// Ends that tool, and gives back any that it took the place of, such as the scatter brush.
    void abandonDrag();
    /// Ends the tool, or keeps it from starting if its file is still being read.
    void endTool();
    /// Places the models among the tiles in a row from that pixel, as one undo step, or applies images.
    void drop(const std::vector<Tile>& tiles, Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers);
    void replaceSelectionWith(const Tile& tile);

    /// What the placing tool holds, or null if that is not the current tool.
    const Placeable* inHand() const;
    /// Sets the unit of the file in hand, and remembers it until the editor closes.
    void setUnit(double metres);

Q_SIGNALS:
    void inHandChanged();

private:
    /// A file that a job reads. Jobs run in order, so a later one finds what an earlier one has left here.
    struct Reading {
        QString path;
        QString stamp;
        std::optional<Placeable> placeable = {};
    };
    using Then = std::function<void(std::vector<Placeable>)>;

    /// Calls `then` at once if the scene has a prefab for each tile, and otherwise once their files have been read.
    void load(const std::vector<Tile>& tiles, bool reportsErrors, const Then& then);
    void startTool(const Tile& tile, bool reportsErrors);
    void takeTool(Placeable placeable);
    void placeInRow(const std::vector<Placeable>& placeables, const Aim& aim, Qt::KeyboardModifiers modifiers);
    void tellOfGuessedUnit(const Placeable& placeable);
    void followPrefabInHand();
    PlacingTool* placingTool() const;

    Workspace& m_workspace;
    ViewportArea& m_viewports;
    std::shared_ptr<ModalTool> m_toolBeforeDrag;
    std::shared_ptr<Reading> m_lastReading;
    QHash<QString, double> m_chosenUnits; ///< By path.
    int m_toolChanges = 0;                ///< A tool whose file arrives after this has changed is no longer wanted.
};

} // namespace diorama
