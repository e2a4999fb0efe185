#pragma once

#include "core/geometry/Math.h"

#include <memory>
#include <vector>

namespace diorama {

/// Whatever game controllers are plugged in, now or later. SDL2 is loaded only here, so that the editor starts without
/// it.
class Gamepad {
public:
    struct Settings {
        double deadZone = 0.15; ///< The share of a stick's travel that does nothing.
        double sensitivity = 1;

        static Settings saved();
        void save() const;
    };

    enum class Button : uint8_t { A, B, X, Y, Back };

    struct State {
        Vec3 move{0};                ///< Right, up and backward; 1 at full travel, times the sensitivity.
        Vec2 look{0};                ///< Right and down.
        std::vector<Button> pressed; ///< Since the last poll.
    };

    Gamepad();
    ~Gamepad();

    bool isAvailable() const { return m_sdl != nullptr; }
    State poll(const Settings& settings);

private:
    struct Sdl;
    std::unique_ptr<Sdl> m_sdl;
};

} // namespace diorama
