#include "render/uniforms/ShaderInputs.h"

namespace diorama {

Vec4 equationInEyeSpace(const PlacedClipPlane& plane, const View& view) {
    return {plane.normal * view.orientation, glm::dot(view.eye - plane.point, plane.normal)};
}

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
    const ToneMapping toneMapping = isSrgb ? world.toneMapping : ToneMapping::None;
    // The shaders compare the numbers with the values of the enumerations, which are released and do not change.
    defines.flag("SRGB", isSrgb).number("FOG", int(world.fog.mode)).number("TONE_MAPPING", int(toneMapping));
    setters.emplace_back([&world, isSrgb](gl::Program& program) {
        // With no distance between start and end, the fog is a wall.
        const double fogDepth = world.fog.end - world.fog.start;
        program.set("worldAmbient", world.ambient);
        program.set("exposure", isSrgb ? world.exposure : 1.0);
        program.set("fogColor", glm::min(world.fog.color, 1.0));
        program.set("fogShape", Vec3(world.fog.end, fogDepth == 0 ? 1e30 : 1 / fogDepth, world.fog.density));
    });
}

void ShaderInputs::addMode(const Frame& frame, const Vec2& depths) {
    if (!frame.showsData() && !frame.showsOneTerm())
        return;
    defines.flag("SHOWS_DEPTH", frame.mode == ViewMode::Depth)
        .flag("SHOWS_NORMALS", frame.mode == ViewMode::Normals)
        .flag("SHOWS_UVS", frame.mode == ViewMode::Uvs)
        .flag("SHOWS_FACING", frame.mode == ViewMode::FaceOrientation)
        .flag("SHOWS_OVERDRAW", frame.mode == ViewMode::Overdraw)
        .flag("ONLY_AMBIENT", frame.mode == ViewMode::Ambient)
        .flag("ONLY_DIFFUSE", frame.mode == ViewMode::Diffuse)
        .flag("ONLY_SPECULAR", frame.mode == ViewMode::Specular)
        .flag("ONE_TERM", frame.showsOneTerm());
    setters.emplace_back([depths](gl::Program& program) { program.set("depthRange", depths); });
}

void ShaderInputs::addClipPlanes(std::span<const PlacedClipPlane> planes, const View& view) {
    std::vector<glm::vec4> equations;
    for (const PlacedClipPlane& plane : planes)
        equations.emplace_back(equationInEyeSpace(plane, view));
    defines.number("CLIP_COUNT", int(planes.size()));
    setters.emplace_back([equations](gl::Program& program) { program.set("clipPlanes", equations); });
}

} // namespace diorama
