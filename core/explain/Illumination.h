#pragma once

#include "core/explain/Explanation.h"
#include "core/shading/SurfaceShader.h"

namespace diorama {

/// A colour that is built up step by step, with a named term for each step.
class ColorBreakdown {
public:
    const Vec3& color() const { return m_color; }
    const std::vector<Term>& terms() const { return m_terms; }

    /// Adds to the colour. A step that changes nothing gets no term.
    void add(const QString& key, const QString& name, const Vec3& value) {
        if (largest(glm::abs(value)) > 1e-7)
            m_terms.push_back({key, name, value});
        m_color += value;
    }
    /// Adds whatever leads to `color`.
    void changeTo(const QString& key, const QString& name, const Vec3& color) { add(key, name, color - m_color); }

private:
    Vec3 m_color{0};
    std::vector<Term> m_terms;
};

/// A ShadedPoint with names for its steps and lights.
struct ExplainedPoint {
    ColorBreakdown breakdown; ///< In the scene's colour space, after fog.
    Vec3 normal{0};
    std::vector<LightShare> lights;
};

/// Lights points with the scene's own lights, and says in words what SurfaceShader did. Where the renderer has shadow
/// maps, this casts rays, so that it can name what blocks a light.
class Illumination {
public:
    /// All three must outlive this.
    Illumination(const Scene& scene, const Poses& poses, const View& view);

    ExplainedPoint shade(const Fragment& fragment) const;
    const SkyLight& sky() const { return m_shader.sky(); }

private:
    struct Shadow {
        double visibility = 1;
        NodeId blocker;
    };

    Shadow findShadow(const PlacedLight& placed, const LightArrival& arrival, const Fragment& fragment) const;
    /// The first node that casts a shadow on the one pixel of `ray`, or none.
    NodeId blockerAlong(const View& ray) const;
    /// Whether the front or the back of a triangle that `ray` hits is drawn into the shadow map there.
    bool sideCastsShadow(const View& ray, Pick hit, bool isFrontSide) const;

    const Scene& m_scene;
    const Poses& m_poses;
    SurfaceShader m_shader;
    std::vector<bool> m_castsShadows; ///< For each of the shader's lights.
    double m_sceneSize = 0;
};

} // namespace diorama
