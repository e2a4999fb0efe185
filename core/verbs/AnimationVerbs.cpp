#include "core/verbs/AnimationVerbs.h"

#include "core/property/KnownProperties.h"

namespace diorama::verbs {

Verb AddClip::describe() {
    return makeVerb<AddClip>("addClip", Text::tr("New Clip"), [](auto&) {});
}

AnimationId AddClip::apply(Transaction& edit) const {
    return addEmptyClip(edit);
}

Verb DeleteClip::describe() {
    return makeVerb<DeleteClip>("deleteClip", Text::tr("Delete Clip"), [](auto& rows) {
        rows.add("clip", Text::tr("Clip"), DIORAMA_FIELD(clip)).linksTo(Owner::Animation).required();
    });
}

void DeleteClip::apply(Transaction& edit) const {
    edit.apply(swapAsset(clip, std::nullopt));
}

Verb AddMotion::describe() {
    return makeVerb<AddMotion>("addMotion", Text::tr("Add Motion"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("motion", Text::tr("Type"), DIORAMA_FIELD(motion))
            .choices({{"spin", Text::tr("Spin")},
                      {"orbit", Text::tr("Orbit")},
                      {"bob", Text::tr("Bob")},
                      {"pulse", Text::tr("Pulse")}});
        rows.add("name", Text::tr("Name"), DIORAMA_FIELD(name));
    });
}

AnimationId AddMotion::apply(Transaction& edit) const {
    return addMotion(edit, nodes, motion, name);
}

Verb KeyframeTransform::describe() {
    return makeVerb<KeyframeTransform>("keyframeTransform", Text::tr("Set Key"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("clip", Text::tr("Clip"), DIORAMA_FIELD(clip)).linksTo(Owner::Animation).required();
        rows.add("time", Text::tr("Time"), DIORAMA_FIELD(time)).range(0, longestClip);
    });
}

void KeyframeTransform::apply(Transaction& edit) const {
    std::vector<uint32_t> ids;
    ids.reserve(nodes.size());
    for (const NodeId id : nodes)
        ids.push_back(id.value);
    for (const Property* property : {&properties::position(), &properties::rotation(), &properties::scale()})
        addKeys(edit, clip, *property, ids, time);
}

} // namespace diorama::verbs
