#include "render/passes/CapPass.h"

namespace diorama {
namespace {

/// Leaves the stencil non-zero where the plane lies inside a solid: there a line of sight, once the cut-away faces
/// are gone, meets unequal numbers of front and back faces. Returns the bounds of the solids.
Box markInside(Gpu& gpu, const Frame& frame, const Instances& instances, const PlacedClipPlane& plane) {
    ShaderInputs inputs;
    inputs.addView(frame.view);
    inputs.addClipPlanes({&plane, 1}, frame.view);
    SurfacePainter painter(gpu, frame, instances, inputs);
    SurfaceVariant variant{Shading::Unlit};
    variant.set(Feature::DepthOnly);
    variant.set(Feature::Clipped);

    glClear(GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glStencilFunc(GL_ALWAYS, 0, 0xFF);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_INCR_WRAP);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_DECR_WRAP);
    const Material& plain = frame.scene.material({});
    Box bounds;
    for (const InstanceRun& run : instances.runs()) {
        const Geometry& geometry = *run.mesh;
        if (!run.batch->instance.clippable || !geometry.isClosed())
            continue;
        for (const NodeId id : run.batch->nodes)
            bounds.add(geometry.bounds().transformed(frame.poses.matrix(id)));
        for (const MeshPart& part : (*run.geometry)->data().parts)
            if (part.primitive == Primitive::Triangles)
                painter.draw({run, &part, &plain, &plain, Cull::None, variant});
    }
    gl::resetState();
    return bounds;
}

} // namespace

void CapPass::draw(Gpu& gpu, const Frame& frame, const Instances& instances, const ShaderInputs& lighting,
                   std::span<const PlacedClipPlane> planes) {
    static const GeometryPtr square = makeGeometry(buildShape({.kind = ShapeKind::Plane}));
    for (size_t i = 0; i < planes.size(); ++i) {
        const PlacedClipPlane& plane = planes[i];
        if (!plane.settings.capped)
            continue;
        const Box solids = markInside(gpu, frame, instances, plane);
        if (solids.isEmpty())
            continue;

        // The sheet is centred where the plane comes nearest to the solids, and is wide enough to cover them all.
        const Vec3 center = solids.center() - plane.normal * glm::dot(solids.center() - plane.point, plane.normal);
        const Vec3 across = perpendicular(plane.normal) * solids.radius() * 4.0;
        m_sheet.showOnly(frame.view, square,
                         translation(center) * Mat4(Mat3(across, plane.normal, glm::cross(across, plane.normal))));

        std::vector<PlacedClipPlane> others(planes.begin(), planes.end());
        others.erase(others.begin() + std::ptrdiff_t(i));
        ShaderInputs inputs = lighting;
        inputs.addClipPlanes(others, frame.view);
        const Material material = plainMaterial({}, plane.settings.capColor);
        const MeshPart& part = square->data().parts.front();
        SurfaceVariant variant = variantFor(frame.scene, material, square->data(), part);
        variant.set(Feature::Clipped);

        glEnable(GL_DEPTH_TEST);
        glEnable(GL_STENCIL_TEST);
        glStencilFunc(GL_NOTEQUAL, 0, 0xFF);
        glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
        SurfacePainter(gpu, frame, m_sheet, inputs)
            .draw({m_sheet.runs().front(), &part, &material, &material, Cull::None, variant});
        gl::resetState();
    }
}

} // namespace diorama
