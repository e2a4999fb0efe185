#pragma once

#include "ui/viewport/Viewport.h"

class QGridLayout;

namespace diorama {

/// One viewport, or four. Commands go to the one that was clicked last.
class ViewportArea : public QWidget {
    Q_OBJECT

public:
    explicit ViewportArea(Workspace& workspace);
    ~ViewportArea() override;

    Tools& tools() { return m_tools; }
    Viewport& active() const { return *m_active; }
    /// The one that is always there.
    Viewport& main() const { return *m_viewports.front(); }
    bool showsFour() const { return m_showsFour; }
    void setShowsFour(bool showsFour);

Q_SIGNALS:
    /// A view moved, another viewport became the active one, or its hint changed.
    void changed();
    void menuRequested(QPoint globalPosition);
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
