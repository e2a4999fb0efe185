#include "ui/play/Gamepad.h"

#include <QLibrary>
#include <QSettings>

#include <map>
#include <optional>

#ifdef DIORAMA_HAS_SDL
#include <SDL.h>
#endif

namespace diorama {

Gamepad::Settings Gamepad::Settings::saved() {
    const auto read = [](const char* key, double fallback, double least, double most) {
        const double value = QSettings().value(key, fallback).toDouble();
        return value >= least && value <= most ? value : fallback;
    };
    return {read("gamepad/deadZone", Settings().deadZone, 0, 0.9),
            read("gamepad/sensitivity", Settings().sensitivity, 0.05, 20)};
}

void Gamepad::Settings::save() const {
    QSettings().setValue("gamepad/deadZone", deadZone);
    QSettings().setValue("gamepad/sensitivity", sensitivity);
}

Gamepad::~Gamepad() = default;

#ifdef DIORAMA_HAS_SDL

namespace {

std::optional<Gamepad::Button> gamepadButtonOf(Uint8 sdlButton) {
    switch (sdlButton) {
    case SDL_CONTROLLER_BUTTON_A: return Gamepad::Button::A;
    case SDL_CONTROLLER_BUTTON_B: return Gamepad::Button::B;
    case SDL_CONTROLLER_BUTTON_X: return Gamepad::Button::X;
    case SDL_CONTROLLER_BUTTON_Y: return Gamepad::Button::Y;
    case SDL_CONTROLLER_BUTTON_BACK: return Gamepad::Button::Back;
    default: return std::nullopt;
    }
}

/// Applies the dead zone and the sensitivity. Travel counts from the edge of the dead zone, so there is no jump there.
Vec2 stickResponse(const Vec2& stick, const Gamepad::Settings& settings) {
    const double travel = glm::length(stick);
    const double beyond = std::min(travel, 1.0) - settings.deadZone;
    if (beyond <= 0)
        return Vec2(0);
    return stick / travel * (beyond / (1 - settings.deadZone) * settings.sensitivity);
}

} // namespace

// Declares a member that points to the SDL function of that name, and looks the function up.
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name being declared.
#define DIORAMA_SDL(name) decltype(&SDL_##name) name = load<decltype(&SDL_##name)>("SDL_" #name)

/// The library, the functions that we use from it, and the open controllers.
struct Gamepad::Sdl {
    template <class Function>
    Function load(const char* name) {
        const QFunctionPointer found = library.resolve(name);
        if (!found)
            hasAllFunctions = false;
        return reinterpret_cast<Function>(found);
    }

    ~Sdl() {
        for (const auto& [id, pad] : pads)
            GameControllerClose(pad);
        if (isStarted)
            QuitSubSystem(SDL_INIT_GAMECONTROLLER);
    }

    void openAll() {
        for (int index = 0; index < NumJoysticks(); ++index) {
            const SDL_JoystickID id = JoystickGetDeviceInstanceID(index);
            if (pads.contains(id))
                continue;
            if (SDL_GameController* pad = GameControllerOpen(index))
                pads[id] = pad;
        }
    }

    void close(SDL_JoystickID id) {
        const auto found = pads.find(id);
        if (found == pads.end())
            return;
        GameControllerClose(found->second);
        pads.erase(found);
    }

    /// From -1 to 1 for a stick, and from 0 to 1 for a trigger.
    double axis(SDL_GameController* pad, SDL_GameControllerAxis which) const {
        return GameControllerGetAxis(pad, which) / double(SDL_JOYSTICK_AXIS_MAX);
    }

    QLibrary library{"SDL2-2.0", 0};
    bool hasAllFunctions = true;
    bool isStarted = false;
    std::map<SDL_JoystickID, SDL_GameController*> pads;
    DIORAMA_SDL(SetHint);
    DIORAMA_SDL(InitSubSystem);
    DIORAMA_SDL(QuitSubSystem);
    DIORAMA_SDL(PollEvent);
    DIORAMA_SDL(NumJoysticks);
    DIORAMA_SDL(JoystickGetDeviceInstanceID);
    DIORAMA_SDL(GameControllerOpen);
    DIORAMA_SDL(GameControllerClose);
    DIORAMA_SDL(GameControllerGetAxis);
};

Gamepad::Gamepad() {
    auto sdl = std::make_unique<Sdl>();
    if (!sdl->hasAllFunctions)
        return;
    // SDL has no window of its own here, so it always believes that it is in the background. It must also leave signals
    // such as SIGINT to the program.
    sdl->SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    sdl->SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    sdl->isStarted = sdl->InitSubSystem(SDL_INIT_GAMECONTROLLER) == 0;
    if (!sdl->isStarted)
        return;
    sdl->openAll();
    m_sdl = std::move(sdl);
}

Gamepad::State Gamepad::poll(const Settings& settings) {
    State state;
    if (!m_sdl)
        return state;
    SDL_Event event;
    while (m_sdl->PollEvent(&event)) {
        if (event.type == SDL_CONTROLLERDEVICEADDED) {
            m_sdl->openAll();
        } else if (event.type == SDL_CONTROLLERDEVICEREMOVED) {
            m_sdl->close(event.cdevice.which);
        } else if (event.type == SDL_CONTROLLERBUTTONDOWN) {
            if (const std::optional<Button> button = gamepadButtonOf(event.cbutton.button))
                state.pressed.push_back(*button);
        }
    }
    for (const auto& [id, pad] : m_sdl->pads) {
        const Vec2 leftStick(m_sdl->axis(pad, SDL_CONTROLLER_AXIS_LEFTX), m_sdl->axis(pad, SDL_CONTROLLER_AXIS_LEFTY));
        const Vec2 rightStick(m_sdl->axis(pad, SDL_CONTROLLER_AXIS_RIGHTX),
                              m_sdl->axis(pad, SDL_CONTROLLER_AXIS_RIGHTY));
        // The two triggers act as one axis of a stick: the right one rises, and the left one sinks.
        const double triggers =
            m_sdl->axis(pad, SDL_CONTROLLER_AXIS_TRIGGERRIGHT) - m_sdl->axis(pad, SDL_CONTROLLER_AXIS_TRIGGERLEFT);
        const Vec2 level = stickResponse(leftStick, settings);
        const double rise = stickResponse({triggers, 0}, settings).x;
        state.move += Vec3(level.x, rise, level.y);
        state.look += stickResponse(rightStick, settings);
    }
    return state;
}

#else

struct Gamepad::Sdl {};

Gamepad::Gamepad() = default;

Gamepad::State Gamepad::poll(const Settings& /*settings*/) {
    return {};
}

#endif

} // namespace diorama
