#include "render/draw/Instances.h"

#include "core/query/Frustum.h"
#include "render/draw/LevelChoice.h"
#include "render/gl/State.h"

#include <algorithm>

namespace diorama {
namespace {

void setFrontFace(const InstanceRun& run, Winding front) {
    glFrontFace(run.isMirrored == (front == Winding::Clockwise) ? GL_CCW : GL_CW);
}

} // namespace

void Instances::gather(const Frame& frame, const View& view, std::span<const Batch> batches, int samples) {
    m_view = view;
    m_sieveFits.reset();
    m_projected.reset();
    const bool maySift = samples > 0 && gl::isSoftware();
    m_runs.clear();
    m_rows.clear();
    m_depths.clear();
    m_depthRange = {infinity, -infinity};
    const Frustum frustum(view.projection());
    const Mat3 turn = glm::transpose(view.orientation);
    const double nearClip = view.nearClip(), pixelAtEye = view.pixelSize(0),
                 pixelGrowth = view.pixelSize(1) - pixelAtEye;
    std::vector<uint32_t> starts;
    std::vector<double> spacings;
    for (const Batch& batch : batches) {
        const GeometryPtr& geometry = frame.scene.meshes[batch.instance.mesh].geometry;
        if (geometry->bounds().isEmpty())
            continue;
        const LevelChoice choice(frame, batch.instance, geometry);
        const Vec3 middle = geometry->bounds().center(), half = geometry->bounds().size() * 0.5,
                   origin = geometry->data().origin;
        constexpr size_t minSifted = 400;
        const size_t triangles = geometry->data().indices.size() / 3;
        const bool mayBeDense = maySift && triangles >= minSifted;
        const double farthest = glm::length(middle - origin) + glm::length(half);
        bool areAllAhead = true;
        m_seen.clear();
        starts.assign(choice.count() * 4, 0);
        spacings.assign(choice.count(), 0);
        for (const NodeId id : batch.nodes) {
            const Mat4& world = frame.poses.matrix(id);
            const Mat3 linear = turn * Mat3(batch.instance.billboard == Billboard::None
                                                ? world
                                                : billboardMatrix(world, batch.instance.billboard, view.orientation));
            const Vec3 place = turn * (Vec3(world[3]) - view.eye), center = place + linear * middle;
            const Vec3 reach =
                glm::abs(linear[0]) * half.x + glm::abs(linear[1]) * half.y + glm::abs(linear[2]) * half.z;
            if (!frustum.mayShow({center - reach, center + reach}))
                continue;
            const double nearest = std::max(-center.z - reach.z, nearClip);
            m_depthRange = {std::min(m_depthRange[0], nearest), std::max(m_depthRange[1], reach.z - center.z)};
            areAllAhead &= nearest > nearClip;
            size_t group = glm::determinant(linear) < 0 ? 1 : 0;
            if (choice.count() > 1 || mayBeDense) {
                const double stretch = std::sqrt(std::max(
                    {glm::dot(linear[0], linear[0]), glm::dot(linear[1], linear[1]), glm::dot(linear[2], linear[2])}));
                const double pixel = (pixelAtEye + pixelGrowth * nearest) / stretch;
                const size_t level = choice.levelFor(pixel);
                const bool isDense = mayBeDense && level == 0 && nearest > nearClip &&
                                     farthest < pixel * TriangleSieve::reach &&
                                     glm::dot(half, half) * samples < double(triangles) * pixel * pixel;
                spacings[level] = std::max(spacings[level], choice.span(level) / pixel);
                group += level * 4 + (isDense ? 2 : 0);
            }
            const glm::dmat4x3 modelView(linear[0], linear[1], linear[2], place + linear * origin);
            m_seen.push_back({glm::transpose(modelView), -center.z, group});
            ++starts[group];
        }

        auto end = uint32_t(m_rows.size());
        for (size_t group = 0; group < starts.size(); ++group) {
            const uint32_t count = std::exchange(starts[group], end);
            if (count > 0)
                m_runs.push_back({&batch, &choice.geometry(group / 4), end, count, (group & 1) != 0, geometry.get(),
                                  (group & 2) != 0, areAllAhead && choice.isSolid(group / 4), spacings[group / 4]});
            end += count;
        }
        m_rows.resize(end);
        m_depths.resize(end);
        for (const Seen& seen : m_seen) {
            m_rows[starts[seen.group]] = seen.rows;
            m_depths[starts[seen.group]++] = seen.depth;
        }
    }
    upload();
}

void Instances::showOnly(const View& view, const GeometryPtr& geometry, const Mat4& world) {
    m_runs = {{nullptr, &geometry, 0, 1, false, geometry.get()}};
    m_rows = {glm::mat3x4(glm::transpose(Mat4(glm::transpose(view.orientation)) * (translation(-view.eye) * world)))};
    m_depths = {view.depthOf(world[3])};
    upload();
}

size_t Instances::fingerprint() const {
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

// Neither OpenGL 3.3 nor ES 3.0 has a base instance.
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
        if (std::exchange(m_projected, one.first) != one.first)
            m_sieve.project(data.positions, m_rows[one.first]);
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
    constexpr GLenum modes[] = {GL_POINTS, GL_LINES, GL_TRIANGLES};
    return modes[int(primitive) - 1];
}

} // namespace diorama
