#pragma once

#include "core/geometry/Math.h"

#include <memory>
#include <vector>

namespace diorama {

/// Reads all the game controllers that are plugged in, now or later, as if they were one. It loads SDL2 when it is
/// made, so that the editor can start without that library.
class Gamepad {
public:
    /// The user's preferences, which are kept from one run to the next.
    struct Settings {
        double deadZone = 0.15; ///< The share of a stick's travel that does nothing.
        double sensitivity = 1;

        static Settings saved();
        void save() const;
    };

    enum class Button : uint8_t { A, B, X, Y, Back };

    /// What the user is doing with the controllers.
    struct State {
        Vec3 move{0};                ///< Right, up and backward; 1 at full travel, times the sensitivity.
        Vec2 look{0};                ///< Right and down.
        std::vector<Button> pressed; ///< Since the last poll.
    };

    Gamepad();
    ~Gamepad();

    /// Whether SDL2 was found and started. If not, poll() always reports that nothing is happening.
    bool isAvailable() const { return m_sdl != nullptr; }
    State poll(const Settings& settings);

private:
    struct Sdl;
    std::unique_ptr<Sdl> m_sdl;
};

} // namespace diorama
