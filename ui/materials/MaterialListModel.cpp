#include "ui/materials/MaterialListModel.h"

#include "core/presets/StarterScenes.h"
#include "ui/tools/ViewportDrops.h"
#include "ui/widgets/PlainText.h"

#include <QPixmap>

namespace diorama {

MaterialListModel::MaterialListModel(const Document& document, Painter painter, QObject* parent)
    : QAbstractListModel(parent), m_document(document), m_painter(std::move(painter)),
      m_ids(document.scene().materials.ids()) {
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &MaterialListModel::drawNextPreview);
    connect(&document, &Document::changed, this, &MaterialListModel::follow);
}

QModelIndex MaterialListModel::indexOf(MaterialId id) const {
    const auto found = std::ranges::lower_bound(m_ids, id);
    return found != m_ids.end() && *found == id ? index(int(found - m_ids.begin())) : QModelIndex();
}

QMimeData* MaterialListModel::mimeData(const QModelIndexList& indexes) const {
    return new MaterialDrag(m_document, materialAt(indexes.value(0)));
}

QVariant MaterialListModel::data(const QModelIndex& index, int role) const {
    const MaterialId id = materialAt(index);
    const QString& name = m_document.scene().material(id).name;
    if (role == Qt::DisplayRole)
        return name;
    if (role == Qt::ToolTipRole)
        return asToolTip(name);
    if (role != Qt::DecorationRole)
        return {};
    Preview& preview = m_previews[id];
    if (preview.isStale && !m_wanted.contains(id)) {
        m_wanted.insert(id);
        m_timer.start(0);
    }
    if (preview.icon.isNull()) {
        QPixmap blank(previewSide, previewSide);
        blank.fill(Qt::transparent);
        preview.icon = blank;
    }
    return preview.icon;
}

void MaterialListModel::follow(const ChangeSet& changes) {
    const Scene& scene = m_document.scene();
    if (changes.everything)
        m_previews.clear();
    const auto cameOrWent = [&](MaterialId id) { return scene.materials.contains(id) != indexOf(id).isValid(); };
    if (changes.everything || std::ranges::any_of(changes.materials, cameOrWent)) {
        beginResetModel();
        m_ids = scene.materials.ids();
        endResetModel();
    }
    const bool mayAffectAll = changes.world || !changes.textures.empty();
    const std::vector<MaterialId>& affected = mayAffectAll ? m_ids : changes.materials;
    for (const MaterialId id : affected) {
        m_previews[id].isStale = true;
        if (const QModelIndex row = indexOf(id); row.isValid())
            Q_EMIT dataChanged(row, row);
    }
}

void MaterialListModel::drawNextPreview() {
    if (m_wanted.empty())
        return;
    const MaterialId id = *m_wanted.begin();
    m_wanted.erase(id);
    m_timer.start(0);
    const QModelIndex row = indexOf(id);
    if (!row.isValid())
        return;
    const QImage image = m_painter(materialPreviewScene(m_document.scene(), id), previewSide);
    if (image.isNull())
        return;
    // Giving the selected state its own copy stops the style from tinting it.
    QIcon icon(QPixmap::fromImage(image));
    icon.addPixmap(QPixmap::fromImage(image), QIcon::Selected);
    m_previews[id] = {icon, false};
    Q_EMIT dataChanged(row, row);
}

} // namespace diorama
