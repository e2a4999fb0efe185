#include "ui/scatter/ScatterPanel.h"

#include "core/verbs/ScatterVerbs.h"
#include "ui/actions/Commands.h"
#include "ui/scatter/ScatterForm.h"
#include "ui/scatter/ScatterList.h"
#include "ui/scatter/ScatterSources.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/tools/ViewportArea.h"
#include "ui/widgets/PlainText.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QPointer>
#include <QPushButton>

namespace diorama {

namespace {

QPushButton* addScatterButton(QBoxLayout& row, const QString& text, const QString& toolTip) {
    auto* button = new QPushButton(text);
    button->setAccessibleName(text);
    button->setToolTip(toolTip);
    button->setFocusPolicy(Qt::TabFocus);
    row.addWidget(button, 1);
    return button;
}

} // namespace

ScatterPanel::ScatterPanel(Workspace& workspace, Commands& commands, ViewportArea& viewports)
    : m_workspace(workspace), m_viewports(viewports), m_setup(std::make_shared<ScatterSetup>(workspace.document)),
      m_fill(workspace, *m_setup) {
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new ScatterList(workspace, m_setup));
    layout->addWidget(createToolButtons());
    layout->addWidget(createBrushSettings());
    layout->addWidget(createFillSettings());
    layout->addWidget(new ScatterForm(*m_setup));
    layout->addStretch();

    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(tr("Scatter"));
    setAcceptDrops(true);
    addCommands(commands);

    connect(m_setup.get(), &ScatterSetup::changed, this, &ScatterPanel::refresh);
    connect(m_setup.get(), &ScatterSetup::changed, &viewports.tools(), &Tools::annotated);
    connect(&m_fill, &FillPreview::changed, this, &ScatterPanel::refresh);
    connect(&viewports.tools(), &Tools::changed, this, &ScatterPanel::refresh);
    refresh();
}

QWidget* ScatterPanel::createToolButtons() {
    auto* widget = new QWidget;
    auto* row = new QHBoxLayout(widget);
    row->setContentsMargins(10, 4, 5, 8);
    row->setSpacing(4);
    m_paintButton = addScatterButton(*row, tr("Paint", "verb"), tr("Drag over any surface to scatter there"));
    m_eraseButton = addScatterButton(*row, tr("Erase"), tr("Drag to take away placements of the listed prefabs"));
    m_fillButton =
        addScatterButton(*row, verbOf<verbs::Fill>().title, tr("Cover the selected surfaces, or the ground"));
    for (QPushButton* button : {m_paintButton, m_eraseButton, m_fillButton})
        button->setCheckable(true);

    connect(m_paintButton, &QPushButton::clicked, this, [this] { toggleBrush(ScatterBrush::Mode::Paint); });
    connect(m_eraseButton, &QPushButton::clicked, this, [this] { toggleBrush(ScatterBrush::Mode::Erase); });
    connect(m_fillButton, &QPushButton::clicked, this, [this] {
        if (m_fill.isShown())
            m_fill.cancel();
        else
            startFill();
    });
    return widget;
}

QWidget* ScatterPanel::createBrushSettings() {
    const auto setRadius = [this](std::optional<double> radius) {
        m_setup->radius = radius;
        Q_EMIT m_setup->changed();
    };
    const SettingField::Range range{ScatterSetup::minRadius, ScatterSetup::maxRadius, 0.01, "m",
                                    SettingField::Kind::Proportional};
    m_radius = new SettingField(tr("Brush radius"), range, setRadius);

    auto* section = new Section({});
    section->addRow(tr("Brush radius"), tr("The keys + and − change it too."), m_radius);
    m_brushSettings = section;
    return section;
}

QWidget* ScatterPanel::createFillSettings() {
    const Property& count = verbOf<verbs::Fill>().parameter("count");
    const auto setCount = [this](std::optional<double> wanted) {
        m_setup->fill.count = int(wanted.value_or(0));
        Q_EMIT m_setup->changed();
    };
    m_count = new SettingField(count.label, {1, count.maximum, count.step, {}, SettingField::Kind::Whole}, setCount);
    auto* section = new Section({});
    section->addRow(count.label, count.hint, m_count);
    addScatterSwitch(*section, *m_setup, "keepsClear", m_setup->fill.keepsClear);
    addScatterSwitch(*section, *m_setup, "addsGround", m_setup->fill.addsGround);

    m_fillNote = hintLabel();
    m_fillNote->setContentsMargins(10, 0, 5, 0);
    m_fillNote->setAccessibleName(tr("What is being filled"));

    auto* row = new QHBoxLayout;
    row->setContentsMargins(10, 6, 5, 8);
    row->setSpacing(4);
    m_keepButton = addScatterButton(*row, tr("Keep"), tr("Until you keep it, any other edit cancels the fill"));
    m_keepButton->setIcon(themedIcon("check"));
    connect(m_keepButton, &QPushButton::clicked, &m_fill, &FillPreview::keep);
    connect(addScatterButton(*row, tr("Cancel"), {}), &QPushButton::clicked, &m_fill, &FillPreview::cancel);

    m_fillSettings = new QWidget;
    auto* layout = new QVBoxLayout(m_fillSettings);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(section);
    layout->addWidget(m_fillNote);
    layout->addLayout(row);
    return m_fillSettings;
}

