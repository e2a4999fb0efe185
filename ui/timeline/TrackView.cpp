#include "ui/timeline/TrackView.h"

#include "core/animation/Curves.h"

#include <QKeyEvent>
#include <QMenu>
#include <QScrollBar>

namespace diorama {
namespace {

/// Keeps the first and last key clear of the edges.
constexpr int trackMargin = 12;

double earliestOf(const KeyRefs& keys) {
    return std::ranges::min(keys, {}, &KeyRef::time).time;
}

} // namespace

TrackView::TrackView(Workspace& workspace) : m_workspace(workspace) {
    setAccessibleName(tr("Keys"));
    setObjectName("tracks");
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumHeight(rowHeight() * 3);
    connect(&workspace.playhead, &Playhead::changed, this, [this, shown = AnimationId()]() mutable {
        if (std::exchange(shown, m_workspace.playhead.clip()) != m_workspace.playhead.clip())
            select({});
        fit();
    });
    connect(&workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        if (changes.everything)
            m_copied.clear();
        fit();
    });
}

std::vector<const Track*> TrackView::tracks() const {
    std::vector<const Track*> live;
    if (const Animation* clip = m_workspace.scene().animations.find(m_workspace.playhead.clip()))
        for (const Track& track : clip->tracks)
            if (isLive(m_workspace.scene(), track))
                live.push_back(&track);
    return live;
}

double TrackView::pixelsPerSecond() const {
    return std::max(viewport()->width() - labelWidth() - 2 * trackMargin, 10) * m_zoom / m_span;
}

double TrackView::timeAt(double x) const {
    return (x - placeOf(0, 0).x()) / pixelsPerSecond();
}

QPointF TrackView::placeOf(int row, double time) const {
    return {labelWidth() + trackMargin + time * pixelsPerSecond() - horizontalScrollBar()->value(),
            (row + 1.5) * rowHeight() - (row < 0 ? 0 : verticalScrollBar()->value())};
}

// The scale holds still under a drag. Otherwise it leaves room after the last key for the next.
void TrackView::fit() {
    if (!isVisible())
        return;
    const Animation* clip = m_workspace.scene().animations.find(m_workspace.playhead.clip());
    if (m_gesture == Gesture::None)
        m_span = std::max(
            5.0,
            std::ceil(std::max(clip ? durationOf(m_workspace.scene(), *clip) : 0, m_workspace.playhead.time()) * 1.2));
    const int shown = viewport()->width() - labelWidth() - 2 * trackMargin;
    horizontalScrollBar()->setRange(0, int(shown * (m_zoom - 1)));
    horizontalScrollBar()->setPageStep(shown);
    verticalScrollBar()->setRange(0, int(tracks().size() + 1) * rowHeight() - viewport()->height());
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(rowHeight());
    viewport()->update();
}

void TrackView::resizeEvent(QResizeEvent* /*event*/) {
    fit();
}

KeyRefs TrackView::keysIn(const QRectF& area) const {
    KeyRefs found;
    int row = 0;
    for (const Track* track : tracks()) {
        for (const Keyframe& key : track->keys)
            if (area.contains(placeOf(row, key.time)))
                found.insert({track->property, track->target, key.time});
        ++row;
    }
    return found;
}

void TrackView::select(KeyRefs keys) {
    m_selected = std::move(keys);
    viewport()->update();
    Q_EMIT selectionChanged();
}

void TrackView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::MiddleButton || m_gesture != Gesture::None)
        return;
    m_pressed = m_cursor = event->position();
    const bool isLeft = event->button() == Qt::LeftButton, isOnLabel = m_pressed.x() < labelWidth();
    if (m_pressed.y() < rowHeight()) {
        m_gesture = isLeft && !isOnLabel ? Gesture::Scrubbing : Gesture::None;
        mouseMoveEvent(event);
        return;
    }
    // A track's name stands for all its keys.
    const double reach = isOnLabel ? 1e12 : 6;
    KeyRefs under = keysIn({m_pressed.x() - reach, m_pressed.y() - rowHeight() / 2.0, 2 * reach, rowHeight() - 0.01});
    if (!isOnLabel && !under.empty())
        under = {std::ranges::min(under, {},
                                  [this](const KeyRef& key) { return std::abs(key.time - timeAt(m_pressed.x())); })};
    const bool keeps =
        event->modifiers() & Qt::ShiftModifier || (!isOnLabel && !under.empty() && m_selected.contains(*under.begin()));
    if (isLeft && !isOnLabel)
        m_gesture = under.empty() ? Gesture::Boxing : Gesture::Moving;
    if (keeps)
        under.insert(m_selected.begin(), m_selected.end());
    select(m_atPress = under);
}

