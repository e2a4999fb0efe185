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

    /// Adds the projection, the orientation and the size of the picture.
    void addView(const View& view);
    /// Adds the colour space, tone mapping, ambient light and fog. `world` must outlive this.
    void addWorld(const World& world);
    /// Adds what buffers.glsl needs for the frame's view mode. `depths` are those of the nearest and farthest meshes.
    void addMode(const Frame& frame, const Vec2& depths);
    void addClipPlanes(std::span<const PlacedClipPlane> planes, const View& view);
};

/// The coefficients of a clip plane's equation in eye space. It is positive on the side that is cut away.
Vec4 equationInEyeSpace(const PlacedClipPlane& plane, const View& view);

/// Where the drawn part of a picture starts, counted from the bottom left as OpenGL does.
Vec2 windowOrigin(const View& view);

} // namespace diorama
