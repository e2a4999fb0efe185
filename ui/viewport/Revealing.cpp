#include "ui/viewport/Revealing.h"

#include "core/query/Sight.h"
#include "ui/viewport/Screen.h"

#include <array>
#include <set>

namespace diorama {
namespace {

/// Tells how well views show some nodes, by a few lines of sight to their bounds.
class SightLines {
public:
    static constexpr int count = 6;

    SightLines(const Scene& scene, const Poses& poses, std::span<const NodeId> ids)
        : m_scene(scene), m_poses(poses), m_box(framingBounds(scene, poses, ids)), m_isSought(scene.nodes.idLimit()) {
        scene.walk(ids, [this](NodeId id, const Node&) { m_isSought[id.value] = true; });
    }

    const Box& box() const { return m_box; }

    /// Whether at least `wanted` of the lines meet no other mesh.
    bool areClear(const View& view, int wanted) const {
        // They end no lower than the middle, since a model may be sunk halfway into the floor.
        const std::array<Vec3, count> ends{
            {{0, 0, 0}, {0, 0.4, 0}, {-0.4, 0, -0.4}, {0.4, 0, -0.4}, {-0.4, 0, 0.4}, {0.4, 0, 0.4}}};
        const Sight sight(m_scene, m_poses, view);
        int blocked = 0;
        for (const Vec3& end : ends) {
            if (!isClear(sight, view, m_box.center() + end * m_box.size()))
                ++blocked;
            if (count - blocked < wanted)
                return false;
        }
        return true;
    }

    /// Whether the eye is inside another solid, which it then first meets from behind.
    bool isEyeInSolid(const View& view) const {
        std::set<NodeId> met;
        for (const Pick& hit : pickAll(m_scene, m_poses, view, view.axisPixel(), true, others())) {
            const bool isThere = hit.absence != Absence::Hidden && hit.absence != Absence::CutAway;
            if (isThere && hit.depth > 0 && met.insert(hit.node).second && !hit.isFront &&
                m_scene.geometry(m_scene.nodes[hit.node])->isClosed())
                return true;
        }
        return false;
    }

private:
    NodeFilter others() const {
        return [this](NodeId id) { return !m_isSought[id.value]; };
    }

    bool isClear(const Sight& sight, const View& view, const Vec3& point) const {
        if (!isInFront(view, point))
            return false;
        const std::optional<Pick> hit = sight.surfaceAt(view.toPixel(point), others());
        if (!hit || hit->depth >= view.depthOf(point))
            return true;
        // What reaches into the bounds cannot be got round, so it does not count.
        return glm::distance(glm::clamp(hit->point, m_box.min, m_box.max), hit->point) <= m_box.radius() * 1e-3;
    }

    const Scene& m_scene;
    const Poses& m_poses;
    Box m_box;
    std::vector<bool> m_isSought; ///< By node id.
};

/// The camera itself, and then copies that look from all round and from above, the least turned first.
std::vector<OrbitCamera> turnedCameras(const OrbitCamera& camera) {
    const Vec3 right = camera.orientation()[0];
    const double yaw = glm::degrees(std::atan2(-right.z, right.x));
    std::vector<OrbitCamera> cameras{camera};
    for (const double pitch : {-20.0, -45.0, -70.0}) {
        for (int turn = 0; turn < 360; turn += 45) {
            cameras.push_back(camera);
            cameras.back().setAngles(yaw + turn, pitch);
        }
    }
    std::ranges::stable_sort(cameras, {}, [back = camera.orientation()[2]](const OrbitCamera& each) {
        return glm::distance(each.orientation()[2], back);
    });
    return cameras;
}

} // namespace

bool isInPlainSight(const Scene& scene, const Poses& poses, std::span<const NodeId> ids, const View& view) {
    const SightLines lines(scene, poses, ids);
    const Box& box = lines.box();
    if (!isInFront(view, box.center()) || !QRectF({}, view.size).contains(toPoint(view.toPixel(box.center()))))
        return false;
    const double shareOfHeight = box.radius() / (view.pixelSize(view.depthOf(box.center())) * view.size.height());
    const bool isEyeInside = view.isPerspective() && glm::clamp(view.eye, box.min, box.max) == view.eye;
    return shareOfHeight >= 0.01 && shareOfHeight <= 1 && !isEyeInside && lines.areClear(view, SightLines::count / 2);
}

std::optional<OrbitCamera> findClearView(const Scene& scene, const Poses& poses, std::span<const NodeId> ids,
                                         const OrbitCamera& start, QSize size) {
    const SightLines lines(scene, poses, ids);
    const Box content = meshBounds(scene, poses, scene.children({}));
    std::vector<OrbitCamera> framing = turnedCameras(start);
    for (OrbitCamera& camera : framing)
        camera.frame(lines.box(), size);

    // The first try keeps some of the surroundings in the picture.
    const double roomy = std::clamp(start.distance() / framing.front().distance(), 1.0, 4.0);
    for (const int wanted : {SightLines::count, SightLines::count / 2}) {
        for (const double factor : {roomy, 1.0, 0.5}) {
            for (OrbitCamera camera : framing) {
                camera.zoom(factor, camera.target());
                const View view = camera.view(size, content);
                if (lines.areClear(view, wanted) && !lines.isEyeInSolid(view))
                    return camera;
            }
        }
    }
    return {};
}

} // namespace diorama
