#pragma once

#include "ui/viewport/Viewport.h"

#include <QMimeData>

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

/// Handles what is dropped on a viewport. A material or an image is put on the mesh under the cursor, and other files
/// are passed on.
class ViewportDrops : public QObject {
    Q_OBJECT

public:
    explicit ViewportDrops(Viewport& viewport);

Q_SIGNALS:
    /// Emitted for anything but a single image. `spot` is the surface under the cursor, if there is one.
    void filesDropped(const QStringList& paths, const std::optional<diorama::Viewport::Spot>& spot);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool accepts(const QMimeData& data) const;
    void showTarget(const QDropEvent& event);
    void drop(const QDropEvent& event);
    void dropImage(const QString& path, const std::optional<Pick>& hit);

    Viewport& m_viewport;
};

} // namespace diorama
