#include "render/uniforms/ShaderInputs.h"

namespace diorama {

Vec2 windowOrigin(const View& view) {
    return {view.drawnPart().left(), view.size.height() - view.drawnPart().bottom() - 1};
}

void ShaderInputs::addView(const View& view) {
    setters.emplace_back([view](gl::Program& program) {
        program.set("projection", view.projection());
        program.set("eyeToWorld", view.orientation);
        program.set("viewportSize", Vec2(view.drawnPart().width(), view.drawnPart().height()));
        program.set("windowOrigin", windowOrigin(view));
    });
}

void ShaderInputs::addWorld(const World& world) {
    const bool isSrgb = world.colorSpace == ColorSpace::Srgb;
    defines.flag("SRGB", isSrgb)
        .number("FOG", int(world.fog.mode))
        .number("TONE_MAPPING", isSrgb ? int(world.toneMapping) : 0);
    setters.emplace_back([&world, isSrgb](gl::Program& program) {
        const double fogDepth = world.fog.end - world.fog.start;
        program.set("worldAmbient", world.ambient);
        program.set("exposure", isSrgb ? world.exposure : 1.0);
        program.set("fogColor", glm::min(world.fog.color, 1.0));
        program.set("fogShape", Vec3(world.fog.end, fogDepth == 0 ? 1e30 : 1 / fogDepth, world.fog.density));
    });
}

void ShaderInputs::addMode(ViewMode mode, const Vec2& depths) {
    constexpr std::array names{"SHOWS_DEPTH",    "SHOWS_NORMALS", "SHOWS_UVS",    "SHOWS_FACING",
                               "SHOWS_OVERDRAW", "ONLY_AMBIENT",  "ONLY_DIFFUSE", "ONLY_SPECULAR"};
    if (mode < ViewMode::Depth)
        return;
    defines.flag(names[size_t(mode) - size_t(ViewMode::Depth)]).flag("ONE_TERM", mode >= ViewMode::Ambient);
    setters.emplace_back([depths](gl::Program& program) { program.set("depthRange", depths); });
}

void ShaderInputs::addClips(std::span<const PlacedClipPlane> clips, const View& view) {
    std::vector<glm::vec4> equations;
    for (const PlacedClipPlane& clip : clips)
        equations.emplace_back(clip.normal * view.orientation, glm::dot(view.eye - clip.point, clip.normal));
    defines.number("CLIP_COUNT", int(clips.size()));
    setters.emplace_back([equations](gl::Program& program) { program.set("clipPlanes", equations); });
}

} // namespace diorama
