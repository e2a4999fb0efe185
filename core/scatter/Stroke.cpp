#include "core/scatter/Stroke.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/edit/TreeEdits.h"
#include "core/geometry/MeshAccess.h"
#include "core/geometry/TriangleTree.h"
#include "core/prefab/Membership.h"

#include <set>

namespace diorama {

namespace {

constexpr int spotsInCell = 4;

/// A face takes its spots from the axis that it faces most, and is then at most this much larger than it looks from
/// there.
constexpr double maxForeshortening = std::numbers::sqrt3;

/// How many spots must be offered on each square metre for the wanted density to be left once the spacing has turned
/// some away. The chance that one finds room is the fit of Schaaf and Talbot (1989) for random sequential adsorption.
double densityToOffer(const ScatterSettings& settings) {
    constexpr double jammedCoverage = 0.547;
    constexpr double fullest = 0.85;
    const double jammedDensity = jammedCoverage / (pi / 4 * std::max(settings.spacing * settings.spacing, 1e-30));
    const double density = std::min(settings.density, jammedDensity * fullest);

    // A brush that sweeps along packs the spots better than a random order does. This share was found by trial.
    constexpr double sweptShare = 0.85;
    constexpr int steps = 32;
    double offered = 0;
    for (int step = 0; step < steps; ++step) {
        const double full = sweptShare * density / jammedDensity * (step + 0.5) / steps;
        const double chance =
            (1 - full) * (1 - full) * (1 - full) * (1 + full * (0.812 + full * (0.426 + full * 0.072)));
        offered += density / steps / chance;
    }
    return offered;
}

} // namespace

/// A mesh within the reach of a dab.
struct Stroke::Target {
    const StandingMesh* mesh;
    Mat4 toMesh;
};

Stroke::Stroke(Transaction& edit, ScatterSettings settings)
    : m_edit(edit), m_settings(std::move(settings)), m_survey(edit.scene(), edit.poses(), m_settings),
      m_sowing(edit.scene(), m_settings, m_survey), m_random(m_settings.randomIn(edit.scene())),
      m_cellSide(std::sqrt(spotsInCell / (densityToOffer(m_settings) * maxForeshortening))), m_group(findGroup()) {}

void Stroke::paint(const Dab& dab) {
    constexpr double maxCellsAcross = 400;
    constexpr double farthestCell = 1e15;
    const Vec3& center = dab.center.point;
    if (!m_settings.hasAnyToPlace() || !(largest(glm::abs(center)) / m_cellSide < farthestCell))
        return;
    if (2 * dab.radius / m_cellSide > maxCellsAcross)
        throw Error(Text::tr("The brush is too large for this density. Make it smaller, or use Fill."));

    std::vector<Target> targets;
    for (const StandingMesh& mesh : m_survey.meshes)
        if (glm::distance(center, glm::clamp(center, mesh.bounds.min, mesh.bounds.max)) <= dab.radius)
            targets.push_back({&mesh, safeInverse(mesh.matrix)});

    uncoverSpots(dab, targets, 1, 1);
    // Only faces steeper than 45° look more to the side or down than up.
    if (m_settings.slope > 45 && !dab.isOnGround) {
        uncoverSpots(dab, targets, 1, -1);
        for (const int axis : {0, 2})
            for (const double side : {1.0, -1.0})
                uncoverSpots(dab, targets, axis, side);
    }

    if (m_sowing.waitingCount() == 0)
        return;
    if (!m_group)
        m_group = addScatterGroup(m_edit, m_settings);
    m_count += m_sowing.place(m_edit, m_group).size();
}

// The spots lie in a plane across `axis`, and are cast onto the surfaces from one `side` of the dab.
void Stroke::uncoverSpots(const Dab& dab, std::span<const Target> targets, int axis, double side) {
    const int across = (axis + 1) % 3;
    const int along = (axis + 2) % 3;
    const Vec3& center = dab.center.point;
    const glm::vec<3, int64_t> low(glm::floor((center - dab.radius) / m_cellSide));
    const glm::vec<3, int64_t> high(glm::floor((center + dab.radius) / m_cellSide));
    const SeededRandom plane = m_random.branch(uint64_t(axis)).branch(side > 0 ? 1 : 0);

    const auto offer = [&](int64_t row, int64_t column, SeededRandom random) {
        Ray ray{center, Vec3(0)};
        ray.direction[axis] = -side;
        ray.origin[across] = (double(row) + random.fraction()) * m_cellSide;
        ray.origin[along] = (double(column) + random.fraction()) * m_cellSide;
        const std::optional<SurfaceSpot> spot = landing(dab, targets, ray);
        if (!spot || !m_settings.allowsSlope(spot->normal))
            return;
        const double facing = std::abs(spot->normal[axis]);
        const bool facesThisAxisMost = facing >= largest(glm::abs(spot->normal)) - 1e-6;
        // A face that is seen squarely catches more rays for its area, so it keeps fewer of them.
        const bool isKept = random.fraction() * maxForeshortening * facing < 1;
        if (facesThisAxisMost && isKept && m_sowing.hasRoomAt(spot->point))
            m_sowing.take(*spot, random);
    };
    // Each cell has its first turn before any has its second, or the spots would pack more tightly than Fill's.
    for (uint64_t turn = 0; turn < spotsInCell; ++turn)
        for (int64_t row = low[across]; row <= high[across]; ++row)
            for (int64_t column = low[along]; column <= high[along]; ++column)
                offer(row, column, plane.branch(uint64_t(row)).branch(uint64_t(column)).branch(turn));
}

// The ray's origin is where it passes nearest to the centre of the dab.
std::optional<SurfaceSpot> Stroke::landing(const Dab& dab, std::span<const Target> targets, const Ray& ray) const {
    const Vec3 aside = ray.origin - dab.center.point;
    const double halfChordSquared = dab.radius * dab.radius - glm::dot(aside, aside);
    if (halfChordSquared < 0)
        return {};
    // The ground is bare only if nothing is over it, however high.
    const double from = dab.isOnGround ? -infinity : -std::sqrt(halfChordSquared);
    double to = dab.isOnGround ? dab.radius * 1e-6 : std::sqrt(halfChordSquared);

    std::optional<SurfaceSpot> nearest;
    bool isInSolid = false;
    for (const auto& [mesh, toMesh] : targets) {
        const auto hit = mesh->geometry->triangleTree().intersect(ray.transformed(toMesh), from, to);
        if (!hit)
            continue;
        const MeshData& data = mesh->geometry->data();
        std::array<Vec3, 3> corners;
        for (uint32_t corner = 0; corner < 3; ++corner)
            corners[corner] = transformVector(mesh->matrix, data.positions[data.indices[hit->firstIndex + corner]]);
        const Vec3 normal = unitOr(areaNormal(corners[0], corners[1], corners[2]), -ray.direction);
        to = hit->distance;
        nearest = {ray.at(to), glm::dot(normal, ray.direction) > 0 ? -normal : normal};
        isInSolid = !hit->isFront && mesh->geometry->isClosed();
    }

    if (dab.isOnGround)
        return nearest ? std::nullopt : std::optional(SurfaceSpot{ray.origin});
    if (isInSolid && !dab.isOnBackFace)
        return {};
    // Paint does not go through to the back of a wall.
    if (nearest && glm::dot(nearest->normal, dab.center.normal) < -0.5)
        return {};
    return nearest;
}

NodeId Stroke::findGroup() const {
    const Scene& scene = m_edit.scene();
    NodeId latest;
    for (const NodeId id : scene.children(m_edit.openedPlacement())) {
        const Node& group = scene.nodes[id];
        if (isScatterGroup(group) && group.visible && !m_edit.poses().isLocked(id) && !group.children.empty() &&
            m_settings.lists(scene.nodes[group.children.front()].prefab))
            latest = id;
    }
    return latest;
}

bool Stroke::mayErase(NodeId id) const {
    const Scene& scene = m_edit.scene();
    const Node* node = scene.nodes.find(id);
    if (!node || !m_settings.lists(node->prefab))
        return false;
    const NodeId opened = m_edit.openedPlacement();
    if (opened && !liesBelow(scene, id, opened))
        return false;
    // A part can be deleted only in the prefab that has it.
    if (node->origin && definingPlacementOf(scene, id) != opened)
        return false;

    bool isProtected = false;
    scene.walk({&id, 1}, [&](NodeId each, const Node&) {
        if (m_edit.poses().isLocked(each) || m_edit.poses().isHiddenByIsolation(each))
            isProtected = true;
    });
    return !isProtected;
}

void Stroke::erase(const Dab& dab) {
    const Scene& scene = m_edit.scene();
    std::vector<NodeId> doomed;
    std::set<NodeId> parents;
    for (const auto& [id, foot] : m_survey.scattered) {
        if (glm::distance(foot, dab.center.point) <= dab.radius && mayErase(id)) {
            doomed.push_back(id);
            parents.insert(scene.nodes[id].parent);
        }
    }
    if (doomed.empty())
        return;
    deleteNodes(m_edit, doomed);
    m_count += doomed.size();

    for (const NodeId parent : parents)
        if (parent && isScatterGroup(scene.nodes[parent]) && scene.children(parent).empty())
            deleteNodes(m_edit, {&parent, 1});
    if (!scene.nodes.contains(m_group))
        m_group = {};
}

} // namespace diorama
