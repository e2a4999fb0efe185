#pragma once

#include "ui/viewport/Viewport.h"

class QGridLayout;

namespace diorama {

/// The middle of the window: one viewport or four, each with its controls, and the tools that they share.
class ViewportArea : public QWidget {
    Q_OBJECT

public:
    explicit ViewportArea(Workspace& workspace);
    ~ViewportArea() override;

    Tools& tools() { return m_tools; }
    /// The viewport that commands act on, which is the one that last had the focus.
    Viewport& active() const { return *m_active; }
    /// The viewport that is always there.
    Viewport& main() const { return *m_viewports.front(); }
    /// The one viewport or the four, starting with the main one.
    std::vector<Viewport*> shown() const { return m_showsFour ? m_viewports : std::vector{&main()}; }
    bool showsFour() const { return m_showsFour; }
    void setShowsFour(bool showsFour);

Q_SIGNALS:
    /// A view moved, the tools changed, another viewport became the active one, or its hint changed.
    void changed();
    void menuRequested(QPoint globalPosition);
    /// As ViewportDrops::filesDropped().
    void filesDropped(const QStringList& paths, const std::optional<diorama::Viewport::Spot>& spot);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Viewport& addViewport(int row, int column);
    void activate(Viewport& viewport);

    Workspace& m_workspace;
    Tools m_tools;
    QGridLayout* m_layout;
    std::vector<Viewport*> m_viewports;
    Viewport* m_active = nullptr;
    bool m_showsFour = false;
};

} // namespace diorama
