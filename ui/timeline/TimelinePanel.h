#pragma once

#include "ui/actions/Commands.h"

#include <QPointer>
#include <QWidget>

class QAbstractButton;
class QComboBox;

namespace diorama {

class NumberField;
class PropertyForm;
class TrackView;

/// The Timeline panel: a choice of clip, the buttons that play it, and its keyframes.
class TimelinePanel : public QWidget {
    Q_OBJECT

public:
    /// `commands` must already have those of the Animate menu.
    TimelinePanel(Workspace& workspace, const Commands& commands);

private:
    QLayout* createToolRow(const Commands& commands);
    void openClipSettings();
    void dragTime(double offset);
    void showClips();
    void showPlayhead();
    void showInterpolation();

    Workspace& m_workspace;
    TrackView* m_tracks;
    QComboBox* m_clips;
    QComboBox* m_interpolation;
    NumberField* m_time;
    QAbstractButton* m_settings;
    QPointer<PropertyForm> m_form;
    std::optional<double> m_timeBeforeDrag; ///< Set while the time field is being dragged.
};

} // namespace diorama
