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

    /// Prepares for a picture, and says whether the sieve can work on it. `samples` are the places within a pixel. They
    /// must each have a column and a row of an even grid to themselves, as the usual patterns of up to four do.
    bool setPicture(const View& view, std::span<const glm::vec2> samples);
    /// Finds where the vertices of one instance lie in the picture. `rows` takes them to eye space, and all of them
    /// must lie in front of the eye.
    void project(std::span<const glm::vec3> positions, const glm::mat3x4& rows);
    /// Appends to `kept`, in their order, the indices of those triangles of that instance that may cover a sample.
    void sift(std::span<const uint32_t> indices, std::vector<uint32_t>& kept);

private:
    bool mayCover(const glm::vec2& a, const glm::vec2& b, const glm::vec2& c) const;

    Mat4 m_eyeToWindow{1};
    glm::vec2 m_size{0};
    std::vector<glm::vec2> m_samples;
    std::vector<glm::vec2> m_places; ///< For each vertex, in pixels.
    /// For each vertex, between which columns and which rows of samples it lies. The two are packed in one word, so
    /// that one operation compares both: the column in the upper 16 bits, and the row in the lower. The top bit of each
    /// says that the vertex is too close to a line of samples to tell.
    std::vector<uint32_t> m_cells;
    std::vector<uint32_t> m_candidates; ///< Where the triangles that pass the first test start in their indices.
};

} // namespace diorama
