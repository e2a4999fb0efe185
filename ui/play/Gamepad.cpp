#include "ui/play/Gamepad.h"

#include <QLibrary>
#include <QSettings>

#include <map>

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

// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name being declared.
#define DIORAMA_SDL(name) decltype(&SDL_##name) name = load<decltype(&SDL_##name)>("SDL_" #name)

struct Gamepad::Sdl {
    template <class Function>
    Function load(const char* name) {
        const QFunctionPointer found = library.resolve(name);
        isWhole &= found != nullptr;
        return reinterpret_cast<Function>(found);
    }

    ~Sdl() {
        for (const auto& [id, pad] : pads)
            GameControllerClose(pad);
        if (isStarted)
            QuitSubSystem(SDL_INIT_GAMECONTROLLER);
    }

    void openAll() {
        for (int index = 0; index < NumJoysticks(); ++index)
            if (const SDL_JoystickID id = JoystickGetDeviceInstanceID(index); !pads.contains(id))
                if (SDL_GameController* pad = GameControllerOpen(index))
                    pads[id] = pad;
    }

    QLibrary library{"SDL2-2.0", 0};
    bool isWhole = true, isStarted = false;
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
    if (!sdl->isWhole)
        return;
    // The window is Qt's, so SDL cannot tell that it has the focus, and the signals are not SDL's to catch.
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
    for (SDL_Event event; m_sdl->PollEvent(&event);) {
        if (event.type == SDL_CONTROLLERDEVICEADDED)
            m_sdl->openAll();
        if (const auto gone = event.type == SDL_CONTROLLERDEVICEREMOVED ? m_sdl->pads.extract(event.cdevice.which)
                                                                        : decltype(m_sdl->pads)::node_type())
            m_sdl->GameControllerClose(gone.mapped());
        if (event.type == SDL_CONTROLLERBUTTONDOWN && event.cbutton.button <= SDL_CONTROLLER_BUTTON_BACK)
            state.pressed.push_back(Button(event.cbutton.button));
    }
    // Travel counts from the edge of the dead zone, so there is no jump there.
    const auto live = [&](const Vec2& stick) {
        const double travel = glm::length(stick), beyond = std::min(travel, 1.0) - settings.deadZone;
        return beyond > 0 ? stick / travel * (beyond / (1 - settings.deadZone) * settings.sensitivity) : Vec2(0);
    };
    for (const auto& entry : m_sdl->pads) {
        const auto axis = [&](SDL_GameControllerAxis which) {
            return m_sdl->GameControllerGetAxis(entry.second, which) / 32767.0;
        };
        const Vec2 left = live({axis(SDL_CONTROLLER_AXIS_LEFTX), axis(SDL_CONTROLLER_AXIS_LEFTY)});
        state.move +=
            Vec3(left.x, live({axis(SDL_CONTROLLER_AXIS_TRIGGERRIGHT) - axis(SDL_CONTROLLER_AXIS_TRIGGERLEFT), 0}).x,
                 left.y);
        state.look += live({axis(SDL_CONTROLLER_AXIS_RIGHTX), axis(SDL_CONTROLLER_AXIS_RIGHTY)});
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
