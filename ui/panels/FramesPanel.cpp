#include "ui/panels/FramesPanel.h"

#include "core/edit/TransformEdits.h"
#include "ui/panels/ReportView.h"
#include "ui/widgets/ChoiceBox.h"
#include "ui/widgets/NumberField.h"
#include "ui/widgets/PlainText.h"
#include "ui/workspace/StepTitles.h"

#include <QBoxLayout>
#include <QPushButton>

namespace diorama {

FramesPanel::FramesPanel(Workspace& workspace, ViewportArea& viewports)
    : m_workspace(workspace), m_viewports(viewports), m_hint(hintLabel()), m_report(new ReportView(tr("Matrices"))),
      m_turner(createTurner()) {
    m_hint->setAlignment(Qt::AlignTop);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_hint);
    layout->addWidget(m_turner);
    layout->addWidget(m_report, 1);
    connect(&workspace.document, &Document::changed, this, &FramesPanel::refresh);
    connect(&workspace.document, &Document::selectionChanged, this, &FramesPanel::refresh);
    connect(&viewports, &ViewportArea::changed, this, &FramesPanel::refresh);
}

NodeId FramesPanel::other() const {
    const std::vector<NodeId>& ids = m_workspace.selected();
    return ids.size() > 1 ? ids[ids.size() - 2] : NodeId();
}

QWidget* FramesPanel::createAngleField() {
    auto* field = new NumberField(0.5, "°");
    field->setAccessibleName(tr("Angle to rotate by"));
    field->setValue(m_degrees);
    connect(field, &NumberField::entered, this, [this, field](const NumberChange& typed) {
        m_degrees = typed(m_degrees);
        field->setValue(m_degrees);
    });
    connect(field, &NumberField::dragged, this, [this, field](double offset) {
        m_draggedDegrees = offset;
        field->setValue(m_degrees + offset);
    });
    connect(field, &NumberField::dragEnded, this, [this, field](bool accepted) {
        if (accepted)
            m_degrees += m_draggedDegrees;
        field->setValue(m_degrees);
    });
    return field;
}

void FramesPanel::turnAboutOther(int axis) {
    m_workspace.edit(stepTitle(tr("Rotate"), m_workspace.scene(), m_workspace.selected()), [&](Transaction& edit) {
        const NodeId id = m_workspace.document.selection().active();
        const Vec3 direction = orientationOf(edit.poses().matrix(other()))[axis];
        if (!edit.poses().isLocked(id))
            transformNodes(edit, {&id, 1}, rotationAbout(direction, m_degrees), edit.poses().position(other()));
    });
}

QWidget* FramesPanel::createTurner() {
    auto* axis = new ChoiceBox;
    axis->addItems({tr("About its X"), tr("About its Y"), tr("About its Z")});
    axis->setCurrentIndex(1);
    axis->setAccessibleName(tr("Axis of the other object"));
    QWidget* angle = createAngleField();
    auto* turn = new QPushButton(tr("Rotate"));
    turn->setAccessibleName(tr("Rotate about the other object"));
    connect(turn, &QPushButton::clicked, this, [this, axis] { turnAboutOther(axis->currentIndex()); });

    auto* turner = new QWidget;
    auto* row = new QHBoxLayout(turner);
    row->setContentsMargins(10, 0, 8, 8);
    row->addWidget(axis, 3);
    row->addWidget(angle, 2);
    row->addWidget(turn);
    return turner;
}

QString FramesPanel::hintText() const {
    const NodeId id = m_workspace.document.selection().active();
    if (!id)
        return tr("Select an object to see its matrices.");
    if (!other())
        return tr("Select a second object to see the matrix between the two frames.");
    const auto shortName = [this](NodeId node) { return m_workspace.scene().nodes[node].name.left(40); };
    return tr("Rotate “%1” about an axis of “%2”:").arg(shortName(id), shortName(other()));
}

void FramesPanel::refresh() {
    if (!isVisible())
        return;
    const Scene& scene = m_workspace.scene();
    const Poses& poses = m_workspace.document.poses();
    const NodeId id = m_workspace.document.selection().active();
    const View view = m_viewports.active().view();
    m_turner->setVisible(bool(other()));
    m_hint->setText(hintText());
    std::vector<ReportSection> sections;
    if (other())
        sections.push_back({tr("From %1 to %2").arg(scene.nodes[id].name, scene.nodes[other()].name),
                            {{tr("Between"), matrixText(safeInverse(poses.matrix(other())) * poses.matrix(id))}}});
    if (id)
        sections.push_back({scene.nodes[id].name,
                            {{tr("Local"), matrixText(scene.nodes[id].transform.matrix())},
                             {tr("World"), matrixText(poses.matrix(id))},
                             {tr("Model-view"), matrixText(view.worldToEye() * poses.matrix(id))}}});
    sections.push_back(
        {tr("Viewport"),
         {{tr("View"), matrixText(view.worldToEye())}, {tr("Projection"), matrixText(view.projection())}}});
    m_report->showReport(sections);
}

void FramesPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

} // namespace diorama
