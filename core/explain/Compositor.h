#pragma once

#include "core/explain/Illumination.h"
#include "core/query/CrossSection.h"
#include "core/scene/ClipPlanes.h"

#include <map>

namespace diorama {

/// Draws single pixels on the processor. It finds the surfaces on a pixel's line of sight, has Illumination shade them,
/// and blends them over the backdrop as the renderer's passes do. Pixels count from the top left.
class Compositor {
public:
    /// All three must outlive this.
    Compositor(const Scene& scene, const Poses& poses, const View& view);

    /// A pixel before any effects, as the screen shows it, from 0 to 1. The other functions are the steps of this one.
    Vec3 displayColorAt(QPoint pixel) const;

    /// All that lies on the line of sight, drawn or not, from near to far.
    std::vector<Pick> layersAt(QPoint pixel) const;
    /// The surfaces that are drawn there, from near to far, ending with the first opaque one. They must not outlive
    /// this.
    std::vector<Fragment> drawnAt(QPoint pixel, const std::vector<Pick>& layers) const;
    /// What those surfaces and the backdrop give together, in the scene's colour space.
    Vec3 blended(QPoint pixel, std::vector<Fragment> drawn) const;
    /// The sky or the background colour, in the scene's colour space.
    Vec3 backdropAt(QPoint pixel) const;

    /// Whether the outline of a clip plane's cut may be drawn on the pixel. The other functions leave outlines out.
    bool mayShowOutline(QPoint pixel) const;

    /// Whether the backdrop is the sky, rather than the background colour.
    bool showsSky() const { return m_illumination.sky().hasSky() && m_scene.world.sky.visible; }
    const Illumination& illumination() const { return m_illumination; }
    /// Whether the renderer draws a fragment without blending, so that it hides what is behind and writes its depth.
    static bool isOpaque(const Fragment& fragment);

private:
    bool isInsideSolid(const PlacedClipPlane& plane, const std::vector<Pick>& layers) const;
    void addCaps(std::vector<Fragment>& drawn, QPoint pixel, const std::vector<Pick>& layers) const;

    const Scene& m_scene;
    const Poses& m_poses;
    const View& m_view;
    Illumination m_illumination;
    std::vector<PlacedClipPlane> m_clipPlanes;
    std::vector<Material> m_capMaterials;      ///< One for each clip plane.
    std::map<NodeId, CrossSection> m_sections; ///< Of the clip planes that are outlined.
};

} // namespace diorama
