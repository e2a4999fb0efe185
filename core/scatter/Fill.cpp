#include "core/scatter/Fill.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/document/Naming.h"
#include "core/document/NodeIndex.h"
#include "core/edit/AssetEdits.h"
#include "core/scatter/Obstacles.h"
#include "core/scatter/SurfaceSampler.h"

namespace diorama {

namespace {

Box boundsOfStanding(std::span<const StandingMesh> meshes) {
    Box box;
    for (const StandingMesh& mesh : meshes)
        box.add(mesh.bounds);
    return box;
}

/// Whether `outer` covers all of `inner`, seen from above.
bool coversFromAbove(const Box& outer, const Box& inner) {
    const Vec3 overhang = glm::max(outer.min - inner.min, inner.max - outer.max);
    return overhang.x <= 0 && overhang.z <= 0;
}

/// A patch of the ground with about the area of a circle of that radius. Its edge wanders, as that of a wood does.
StandingMesh groundPatch(const Vec3& center, double radius, SeededRandom random) {
    constexpr uint32_t corners = 72;
    std::array<double, 5> phases{};
    for (double& phase : phases)
        phase = random.within(180);

    MeshData patch;
    patch.positions.emplace_back(0);
    for (uint32_t corner = 0; corner < corners; ++corner) {
        const double angle = 360.0 * corner / corners;
        double reach = 1;
        for (size_t wave = 0; wave < phases.size(); ++wave) {
            const auto crests = double(wave + 2);
            reach += 0.18 / crests * cosSin(angle * crests + phases[wave]).y;
        }
        const Vec2 edge = cosSin(angle) * reach;
        patch.positions.emplace_back(edge.x, 0, -edge.y);
        patch.indices.insert(patch.indices.end(), {0, corner + 1, (corner + 1) % corners + 1});
    }
    patch.normals.assign(patch.positions.size(), {0, 1, 0});
    patch.parts = {{Primitive::Triangles, 0, corners * 3}};

    const GeometryPtr geometry = makeGeometry(std::move(patch));
    const Mat4 matrix = translation(center) * Mat4(Mat3(radius));
    return {{}, geometry, matrix, geometry->bounds().transformed(matrix)};
}

/// One Fill. It throws darts at the surfaces, and keeps each that lands clear of the obstacles and of those before it.
class Filler {
public:
    Filler(Transaction& edit, const ScatterSettings& settings, const FillOptions& options)
        : m_edit(edit), m_settings(settings), m_options(options), m_survey(edit.scene(), edit.poses(), settings),
          m_random(settings.randomIn(edit.scene())) {}

    std::vector<NodeId> fillMeshes(std::span<const NodeId> roots) {
        const Scene& scene = m_edit.scene();
        std::vector<bool> isChosen(scene.nodes.idLimit());
        scene.walk(scene.topmost(roots), [&](NodeId id, const Node&) { isChosen[id.value] = true; });
        std::vector<StandingMesh> surfaces;
        std::vector<StandingMesh> others;
        for (StandingMesh& mesh : m_survey.meshes)
            (isChosen[mesh.node.value] ? surfaces : others).push_back(std::move(mesh));
        if (surfaces.empty())
            return {};

        // What spans the whole surface, such as a floor under it or a dome over it, does not stand on it.
        const Box region = boundsOfStanding(surfaces);
        std::erase_if(others, [&](const StandingMesh& mesh) { return coversFromAbove(mesh.bounds, region); });
        const Obstacles obstacles = obstaclesOf(std::move(others), region);
        const SurfaceSampler sampler(std::move(surfaces), m_settings);
        if (sampler.area() == 0)
            return {};

        const double share = freeShare(sampler, obstacles);
        const double count = m_options.count > 0 ? m_options.count : m_settings.density * sampler.area() * share;
        return throwDarts(sampler, obstacles, std::round(count), share);
    }

    std::vector<NodeId> fillGround() {
        std::vector<StandingMesh> others = std::move(m_survey.meshes);
        const Box everything = boundsOfStanding(others);
        std::erase_if(others, [&](const StandingMesh& mesh) {
            const bool isFloor = mesh.bounds.max.y <= 1e-6 * mesh.bounds.radius();
            return isFloor && coversFromAbove(mesh.bounds, everything);
        });
        const Box built = others.empty() ? Box{Vec3(0), Vec3(0)} : boundsOfStanding(others);

        const double count = m_options.count > 0 ? m_options.count : usualGroundCount;
        const double wantedArea = count / m_settings.density;
        const auto patchWithArea = [&](double area) {
            return groundPatch(built.center() * Vec3(1, 0, 1), std::sqrt(area / pi), m_random.branch(PatchStream));
        };
        const StandingMesh widest = patchWithArea(wantedArea + built.size().x * built.size().z);
        const Obstacles obstacles = obstaclesOf(std::move(others), widest.bounds);

        // The patch shrinks until it is only as large as the wanted area and what is blocked within it.
        SurfaceSampler sampler({widest}, m_settings);
        for (int round = 0; round < 4 && sampler.area() > 0; ++round) {
            const double blockedArea = sampler.area() * (1 - freeShare(sampler, obstacles));
            sampler = SurfaceSampler({patchWithArea(wantedArea + blockedArea)}, m_settings);
        }
        if (sampler.area() == 0)
            return {};
        return throwDarts(sampler, obstacles, count, freeShare(sampler, obstacles));
    }

private:
    /// Each use has its own random numbers, so that a change to one setting disturbs as little as it can.
    enum Stream : uint8_t { SpotStream, LookStream, TrialStream, PatchStream };

