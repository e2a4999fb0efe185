#pragma once

#include "ui/viewport/Viewport.h"

#include <QMimeData>

namespace diorama {

/// A material on its way from the Materials panel.
struct MaterialDrag : QMimeData {
    MaterialDrag(const Document& document, MaterialId id) : document(document), id(id) {
        setData("application/x-diorama-material", {});
    }

    const Document& document;
    const MaterialId id;
};

/// Lands a material or an image on the mesh under the cursor, and files on the surface there.
class ViewportDrops : public QObject {
    Q_OBJECT

public:
    explicit ViewportDrops(Viewport& viewport);

Q_SIGNALS:
    /// Files that are not images. With no surface there, `spot` is nothing.
    void filesDropped(const QStringList& paths, const std::optional<diorama::Viewport::Spot>& spot);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void dropImage(const QString& path, const std::optional<Pick>& hit);

    Viewport& m_viewport;
};

} // namespace diorama
