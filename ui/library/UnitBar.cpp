#include "ui/library/UnitBar.h"

#include "core/io/SceneFile.h"
#include "core/property/Units.h"
#include "ui/library/TilePainter.h"
#include "ui/widgets/ChoiceBox.h"
#include "ui/widgets/PlainText.h"

#include <QBoxLayout>

namespace diorama {

UnitBar::UnitBar(TileUses& uses) : m_uses(uses), m_size(new ElidedLabel), m_unit(new ChoiceBox) {
    m_size->setFont(tileFont(font()));
    m_size->setAccessibleName(tr("Size of the model"));
    m_unit->setAccessibleName(tr("Unit of the model"));
    m_unit->setToolTip(tr("Unit of the file"));
    m_unit->setMinimumContentsLength(6);
    m_unit->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_unit->addItem(tr("Metres"), 1.0);
    m_unit->addItem(tr("Centimetres"), 0.01);
    m_unit->addItem(tr("Millimetres"), 0.001);
    m_unit->addItem(tr("Inches"), 0.0254);
    m_unit->addItem(tr("Feet"), 0.3048);
    m_unit->setSizeAdjustPolicy(QComboBox::AdjustToContents);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 3, 6, 3);
    row->setSpacing(4);
    row->addWidget(m_size, 1);
    row->addWidget(m_unit);
    connect(m_unit, &QComboBox::activated, this, [this] { m_uses.setUnit(m_unit->currentData().toDouble()); });
    connect(&uses, &TileUses::inHandChanged, this, &UnitBar::refresh);
    hide();
}

void UnitBar::refresh() {
    const Placeable* placeable = m_uses.inHand();
    setVisible(placeable && !placeable->base.bounds().isEmpty());
    if (isHidden())
        return;
    const Unit unit = unitOf(m_uses.workspace().scene().world.lengthUnit);
    const Vec3 size = placeable->base.bounds().size() * placeable->scale() / unit.size;
    const auto side = [&](int axis) { return QLocale().toString(toDigits(size[axis], 2), 'g', 6); };
    m_size->setText(QString("%1 × %2 × %3 %4").arg(side(0), side(1), side(2), unit.symbol));
    m_size->setToolTip(tr("Width, height and depth"));
    m_unit->setVisible(!placeable->path.isEmpty() && !isSceneFile(placeable->path));
    m_unit->setCurrentIndex(m_unit->findData(placeable->unit));
}

} // namespace diorama
