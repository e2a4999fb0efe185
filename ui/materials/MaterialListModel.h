#pragma once

#include "ui/workspace/Workspace.h"

#include <QAbstractListModel>
#include <QIcon>

#include <set>
#include <unordered_map>

namespace diorama {

/// Lists the scene's materials, each with a preview. A preview is drawn only after a view has asked for it, and one at
/// a time between other events, so that a long list never stalls the window.
class MaterialListModel : public QAbstractListModel {
    Q_OBJECT

public:
    /// Draws a scene through its camera, as a square whose side is in device-independent pixels. It returns a null
    /// image if it cannot draw yet.
    using Painter = std::function<QImage(const Scene&, int side)>;
    static constexpr int previewSide = 56;

    MaterialListModel(const Document& document, Painter painter, QObject* parent);

    MaterialId materialAt(const QModelIndex& index) const {
        return index.isValid() ? m_ids[index.row()] : MaterialId();
    }
    QModelIndex indexOf(MaterialId id) const;

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : int(m_ids.size()); }
    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractListModel::flags(index) | Qt::ItemIsDragEnabled;
    }
    QMimeData* mimeData(const QModelIndexList& indexes) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    struct Preview {
        QIcon icon;
        bool isStale = true;
    };

    void follow(const ChangeSet& changes);
    void drawNextPreview();

    const Document& m_document;
    Painter m_painter;
    std::vector<MaterialId> m_ids; ///< One for each row, in rising order.
    mutable std::unordered_map<MaterialId, Preview> m_previews;
    mutable std::set<MaterialId> m_wanted; ///< The materials whose previews wait to be drawn.
    mutable QTimer m_timer;
};

} // namespace diorama