    Obstacles obstaclesOf(std::vector<StandingMesh> meshes, const Box& region) const {
        if (!m_options.keepsClear)
            meshes.clear();
        double width = 0;
        double height = 0;
        for (const auto& [prefab, weight] : m_settings.prefabs) {
            if (weight <= 0)
                continue;
            const PrefabExtent extent = PrefabExtent::of(m_edit.scene(), prefab);
            width = std::max(width, extent.width);
            height = std::max(height, extent.height);
        }
        const double largestScale = 1 + m_settings.jitter.size / 100;
        return {std::move(meshes), region, width / 2 * largestScale, height * largestScale};
    }

    /// About what part of the area is not blocked.
    double freeShare(const SurfaceSampler& sampler, const Obstacles& obstacles) const {
        if (obstacles.isEmpty())
            return 1;
        constexpr int trials = 4000;
        SeededRandom random = m_random.branch(TrialStream);
        int free = 0;
        for (int trial = 0; trial < trials; ++trial)
            if (!obstacles.block(sampler.pick(random).point))
                ++free;
        return double(free) / trials;
    }

    std::vector<NodeId> throwDarts(const SurfaceSampler& sampler, const Obstacles& obstacles, double count,
                                   double share) {
        if (count > maxFillCount)
            throw Error(Text::tr("Fill adds at most %L1 placements, and this would add %L2. Lower the density, or "
                                 "type a count.")
                            .arg(maxFillCount)
                            .arg(count, 0, 'f', 0));

        // The last gaps of a full surface take ever more darts to find, so the search gives up in good time.
        const double dartsForOneFree = 1 / std::max(share, 0.05);
        const auto maxDarts = size_t((20 * count + 2000) * dartsForOneFree);
        const auto maxMissesInARow = size_t(1000 * dartsForOneFree);

        Sowing sowing(m_edit.scene(), m_settings, m_survey);
        // A second Fill with the same seed must not throw the same darts, which would all miss.
        SeededRandom spots = m_random.branch(SpotStream).branch(m_survey.scattered.size());
        const SeededRandom looks = m_random.branch(LookStream);
        size_t lastHit = 0;
        for (size_t dart = 0; dart < maxDarts && dart - lastHit < maxMissesInARow; ++dart) {
            if (sowing.waitingCount() == size_t(count))
                break;
            const SurfaceSpot spot = sampler.pick(spots);
            if (sowing.hasRoomAt(spot.point) && !obstacles.block(spot.point)) {
                sowing.take(spot, looks.branch(dart));
                lastHit = dart;
            }
        }
        if (sowing.waitingCount() == 0)
            return {};
        return sowing.place(m_edit, addScatterGroup(m_edit, m_settings));
    }

    Transaction& m_edit;
    const ScatterSettings& m_settings;
    FillOptions m_options;
    Survey m_survey;
    SeededRandom m_random;
};

void addGroundUnder(Transaction& edit, const Box& covered) {
    if (covered.isEmpty())
        return;
    Node ground;
    ground.name = UniqueNames(edit.nodeIndex().names()).take(Text::tr("Ground"));
    constexpr double margin = 1.15;
    const double radius = toDigits(std::max(covered.size().x, covered.size().z) / 2 * margin, 2);
    Mesh disc = meshOf(Shape{.kind = ShapeKind::Disk, .radius = radius});
    disc.name = ground.name;
    // It lies a hair below the ground, so that it does not flicker through the roads and floors that lie there.
    ground.transform.position = {toDigits(covered.center().x, 3), -radius * 1e-4, toDigits(covered.center().z, 3)};
    const MeshId mesh = edit.add(std::move(disc));
    ground.content = MeshInstance{mesh, {addMaterial(edit, plainMaterial(ground.name, {0.16, 0.36, 0.12}))}};
    edit.add(std::move(ground));
}

} // namespace

std::vector<NodeId> fillSurfaces(Transaction& edit, std::span<const NodeId> surfaces, const ScatterSettings& settings,
                                 const FillOptions& options) {
    if (!settings.hasAnyToPlace())
        return {};
    Filler filler(edit, settings, options);
    if (!surfaces.empty())
        return filler.fillMeshes(surfaces);
    std::vector<NodeId> placed = filler.fillGround();
    if (options.addsGround && !placed.empty())
        addGroundUnder(edit, meshBounds(edit.scene(), edit.poses(), placed));
    return placed;
}

} // namespace diorama
