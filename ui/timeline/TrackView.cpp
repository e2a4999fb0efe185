#include "ui/timeline/TrackView.h"

#include "core/animation/Curves.h"
#include "ui/timeline/TrackPainter.h"

#include <QKeyEvent>
#include <QMenu>
#include <QScrollBar>

namespace diorama {
namespace {

/// More pixels than any keyframe can be from the view, for making an area with no bound in some direction.
constexpr double endlessPixels = 1e12;

double earliestOf(const KeyRefs& keyframes) {
    return std::ranges::min(keyframes, {}, &KeyRef::time).time;
}

} // namespace

TrackView::TrackView(Workspace& workspace) : m_workspace(workspace) {
    setAccessibleName(tr("Keys"));
    setObjectName("tracks");
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumHeight(rowHeight() * 3);
    connect(&workspace.playhead, &Playhead::changed, this, &TrackView::followPlayhead);
    connect(&workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        if (changes.everything)
            m_copied.clear();
        fit();
    });
}

void TrackView::followPlayhead() {
    if (m_shownClip != m_workspace.playhead.clip()) {
        m_shownClip = m_workspace.playhead.clip();
        select({});
    }
    fit();
}

const Animation* TrackView::currentClip() const {
    return m_workspace.scene().animations.find(m_workspace.playhead.clip());
}

std::vector<const Track*> TrackView::tracks() const {
    std::vector<const Track*> live;
    if (const Animation* clip = currentClip())
        for (const Track& track : clip->tracks)
            if (isLive(m_workspace.scene(), track))
                live.push_back(&track);
    return live;
}

TrackLayout TrackView::trackLayout() const {
    return {.rowHeight = rowHeight(),
            .labelWidth = labelWidth(),
            .pixelsPerSecond = std::max(timeAxisWidth(), 10) * m_zoom / m_span,
            .scrolled = {horizontalScrollBar()->value(), verticalScrollBar()->value()}};
}

void TrackView::fit() {
    if (!isVisible())
        return;
    // The scale holds still during a drag. Otherwise it leaves room after the last keyframe for setting another.
    if (m_gesture == Gesture::None) {
        constexpr double minSeconds = 5;
        const Animation* clip = currentClip();
        const double duration = clip ? durationOf(m_workspace.scene(), *clip) : 0;
        const double latest = std::max(duration, m_workspace.playhead.time());
        m_span = std::max(minSeconds, std::ceil(latest * 1.2));
    }
    const int shownWidth = timeAxisWidth();
    horizontalScrollBar()->setRange(0, int(shownWidth * (m_zoom - 1)));
    horizontalScrollBar()->setPageStep(shownWidth);
    const int rowsWithRuler = int(tracks().size()) + 1;
    verticalScrollBar()->setRange(0, rowsWithRuler * rowHeight() - viewport()->height());
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(rowHeight());
    viewport()->update();
}

void TrackView::resizeEvent(QResizeEvent* /*event*/) {
    fit();
}

void TrackView::paintEvent(QPaintEvent* /*event*/) {
    TrackPainter painter(*this, trackLayout());
    const std::vector<const Track*> rows = tracks();
    for (size_t row = 0; row < rows.size(); ++row)
        painter.paintRow(int(row), m_workspace.scene(), *rows[row], m_selected);
    if (rows.empty())
        painter.paintHint(tr("Click the diamond beside a property to set a key. Then move along the ruler and change "
                             "the value: that sets the next."));
    const Playhead& playhead = m_workspace.playhead;
    painter.paintRuler(playhead.seconds() ? std::optional(playhead.time()) : std::nullopt);
    if (m_gesture == Gesture::Boxing)
        painter.paintSelectionBox(QRectF(m_pressed, m_cursor));
}

KeyRefs TrackView::keyframesIn(const QRectF& area) const {
    const TrackLayout places = trackLayout();
    KeyRefs found;
    int row = 0;
    for (const Track* track : tracks()) {
        for (const Keyframe& keyframe : track->keys)
            if (area.contains(places.placeOf(row, keyframe.time)))
                found.insert({track->property, track->target, keyframe.time});
        ++row;
    }
    return found;
}

