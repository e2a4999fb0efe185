#pragma once

#include "core/explain/Explanation.h"
#include "core/explain/Fragment.h"
#include "core/scene/Lighting.h"

namespace diorama {

/// A colour that is built up step by step, with a record of the steps.
class Tally {
public:
    const Vec3& color() const { return m_color; }
    const std::vector<Term>& terms() const { return m_terms; }

    /// A step that changes nothing is not recorded.
    void add(const QString& key, const QString& name, const Vec3& value) {
        if (largest(glm::abs(value)) > 1e-7)
            m_terms.push_back({key, name, value});
        m_color += value;
    }
    void become(const QString& key, const QString& name, const Vec3& color) { add(key, name, color - m_color); }

private:
    Vec3 m_color{0};
    std::vector<Term> m_terms;
};

struct Shaded {
    Tally tally; ///< In the scene's colour space, after fog.
    Vec3 normal{0};
    std::vector<LightShare> lights;
};

/// The equations of surface.frag, term by term. Shadows come from rays, where the renderer has maps.
class Illumination {
public:
    Illumination(const Scene& scene, const Poses& poses, const View& view);

    Shaded shade(const Fragment& fragment) const;
    const Surroundings& surroundings() const { return m_surroundings; }

private:
    struct Source {
        PlacedLight placed;
        QString name;
        bool castsShadows = false;
    };

    /// The geometry of each light at a point, with no colours and no shadow yet.
    std::vector<LightShare> sharesAt(const Vec3& point, const Vec3& normal) const;
    void findShadow(const Source& source, const Fragment& fragment, LightShare& share) const;
    /// Fills in the colours, and returns the sums that a texture multiplies and that it does not.
    std::pair<Vec3, Vec3> lightClassic(const Fragment& fragment, const Fragment::Vertex& at,
                                       std::vector<LightShare>& shares) const;
    void addClassic(const Fragment& fragment, Shaded& shaded) const;
    void addMetalRoughness(const Fragment& fragment, Shaded& shaded) const;
    void addMirroringAndFog(const Fragment& fragment, Shaded& shaded) const;
    static void addShares(Shaded& shaded);

    const Scene& m_scene;
    const Poses& m_poses;
    const View& m_view;
    Surroundings m_surroundings;
    std::vector<Source> m_sources;
    double m_sceneSize = 0;
};

} // namespace diorama
