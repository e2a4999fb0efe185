#pragma once

#include "ui/scatter/FillPreview.h"
#include "ui/scatter/ScatterBrush.h"

#include <QScrollArea>

class QLabel;
class QPushButton;

namespace diorama {

class Commands;
class SettingField;
class ViewportArea;

/// The panel for scattering: the list of prefabs, the buttons that start the brush and Fill, and their settings. It
/// adds the commands "scatter.brush" and "scatter.fill".
class ScatterPanel : public QScrollArea {
    Q_OBJECT
public:
    ScatterPanel(Workspace& workspace, Commands& commands, ViewportArea& viewports);

    /// Shows the panel with this list in place of the one that it had. The files are read in the background.
    void scatterThese(const QStringList& files, const std::vector<PrefabId>& prefabs);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* createToolButtons();
    QWidget* createBrushSettings();
    QWidget* createFillSettings();
    void addCommands(Commands& commands);

    /// The mode of the brush, if that is the present tool.
    std::optional<ScatterBrush::Mode> brushMode() const;
    void toggleBrush(ScatterBrush::Mode mode);
    void startFill();
    void showFill();
    void refresh();

    Workspace& m_workspace;
    ViewportArea& m_viewports;
    std::shared_ptr<ScatterSetup> m_setup; ///< Shared with the brush, which may outlive the panel.
    FillPreview m_fill;

    QPushButton* m_paintButton = nullptr;
    QPushButton* m_eraseButton = nullptr;
    QPushButton* m_fillButton = nullptr;
    QWidget* m_brushSettings = nullptr;
    SettingField* m_radius = nullptr;
    QWidget* m_fillSettings = nullptr;
    SettingField* m_count = nullptr;
    QLabel* m_fillNote = nullptr;
    QPushButton* m_keepButton = nullptr;
};

} // namespace diorama
