#pragma once

#include "core/scene/ClipPlanes.h"
#include "core/scene/View.h"
#include "render/frame/Frame.h"
#include "render/gl/Program.h"

#include <functional>

namespace diorama {

/// What all the draws of one pass share. Lights, shadows, sky and so on each add their defines and uniforms.
struct ShaderInputs {
    gl::Defines defines;
    std::vector<std::function<void(gl::Program&)>> setters;

    /// Sets up a program that is in use.
    void applyTo(gl::Program& program) const {
        for (const auto& set : setters)
            set(program);
    }

    void addView(const View& view);
    /// Colour space, tone mapping, ambient light and fog.
    void addWorld(const World& world);
    /// `depths` are those of the nearest and farthest meshes.
    void addMode(ViewMode mode, const Vec2& depths);
    void addClips(std::span<const PlacedClipPlane> clips, const View& view);
};

/// Where the drawn part of a picture starts, counted from the bottom left as OpenGL does.
Vec2 windowOrigin(const View& view);

} // namespace diorama