KeyRefs TrackView::keyframesUnder(QPointF point) const {
    const bool isOnLabel = point.x() < labelWidth();
    const double reach = isOnLabel ? endlessPixels : 6;
    // The area is a little less than a row high, so that it never holds the middles of two rows.
    KeyRefs found = keyframesIn({point.x() - reach, point.y() - rowHeight() / 2.0, 2 * reach, rowHeight() - 0.01});
    if (isOnLabel || found.empty())
        return found;
    const double time = trackLayout().timeAt(point.x());
    return {std::ranges::min(found, {}, [time](const KeyRef& keyframe) { return std::abs(keyframe.time - time); })};
}

void TrackView::select(KeyRefs keyframes) {
    m_selected = std::move(keyframes);
    viewport()->update();
    Q_EMIT selectionChanged();
}

void TrackView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::MiddleButton || m_gesture != Gesture::None)
        return;
    m_pressed = event->position();
    m_cursor = m_pressed;
    const bool isOnLabel = m_pressed.x() < labelWidth();
    const bool isOnRuler = m_pressed.y() < rowHeight();
    const bool startsGesture = event->button() == Qt::LeftButton && !isOnLabel;
    if (isOnRuler) {
        if (startsGesture) {
            m_gesture = Gesture::Scrubbing;
            mouseMoveEvent(event);
        }
        return;
    }

    KeyRefs picked = keyframesUnder(m_pressed);
    if (startsGesture)
        m_gesture = picked.empty() ? Gesture::Boxing : Gesture::Moving;
    // A press on a selected keyframe keeps the others selected, so that they can be dragged together.
    const bool isOnSelected = !isOnLabel && !picked.empty() && m_selected.contains(*picked.begin());
    if (isOnSelected || event->modifiers() & Qt::ShiftModifier)
        picked.insert(m_selected.begin(), m_selected.end());
    m_selectedAtPress = picked;
    select(std::move(picked));
}

void TrackView::mouseMoveEvent(QMouseEvent* event) {
    m_cursor = event->position();
    if (m_gesture == Gesture::Scrubbing) {
        Playhead& playhead = m_workspace.playhead;
        playhead.pause();
        playhead.seek(playhead.snapped(trackLayout().timeAt(m_cursor.x())));
    } else if (m_gesture == Gesture::Boxing) {
        KeyRefs caught = keyframesIn(QRectF(m_pressed, m_cursor).normalized().adjusted(-4, -4, 4, 4));
        caught.insert(m_selectedAtPress.begin(), m_selectedAtPress.end());
        select(std::move(caught));
    } else if (m_gesture == Gesture::Moving) {
        dragKeyframes(event->modifiers().testFlag(Qt::ControlModifier));
    }
}

void TrackView::dragKeyframes(bool copies) {
    constexpr double pixelsToStart = 3;
    const double pixels = m_cursor.x() - m_pressed.x();
    if (!m_move) {
        if (std::abs(pixels) < pixelsToStart)
            return;
        m_move = std::make_unique<Transaction>(m_workspace.document, copies ? tr("Copy Keys") : tr("Move Keys"));
    }
    // The earliest keyframe lands on a frame, and the others keep their distances from it.
    const Playhead& playhead = m_workspace.playhead;
    const double earliest = earliestOf(m_selectedAtPress);
    const double seconds = playhead.snapped(earliest + pixels / trackLayout().pixelsPerSecond) - earliest;
    m_workspace.preview(*m_move, [&](Transaction& edit) {
        select(shiftKeys(edit, playhead.clip(), m_selectedAtPress, seconds, copies));
    });
}

void TrackView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        endGesture(true);
}

void TrackView::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
    if (m_gesture == Gesture::Moving && m_selected.size() == 1)
        m_workspace.playhead.seek(m_selected.begin()->time);
}

void TrackView::endGesture(bool accepted) {
    m_gesture = Gesture::None;
    std::unique_ptr<Transaction> move = std::move(m_move);
    if (move && accepted)
        m_workspace.commit(*move);
    move.reset(); // This takes back a move that was not committed.
    if (!accepted)
        select(m_selectedAtPress);
    fit();
}

