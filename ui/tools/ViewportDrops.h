#pragma once

#include "ui/viewport/Viewport.h"

#include <QMimeData>
#include <QPointer>

class QDropEvent;

namespace diorama {

/// The data of a drag that carries a material from the Materials panel.
struct MaterialDrag : QMimeData {
    MaterialDrag(const Document& document, MaterialId id) : document(document), id(id) {
        setData("application/x-diorama-material", {});
    }

    const Document& document;
    const MaterialId id;
};

/// The data of a drag that itself knows what to show in a viewport and what to do there, as tiles of the Library do.
class ViewportDrag : public QMimeData {
public:
    /// Any other viewport takes the drag for the files that it carries.
    virtual bool isFor(const Viewport& viewport) const = 0;
    virtual void hover(Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) const = 0;
    virtual void leave() const = 0;
    virtual void drop(Viewport& viewport, QPointF pixel, Qt::KeyboardModifiers modifiers) const = 0;
};

/// Handles what is dropped on a viewport. A material or images are put on the mesh under the cursor, and other files
/// are passed on.
class ViewportDrops : public QObject {
    Q_OBJECT

public:
    explicit ViewportDrops(Viewport& viewport);

Q_SIGNALS:
    /// Emitted for any files but images alone. `spot` is the surface under the cursor, if there is one.
    void filesDropped(const QStringList& paths, const std::optional<diorama::Viewport::Spot>& spot);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool accepts(const QMimeData& data) const;
    void showTarget(const QDropEvent& event);
    void drop(const QDropEvent& event);
    void passToGuest(const ViewportDrag& guest, const QDropEvent& event);

    Viewport& m_viewport;
    QPointer<const ViewportDrag> m_guest; ///< Set while such a drag is over the viewport.
};

} // namespace diorama
