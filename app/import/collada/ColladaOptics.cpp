#include "app/import/collada/ColladaOptics.h"

#include "app/import/common/Placing.h"

namespace diorama {

Camera colladaCameraOf(pugi::xml_node camera, double unit) {
    const pugi::xml_node lens = camera.child("optics").child("technique_common").first_child();
    const auto number = [&](const char* name, double fallback) { return numberIn(lens.child_value(name), fallback); };
    const double aspect = number("aspect_ratio", 0) > 0 ? number("aspect_ratio", 0) : 4.0 / 3;
    Camera result{.nearClip = number("znear", 0.1) * unit, .farClip = number("zfar", 1000) * unit};
    if (lens.name() == std::string_view("orthographic")) {
        result.projection = Projection::Orthographic;
        // A magnification is half of what the view spans.
        result.height = 2 * number("ymag", number("xmag", 1) / aspect) * unit;
    } else {
        result.fov = number("yfov", verticalFieldOfView(number("xfov", 45), aspect));
    }
    return result;
}

std::optional<Light> colladaLightOf(pugi::xml_node light, double unit) {
    const pugi::xml_node settings = light.child("technique_common").first_child();
    const std::map<std::string_view, LightType> types{
        {"directional", LightType::Directional}, {"point", LightType::Point}, {"spot", LightType::Spot}};
    const auto type = types.find(settings.name());
    if (type == types.end())
        return {};
    const auto number = [&](const char* name, double fallback) {
        return numberIn(firstElementNamed(light, name).child_value(), fallback);
    };
    std::vector<double> color = numbersIn(settings.child_value("color"));
    color.resize(3, 1);
    // The intensity is an extension that Maya and 3ds Max write.
    Light result = lightOfColor(type->second, Vec3(color[0], color[1], color[2]) * number("intensity", 1));
    const Vec3 attenuation(number("constant_attenuation", 1), number("linear_attenuation", 0) / unit,
                           number("quadratic_attenuation", 0) / (unit * unit));
    if (result.type != LightType::Directional && attenuation != Vec3(0))
        result.attenuation = attenuation;
    // The angle spans the whole cone.
    if (result.type == LightType::Spot)
        result.cutoff = number("falloff_angle", 180) / 2;
    return result;
}

} // namespace diorama
