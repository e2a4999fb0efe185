#include "core/shading/Fragment.h"

namespace diorama {
namespace {

/// The barycentric weights at which a ray meets the plane of a triangle.
Vec3 weightsAlong(const Ray& ray, const std::array<Fragment::Vertex, 3>& corners, const Vec3& fallback) {
    const Vec3 a = corners[0].point - ray.origin, b = corners[1].point - ray.origin, c = corners[2].point - ray.origin;
    const Vec3 volumes = ray.direction * Mat3(glm::cross(b, c - b), glm::cross(c, a - c), glm::cross(a, b - a));
    const Vec3 weights = volumes / (volumes.x + volumes.y + volumes.z);
    return isFinite(weights) ? weights : fallback;
}

/// The texture coordinate that a mapping gives to a point `p` of the unit cube with the normal `n`, as in mapping.glsl.
Vec2 generatedCoord(Mapping mapping, const Vec3& p, const Vec3& n) {
    const Vec3 reach = glm::abs(n);
    if (mapping == Mapping::Planar)
        return Vec2(p) + 0.5;
    if (mapping == Mapping::Box && reach.x > std::max(reach.y, reach.z))
        return 0.5 + Vec2(-p.z * glm::sign(n.x), p.y);
    if (mapping == Mapping::Box && reach.y > reach.z)
        return 0.5 + Vec2(p.x, -p.z * glm::sign(n.y));
    if (mapping == Mapping::Box)
        return 0.5 + Vec2(p.x * glm::sign(n.z), p.y);
    const double around = std::atan2(p.x, p.z) / (2 * pi);
    const double up = mapping == Mapping::Spherical ? std::atan2(p.y, std::hypot(p.x, p.z)) / pi : p.y;
    return {around + 0.5, up + 0.5};
}

} // namespace

Fragment::Fragment(const Scene& scene, const Pick& hit, const Material& material)
    : scene(&scene), hit(hit), style(&material), surface(&material), here{hit.point, hit.normal},
      objectPoint(hit.point) {
    corners.fill(here);
}

Fragment::Fragment(const Scene& scene, const Poses& poses, const View& view, const Vec2& pixel, const Pick& hit)
    : Fragment(scene, hit, scene.material(scene.nodes[hit.node].instance()->material(hit.slot))) {
    const Geometry& geometry = *scene.geometry(scene.nodes[hit.node]);
    const MeshData& mesh = geometry.data();
    if (!hit.isFront && style->twoSided && style->backMaterial)
        surface = &scene.material(style->backMaterial);
    hasColors = surface->vertexColors && !mesh.colors.empty();
    hasUvs = !mesh.uvs.empty();
    model = billboardMatrix(poses.matrix(hit.node), scene.nodes[hit.node].instance()->billboard, view.orientation);

    const Mat3 normalMatrix = glm::transpose(Mat3(safeInverse(model)));
    const bool usesAlpha = surface->usesVertexAlpha(geometry);
    Mat3 positions(0), normals(0), uvs(0);
    for (int i = 0; i < 3; ++i) {
        // A line or a point repeats its last corner.
        const uint32_t vertex = mesh.indices[hit.firstIndex + std::min(uint32_t(i), cornerCount(hit.primitive) - 1)];
        positions[i] = mesh.positions[vertex];
        normals[i] = mesh.normals[vertex];
        uvs[i] = hasUvs ? Vec3(mesh.uvs[vertex], 0) : Vec3(0);
        const Vec4 color = hasColors ? Vec4(fromDisplay(mesh.colors[vertex], scene.world.colorSpace),
                                            usesAlpha ? mesh.colors[vertex].a : 1)
                                     : Vec4(1);
        corners[i] = {transformPoint(model, mesh.position(vertex)), unitOr(normalMatrix * normals[i], Vec3(0)), color};
    }
    const Vec3& w = hit.weights;
    objectPoint = mesh.origin + positions * w;
    here.normal = unitOr(Mat3(corners[0].normal, corners[1].normal, corners[2].normal) * w, Vec3(0));
    here.color = surface->shading == Shading::Flat
                     ? corners[2].color
                     : corners[0].color * w.x + corners[1].color * w.y + corners[2].color * w.z;

    const Mapping mapping = surface->mappingFor(mesh);
    const Mat4 toCube = mappingFrame(geometry, mapping);
    const auto coordAt = [&](const Vec3& weights) {
        return mapping == Mapping::Uv
                   ? Vec2(uvs * weights)
                   : generatedCoord(mapping, transformPoint(toCube, positions * weights), normals * w);
    };
    // Derivatives are the differences to the next pixel. A GPU takes them within blocks of 2 × 2 pixels, which comes to
    // nearly the same.
    const auto stepTo = [&](const Vec2& offset, Vec2& coordStep, Vec3& pointStep) {
        const Vec3 weights =
            hit.primitive == Primitive::Triangles ? weightsAlong(view.rayThrough(pixel + offset), corners, w) : w;
        coordStep = coordAt(weights) - coordAt(w);
        // These two wrap around, and a step across the seam is still a small one.
        if (mapping == Mapping::Cylindrical || mapping == Mapping::Spherical)
            coordStep.x = std::remainder(coordStep.x, 1.0);
        pointStep = transformVector(model, positions * (weights - w));
    };
    coord.value = coordAt(w);
    stepTo({1, 0}, coord.right, m_point.right);
    stepTo({0, -1}, coord.up, m_point.up);
    coord = transformed(uvMatrixOf(*surface), coord);
    m_isUncovered =
        hit.primitive == Primitive::Triangles && surface->shading != Shading::Custom && !isCoveredAt(view, pixel, mesh);
}

bool Fragment::isCoveredAt(const View& view, const Vec2& pixel, const MeshData& mesh) const {
    const PolygonMode mode = hit.isFront ? style->frontMode : style->backMode;
    if (mode == PolygonMode::Fill) {
        if (style->stipple == Stipple::None)
            return true;
        const int row = (view.size.height() - 1 - int(pixel.y)) & 31, column = int(pixel.x) & 31;
        return (style->stippleBits()[row] >> column & 1) != 0;
    }
    for (uint32_t i = 0; i < 3; ++i) {
        const Vec2 from = view.toPixel(corners[i].point) - pixel, to = view.toPixel(corners[(i + 1) % 3].point) - pixel;
        if (mode == PolygonMode::Point) {
            if (std::max(std::abs(from.x), std::abs(from.y)) <= style->pointSize / 2)
                return true;
            continue;
        }
        const bool isInnerEdge = hit.firstIndex + i < mesh.innerEdges.size() && mesh.innerEdges[hit.firstIndex + i];
        // The cross product is the pixel's distance from the edge, times the edge's length.
        const double crossProduct = std::abs(from.x * to.y - from.y * to.x);
        if (!isInnerEdge && crossProduct <= glm::distance(from, to) * style->lineWidth / 2)
            return true;
    }
    return false;
}

// Only the diffuse slot shows a placeholder for a missing image.
bool Fragment::has(MapSlot slot) const {
    const Texture* texture = scene->textures.find(surface->map(slot));
    return texture && (texture->image || slot == MapSlot::Diffuse);
}

Varying<Vec2> Fragment::coordFor(MapSlot slot) const {
    return has(slot) ? transformed(uvMatrixOf(scene->textures[surface->map(slot)]), coord) : coord;
}

Vec4 Fragment::texel(MapSlot slot) const {
    const bool isSrgb = scene->world.colorSpace == ColorSpace::Srgb && holdsColor(slot);
    return has(slot) ? sampleTexture(scene->textures[surface->map(slot)], coordFor(slot), isSrgb) : Vec4(1);
}

Vec4 Fragment::textured(const Vec4& color) const {
    if (!has(MapSlot::Diffuse))
        return color;
    const Vec4 map = texel(MapSlot::Diffuse);
    const ImagePtr& image = scene->textures[surface->map(MapSlot::Diffuse)].image;
    switch (surface->shading == Shading::Pbr ? TextureMode::Modulate : surface->textureMode) {
    case TextureMode::Decal: return {glm::mix(Vec3(color), Vec3(map), map.a), color.a};
    case TextureMode::Replace: return {Vec3(map), image && image->hasAlpha ? map.a : color.a};
    case TextureMode::Blend:
        return {glm::mix(Vec3(color), glm::min(surface->blendColor, 1.0), Vec3(map)), color.a * map.a};
    default: return color * map;
    }
}

double Fragment::opacity() const {
    const double own =
        surface->textureAlpha ? textured({0, 0, 0, surface->opacity * here.color.a}).a : surface->opacity;
    if (!has(MapSlot::Opacity))
        return own;
    const ImagePtr& image = scene->textures[surface->map(MapSlot::Opacity)].image;
    const Vec4 map = texel(MapSlot::Opacity);
    if (!image->hasAlpha)
        return own * (map.r + map.g + map.b) / 3;
    // One image often serves as both maps, and its alpha must not count twice.
    const bool isCounted = has(MapSlot::Diffuse) && scene->textures[surface->map(MapSlot::Diffuse)].image == image &&
                           surface->textureAlpha;
    return isCounted ? own : own * map.a;
}

// As in relief.glsl, the tangents come from the derivatives of the position and of the texture coordinate.
Vec3 Fragment::reliefNormal() const {
    const Vec3& normal = here.normal;
    if (!has(MapSlot::Normal) && !has(MapSlot::Bump))
        return normal;
    const Varying<Vec2> along = coordFor(has(MapSlot::Normal) ? MapSlot::Normal : MapSlot::Bump);
    const Vec3 acrossUp = glm::cross(m_point.up, normal), acrossRight = glm::cross(normal, m_point.right);
    const double side = glm::sign(glm::dot(m_point.right, acrossUp));
    const Vec3 u = unitOr(side * (acrossUp * along.right.x + acrossRight * along.up.x), Vec3(0));
    const Vec3 v = unitOr(side * (acrossUp * along.right.y + acrossRight * along.up.y), Vec3(0));

    Vec3 tilt(0, 0, 1);
    if (has(MapSlot::Normal))
        tilt = (Vec3(texel(MapSlot::Normal)) * 2.0 - 1.0) * Vec3(Vec2(surface->bumpStrength), 1);
    if (has(MapSlot::Bump)) {
        const Texture& heights = scene->textures[surface->map(MapSlot::Bump)];
        const Vec2 stride = glm::max(1.0 / Vec2(heights.image->pixels.width(), heights.image->pixels.height()),
                                     glm::abs(along.right) + glm::abs(along.up));
        const auto heightAt = [&](const Vec2& offset) {
            Varying<Vec2> at = coordFor(MapSlot::Bump);
            at.value += offset * stride;
            return sampleTexture(heights, at, false).r;
        };
        const Vec2 rise(heightAt({1, 0}) - heightAt({-1, 0}), heightAt({0, 1}) - heightAt({0, -1}));
        tilt -= Vec3(0.01 * surface->bumpStrength * rise / (2.0 * stride), 0);
    }
    return unitOr(tilt.x * u + tilt.y * v + std::max(tilt.z, 1e-4) * normal, normal);
}

} // namespace diorama
