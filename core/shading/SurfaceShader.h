#pragma once

#include "core/shading/Brdf.h"
#include "core/shading/Fragment.h"
#include "core/shading/Lighting.h"
#include "core/shading/SkyLight.h"

namespace diorama {

/// One step on the way to a surface's colour.
struct ShadingStep {
    enum class Kind : uint8_t {
        Unlit,
        Emission,
        WorldAmbient,
        LightAmbient,
        LightDiffuse,
        LightSpecular,
        LightClamp, ///< In the raw colour space, light is clamped to 1 before it is textured.
        Shadow,     ///< With lighting at the vertices, shadows dim the pixel afterwards.
        Texture,
        SkyDiffuse,
        SkySpecular,
        ToneMapping,
        Refraction,
        Reflection,
        Fog,
        ColorClamp,
    };

    Kind kind = Kind::Unlit;
    Vec3 value{0};    ///< What the step adds to the colour. It may be negative.
    size_t light = 0; ///< For the three steps of a light, its index.
};

/// What one light does at a point.
struct LightResponse {
    LightArrival arrival;
    double normalDotLight = 0;
    double visibility = 1;                    ///< The share of the light that no shadow takes.
    Vec3 ambient{0}, diffuse{0}, specular{0}; ///< The light that the surface sends toward the eye.
};

/// The colour of a surface at a point, and how it came about.
struct ShadedPoint {
    Vec3 color{0};                     ///< In the scene's colour space, from 0 to 1. The steps add up to it.
    Vec3 normal{0};                    ///< The one that was lit, after relief and the turn for a back face.
    std::vector<LightResponse> lights; ///< Empty for an unlit surface.
    std::vector<ShadingStep> steps;

    /// Records a step that adds `value`.
    void add(ShadingStep::Kind kind, const Vec3& value, size_t light = 0) {
        steps.push_back({kind, value, light});
        color += value;
    }
    /// Records a step that leads to `newColor`.
    void changeTo(ShadingStep::Kind kind, const Vec3& newColor) { add(kind, newColor - color); }
};

/// The equations of surface.frag and lighting.glsl, on the processor. ShadingParityTest holds the two together.
class SurfaceShader {
public:
    /// Gives LightResponse::visibility for the light with that index. It is asked only of lights that reach the point.
    using ShadowTest = std::function<double(size_t light, const LightArrival& arrival)>;

    /// The scene and the view must outlive this.
    SurfaceShader(const Scene& scene, const View& view, std::vector<PlacedLight> lights);

    ShadedPoint shade(const Fragment& fragment, const ShadowTest& shadowTest) const;

    const std::vector<PlacedLight>& lights() const { return m_lights; }
    const SkyLight& sky() const { return m_sky; }

private:
    /// OpenGL's two sums of light. A texture multiplies only the primary one, so that highlights stay bright.
    struct ClassicColors {
        Vec3 primary{0}, secondary{0};
    };

    /// How each light arrives at a point, with no shadow and no colours yet.
    std::vector<LightResponse> lightsAt(const Vec3& point, const Vec3& normal) const;
    /// OpenGL's lighting equation at one point. It also fills in the colours of `lights`.
    ClassicColors lightClassic(const Fragment& fragment, const Fragment::Vertex& at,
                               std::vector<LightResponse>& lights) const;
    /// The same at a triangle's corners, with no shadows, blended as flat or Gouraud shading does.
    ClassicColors lightCorners(const Fragment& fragment, std::vector<LightResponse>& lights) const;

    void addClassic(const Fragment& fragment, ShadedPoint& shaded) const;
    void addMetalRoughness(const Fragment& fragment, ShadedPoint& shaded) const;
    void addMirroredSky(const Fragment& fragment, ShadedPoint& shaded) const;

    const Scene& m_scene;
    const View& m_view;
    std::vector<PlacedLight> m_lights;
    SkyLight m_sky;
};

/// The scattering of a metal/roughness material at a fragment, with its maps applied.
Brdf brdfAt(const Fragment& fragment, const Vec3& normal);

} // namespace diorama
