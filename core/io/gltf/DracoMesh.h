#pragma once

#include "core/geometry/Math.h"

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

namespace draco {
class Mesh;
}

namespace diorama::gltf {

/// A mesh that was compressed with Draco, as the extension KHR_draco_mesh_compression stores it.
class DracoMesh {
public:
    /// Decodes the mesh. On some damaged data Draco aborts the process, so only `diorama-import` may use this class.
    explicit DracoMesh(std::string_view bytes);
    ~DracoMesh();

    /// False if the data was damaged. No other function may then be called.
    bool isValid() const { return m_mesh != nullptr; }

    /// Three for each triangle.
    std::vector<uint32_t> indices() const;
    /// `id` is the number that the extension's `attributes` gives.
    bool hasAttribute(int id) const;
    /// The value of an attribute at each vertex. Components that it lacks are 0, or 1 for the fourth.
    /// If the attribute holds integers that stand for fractions, `fullScale` must be the integer that stands for 1.
    std::vector<glm::vec4> attribute(int id, std::optional<float> fullScale) const;

private:
    std::unique_ptr<draco::Mesh> m_mesh;
};

} // namespace diorama::gltf