void ScatterPanel::addCommands(Commands& commands) {
    commands.add({.id = "scatter.brush", .text = tr("Scatter &Brush"), .icon = "scatter", .keys = "B", .run = [this] {
                      toggleBrush(ScatterBrush::Mode::Paint);
                  }});
    commands.add(
        {.id = "scatter.fill", .text = tr("Scatter to &Fill…"), .keys = "Shift+B", .run = [this] { startFill(); }});
}

void ScatterPanel::scatterThese(const QStringList& files, const std::vector<PrefabId>& prefabs) {
    m_fill.cancel();
    m_setup->chosen.prefabs.clear();
    m_setup->list(prefabs);
    listFilesForScattering(m_workspace, m_setup, files);
    Q_EMIT m_workspace.panelWanted("scatter");
}

std::optional<ScatterBrush::Mode> ScatterPanel::brushMode() const {
    const auto* brush = dynamic_cast<const ScatterBrush*>(m_viewports.tools().modal.get());
    return brush ? std::optional(brush->mode()) : std::nullopt;
}

void ScatterPanel::toggleBrush(ScatterBrush::Mode mode) {
    if (brushMode() == mode) {
        m_viewports.tools().endModal();
        return;
    }
    m_fill.cancel();
    Q_EMIT m_workspace.panelWanted("scatter");
    m_viewports.tools().take(std::make_shared<ScatterBrush>(m_setup, mode));
    m_viewports.active().setFocus();
}

void ScatterPanel::startFill() {
    m_viewports.tools().endModal();
    Q_EMIT m_workspace.panelWanted("scatter");
    // A job cannot finish during the preview. If the list's files are still being read, the fill queues behind them.
    if (m_workspace.jobs.isBusy() && m_setup->settings().prefabs.empty()) {
        m_workspace.jobs.start(m_fillButton->text(), [panel = QPointer(this)](Progress&) -> Jobs::Finish {
            return [panel] {
                if (panel)
                    panel->showFill();
            };
        });
        refresh();
        return;
    }
    showFill();
}

void ScatterPanel::showFill() {
    m_fill.start();
    m_count->setFocus();
}

void ScatterPanel::refresh() {
    const std::optional<ScatterBrush::Mode> mode = brushMode();
    m_paintButton->setChecked(mode == ScatterBrush::Mode::Paint);
    m_eraseButton->setChecked(mode == ScatterBrush::Mode::Erase);
    m_fillButton->setChecked(m_fill.isShown());

    m_brushSettings->setVisible(mode.has_value());
    m_radius->display(m_setup->brushRadius());

    // The focus would otherwise pass to the next field, and take the keys that are meant as shortcuts.
    if (!m_fill.isShown() && m_fillSettings->isAncestorOf(window()->focusWidget()))
        m_viewports.active().setFocus();
    m_fillSettings->setVisible(m_fill.isShown());
    m_count->display(m_setup->fill.count > 0 ? m_setup->fill.count : double(m_fill.count()));
    m_fillNote->setText(m_fill.note());
    m_keepButton->setEnabled(m_fill.count() > 0);
}

void ScatterPanel::dragEnterEvent(QDragEnterEvent* event) {
    dragMoveEvent(event);
}

void ScatterPanel::dragMoveEvent(QDragMoveEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(carriesThingsToScatter(*event->mimeData()));
}

void ScatterPanel::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    listDroppedForScattering(m_workspace, m_setup, *event->mimeData());
}

// With the panel closed, nothing would show that the fill has yet to be kept.
void ScatterPanel::hideEvent(QHideEvent* event) {
    if (!event->spontaneous())
        m_fill.cancel();
}

void ScatterPanel::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && m_fill.isShown())
        m_fill.cancel();
    else
        QScrollArea::keyPressEvent(event);
}

} // namespace diorama
