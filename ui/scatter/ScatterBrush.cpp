#include "ui/scatter/ScatterBrush.h"

#include "core/Text.h"
#include "core/edit/PrefabEdits.h"
#include "ui/theme/Theme.h"
#include "ui/viewport/Annotations.h"
#include "ui/viewport/Screen.h"
#include "ui/viewport/Viewport.h"

#include <QKeyEvent>
#include <QPainter>

namespace diorama {

namespace {

/// 1 for a key that makes the brush larger, -1 for one that makes it smaller, and otherwise 0. Brackets need AltGr on
/// many keyboards, so plus and minus work too.
int brushNotchesFor(const QKeyEvent& event) {
    switch (event.key()) {
    case Qt::Key_BracketRight:
    case Qt::Key_Plus:
    case Qt::Key_Equal: return 1;
    case Qt::Key_BracketLeft:
    case Qt::Key_Minus: return -1;
    default: return 0;
    }
}

/// The ground under a pixel, unless that is far beyond the grid. Viewport::surfaceAt() would search the meshes again.
std::optional<Vec3> groundUnderBrush(const Viewport& viewport, QPointF pixel) {
    const Vec3 ontoGround(1, 0, 1);
    const Vec3 target = viewport.camera().target();
    const std::optional<Vec3> point = pointOnPlane(viewport.view(), toVec(pixel), target * ontoGround, {0, 1, 0});
    if (!point || glm::distance(*point, target) >= viewport.camera().gridReach() * 2)
        return {};
    return *point * ontoGround;
}

} // namespace

/// Lays dabs along the cursor's path. Unlike other drags it adds to its transaction, and never rewinds it.
class ScatterBrush::StrokeDrag final : public Drag {
public:
    StrokeDrag(ScatterBrush& brush, Viewport& viewport, bool erases)
        : m_brush(brush), m_viewport(viewport), m_erases(erases),
          m_transaction(viewport.workspace().document, erases ? Text::tr("Erase Placements") : Text::tr("Scatter")),
          m_stroke(m_transaction, brush.m_setup->settings()) {}

    void update(QPointF pixel, Qt::KeyboardModifiers /*modifiers*/) override {
        if (!m_transaction.isOpen())
            return;
        const QString failure = failureOf([&] {
            const size_t countBefore = m_stroke.count();
            dabAlong(QLineF(m_lastPixel.value_or(pixel), pixel));
            if (m_stroke.count() == countBefore)
                return;
            gatherIntoOpenPlacement(m_transaction);
            m_transaction.preview();
        });
        m_lastPixel = pixel;
        if (!failure.isEmpty()) {
            m_transaction.cancel();
            m_viewport.workspace().reportError(failure);
        }
    }

    void finish() override {
        if (m_transaction.isOpen() && m_stroke.count() == 0)
            Q_EMIT m_viewport.workspace().announced(
                m_erases
                    ? Text::tr("Nothing was erased. The brush takes only unlocked placements of the listed prefabs.")
                    : Text::tr("Nothing was placed. The surface is full, too steep, or too small for this density."));
        m_viewport.workspace().commit(m_transaction);
    }

    bool wantsKey(const QKeyEvent& event) const override { return m_brush.wantsKey(event); }

    void takeKey(const QKeyEvent& event) override {
        if (event.type() == QEvent::KeyPress)
            m_brush.takeKey(event);
    }

    void takeWheel(double notches) override { m_brush.resizeBy(notches); }

    QString amount() const override {
        if (m_stroke.count() == 0)
            return {};
        return (m_erases ? QString("−%L1") : QString("+%L1")).arg(m_stroke.count());
    }

    QString hint() const override { return Text::tr("Wheel: brush size    Esc: cancel the stroke"); }

private:
    /// A quick hand leaves gaps between the cursor's places, which further dabs fill.
    void dabAlong(const QLineF& path) {
        constexpr double maxDabs = 32;
        constexpr double dabsInRadius = 4;
        const View view = m_viewport.view();
        double dabs = maxDabs;
        if (const std::optional<Dab>& last = m_brush.m_dab) {
            const double radiusInPixels = last->radius / std::abs(view.pixelSize(view.depthOf(last->center.point)));
            dabs = std::min(maxDabs, path.length() / radiusInPixels * dabsInRadius);
        }
        const int count = std::max(1, int(std::ceil(std::min(dabs, path.length()))));
        for (int dab = 1; dab <= count; ++dab) {
            m_brush.aim(m_viewport, path.pointAt(double(dab) / count), true);
            if (!m_brush.m_dab)
                continue;
            if (m_erases)
                m_stroke.erase(*m_brush.m_dab);
            else
                m_stroke.paint(*m_brush.m_dab);
        }
    }

