#include "render/Instances.h"

#include <algorithm>

namespace diorama {
namespace {

class Frustum {
public:
    explicit Frustum(const Mat4& projection) {
        const Mat4 rows = glm::transpose(projection);
        for (int i = 0; i < 6; ++i)
            m_planes[i] = i % 2 ? rows[3] + rows[i / 2] : rows[3] - rows[i / 2];
    }

    /// `box` is in eye space.
    bool mayShow(const Box& box) const {
        const Vec3 center = box.center(), half = box.size() * 0.5;
        return std::ranges::all_of(m_planes, [&](const Vec4& plane) {
            return glm::dot(Vec3(plane), center) + glm::dot(glm::abs(Vec3(plane)), half) + plane.w >= 0;
        });
    }

private:
    std::array<Vec4, 6> m_planes{};
};

} // namespace

void Instances::gather(const Frame& frame, const View& view, std::span<const Batch> batches) {
    m_runs.clear();
    m_rows.clear();
    m_depths.clear();
    const Frustum frustum(view.projection());
    const Mat4 turn(glm::transpose(view.orientation));
    std::array<std::vector<std::pair<glm::mat3x4, double>>, 2> byHandedness;
    for (const Batch& batch : batches) {
        const GeometryPtr& geometry = frame.scene.meshes[batch.instance.mesh].geometry;
        if (geometry->bounds().isEmpty())
            continue;
        for (const NodeId id : batch.nodes) {
            Mat4 modelView = frame.poses.matrix(id);
            modelView[3] -= Vec4(view.eye, 0);
            modelView = turn * modelView;
            const Box box = geometry->bounds().transformed(modelView);
            if (!frustum.mayShow(box))
                continue;
            modelView[3] = modelView * Vec4(geometry->data().origin, 1);
            byHandedness[glm::determinant(Mat3(modelView)) < 0].emplace_back(glm::transpose(modelView),
                                                                             -box.center().z);
        }
        for (const bool isMirrored : {false, true}) {
            auto& visible = byHandedness[isMirrored];
            if (!visible.empty())
                m_runs.push_back({&batch, &geometry, uint32_t(m_rows.size()), uint32_t(visible.size()), isMirrored});
            for (const auto& [rows, depth] : visible) {
                m_rows.push_back(rows);
                m_depths.push_back(depth);
            }
            visible.clear();
        }
    }
    glBindBuffer(GL_ARRAY_BUFFER, m_buffer.name());
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(m_rows.size() * sizeof(glm::mat3x4)), m_rows.data(), GL_STREAM_DRAW);
}

void Instances::draw(Gpu& gpu, const InstanceRun& run, const MeshPart& part) const {
    glBindVertexArray(gpu.meshes.get(*run.geometry).vertexArray.name());
    // Neither OpenGL 3.3 nor ES 3.0 has a base instance, so the attributes are pointed at the run.
    glBindBuffer(GL_ARRAY_BUFFER, m_buffer.name());
    for (GLuint row = 0; row < 3; ++row)
        glVertexAttribPointer(FirstInstanceAttribute + row, 4, GL_FLOAT, GL_FALSE, sizeof(glm::mat3x4),
                              gl::bufferOffset(run.first * sizeof(glm::mat3x4) + row * sizeof(glm::vec4)));
    glFrontFace(run.isMirrored ? GL_CW : GL_CCW);
    constexpr GLenum modes[] = {GL_POINTS, GL_LINES, GL_TRIANGLES};
    glDrawElementsInstanced(modes[int(part.primitive) - 1], GLsizei(part.count), GL_UNSIGNED_INT,
                            gl::bufferOffset(part.first * sizeof(uint32_t)), GLsizei(run.count));
}

} // namespace diorama
