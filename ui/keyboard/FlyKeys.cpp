#include "ui/keyboard/FlyKeys.h"

#include "ui/keyboard/KeyPlaces.h"

#include <algorithm>

namespace diorama {
namespace {

/// Right, up and backward. It is zero for a key that does not fly.
Vec3 flyDirectionOf(int key) {
    switch (key) {
    case Qt::Key_W:
    case Qt::Key_Up: return {0, 0, -1};
    case Qt::Key_S:
    case Qt::Key_Down: return {0, 0, 1};
    case Qt::Key_A:
    case Qt::Key_Left: return {-1, 0, 0};
    case Qt::Key_D:
    case Qt::Key_Right: return {1, 0, 0};
    case Qt::Key_Q:
    case Qt::Key_PageDown: return {0, -1, 0};
    case Qt::Key_E:
    case Qt::Key_PageUp: return {0, 1, 0};
    default: return Vec3(0);
    }
}

} // namespace

bool FlyKeys::knows(const QKeyEvent& event) {
    return flyDirectionOf(keyByPlace(event)) != Vec3(0) || event.key() == Qt::Key_Shift;
}

void FlyKeys::take(const QKeyEvent& event) {
    if (event.isAutoRepeat())
        return;
    if (event.type() == QEvent::KeyPress)
        m_down.insert(keyByPlace(event));
    else
        m_down.erase(keyByPlace(event));
}

Vec3 FlyKeys::velocity() const {
    Vec3 sum(0);
    for (const int key : m_down)
        sum += flyDirectionOf(key);
    const double boost = m_down.contains(Qt::Key_Shift) ? 4 : 1;
    return unitOr(sum, Vec3(0)) * boost;
}

double speedAfterWheel(double speed, double notches) {
    constexpr double factorPerNotch = 1.3;
    return std::clamp(speed * std::pow(factorPerNotch, notches), 1e-6, 1e9);
}

Vec3 flightOffset(const Mat3& orientation, const Vec3& step) {
    return orientation * Vec3(step.x, 0, step.z) + Vec3(0, step.y, 0);
}

} // namespace diorama