    ScatterBrush& m_brush;
    Viewport& m_viewport;
    bool m_erases;
    Transaction m_transaction;
    Stroke m_stroke;
    std::optional<QPointF> m_lastPixel;
};

bool ScatterBrush::erasesWith(Qt::KeyboardModifiers modifiers) const {
    return (m_mode == Mode::Erase) != modifiers.testFlag(Qt::ShiftModifier);
}

void ScatterBrush::aim(const Viewport& viewport, QPointF pixel, bool mayWait) {
    const Scene& scene = viewport.workspace().scene();
    const NodeFilter isSurface = [&](NodeId id) { return !liesInScattered(scene, id, m_setup->chosen); };
    const double radius = m_setup->brushRadius();
    m_dab.reset();
    if (const auto hit = mayWait ? viewport.meshAt(pixel, isSurface) : viewport.meshAtOnce(pixel, isSurface))
        m_dab = Dab{{hit->point, unitOr(hit->normal, {0, 1, 0})}, radius, false, !hit->isFront};
    else if (const std::optional<Vec3> ground = groundUnderBrush(viewport, pixel))
        m_dab = Dab{{*ground}, radius, true};
}

void ScatterBrush::hover(Viewport& viewport, std::optional<QPointF> pixel, Qt::KeyboardModifiers modifiers) {
    m_showsErasing = erasesWith(modifiers);
    if (pixel)
        aim(viewport, *pixel, false);
    else
        m_dab.reset();
}

DragPtr ScatterBrush::press(Viewport& viewport, QPointF /*pixel*/, Qt::KeyboardModifiers modifiers) {
    if (m_setup->settings().prefabs.empty()) {
        Q_EMIT viewport.workspace().announced(Text::tr("First add something to the list in the Scatter panel."));
        return nullptr;
    }
    return std::make_unique<StrokeDrag>(*this, viewport, erasesWith(modifiers));
}

bool ScatterBrush::wantsKey(const QKeyEvent& event) const {
    return brushNotchesFor(event) != 0;
}

void ScatterBrush::takeKey(const QKeyEvent& event) {
    resizeBy(brushNotchesFor(event));
}

void ScatterBrush::resizeBy(double notches) {
    constexpr double growthOfNotch = 1.25;
    const double radius = toDigits(m_setup->brushRadius() * std::pow(growthOfNotch, notches), 3);
    m_setup->radius = std::clamp(radius, ScatterSetup::minRadius, ScatterSetup::maxRadius);
    if (m_dab)
        m_dab->radius = *m_setup->radius;
    Q_EMIT m_setup->changed();
}

QString ScatterBrush::hint() const {
    if (m_mode == Mode::Erase)
        return Text::tr("Drag: erase    Shift+drag: paint    + and −: brush size    Esc: done");
    return Text::tr("Drag: paint    Shift+drag: erase    + and −: brush size    Esc: done");
}

void ScatterBrush::paint(QPainter& painter, const Viewport& viewport) const {
    if (!m_dab)
        return;
    const View view = viewport.view();
    const auto& [center, normal] = m_dab->center;
    const Vec3 right = perpendicular(normal) * m_dab->radius;
    const Vec3 ahead = glm::cross(normal, right);
    const auto rimAt = [&](int degrees) { return center + right * cosSin(degrees).x + ahead * cosSin(degrees).y; };

    // The dark line beneath keeps the circle in sight on any colour.
    const QColor color(m_showsErasing ? errorColor : hotColor);
    for (const QPen& pen : {QPen(plateColor(150), 4), QPen(color, 2)}) {
        painter.setPen(pen);
        constexpr int degreesInSegment = 5;
        for (int degrees = 0; degrees < 360; degrees += degreesInSegment)
            paintSegment(painter, view, rimAt(degrees), rimAt(degrees + degreesInSegment));
        paintSegment(painter, view, center, center + normal * (m_dab->radius / 5));
    }
}

} // namespace diorama
