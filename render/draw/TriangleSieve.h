#pragma once

#include "core/scene/View.h"

#include <span>

namespace diorama {

/// Finds the triangles of a mesh that can cover a sample of the picture. Where triangles are smaller than pixels most
/// cover none, and leaving those out changes nothing, but spares a software driver most of its work.
class TriangleSieve {
public:
    /// The largest side, and the farthest that a vertex may be from its origin, in pixels. Within it, single precision
    /// agrees with the driver's to a hundredth of a pixel.
    static constexpr int reach = 6000;

    /// `samples` are the places within a pixel: its middle, or four on a grid of quarters. Other patterns give false.
    bool setPicture(const View& view, std::span<const glm::vec2> samples);
    /// All must lie in front of the eye. `rows` takes them to eye space.
    void project(std::span<const glm::vec3> positions, const glm::mat3x4& rows);
    /// Appends those of the triangles that may matter, in their order.
    void sift(std::span<const uint32_t> indices, std::vector<uint32_t>& kept);

private:
    bool mayCover(const glm::vec2& a, const glm::vec2& b, const glm::vec2& c) const;

    Mat4 m_eyeToWindow{1};
    glm::vec2 m_size{0};
    std::vector<glm::vec2> m_samples, m_places;
    /// For each vertex, between which columns and which rows of samples it lies, in 16 bits each. The top bit of each
    /// says that it is too close to tell.
    std::vector<uint32_t> m_cells;
    std::vector<uint32_t> m_candidates;
};

} // namespace diorama
