#include "render/passes/CapPass.h"

#include "core/query/CrossSection.h"

namespace diorama {
namespace {

/// Makes a mesh of points of the world, which are taken in order as the corners of its primitives.
GeometryPtr meshOfCorners(const std::vector<Vec3>& corners, Primitive primitive) {
    MeshData mesh;
    if (!corners.empty())
        mesh.origin = corners.front();
    for (const Vec3& corner : corners) {
        mesh.indices.push_back(uint32_t(mesh.positions.size()));
        mesh.positions.emplace_back(corner - mesh.origin);
        mesh.normals.emplace_back(0);
    }
    mesh.parts = {{.primitive = primitive, .count = uint32_t(corners.size())}};
    return makeGeometry(std::move(mesh));
}

} // namespace

bool CapPass::sceneChanged(const ChangeSet& changes) {
    const bool mayMoveCuts = changes.tree || changes.references || !changes.posed.empty() || !changes.meshes.empty();
    if (!mayMoveCuts || m_sections.empty())
        return false;
    m_sections.clear();
    return true;
}

const CapPass::SectionMeshes& CapPass::sectionOf(const Frame& frame, const PlacedClipPlane& plane) {
    if (const auto found = m_sections.find(plane.node); found != m_sections.end())
        return found->second;

    const CrossSection section(frame.scene, frame.poses, plane);
    std::vector<Vec3> ends;
    for (const CrossSection::Segment& segment : section.segments())
        ends.insert(ends.end(), {segment.from, segment.to});
    // The fans face away from the side that is cut away, as do the faces that a closed mesh shows through its cut.
    std::vector<Vec3> corners;
    for (const CrossSection::Loop& loop : section.loops())
        for (size_t i = 2; i < loop.points.size(); ++i)
            corners.insert(corners.end(), {loop.points.front(), loop.points[i], loop.points[i - 1]});
    return m_sections[plane.node] = {meshOfCorners(ends, Primitive::Lines),
                                     meshOfCorners(corners, Primitive::Triangles)};
}

// Leaves the stencil non-zero where the plane lies inside a solid: there a line of sight, once the cut-away faces are
// gone, meets unequal numbers of front and back faces. Returns the bounds of the solids.
Box CapPass::markInside(Gpu& gpu, const Frame& frame, const Instances& instances, const PlacedClipPlane& plane) {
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

    if (plane.settings.outlined) {
        const GeometryPtr& fans = sectionOf(frame, plane).fans;
        if (!fans->bounds().isEmpty()) {
            bounds.add(fans->bounds());
            variant.set(Feature::Clipped, false);
            m_single.showOnly(frame.view, fans, Mat4(1));
            SurfacePainter(gpu, frame, m_single, inputs)
                .draw({m_single.runs().front(), &fans->data().parts.front(), &plain, &plain, Cull::None, variant});
        }
    }
    gl::resetState();
    return bounds;
}

// A square is drawn in the plane, which the stencil trims to the cut.
void CapPass::drawCap(Gpu& gpu, const Frame& frame, const ShaderInputs& inputs, const PlacedClipPlane& plane,
                      const Box& solids) {
    static const GeometryPtr square = makeGeometry(buildShape({.kind = ShapeKind::Plane}));
    // It is centred where the plane comes nearest to the solids, and is wide enough to cover them all.
    const Vec3 center = solids.center() - plane.normal * glm::dot(solids.center() - plane.point, plane.normal);
    const Vec3 across = perpendicular(plane.normal) * solids.radius() * 4.0;
    m_single.showOnly(frame.view, square,
                      translation(center) * Mat4(Mat3(across, plane.normal, glm::cross(across, plane.normal))));

    const Material material = plainMaterial({}, plane.settings.capColor);
    const MeshPart& part = square->data().parts.front();
    SurfaceVariant variant = variantFor(frame.scene, material, square->data(), part);
    variant.set(Feature::Clipped);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_NOTEQUAL, 0, 0xFF);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    // The cap is pushed back a little, so that it does not hide the outline.
    glPolygonOffset(1.5, 2);
    gl::setEnabled(GL_POLYGON_OFFSET_FILL, plane.settings.outlined);
    SurfacePainter(gpu, frame, m_single, inputs)
        .draw({m_single.runs().front(), &part, &material, &material, Cull::None, variant});
    gl::resetState();
}

void CapPass::drawOutline(Gpu& gpu, const Frame& frame, const ShaderInputs& inputs, const PlacedClipPlane& plane) {
    const GeometryPtr& outline = sectionOf(frame, plane).outline;
    if (outline->bounds().isEmpty())
        return;
    // It is a darker shade of the cap's colour, which still shows against a dark background.
    Material material = plainMaterial({}, plane.settings.capColor * 0.25);
    material.shading = Shading::Unlit;
    material.lineWidth = CrossSection::lineWidth;

    const MeshPart& part = outline->data().parts.front();
    SurfaceVariant variant = variantFor(frame.scene, material, outline->data(), part);
    variant.raster = Raster::WideLines;
    variant.set(Feature::Clipped);
    m_single.showOnly(frame.view, outline, Mat4(1));
    glEnable(GL_DEPTH_TEST);
    SurfacePainter(gpu, frame, m_single, inputs)
        .draw({m_single.runs().front(), &part, &material, &material, Cull::None, variant});
    gl::resetState();
}

void CapPass::draw(Gpu& gpu, const Frame& frame, const Instances& instances, const ShaderInputs& lighting,
                   std::span<const PlacedClipPlane> planes) {
    for (size_t i = 0; i < planes.size(); ++i) {
        const PlacedClipPlane& plane = planes[i];
        std::vector<PlacedClipPlane> others(planes.begin(), planes.end());
        others.erase(others.begin() + std::ptrdiff_t(i));
        ShaderInputs inputs = lighting;
        inputs.addClipPlanes(others, frame.view);

        if (plane.settings.capped)
            if (const Box solids = markInside(gpu, frame, instances, plane); !solids.isEmpty())
                drawCap(gpu, frame, inputs, plane, solids);
        if (plane.settings.outlined)
            drawOutline(gpu, frame, inputs, plane);
    }
}

} // namespace diorama
