#include "core/edit/ImportEdits.h"

#include "core/edit/TransformEdits.h"

namespace diorama {

NodeId gatherUnderName(Scene& model, const QString& name) {
    const std::vector<NodeId> tops = model.children({});
    if (tops.empty())
        return {};
    // A track of the node's position would take it away from where it is put.
    const auto animatesTop = [&](AnimationId clip) {
        return std::ranges::any_of(model.animations[clip].tracks, [&](const Track& track) {
            return track.property->owner == Owner::Node && track.target == tops.front().value;
        });
    };
    NodeId root = tops.front();
    if (tops.size() > 1 || std::ranges::any_of(model.animations.ids(), animatesTop)) {
        std::vector<Place> places = model.detach(tops);
        root = model.addNode({});
        for (Place& place : places)
            place.parent = root;
        model.attach(std::move(places));
    }
    model.nodes[root].name = name;
    return root;
}

void standSideBySide(Transaction& edit, std::span<const NodeId> ids, const Vec3& ground) {
    if (ids.empty())
        return;
    std::vector<Box> boxes;
    std::vector<double> widths;
    for (const NodeId id : ids) {
        boxes.push_back(tightBounds(edit.scene(), edit.poses(), id));
        widths.push_back(std::max(boxes.back().size().x, boxes.back().size().z));
    }
    std::ranges::sort(widths);
    const double gap = toDigits(widths[widths.size() / 2] / 4, 1);
    constexpr size_t maxInOneRow = 5;
    const size_t perRow = ids.size() <= maxInOneRow ? ids.size() : size_t(std::ceil(std::sqrt(double(ids.size()))));

    // Each row is centred on x = 0, and lies in front of the one before.
    std::vector<Vec3> feet;
    double back = 0;
    for (size_t first = 0; first < boxes.size(); first += perRow) {
        const auto row = std::span(boxes).subspan(first, std::min(perRow, boxes.size() - first));
        double length = -gap;
        double depth = 0;
        for (const Box& box : row) {
            length += box.size().x + gap;
            depth = std::max(depth, box.size().z);
        }
        double left = -length / 2;
        for (const Box& box : row) {
            feet.emplace_back(left + box.size().x / 2, 0, back + depth / 2);
            left += box.size().x + gap;
        }
        back += depth + gap;
    }

    const Vec3 start = ground - Vec3(0, 0, (back - gap) / 2);
    for (size_t i = 0; i < ids.size(); ++i) {
        const Vec3 foot(boxes[i].center().x, boxes[i].min.y, boxes[i].center().z);
        translateNodes(edit, ids.subspan(i, 1), start + feet[i] - foot);
    }
}

} // namespace diorama
