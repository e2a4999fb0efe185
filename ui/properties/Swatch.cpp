#include "ui/properties/Swatch.h"

#include "ui/widgets/ColorButton.h"

#include <QPainter>

namespace diorama {

QIcon swatchOf(const Scene& scene, MaterialId id) {
    constexpr int side = 32;
    const Material& material = scene.material(id);
    QImage face(side, side, QImage::Format_RGB32);
    face.fill(screenColorOf(material.diffuse, scene.world.colorSpace));
    if (const Texture* texture = scene.textures.find(material.map(MapSlot::Diffuse))) {
        QPainter painter(&face);
        painter.setCompositionMode(QPainter::CompositionMode_Multiply);
        painter.drawImage(0, 0, (texture->image ? texture->image : placeholderImage())->pixels.scaled(side, side));
    }

    QPixmap swatch(side, side);
    swatch.fill(Qt::transparent);
    QPainter painter(&swatch);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QColor(128, 128, 128, 160), 2));
    painter.setBrush(face);
    painter.drawRoundedRect(QRect(1, 1, side - 2, side - 2), 6, 6);
    painter.end();

    // Giving the selected state its own copy stops the style from tinting it.
    QIcon icon(swatch);
    icon.addPixmap(swatch, QIcon::Selected);
    return icon;
}

} // namespace diorama
