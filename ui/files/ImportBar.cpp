#include "ui/files/ImportBar.h"

#include "core/edit/ImportEdits.h"
#include "core/edit/TransformEdits.h"
#include "core/property/Units.h"
#include "core/query/Statistics.h"
#include "ui/widgets/ChoiceBox.h"
#include "ui/widgets/PlainText.h"

#include <QGridLayout>
#include <QPushButton>
#include <QToolButton>

namespace diorama {

ImportBar::ImportBar(Workspace& workspace, QWidget* parent)
    : QWidget(parent), m_workspace(workspace), m_size(new ElidedLabel), m_unit(new ChoiceBox), m_up(new ChoiceBox) {
    setAutoFillBackground(true);
    setAttribute(Qt::WA_NoMousePropagation);
    m_unit->addItem(tr("Metres"), 1.0);
    m_unit->addItem(tr("Centimetres"), 0.01);
    m_unit->addItem(tr("Millimetres"), 0.001);
    m_unit->addItem(tr("Inches"), 0.0254);
    m_unit->addItem(tr("Feet"), 0.3048);
    m_up->addItems({tr("Y is up"), tr("Z is up")});
    auto* centre = new QPushButton(tr("Centre", "verb"));
    auto* ground = new QPushButton(tr("Put on Ground"));
    auto* closer = iconButton("close", tr("Keep it as it is"));
    m_size->setAccessibleName(tr("Imported size"));
    m_unit->setMinimumContentsLength(8);
    m_up->setMinimumContentsLength(5);

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(10, 4, 6, 8);
    layout->setSpacing(4);
    layout->addWidget(m_size, 0, 0, 1, 4);
    layout->addWidget(closer, 0, 4);
    const auto addControl = [layout](QWidget* control, const QString& name, int column, int columnSpan) {
        control->setAccessibleName(name);
        control->setToolTip(name);
        control->setFocusPolicy(Qt::TabFocus);
        layout->addWidget(control, 1, column, 1, columnSpan);
    };
    addControl(m_unit, tr("Unit of the file"), 0, 1);
    addControl(m_up, tr("Up axis of the file"), 1, 1);
    addControl(centre, centre->text(), 2, 1);
    addControl(ground, ground->text(), 3, 2);

    connect(closer, &QToolButton::clicked, this, &QWidget::hide);
    connect(m_unit, &QComboBox::activated, this, &ImportBar::applyUnit);
    connect(m_up, &QComboBox::activated, this, &ImportBar::applyUpAxis);
    connect(centre, &QPushButton::clicked, this, [this] {
        adjust(tr("Centre", "verb"),
               [this](Transaction& edit) { translateNodes(edit, m_roots, bounds().center() * Vec3(-1, 0, -1)); });
    });
    connect(ground, &QPushButton::clicked, this, [this] {
        adjust(tr("Put on Ground"),
               [this](Transaction& edit) { translateNodes(edit, m_roots, {0, -bounds().min.y, 0}); });
    });
    // Any other step of the history means that the user has moved on.
    connect(&workspace.document.history(), &QUndoStack::indexChanged, this, [this](int step) {
        if (step != m_step)
            hide();
    });
    connect(&workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        if (changes.tree)
            hide();
    });
    hide();
}

void ImportBar::applyUnit() {
    const double metres = m_unit->currentData().toDouble();
    const double factor = metres / m_metres;
    m_metres = metres;
    adjust(tr("Change Unit"), [&](Transaction& edit) { scaleNodes(edit, m_roots, Vec3(factor), Mat3(1), m_anchor); });
}

void ImportBar::applyUpAxis() {
    // A turn of -90° about X takes Z to Y.
    const bool isZUp = m_up->currentIndex() == 1;
    double degrees = 0;
    if (isZUp != m_isZUp)
        degrees = isZUp ? -90 : 90;
    m_isZUp = isZUp;
    adjust(tr("Change Up Axis"), [&](Transaction& edit) {
        const Box before = bounds();
        transformNodes(edit, m_roots, rotationAbout({1, 0, 0}, degrees), m_anchor);
        // The turn has stood the rows on top of each other.
        if (m_areSideBySide)
            standSideBySide(edit, m_roots, {before.center().x, before.min.y, before.center().z});
    });
}

Box ImportBar::bounds() const {
    return measure(m_workspace.scene(), m_workspace.document.poses(), m_roots).bounds;
}

std::pair<QString, Box> ImportBar::measured() const {
    const Scene& scene = m_workspace.scene();
    if (!m_areSideBySide)
        return {m_roots.empty() ? QString() : scene.nodes[m_roots.front()].name, bounds()};
    QString name;
    Box largestBox;
    for (const NodeId root : m_roots) {
        const Box box = measure(scene, m_workspace.document.poses(), {&root, 1}).bounds;
        if (!box.isEmpty() && (largestBox.isEmpty() || box.radius() > largestBox.radius())) {
            largestBox = box;
            name = scene.nodes[root].name;
        }
    }
    return {tr("the largest of %1: %2").arg(QString::number(m_roots.size()), name), largestBox};
}

void ImportBar::offer(const std::vector<NodeId>& roots, const Vec3& anchor, bool areSideBySide) {
    m_areSideBySide = areSideBySide;
    m_anchor = anchor;
    m_roots = roots;
    m_metres = 1;
    m_isZUp = false;
    m_unit->setCurrentIndex(0);
    m_up->setCurrentIndex(0);
    showSize();
}

void ImportBar::adjust(const QString& title, const std::function<void(Transaction&)>& change) {
    ++m_step; // The bar's own step must not hide it.
    m_workspace.edit(title, change);
    showSize();
    Q_EMIT adjusted(m_roots);
}

void ImportBar::showSize() {
    m_step = m_workspace.document.history().index();
    QString name;
    Box box;
    std::tie(name, box) = measured();
    setVisible(!box.isEmpty());
    if (box.isEmpty())
        return;
    const auto side = [&](int axis) { return lengthText(box.size()[axis], m_workspace.scene().world.lengthUnit, 4); };
    m_size->setText(tr("%1 wide, %2 high and %3 deep — %4").arg(side(0), side(1), side(2), name));
    setGeometry({QPoint(10, 10), QSize(sizeHint().boundedTo({460, 200}))});
}

} // namespace diorama