void TrackView::mouseMoveEvent(QMouseEvent* event) {
    Playhead& playhead = m_workspace.playhead;
    m_cursor = event->position();
    if (m_gesture == Gesture::Scrubbing) {
        playhead.pause();
        playhead.seek(playhead.snapped(timeAt(m_cursor.x())));
    } else if (m_gesture == Gesture::Boxing) {
        KeyRefs caught = keysIn(QRectF(m_pressed, m_cursor).normalized().adjusted(-4, -4, 4, 4));
        caught.insert(m_atPress.begin(), m_atPress.end());
        select(caught);
    } else if (m_gesture == Gesture::Moving && (m_move || std::abs(m_cursor.x() - m_pressed.x()) >= 3)) {
        const bool copies = event->modifiers() & Qt::ControlModifier;
        if (!m_move)
            m_move = std::make_unique<Transaction>(m_workspace.document, copies ? tr("Copy Keys") : tr("Move Keys"));
        const double first = earliestOf(m_atPress);
        const double seconds = playhead.snapped(first + (m_cursor.x() - m_pressed.x()) / pixelsPerSecond()) - first;
        m_workspace.preview(
            *m_move, [&](Transaction& edit) { select(shiftKeys(edit, playhead.clip(), m_atPress, seconds, copies)); });
    }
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
    if (const std::unique_ptr<Transaction> move = std::move(m_move); move && accepted)
        m_workspace.commit(*move);
    if (!accepted)
        select(m_atPress);
    fit();
}

void TrackView::wheelEvent(QWheelEvent* event) {
    if (!(event->modifiers() & Qt::ControlModifier)) {
        QAbstractScrollArea::wheelEvent(event);
        return;
    }
    const double anchor = timeAt(event->position().x());
    m_zoom = std::clamp(m_zoom * std::pow(1.25, event->angleDelta().y() / 120.0), 1.0, 1000.0);
    fit();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() +
                                    int(placeOf(0, anchor).x() - event->position().x()));
}

void TrackView::nudge(double seconds) {
    m_workspace.edit(tr("Move Keys"), [&](Transaction& edit) {
        select(shiftKeys(edit, m_workspace.playhead.clip(), m_selected, seconds, false));
    });
}

void TrackView::copy() {
    if (const Animation* clip = m_workspace.scene().animations.find(m_workspace.playhead.clip()))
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

std::function<void()> TrackView::actionFor(const QKeyEvent& event) {
    Playhead& playhead = m_workspace.playhead;
    const double frame = (event.key() == Qt::Key_Left ? -1 : 1) / m_workspace.scene().world.output.frameRate;
    if (event.key() == Qt::Key_Escape)
        return [this] { m_gesture == Gesture::None ? select({}) : endGesture(false); };
    if (event.key() == Qt::Key_Delete || event.key() == Qt::Key_Backspace)
        return [this] { deleteSelected(); };
    if (event.matches(QKeySequence::Copy))
        return [this] { copy(); };
    if (event.matches(QKeySequence::Paste))
        return [this] { paste(); };
    if (event.matches(QKeySequence::SelectAll))
        return [this] { select(keysIn({-1e12, -1e12, 2e12, 2e12})); };
    if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter)
        return [this, &playhead] { select(keysIn({placeOf(0, playhead.time()).x() - 0.01, -1e12, 0.02, 2e12})); };
    if (event.key() != Qt::Key_Left && event.key() != Qt::Key_Right)
        return {};
    if (event.modifiers() & Qt::ControlModifier)
        return [this, frame] { nudge(frame); };
    return [&playhead, frame] { playhead.seek(playhead.snapped(playhead.time() + frame)); };
}

// Here, Delete and the clipboard's keys are about keys rather than objects.
bool TrackView::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride || !actionFor(*static_cast<QKeyEvent*>(event)))
        return QAbstractScrollArea::event(event);
    event->accept();
    return true;
}

void TrackView::keyPressEvent(QKeyEvent* event) {
    const std::function<void()> action = actionFor(*event);
    action ? action() : QAbstractScrollArea::keyPressEvent(event);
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
