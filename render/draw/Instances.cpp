#include "render/draw/Instances.h"

#include "core/query/Frustum.h"
#include "render/draw/LevelChoice.h"
#include "render/gl/State.h"

#include <algorithm>

namespace diorama {
namespace {

void setFrontFace(const InstanceRun& run, Winding front) {
    glFrontFace(run.hasAnticlockwiseFronts(front) ? GL_CCW : GL_CW);
}

/// The largest factor by which a matrix lengthens one of the axes.
double largestStretch(const Mat3& linear) {
    return std::sqrt(
        std::max({glm::dot(linear[0], linear[0]), glm::dot(linear[1], linear[1]), glm::dot(linear[2], linear[2])}));
}

} // namespace

/// What culling needs of the view, worked out once for all the nodes.
struct Instances::Culling {
    Frustum frustum;
    Mat3 worldToEye; ///< Only the rotation.
    double nearClip;
    double pixelAtEye;  ///< The length that a pixel covers at a depth of zero.
    double pixelGrowth; ///< How much that grows with each metre of depth.
    int samples;
    bool maySift;
};

void Instances::gather(const Frame& frame, const View& view, std::span<const Batch> batches, int samples) {
    m_view = view;
    m_sieveFits.reset();
    m_projected.reset();
    m_runs.clear();
    m_rows.clear();
    m_depths.clear();
    m_depthRange = {infinity, -infinity};

    const Culling culling{.frustum = Frustum(view.projection()),
                          .worldToEye = glm::transpose(view.orientation),
                          .nearClip = view.nearClip(),
                          .pixelAtEye = view.pixelSize(0),
                          .pixelGrowth = view.pixelSize(1) - view.pixelSize(0),
                          .samples = samples,
                          .maySift = samples > 0 && gl::isSoftware()};
    for (const Batch& batch : batches) {
        const GeometryPtr& geometry = frame.scene.meshes[batch.instance.mesh].geometry;
        if (geometry->bounds().isEmpty())
            continue;
        const LevelChoice choice(frame, batch.instance, geometry);
        const bool areAllBeyondNearPlane = cullBatch(frame, culling, batch, choice);
        addRuns(batch, choice, areAllBeyondNearPlane);
    }
    upload();
}

// The loop here runs for every node in every frame.
bool Instances::cullBatch(const Frame& frame, const Culling& culling, const Batch& batch, const LevelChoice& choice) {
    const Geometry& geometry = *choice.geometry(0);
    const Vec3 middle = geometry.bounds().center(), half = geometry.bounds().size() * 0.5;
    const Vec3 origin = geometry.data().origin;
    const double farthestVertex = glm::length(middle - origin) + glm::length(half);
    constexpr size_t minSiftedTriangles = 400;
    const size_t triangles = geometry.data().indices.size() / 3;
    const bool mayBeDense = culling.maySift && triangles >= minSiftedTriangles;
    const Billboard billboard = batch.instance.billboard;

    bool areAllBeyondNearPlane = true;
    m_visible.clear();
    m_levels.assign(choice.count(), LevelGroups());
    for (const NodeId id : batch.nodes) {
        // The node's matrix into eye space is `linear`, and then a move by `place`.
        const Mat4& world = frame.poses.matrix(id);
        const Mat3 linear =
            culling.worldToEye *
            Mat3(billboard == Billboard::None ? world : billboardMatrix(world, billboard, m_view.orientation));
        const Vec3 place = culling.worldToEye * (Vec3(world[3]) - m_view.eye);
        const Vec3 center = place + linear * middle;
        const Vec3 reach = glm::abs(linear[0]) * half.x + glm::abs(linear[1]) * half.y + glm::abs(linear[2]) * half.z;
        if (!culling.frustum.mayShow({center - reach, center + reach}))
            continue;

        const double nearest = std::max(-center.z - reach.z, culling.nearClip);
        const bool isBeyondNearPlane = nearest > culling.nearClip;
        m_depthRange = {std::min(m_depthRange[0], nearest), std::max(m_depthRange[1], reach.z - center.z)};
        areAllBeyondNearPlane &= isBeyondNearPlane;

        size_t level = 0;
        bool isDense = false;
        if (choice.count() > 1 || mayBeDense) {
            // The length that a pixel covers at the node's nearest point, in the mesh's own units.
            const double pixel = (culling.pixelAtEye + culling.pixelGrowth * nearest) / largestStretch(linear);
            level = choice.levelFor(pixel);
            m_levels[level].spacing = std::max(m_levels[level].spacing, choice.span(level) / pixel);
            // Sifting pays where a mesh has more triangles than the samples that it covers, roughly counted.
            const bool suitsSieve = isBeyondNearPlane && farthestVertex < pixel * TriangleSieve::reach;
            isDense = mayBeDense && level == 0 && suitsSieve &&
                      glm::dot(half, half) * culling.samples < double(triangles) * pixel * pixel;
        }

        const bool isMirrored = glm::determinant(linear) < 0;
        Group& group = m_levels[level].group(isDense, isMirrored);
        ++group.count;
        const glm::dmat4x3 modelView(linear[0], linear[1], linear[2], place + linear * origin);
        m_visible.push_back({glm::transpose(modelView), -center.z, &group});
    }
    return areAllBeyondNearPlane;
}

// This is a counting sort, so the nodes of each run keep their order.
void Instances::addRuns(const Batch& batch, const LevelChoice& choice, bool areAllBeyondNearPlane) {
    auto end = uint32_t(m_rows.size());
    const auto addRun = [&](size_t level, bool isDense, bool isMirrored) {
        Group& group = m_levels[level].group(isDense, isMirrored);
        if (group.count == 0)
            return;
        m_runs.push_back({.batch = &batch,
                          .geometry = &choice.geometry(level),
                          .first = end,
                          .count = group.count,
                          .isMirrored = isMirrored,
                          .mesh = choice.geometry(0).get(),
                          .isDense = isDense,
                          .hidesBacks = areAllBeyondNearPlane && choice.isSolid(level),
                          .spacing = m_levels[level].spacing});
        group.nextInstance = end;
        end += group.count;
    };
    for (size_t level = 0; level < m_levels.size(); ++level)
        for (const bool isDense : {false, true})
            for (const bool isMirrored : {false, true})
                addRun(level, isDense, isMirrored);

    m_rows.resize(end);
    m_depths.resize(end);
    for (const VisibleNode& node : m_visible) {
        const uint32_t instance = node.group->nextInstance;
        m_rows[instance] = node.rows;
        m_depths[instance] = node.depth;
        ++node.group->nextInstance;
    }
}

void Instances::showOnly(const View& view, const GeometryPtr& geometry, const Mat4& world) {
    m_runs = {{.geometry = &geometry, .first = 0, .count = 1, .mesh = geometry.get()}};
    const Mat4 fromEye = translation(-view.eye) * world * translation(geometry->data().origin);
    m_rows = {glm::mat3x4(glm::transpose(Mat4(glm::transpose(view.orientation)) * fromEye))};
    m_depths = {view.depthOf(world[3])};
    upload();
}

size_t Instances::fingerprint() const {
    // A sum does not depend on the order of the instances, which changes with their levels of detail.
    size_t sum = 0;
    for (const InstanceRun& run : m_runs)
        for (const glm::mat3x4& rows : std::span(m_rows).subspan(run.first, run.count))
            sum += qHashBits(&rows, sizeof rows, qHash(run.batch->nodes.front().value, 1));
    return sum;
}

void Instances::upload() const {
    const size_t size = m_rows.size() * sizeof(glm::mat3x4);
    glBindBuffer(GL_ARRAY_BUFFER, m_buffer.name());
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(size), m_rows.data(), GL_STREAM_DRAW);
}

