#pragma once

#include "render/cache/Gpu.h"
#include "render/draw/DrawList.h"
#include "render/draw/TriangleSieve.h"
#include "render/frame/Frame.h"

namespace diorama {

/// Consecutive instances of one batch.
struct InstanceRun {
    const Batch* batch = nullptr;
    const GeometryPtr* geometry = nullptr; ///< What is drawn: the mesh, or one of its levels of detail.
    uint32_t first = 0;
    uint32_t count = 0;
    bool isMirrored = false;
    const Geometry* mesh = nullptr;
    bool isDense = false;    ///< Its triangles are so small in the picture that they are worth sifting.
    bool hidesBacks = false; ///< It is a level of detail of a solid, seen from outside.
    double spacing = 0;      ///< About how many pixels lie between the vertices of its level of detail, at most.
};

/// The model-view matrices of what one view can see. They are formed in double precision, relative to the eye,
/// so nothing shakes however far from the origin it is.
class Instances {
public:
    /// Culls the batches, which must outlive the runs, sorts the rest by level of detail, and uploads them.
    /// `samples` is that of the picture; zero rules out sifting.
    void gather(const Frame& frame, const View& view, std::span<const Batch> batches, int samples = 0);

    /// One instance of something that is not in the scene. Its run has no batch.
    void showOnly(const View& view, const GeometryPtr& geometry, const Mat4& world);

    const std::vector<InstanceRun>& runs() const { return m_runs; }
    /// How far in front of the eye the centre of an instance lies.
    double depthOf(uint32_t instance) const { return m_depths[instance]; }

    /// The least and greatest depth of their bounds, in front of the near plane.
    const Vec2& depthRange() const { return m_depthRange; }
    /// From a mesh's own vertices to eye space.
    Vec3 toEye(uint32_t instance, const glm::vec3& position) const { return glm::vec4(position, 1) * m_rows[instance]; }

    /// Differs if anything stands elsewhere, but not if it has another level of detail.
    size_t fingerprint() const;

    /// Draws one part with the program in use.
    void draw(Gpu& gpu, const InstanceRun& run, const MeshPart& part, Winding front = Winding::Anticlockwise) const;
    /// The same for triangles, leaving out those that cover no sample of the bound framebuffer.
    void drawSifted(Gpu& gpu, const InstanceRun& run, const MeshPart& part, Winding front) const;
    /// Draws vertices that have only the instance's matrix, for a shader that makes the rest itself.
    void drawBare(Gpu& gpu, const InstanceRun& run, GLenum mode, uint32_t vertexCount) const;

private:
    void upload() const;
    void pointAttributesAt(const InstanceRun& run) const;

    struct Seen {
        glm::mat3x4 rows;
        double depth;
        size_t group; ///< Its level of detail, then a bit for being dense, then one for being mirrored.
    };

    std::vector<Seen> m_seen;
    std::vector<InstanceRun> m_runs;
    std::vector<glm::mat3x4> m_rows;
    std::vector<double> m_depths;
    Vec2 m_depthRange{0};
    gl::Buffer m_buffer;

    View m_view;
    mutable TriangleSieve m_sieve;
    mutable std::optional<bool> m_sieveFits;
    mutable std::optional<uint32_t> m_projected; ///< The instance that the sieve holds.
    mutable std::vector<uint32_t> m_sifted;
    gl::Buffer m_siftedBuffer;
};

GLenum drawModeOf(Primitive primitive);

} // namespace diorama
