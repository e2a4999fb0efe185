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

namespace {

bool hasKeyframeOfTrack(const KeyRefs& keyframes, const Track& track) {
    // The set is sorted by track and then by time, and no time is negative.
    const auto first = keyframes.lower_bound({track.property, track.target, -1});
    return first != keyframes.end() && first->property == track.property && first->target == track.target;
}

} // namespace

TimelinePanel::TimelinePanel(Workspace& workspace, const Commands& commands)
    : m_workspace(workspace), m_tracks(new TrackView(workspace)), m_clips(new ChoiceBox),
      m_interpolation(new ChoiceBox), m_time(new NumberField(0.01, "s")),
      m_settings(iconButton("settings", tr("Clip settings"))) {
    Playhead& playhead = workspace.playhead;
    m_clips->setAccessibleName(tr("Clip"));
    m_clips->setPlaceholderText(tr("No clip"));
    m_clips->setMaximumWidth(220);
    m_time->setAccessibleName(tr("Time"));
    m_time->setFixedWidth(fontMetrics().horizontalAdvance("000.000 s") + 14);
    // These are in the order of Interpolation.
    m_interpolation->addItems({tr("Step", "interpolation"), tr("Linear"), tr("Smooth")});
    m_interpolation->setAccessibleName(tr("Interpolation"));
    m_interpolation->setToolTip(tr("How the tracks of the selected keys go from key to key."));
    m_interpolation->setFixedWidth(
        std::max(fontMetrics().horizontalAdvance(tr("Smooth")), fontMetrics().horizontalAdvance(tr("Linear"))) + 44);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(createToolRow(commands));
    layout->addWidget(m_tracks, 1);

    connect(m_clips, &QComboBox::activated, this,
            [this, &playhead] { playhead.setClip({m_clips->currentData().toUInt()}); });
    connect(m_settings, &QAbstractButton::clicked, this, &TimelinePanel::openClipSettings);
    connect(m_time, &NumberField::entered, this,
            [&playhead](const NumberChange& typed) { playhead.seek(typed(playhead.time())); });
    connect(m_time, &NumberField::dragged, this, &TimelinePanel::dragTime);
    connect(m_time, &NumberField::dragEnded, this, [this] { m_timeBeforeDrag.reset(); });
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

QLayout* TimelinePanel::createToolRow(const Commands& commands) {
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
    row->addWidget(m_clips, 3);
    row->addWidget(m_settings);
    addButtons({"clip.new", "clip.delete"});
    row->addStretch(1);
    addButtons({"time.start", "time.play", "time.stop"});
    row->addWidget(m_time);
    row->addStretch(1);
    row->addWidget(m_interpolation);
    return row;
}

void TimelinePanel::openClipSettings() {
    delete m_form;
    m_form = openFloatingForm(m_workspace, {{Owner::Animation, {m_workspace.playhead.clip().value}}},
                              tr("Clip Settings"), *m_settings);
}

// The field reports the total offset of a drag, so it is added to the time at which the drag began.
void TimelinePanel::dragTime(double offset) {
    Playhead& playhead = m_workspace.playhead;
    if (!m_timeBeforeDrag)
        m_timeBeforeDrag = playhead.time();
    playhead.seek(playhead.snapped(*m_timeBeforeDrag + offset));
}

void TimelinePanel::showClips() {
    const Table<Animation>& clips = m_workspace.scene().animations;
    m_clips->clear();
    for (const AnimationId id : clips.ids())
        m_clips->addItem(clips[id].name, id.value);
    m_clips->setEnabled(clips.size() > 0);
    m_settings->setEnabled(clips.size() > 0);
    showPlayhead();
    showInterpolation();
}

void TimelinePanel::showPlayhead() {
    const Playhead& playhead = m_workspace.playhead;
    m_clips->setCurrentIndex(m_clips->findData(playhead.clip().value));
    m_time->setValue(std::round(playhead.time() * 1000) / 1000);
    if (m_form && !m_form->isAbout(Owner::Animation, playhead.clip().value))
        m_form->close();
}

void TimelinePanel::showInterpolation() {
    const Animation* clip = m_workspace.scene().animations.find(m_workspace.playhead.clip());
    std::set<Interpolation> kinds;
    if (clip) {
        for (const Track& track : clip->tracks)
            if (hasKeyframeOfTrack(m_tracks->selected(), track))
                kinds.insert(track.interpolation);
    }
    m_interpolation->setEnabled(!kinds.empty());
    m_interpolation->setCurrentIndex(kinds.size() == 1 ? int(*kinds.begin()) : -1);
}

} // namespace diorama
