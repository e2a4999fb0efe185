#pragma once

#include "ui/library/Thumbnails.h"

#include <QWidget>

class QAbstractButton;

namespace diorama {

class Commands;
class SceneFiles;
class Workspace;

/// The card at the foot of the viewport that offers the recent scenes, the examples and the tutorial. It never takes
/// the focus, and deletes itself as soon as the user selects, edits or opens anything.
class StartCard : public QWidget {
    Q_OBJECT

public:
    StartCard(Workspace& workspace, SceneFiles& files, const Commands& commands, QWidget& viewports);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// It is null if there are no recent scenes.
    QLayout* createRecentRow(SceneFiles& files);
    void showThumbnails();
    /// Centres it, with as many of the recent scenes as fit.
    void arrange();

    Thumbnails m_thumbnails;
    std::vector<std::pair<Tile, QAbstractButton*>> m_recent;
};

} // namespace diorama
