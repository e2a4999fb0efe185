#pragma once

#include "ui/actions/Commands.h"

#include <QPointer>
#include <QWidget>

class QComboBox;

namespace diorama {

class NumberField;
class PropertyForm;
class TrackView;

/// The clips, the transport, and the keys of the clip in hand.
class TimelinePanel : public QWidget {
    Q_OBJECT

public:
    /// `commands` has the Animate menu's.
    TimelinePanel(Workspace& workspace, const Commands& commands);

private:
    void showClips();
    void showPlayhead();
    void showInterpolation();

    Workspace& m_workspace;
    TrackView* m_tracks;
    QComboBox *m_clipPlanes, *m_interpolation;
    NumberField* m_time;
    QWidget* m_settings;
    QPointer<PropertyForm> m_form;
};

} // namespace diorama
