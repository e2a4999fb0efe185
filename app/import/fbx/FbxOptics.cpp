#include "app/import/fbx/FbxOptics.h"

#include "app/import/common/Placing.h"

namespace diorama {

namespace {

/// The values of ApertureMode, which says which of a camera's several descriptions of its lens is the true one.
enum class FbxAperture : uint8_t { BothAngles, HorizontalAngle, VerticalAngle, FocalLength };
/// The values of GateFit, which says how the film is fitted to a picture of another shape.
enum class FbxGateFit : uint8_t { None, Vertical, Horizontal, Fill, Overscan };
enum class FbxLightType : uint8_t { Point, Directional, Spot };
enum class FbxDecay : uint8_t { None, Linear, Quadratic, Cubic };

double ratioOr(double width, double height, double fallback) {
    return width > 0 && height > 0 ? width / height : fallback;
}

double pictureAspectOf(const FbxProperties& camera) {
    const double film = ratioOr(camera.number("FilmWidth", 0), camera.number("FilmHeight", 0), 4.0 / 3);
    return ratioOr(camera.number("AspectWidth", 0), camera.number("AspectHeight", 0), film);
}

/// The vertical field of view, in degrees, that a focal length gives on the camera's film.
double fieldOfViewOnFilm(const FbxProperties& camera) {
    constexpr double millimetresInInch = 25.4;
    // These defaults are the format's own.
    const double filmHeight = camera.number("FilmHeight", 0.612);
    const double heightByWidth = camera.number("FilmWidth", 0.816) / pictureAspectOf(camera);
    const auto fits = [&](FbxGateFit fit) { return camera.is("GateFit", fit, FbxGateFit::None); };
    double height = filmHeight;
    if (fits(FbxGateFit::Horizontal))
        height = heightByWidth;
    else if (fits(FbxGateFit::Fill))
        height = std::min(filmHeight, heightByWidth);
    else if (fits(FbxGateFit::Overscan))
        height = std::max(filmHeight, heightByWidth);
    return 2 * glm::degrees(std::atan2(height * millimetresInInch / 2, camera.number("FocalLength", 34.89)));
}

double fieldOfViewOf(const FbxProperties& camera) {
    const FbxAperture likely = camera.has("FieldOfView") ? FbxAperture::HorizontalAngle : FbxAperture::FocalLength;
    const auto uses = [&](FbxAperture mode) { return camera.is("ApertureMode", mode, likely); };
    if (uses(FbxAperture::BothAngles))
        return camera.number("FieldOfViewY", 40);
    if (uses(FbxAperture::HorizontalAngle))
        return verticalFieldOfView(camera.number("FieldOfView", 45), pictureAspectOf(camera));
    if (uses(FbxAperture::VerticalAngle))
        return camera.number("FieldOfView", 25.115);
    return fieldOfViewOnFilm(camera);
}

} // namespace

Camera fbxCameraOf(const FbxProperties& attribute, double unit, double zoomUnit) {
    Camera camera{.fov = fieldOfViewOf(attribute),
                  .nearClip = attribute.number("NearPlane", 10) * unit,
                  .farClip = attribute.number("FarPlane", 4000) * unit};
    if (attribute.is("CameraProjectionType", Projection::Orthographic, Projection::Perspective)) {
        camera.projection = Projection::Orthographic;
        camera.height = attribute.number("OrthoZoom", 1) * zoomUnit / std::max(pictureAspectOf(attribute), 1.0);
    }
    return camera;
}

std::optional<Light> fbxLightOf(const FbxProperties& attribute, double unit, int blenderVersion) {
    const auto isOfType = [&](FbxLightType type) { return attribute.is("LightType", type, FbxLightType::Point); };
    const Vec3 color = attribute.vector("Color", Vec3(1)) * attribute.number("Intensity", 100) / 100.0;
    // Blender gives a sun in watts on a square metre, of which π light a white surface fully.
    const bool isInWatts = blenderVersion >= firstPbrBlender;
    if (isOfType(FbxLightType::Directional))
        return lightOfColor(LightType::Directional, isInWatts ? color / pi : color);
    if (!isOfType(FbxLightType::Point) && !isOfType(FbxLightType::Spot))
        return {};

    Light light = lightOfColor(isOfType(FbxLightType::Spot) ? LightType::Spot : LightType::Point, color);
    // The angle spans the whole cone. Files before FBX 2012 have another name for it.
    if (light.type == LightType::Spot)
        light.cutoff = attribute.number("Cone angle", attribute.number("OuterAngle", 45)) / 2;
    if (isInWatts) {
        // The power spreads over a sphere.
        light.intensity /= 4 * pi * pi;
        light.attenuation = {0, 0, 1};
        return light;
    }
    // A light that fades has its stated intensity at this distance. In older versions of Blender it has half of that
    // there, and is never brighter than stated.
    const double constant = blenderVersion > 0 ? 1 : 0;
    const double start = attribute.number("DecayStart", 0);
    const double distance = (start > 0 ? start : 1) * unit;
    const auto decays = [&](FbxDecay decay) { return attribute.is("DecayType", decay, FbxDecay::None); };
    if (decays(FbxDecay::Linear))
        light.attenuation = {constant, 1 / distance, 0};
    else if (decays(FbxDecay::Quadratic) || decays(FbxDecay::Cubic))
        light.attenuation = {constant, 0, 1 / (distance * distance)};
    return light;
}

} // namespace diorama