void TrackView::wheelEvent(QWheelEvent* event) {
    if (!(event->modifiers() & Qt::ControlModifier)) {
        QAbstractScrollArea::wheelEvent(event);
        return;
    }
    // Ctrl zooms, and keeps the time under the cursor where it is.
    const double x = event->position().x();
    const double anchor = trackLayout().timeAt(x);
    const double notches = event->angleDelta().y() / double(QWheelEvent::DefaultDeltasPerStep);
    m_zoom = std::clamp(m_zoom * std::pow(1.25, notches), 1.0, 1000.0);
    fit();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + int(trackLayout().xOf(anchor) - x));
}

void TrackView::nudge(double seconds) {
    m_workspace.edit(tr("Move Keys"), [&](Transaction& edit) {
        select(shiftKeys(edit, m_workspace.playhead.clip(), m_selected, seconds, false));
    });
}

void TrackView::copy() {
    if (const Animation* clip = currentClip())
        m_copied = copyKeys(*clip, m_selected);
}

void TrackView::paste() {
    const Playhead& playhead = m_workspace.playhead;
    m_workspace.edit(tr("Paste Keys"),
                     [&](Transaction& edit) { select(pasteKeys(edit, playhead.clip(), m_copied, playhead.time())); });
}

void TrackView::deleteSelected() {
    m_workspace.edit(tr("Delete Keys"),
                     [this](Transaction& edit) { deleteKeys(edit, m_workspace.playhead.clip(), m_selected); });
    select({});
}

void TrackView::escape() {
    if (m_gesture == Gesture::None)
        select({});
    else
        endGesture(false);
}

void TrackView::selectAtPlayhead() {
    constexpr double reach = 0.01;
    const double x = trackLayout().xOf(m_workspace.playhead.time());
    select(keyframesIn({x - reach, -endlessPixels, 2 * reach, 2 * endlessPixels}));
}

std::function<void()> TrackView::actionFor(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Escape)
        return [this] { escape(); };
    if (event.key() == Qt::Key_Delete || event.key() == Qt::Key_Backspace)
        return [this] { deleteSelected(); };
    if (event.matches(QKeySequence::Copy))
        return [this] { copy(); };
    if (event.matches(QKeySequence::Paste))
        return [this] { paste(); };
    if (event.matches(QKeySequence::SelectAll))
        return [this] { select(keyframesIn({-endlessPixels, -endlessPixels, 2 * endlessPixels, 2 * endlessPixels})); };
    if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter)
        return [this] { selectAtPlayhead(); };
    if (event.key() != Qt::Key_Left && event.key() != Qt::Key_Right)
        return {};

    // An arrow moves the playhead by one frame, or with Ctrl the selected keyframes.
    const double direction = event.key() == Qt::Key_Left ? -1 : 1;
    const double seconds = direction / m_workspace.scene().world.output.frameRate;
    if (event.modifiers() & Qt::ControlModifier)
        return [this, seconds] { nudge(seconds); };
    return [&playhead = m_workspace.playhead, seconds] { playhead.seek(playhead.snapped(playhead.time() + seconds)); };
}

// While this view has the focus, Delete, Copy and the like act on keyframes, and not as the window's shortcuts.
bool TrackView::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride || !actionFor(*static_cast<QKeyEvent*>(event)))
        return QAbstractScrollArea::event(event);
    event->accept();
    return true;
}

void TrackView::keyPressEvent(QKeyEvent* event) {
    if (const std::function<void()> action = actionFor(*event))
        action();
    else
        QAbstractScrollArea::keyPressEvent(event);
}

void TrackView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Copy Keys"), this, [this] { copy(); })->setEnabled(!m_selected.empty());
    menu->addAction(tr("Paste at the Playhead"), this, &TrackView::paste)->setEnabled(!m_copied.empty());
    menu->addAction(tr("Delete Keys"), this, &TrackView::deleteSelected)->setEnabled(!m_selected.empty());
    menu->popup(event->globalPos());
}

} // namespace diorama
