#include "ui/timeline/TimelinePanel.h"

#include "core/animation/Curves.h"
#include "ui/properties/PropertyForm.h"
#include "ui/timeline/TrackView.h"
#include "ui/widgets/ChoiceBox.h"
#include "ui/widgets/NumberField.h"
#include "ui/widgets/PlainText.h"

#include <QBoxLayout>
#include <QToolButton>

namespace diorama {

TimelinePanel::TimelinePanel(Workspace& workspace, const Commands& commands)
    : m_workspace(workspace), m_tracks(new TrackView(workspace)), m_clipPlanes(new ChoiceBox),
      m_interpolation(new ChoiceBox), m_time(new NumberField(0.01, "s")) {
    Playhead& playhead = workspace.playhead;
    QToolButton* settings = iconButton("settings", tr("Clip settings"));
    m_settings = settings;
    m_clipPlanes->setAccessibleName(tr("Clip"));
    m_clipPlanes->setPlaceholderText(tr("No clip"));
    m_clipPlanes->setMaximumWidth(220);
    m_time->setAccessibleName(tr("Time"));
    m_time->setFixedWidth(fontMetrics().horizontalAdvance("000.000 s") + 14);
    m_interpolation->addItems({tr("Step", "interpolation"), tr("Linear"), tr("Smooth")});
    m_interpolation->setAccessibleName(tr("Interpolation"));
    m_interpolation->setToolTip(tr("How the tracks of the selected keys go from key to key."));
    m_interpolation->setFixedWidth(
        std::max(fontMetrics().horizontalAdvance(tr("Smooth")), fontMetrics().horizontalAdvance(tr("Linear"))) + 44);

    auto* row = new QHBoxLayout;
    row->setContentsMargins(8, 0, 8, 4);
    row->setSpacing(2);
    const auto addButtons = [&](const QStringList& ids) {
        for (const QString& id : ids) {
            QToolButton* button = iconButton({}, commands[id]->iconText());
            button->setDefaultAction(commands[id]);
            row->addWidget(button);
        }
    };
    row->addWidget(m_clipPlanes, 3);
    row->addWidget(settings);
    addButtons({"clip.new", "clip.delete"});
    row->addStretch(1);
    addButtons({"time.start", "time.play", "time.stop"});
    row->addWidget(m_time);
    row->addStretch(1);
    row->addWidget(m_interpolation);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(row);
    layout->addWidget(m_tracks, 1);

    connect(m_clipPlanes, &QComboBox::activated, this,
            [this, &playhead] { playhead.setClip({m_clipPlanes->currentData().toUInt()}); });
    connect(settings, &QToolButton::clicked, this, [this, &playhead] {
        delete m_form;
        m_form = openFloatingForm(m_workspace, {{Owner::Animation, {playhead.clip().value}}}, tr("Clip Settings"),
                                  *m_settings);
    });
    connect(m_time, &NumberField::entered, this,
            [&playhead](const NumberChange& typed) { playhead.seek(typed(playhead.time())); });
    const auto draggedFrom = std::make_shared<std::optional<double>>();
    connect(m_time, &NumberField::dragged, this, [&playhead, draggedFrom](double offset) {
        playhead.seek(playhead.snapped(draggedFrom->emplace(draggedFrom->value_or(playhead.time())) + offset));
    });
    connect(m_time, &NumberField::dragEnded, this, [draggedFrom] { draggedFrom->reset(); });
    connect(m_interpolation, &QComboBox::activated, this, [this, &playhead](int index) {
        m_workspace.edit(tr("Change Interpolation"), [&](Transaction& edit) {
            setInterpolation(edit, playhead.clip(), m_tracks->selected(), Interpolation(index));
        });
    });
    connect(m_tracks, &TrackView::selectionChanged, this, &TimelinePanel::showInterpolation);
    connect(&playhead, &Playhead::changed, this, &TimelinePanel::showPlayhead);
    connect(&workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        if (changes.everything || !changes.animations.empty())
            showClips();
    });
    showClips();
}

void TimelinePanel::showClips() {
    const Table<Animation>& clips = m_workspace.scene().animations;
    m_clipPlanes->clear();
    for (const AnimationId id : clips.ids())
        m_clipPlanes->addItem(clips[id].name, id.value);
    m_clipPlanes->setEnabled(clips.size() > 0);
    m_settings->setEnabled(clips.size() > 0);
    showPlayhead();
    showInterpolation();
}

void TimelinePanel::showPlayhead() {
    const Playhead& playhead = m_workspace.playhead;
    m_clipPlanes->setCurrentIndex(m_clipPlanes->findData(playhead.clip().value));
    m_time->setValue(std::round(playhead.time() * 1000) / 1000);
    if (m_form && !m_form->isAbout(Owner::Animation, playhead.clip().value))
        m_form->close();
}

void TimelinePanel::showInterpolation() {
    const Animation* clip = m_workspace.scene().animations.find(m_workspace.playhead.clip());
    std::set<Interpolation> kinds;
    const KeyRefs& selected = m_tracks->selected();
    for (size_t i = 0; clip && i < clip->tracks.size(); ++i) {
        const Track& track = clip->tracks[i];
        const auto first = selected.lower_bound({track.property, track.target, -1});
        if (first != selected.end() && first->property == track.property && first->target == track.target)
            kinds.insert(track.interpolation);
    }
    m_interpolation->setEnabled(!kinds.empty());
    m_interpolation->setCurrentIndex(kinds.size() == 1 ? int(*kinds.begin()) : -1);
}

} // namespace diorama
