#include "ui/files/ImportBar.h"

#include "core/edit/TransformEdits.h"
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
    for (const auto& [name, metres] :
         {std::pair(tr("Metres"), 1.0), std::pair(tr("Centimetres"), 0.01), std::pair(tr("Millimetres"), 0.001),
          std::pair(tr("Inches"), 0.0254), std::pair(tr("Feet"), 0.3048)})
        m_unit->addItem(name, metres);
    m_up->addItems({tr("Y is up"), tr("Z is up")});
    auto *centre = new QPushButton(tr("Centre", "verb")), *ground = new QPushButton(tr("Put on Ground"));
    auto* closer = iconButton("close", tr("Keep it as it is"));
    m_size->setAccessibleName(tr("Imported size"));
    m_unit->setMinimumContentsLength(8);
    m_up->setMinimumContentsLength(5);

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(10, 4, 6, 8);
    layout->setSpacing(4);
    layout->addWidget(m_size, 0, 0, 1, 4);
    layout->addWidget(closer, 0, 4);
    const std::pair<QWidget*, QString> controls[] = {{m_unit, tr("Unit of the file")},
                                                     {m_up, tr("Up axis of the file")},
                                                     {centre, centre->text()},
                                                     {ground, ground->text()}};
    for (const auto& control : controls) {
        control.first->setAccessibleName(control.second);
        control.first->setToolTip(control.second);
        control.first->setFocusPolicy(Qt::TabFocus);
        layout->addWidget(control.first, 1, int(&control - controls), 1, control.first == ground ? 2 : 1);
    }

    connect(closer, &QToolButton::clicked, this, &QWidget::hide);
    connect(m_unit, &QComboBox::activated, this, [this] {
        const double factor =
            m_unit->currentData().toDouble() / std::exchange(m_metres, m_unit->currentData().toDouble());
        adjust(tr("Change Unit"),
               [&](Transaction& edit) { scaleNodes(edit, m_roots, Vec3(factor), Mat3(1), m_anchor); });
    });
    connect(m_up, &QComboBox::activated, this, [this](int index) {
        const double degrees = 90.0 * (int(std::exchange(m_isZUp, index == 1)) - index);
        adjust(tr("Change Up Axis"), [&](Transaction& edit) {
            transformNodes(edit, m_roots, rotationAbout({1, 0, 0}, degrees), m_anchor);
        });
    });
    connect(centre, &QPushButton::clicked, this, [this] {
        adjust(tr("Centre", "verb"),
               [this](Transaction& edit) { translateNodes(edit, m_roots, bounds().center() * Vec3(-1, 0, -1)); });
    });
    connect(ground, &QPushButton::clicked, this, [this] {
        adjust(tr("Put on Ground"), [this](Transaction& edit) {
            translateNodes(edit, m_roots, {0, -bounds().min.y, 0});
        });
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

Box ImportBar::bounds() const {
    return measure(m_workspace.scene(), m_workspace.document.poses(), m_roots).bounds;
}

void ImportBar::offer(const std::vector<NodeId>& roots, const Vec3& anchor) {
    m_anchor = anchor;
    m_roots = roots;
    m_metres = 1;
    m_isZUp = false;
    m_unit->setCurrentIndex(0);
    m_up->setCurrentIndex(0);
    showSize();
}

void ImportBar::adjust(const QString& title, const std::function<void(Transaction&)>& change) {
    ++m_step;
    m_workspace.edit(title, change);
    showSize();
    Q_EMIT adjusted(m_roots);
}

void ImportBar::showSize() {
    m_step = m_workspace.document.history().index();
    const Box box = bounds();
    setVisible(!box.isEmpty());
    if (box.isEmpty())
        return;
    const auto side = [&](int axis) { return QString::number(box.size()[axis], 'g', 4); };
    m_size->setText(tr("%1 m wide, %2 m high and %3 m deep — %4")
                        .arg(side(0), side(1), side(2), m_workspace.scene().nodes[m_roots.front()].name));
    setGeometry({QPoint(10, 10), QSize(sizeHint().boundedTo({460, 200}))});
}

} // namespace diorama
