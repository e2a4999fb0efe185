#pragma once

#include "core/geometry/Math.h"
#include "ui/keyboard/KeyPlaces.h"

#include <QKeyEvent>

#include <map>
#include <set>

namespace diorama {

/// The keys that fly a camera, and which of them are down. They go by their place, so W A S D are Z Q S D on a French
/// keyboard.
class FlyKeys {
public:
    static bool knows(const QKeyEvent& event) {
        return directions().contains(keyByPlace(event)) || event.key() == Qt::Key_Shift;
    }

    void take(const QKeyEvent& event) {
        if (event.isAutoRepeat())
            return;
        if (event.type() == QEvent::KeyPress)
            m_down.insert(keyByPlace(event));
        else
            m_down.erase(keyByPlace(event));
    }
    void releaseAll() { m_down.clear(); }

    /// Right, up and backward, in speeds. Shift is four times as fast.
    Vec3 velocity() const {
        Vec3 sum(0);
        for (const int key : m_down)
            sum += directions().contains(key) ? directions().at(key) : Vec3(0);
        return unitOr(sum, Vec3(0)) * (m_down.contains(Qt::Key_Shift) ? 4.0 : 1.0);
    }

private:
    static const std::map<int, Vec3>& directions() {
        static const std::map<int, Vec3> table{
            {Qt::Key_W, {0, 0, -1}},        {Qt::Key_Up, {0, 0, -1}},   {Qt::Key_S, {0, 0, 1}},
            {Qt::Key_Down, {0, 0, 1}},      {Qt::Key_A, {-1, 0, 0}},    {Qt::Key_Left, {-1, 0, 0}},
            {Qt::Key_D, {1, 0, 0}},         {Qt::Key_Right, {1, 0, 0}}, {Qt::Key_Q, {0, -1, 0}},
            {Qt::Key_PageDown, {0, -1, 0}}, {Qt::Key_E, {0, 1, 0}},     {Qt::Key_PageUp, {0, 1, 0}}};
        return table;
    }

    std::set<int> m_down;
};

inline constexpr double lookDegreesPerPixel = 0.25;

inline double speedAfterWheel(double speed, double notches) {
    return std::clamp(speed * std::pow(1.3, notches), 1e-6, 1e9);
}

/// In the world. Up is the world's, however the view is tilted.
inline Vec3 flightOffset(const Mat3& orientation, const Vec3& step) {
    return orientation * Vec3(step.x, 0, step.z) + Vec3(0, step.y, 0);
}

} // namespace diorama
