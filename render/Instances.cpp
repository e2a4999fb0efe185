#include "render/Instances.h"

#include "core/scene/Frustum.h"

#include <algorithm>

namespace diorama {

void Instances::gather(const Frame& frame, const View& view, std::span<const Batch> batches) {
    m_runs.clear();
    m_rows.clear();
    m_depths.clear();
    m_depthRange = {infinity, -infinity};
    const Frustum frustum(view.projection());
    const Mat4 turn(glm::transpose(view.orientation));
    std::array<std::vector<std::pair<glm::mat3x4, double>>, 2> byHandedness;
    for (const Batch& batch : batches) {
        const GeometryPtr& geometry = frame.scene.meshes[batch.instance.mesh].geometry;
        if (geometry->bounds().isEmpty())
            continue;
        for (const NodeId id : batch.nodes) {
            Mat4 modelView = billboardMatrix(frame.poses.matrix(id), batch.instance.billboard, view.orientation);
            modelView[3] -= Vec4(view.eye, 0);
            modelView = turn * modelView;
            const Box box = geometry->bounds().transformed(modelView);
            if (!frustum.mayShow(box))
                continue;
            m_depthRange = {std::min(m_depthRange[0], std::max(-box.max.z, view.nearClip())),
                            std::max(m_depthRange[1], -box.min.z)};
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
    upload();
}

void Instances::showOnly(const View& view, const GeometryPtr& geometry, const Mat4& world) {
    m_runs = {{nullptr, &geometry, 0, 1, false}};
    m_rows = {glm::mat3x4(glm::transpose(Mat4(glm::transpose(view.orientation)) * (translation(-view.eye) * world)))};
    m_depths = {view.depthOf(world[3])};
    upload();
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
    glBindVertexArray(gpu.meshes.get(*run.geometry).vertexArray.name());
    pointAttributesAt(run);
    glFrontFace(run.isMirrored == (front == Winding::Clockwise) ? GL_CCW : GL_CW);
    glDrawElementsInstanced(drawModeOf(part.primitive), GLsizei(part.count), GL_UNSIGNED_INT,
                            gl::bufferOffset(part.first * sizeof(uint32_t)), GLsizei(run.count));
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