// Neither OpenGL 3.3 nor ES 3.0 can start a draw at a given instance, so the attributes are made to start there.
void Instances::pointAttributesAt(const InstanceRun& run) const {
    glBindBuffer(GL_ARRAY_BUFFER, m_buffer.name());
    for (GLuint row = 0; row < 3; ++row) {
        glEnableVertexAttribArray(FirstInstanceAttribute + row);
        glVertexAttribDivisor(FirstInstanceAttribute + row, 1);
        glVertexAttribPointer(FirstInstanceAttribute + row, 4, GL_FLOAT, GL_FALSE, sizeof(glm::mat3x4),
                              gl::bufferOffset(run.first * sizeof(glm::mat3x4) + row * sizeof(glm::vec4)));
    }
}

void Instances::draw(Gpu& gpu, const InstanceRun& run, const MeshPart& part, Winding front) const {
    gpu.meshes.bind(*run.geometry);
    pointAttributesAt(run);
    setFrontFace(run, front);
    glDrawElementsInstanced(drawModeOf(part.primitive), GLsizei(part.count), GL_UNSIGNED_INT,
                            gl::bufferOffset(part.first * sizeof(uint32_t)), GLsizei(run.count));
}

void Instances::drawSifted(Gpu& gpu, const InstanceRun& run, const MeshPart& part, Winding front) const {
    if (!m_sieveFits)
        m_sieveFits = m_sieve.setPicture(m_view, gl::samplePlaces());
    if (!*m_sieveFits) {
        draw(gpu, run, part, front);
        return;
    }
    const MeshData& data = (*run.geometry)->data();
    const GpuMesh& mesh = gpu.meshes.get(*run.geometry);
    gpu.meshes.bind(*run.geometry);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, m_siftedBuffer.name());
    setFrontFace(run, front);
    for (InstanceRun one = run; one.first < run.first + run.count; ++one.first) {
        // The parts of one instance share its projected vertices.
        if (m_projected != one.first) {
            m_sieve.project(data.positions, m_rows[one.first]);
            m_projected = one.first;
        }
        m_sifted.clear();
        m_sieve.sift(std::span(data.indices).subspan(part.first, part.count), m_sifted);
        if (m_sifted.empty())
            continue;
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, GLsizeiptr(m_sifted.size() * sizeof(uint32_t)), m_sifted.data(),
                     GL_STREAM_DRAW);
        pointAttributesAt(one);
        glDrawElementsInstanced(GL_TRIANGLES, GLsizei(m_sifted.size()), GL_UNSIGNED_INT, nullptr, 1);
    }
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, mesh.indices.name());
}

void Instances::drawBare(Gpu& gpu, const InstanceRun& run, GLenum mode, uint32_t vertexCount) const {
    glBindVertexArray(gpu.instancesOnly.name());
    pointAttributesAt(run);
    glDrawArraysInstanced(mode, 0, GLsizei(vertexCount), GLsizei(run.count));
}

GLenum drawModeOf(Primitive primitive) {
    switch (primitive) {
    case Primitive::Points: return GL_POINTS;
    case Primitive::Lines: return GL_LINES;
    case Primitive::Triangles: break;
    }
    return GL_TRIANGLES;
}

} // namespace diorama
