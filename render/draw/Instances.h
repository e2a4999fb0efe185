#pragma once

#include "render/cache/Gpu.h"
#include "render/draw/DrawList.h"
#include "render/draw/TriangleSieve.h"
#include "render/frame/Frame.h"

namespace diorama {

class LevelChoice;

/// Consecutive instances of one batch that can be drawn with one call.
struct InstanceRun {
    const Batch* batch = nullptr;
    const GeometryPtr* geometry = nullptr; ///< What is drawn: the mesh, or one of its levels of detail.
    uint32_t first = 0;                    ///< The number of the first instance.
    uint32_t count = 0;
    bool isMirrored = false;        ///< Their matrices reverse the winding of triangles.
    const Geometry* mesh = nullptr; ///< The mesh itself, whichever level of detail is drawn.
    bool isDense = false;           ///< Its triangles are so small in the picture that they are worth sifting.
    bool hidesBacks = false;        ///< It is a level of detail of a solid, seen from outside.
    double spacing = 0;             ///< About how many pixels lie between the vertices of its level of detail, at most.

    /// Whether front faces run anticlockwise in the picture, for a material whose fronts have the given winding.
    bool hasAnticlockwiseFronts(Winding front) const { return isMirrored == (front == Winding::Clockwise); }
};

/// The model-view matrices of what one view can see, in a vertex buffer. They are formed in double precision, relative
/// to the eye, so nothing shakes however far from the origin it is.
class Instances {
public:
    /// Culls the nodes of the batches, sorts the rest into runs, and uploads their matrices. The batches must outlive
    /// the runs. `samples` is the picture's number of samples for each pixel; zero rules out sifting.
    void gather(const Frame& frame, const View& view, std::span<const Batch> batches, int samples = 0);
    /// Holds one instance of something that is not in the scene. Its run has no batch.
    void showOnly(const View& view, const GeometryPtr& geometry, const Mat4& world);

    const std::vector<InstanceRun>& runs() const { return m_runs; }
    /// How far in front of the eye the centre of an instance lies.
    double depthOf(uint32_t instance) const { return m_depths[instance]; }
    /// The least and greatest depth of the instances' bounds, beyond the near plane.
    const Vec2& depthRange() const { return m_depthRange; }
    /// Takes a position of an instance's mesh to eye space.
    Vec3 toEye(uint32_t instance, const glm::vec3& position) const { return glm::vec4(position, 1) * m_rows[instance]; }
    /// A hash that changes if any instance moves relative to the view, but not if it gets another level of detail.
    size_t fingerprint() const;

    /// Draws one part with the program in use.
    void draw(Gpu& gpu, const InstanceRun& run, const MeshPart& part, Winding front = Winding::Anticlockwise) const;
    /// The same for triangles, leaving out those that cover no sample of the bound framebuffer.
    void drawSifted(Gpu& gpu, const InstanceRun& run, const MeshPart& part, Winding front) const;
    /// Draws vertices that have only the instance's matrix, for a shader that makes the rest itself.
    void drawBare(Gpu& gpu, const InstanceRun& run, GLenum mode, uint32_t vertexCount) const;

private:
    struct Culling;

    /// The visible nodes of the present batch that will form one run.
    struct Group {
        uint32_t count = 0;
        uint32_t nextInstance = 0; ///< Where the next of them goes in m_rows.
    };

    /// The groups of one level of detail.
    struct LevelGroups {
        Group groups[2][2]; ///< By whether they are dense, and then by whether they are mirrored.
        double spacing = 0; ///< As InstanceRun::spacing.

        Group& group(bool isDense, bool isMirrored) { return groups[isDense][isMirrored]; }
    };

    /// A node of the present batch that has passed culling.
    struct VisibleNode {
        glm::mat3x4 rows;
        double depth;
        Group* group;
    };

    /// Fills in m_visible and m_levels. Returns whether all the visible nodes lie wholly beyond the near plane.
    bool cullBatch(const Frame& frame, const Culling& culling, const Batch& batch, const LevelChoice& choice);
    /// Adds a run for each group that cullBatch() has filled, and puts the matrices in the order of the runs.
    void addRuns(const Batch& batch, const LevelChoice& choice, bool areAllBeyondNearPlane);
    void upload() const;
    void pointAttributesAt(const InstanceRun& run) const;

    std::vector<InstanceRun> m_runs;
    std::vector<glm::mat3x4> m_rows; ///< The top three rows of each instance's model-view matrix.
    std::vector<double> m_depths;
    Vec2 m_depthRange{0};
    gl::Buffer m_buffer;
    View m_view;

    // Working space for one batch, which is kept to save allocations.
    std::vector<VisibleNode> m_visible;
    std::vector<LevelGroups> m_levels;

    mutable TriangleSieve m_sieve;
    mutable std::optional<bool> m_sieveFits;     ///< Whether it suits the picture, once that has been asked.
    mutable std::optional<uint32_t> m_projected; ///< The instance that the sieve holds.
    mutable std::vector<uint32_t> m_sifted;
    gl::Buffer m_siftedBuffer;
};

/// GL_POINTS, GL_LINES or GL_TRIANGLES.
GLenum drawModeOf(Primitive primitive);

} // namespace diorama
