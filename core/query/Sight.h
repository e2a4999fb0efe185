#pragma once

#include "core/query/CrossSection.h"
#include "core/query/Picking.h"
#include "core/scene/ClipPlanes.h"

#include <map>

namespace diorama {

/// What one view shows, for the tools that pick or snap. Unlike pick(), it sees through the holes of cut-out materials,
/// and is stopped by the caps that clip planes draw. The scene and the poses must outlive it, and stay as they are.
class Sight {
public:
    /// Without `showsMaterials`, as in the solid view modes, no material has holes.
    Sight(const Scene& scene, const Poses& poses, const View& view, bool showsMaterials = true);

    // Only the meshes that pass a filter count, or hide any other.

    /// The surfaces that are drawn on a pixel's line of sight, from near to far: the nearest of each node.
    /// A cap counts as its solid.
    std::vector<Pick> surfacesAt(const Vec2& pixel, const NodeFilter& filter = {}) const;
    /// The nearest of surfacesAt(), if there is any.
    std::optional<Pick> surfaceAt(const Vec2& pixel, const NodeFilter& filter = {}) const;

    /// The vertex in sight that is nearest to a pixel, within `radius` pixels.
    std::optional<Vec3> vertexNear(const Vec2& pixel, double radius, const NodeFilter& filter = {}) const;

    /// The point in sight on the outline of a clip plane's cut that is nearest to a pixel, within `radius` pixels. A
    /// corner is preferred.
    std::optional<Vec3> outlineNear(const Vec2& pixel, double radius) const;

    /// The meshes of which some primitive is drawn in a part of the picture, in front of others or not.
    std::vector<NodeId> meshesIn(const QRect& area) const;

private:
    /// A vertex in the world, and how many pixels it lies from the one that was asked about.
    struct NearbyVertex {
        double pixelsAway;
        Vec3 point;

        bool operator==(const NearbyVertex&) const = default;
    };

    /// Whether the material is cut out, or too faint to see, at a hit.
    bool isHole(const Vec2& pixel, const Pick& hit) const;
    /// Adds the caps that lie on a pixel's line of sight. `hits` are all the faces there, drawn or not.
    void addCaps(std::vector<Pick>& surfaces, const Vec2& pixel, const std::vector<Pick>& hits) const;
    /// Adds the vertices of one node that lie within `radius` of the pixel, each with its distance from it.
    void addVerticesNear(std::vector<NearbyVertex>& nearby, NodeId id, const Vec2& pixel, double radius) const;
    /// Whether a material's culling leaves out the triangle with these corners, which are in the world.
    bool isCulled(const Material& material, const std::array<Vec3, 3>& corners, bool isMirrored) const;
    /// Adds the caps of open meshes that lie on a pixel's line of sight.
    void addSectionCaps(std::vector<Pick>& surfaces, const Vec2& pixel, const NodeFilter& filter) const;
    /// Whether no surface lies more than two pixels' length in front of a point.
    bool isInSight(const Vec3& point, const NodeFilter& filter) const;
    std::span<const PlacedClipPlane> clipPlanes() const;
    std::span<const PlacedClipPlane> clipPlanesOf(NodeId id) const;
    const CrossSection& sectionOf(const PlacedClipPlane& plane) const;

    const Scene& m_scene;
    const Poses& m_poses;
    View m_view;
    bool m_showsMaterials;
    mutable std::optional<std::vector<PlacedClipPlane>>
        m_clipPlanes;                                  ///< Finding them reads every node, so it is put off.
    mutable std::map<NodeId, CrossSection> m_sections; ///< Those that have been needed so far, by their clip planes.
};

/// The vertex of the visible meshes at and below `roots` that is nearest to a point and is not cut away. With none, the
/// nearest origin.
Vec3 nearestVertex(const Scene& scene, const Poses& poses, std::span<const NodeId> roots, const Vec3& point);

/// The visible meshes whose bounds a view leaves out, as the renderer does.
std::vector<NodeId> culledMeshes(const Scene& scene, const Poses& poses, const View& view);

} // namespace diorama
