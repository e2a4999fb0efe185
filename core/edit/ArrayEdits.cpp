#include "core/edit/ArrayEdits.h"

#include "core/Error.h"
#include "core/Text.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/TreeEdits.h"

namespace diorama {
namespace {

/// The matrices that take the original to each of the other `count - 1` places of an array, in the world.
std::vector<Mat4> placementsOf(const ArrayLayout& layout, size_t count) {
    std::vector<Mat4> placements;
    const glm::ivec3& n = layout.counts;
    for (int i = 1; i < int(count); ++i) {
        if (layout.kind == ArrayLayout::Kind::Radial) {
            const double each = layout.degrees / (std::abs(layout.degrees) >= 360 ? n.x : n.x - 1);
            placements.push_back(translation(layout.center) * Mat4(rotationAbout(Mat3(1)[layout.axis], each * i)) *
                                 translation(-layout.center));
        } else {
            const glm::ivec3 cell = layout.kind == ArrayLayout::Kind::Grid
                                        ? glm::ivec3(i % n.x, i / n.x / n.z, i / n.x % n.z)
                                        : glm::ivec3(i);
            placements.push_back(translation(layout.step * Vec3(cell)));
        }
    }
    return placements;
}

} // namespace

void arrayNodes(Transaction& edit, std::span<const NodeId> ids, const ArrayLayout& layout) {
    const auto rest = edit.atRest();
    const std::vector<NodeId> roots = edit.scene().inTreeOrder(edit.scene().topmost(ids));
    const Vec3 counts = glm::max(layout.counts, 1);
    const double count = counts.x * (layout.kind == ArrayLayout::Kind::Grid ? counts.y * counts.z : 1);
    double added = 0;
    edit.scene().walk(roots, [&](NodeId, const Node&) { added += count - 1; });
    if (added > maxArrayNodes)
        throw Error(Text::tr("An array adds at most %L1 objects, and this one would add %L2.")
                        .arg(maxArrayNodes)
                        .arg(added, 0, 'f', 0));
    if (added == 0)
        return;
    const std::vector<Mat4> placements = placementsOf(layout, size_t(count));
    std::vector<NodeId> copies = copyNodes(edit, roots, placements.size());
    std::vector<std::pair<NodeId, Mat4>> poses;
    poses.reserve(copies.size());

    for (size_t i = 0; i < copies.size(); ++i) {
        const Mat4 world = placements[i % placements.size()] * edit.poses().matrix(roots[i / placements.size()]);
        poses.emplace_back(copies[i], world);
    }
    if (!layout.jitter.isNone()) {
        SeededRandom random(uint64_t(layout.jitter.seed));
        // The nodes of one copy stray together, about the point where the first of them stands.
        for (size_t copy = 0; copy < placements.size(); ++copy) {
            const Mat4 anchor = translation(Vec3(poses[copy].second[3]));
            const Mat4 stray = Variation::draw(layout.jitter, random).appliedTo(anchor);
            const Mat4 fromAnchor = translation(-Vec3(anchor[3]));
            for (size_t i = copy; i < poses.size(); i += placements.size())
                poses[i].second = stray * (fromAnchor * poses[i].second);
        }
    }
    carryNodes(edit, poses);
    copies.insert(copies.begin(), roots.begin(), roots.end());
    edit.select(Selection(copies));
}

} // namespace diorama
