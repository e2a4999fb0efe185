#include "core/verbs/TransformVerbs.h"

#include "core/edit/MeshEdits.h"
#include "core/verbs/JitterParameters.h"

namespace diorama::verbs {
namespace {

std::vector<Choice> axisChoices() {
    return {{"x", "X"}, {"y", "Y"}, {"z", "Z"}};
}

/// Adds the parameters for the member `options`.
template <class Typed>
void addOptionParameters(PropertyRows<Typed>& rows) {
    rows.add("space", Text::tr("Axes"), DIORAMA_FIELD(options.space))
        .choices({{"world", Text::tr("World")},
                  {"local", Text::tr("Local")},
                  {"parent", Text::tr("Parent")},
                  {"view", Text::tr("View")}});
    rows.add("pivot", Text::tr("Pivot"), DIORAMA_FIELD(options.pivot))
        .choices({{"origins", Text::tr("Centre of Origins")},
                  {"bounds", Text::tr("Centre of Bounds")},
                  {"each", Text::tr("Each Origin")},
                  {"active", Text::tr("Active Object")},
                  {"point", Text::tr("Picked Point")}});
    rows.add("point", Text::tr("Picked Point"), DIORAMA_FIELD(options.point)).metres();
    rows.add("leavesChildren", Text::tr("Leave children in place"), DIORAMA_FIELD(options.leavesChildren));
}

} // namespace

Verb Move::describe() {
    return makeVerb<Move>("move", Text::tr("Move"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("offset", Text::tr("Offset"), DIORAMA_FIELD(offset)).metres();
        addOptionParameters(rows);
    });
}

void Move::apply(Transaction& edit) const {
    if (!nodes.empty())
        Transformer(edit.scene(), edit.poses(), nodes, options).move(edit, offset);
}

Verb Rotate::describe() {
    return makeVerb<Rotate>("rotate", Text::tr("Rotate"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("axis", Text::tr("Axis"), DIORAMA_FIELD(axis)).choices(axisChoices());
        rows.add("degrees", Text::tr("Angle"), DIORAMA_FIELD(degrees)).degrees();
        addOptionParameters(rows);
    });
}

void Rotate::apply(Transaction& edit) const {
    if (!nodes.empty())
        Transformer(edit.scene(), edit.poses(), nodes, options).rotate(edit, Mat3(1)[int(axis)], degrees);
}

Verb Scale::describe() {
    return makeVerb<Scale>("scale", Text::tr("Scale"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("factors", Text::tr("Scale"), DIORAMA_FIELD(factors));
        addOptionParameters(rows);
    });
}

void Scale::apply(Transaction& edit) const {
    if (!nodes.empty())
        Transformer(edit.scene(), edit.poses(), nodes, options).scale(edit, factors);
}

Verb Mirror::describe() {
    return makeVerb<Mirror>("mirror", Text::tr("Mirror"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("axis", Text::tr("Axis"), DIORAMA_FIELD(axis)).choices(axisChoices());
        addOptionParameters(rows);
    });
}

void Mirror::apply(Transaction& edit) const {
    if (!nodes.empty())
        Transformer(edit.scene(), edit.poses(), nodes, options).mirror(edit, int(axis));
}

Verb Align::describe() {
    return makeVerb<Align>("align", Text::tr("Align"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("axis", Text::tr("Axis"), DIORAMA_FIELD(axis)).choices(axisChoices());
        rows.add("side", Text::tr("Side"), DIORAMA_FIELD(side))
            .choices({{"low", Text::tr("Lowest")}, {"middle", Text::tr("Centre")}, {"high", Text::tr("Highest")}});
    });
}

void Align::apply(Transaction& edit) const {
    alignNodes(edit, nodes, int(axis), side);
}

Verb Distribute::describe() {
    return makeVerb<Distribute>("distribute", Text::tr("Distribute"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("axis", Text::tr("Axis"), DIORAMA_FIELD(axis)).choices(axisChoices());
    });
}

void Distribute::apply(Transaction& edit) const {
    distributeNodes(edit, nodes, int(axis));
}

Verb Drop::describe() {
    return makeVerb<Drop>("drop", Text::tr("Drop to the Floor"), [](auto& rows) { addNodesParameter(rows); });
}

void Drop::apply(Transaction& edit) const {
    dropNodes(edit, nodes);
}

Verb PlaceOnSurface::describe() {
    return makeVerb<PlaceOnSurface>("placeOnSurface", Text::tr("Place on a Surface"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("point", Text::tr("Position"), DIORAMA_FIELD(point)).metres();
        rows.add("normal", Text::tr("Normal"), DIORAMA_FIELD(normal));
        rows.add("aligns", Text::tr("Align"), DIORAMA_FIELD(aligns));
    });
}

void PlaceOnSurface::apply(Transaction& edit) const {
    placeOnSurface(edit, nodes, point, unitOr(normal, {0, 1, 0}), aligns);
}

Verb Array::describe() {
    return makeVerb<Array>("array", Text::tr("Array"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("kind", Text::tr("Type"), DIORAMA_FIELD(kind))
            .choices({{"linear", Text::tr("Linear Array")},
                      {"grid", Text::tr("Grid Array")},
                      {"radial", Text::tr("Radial Array")}});
        rows.add("counts", Text::tr("Count"), DIORAMA_FIELD(counts)).range(1, 1e5, 0.1);
        rows.add("step", Text::tr("Step"), DIORAMA_FIELD(step)).metres();
        rows.add("center", Text::tr("Centre"), DIORAMA_FIELD(center)).metres();
        rows.add("axis", Text::tr("Axis"), DIORAMA_FIELD(axis)).choices(axisChoices());
        rows.add("degrees", Text::tr("Angle"), DIORAMA_FIELD(degrees)).degrees(-360, 360);
        addJitterParameters(rows);
    });
}

void Array::apply(Transaction& edit) const {
    arrayNodes(edit, nodes, {kind, glm::ivec3(glm::round(counts)), step, center, int(axis), degrees, jitter});
}

Verb Randomise::describe() {
    return makeVerb<Randomise>("randomise", Text::tr("Randomise Transform"), [](auto& rows) {
        addNodesParameter(rows);
        addJitterParameters(rows);
    });
}

void Randomise::apply(Transaction& edit) const {
    randomiseNodes(edit, nodes, jitter);
}

Verb SetOrigin::describe() {
    return makeVerb<SetOrigin>("setOrigin", Text::tr("Set Origin"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("where", Text::tr("Position"), DIORAMA_FIELD(where))
            .choices(
                {{"center", Text::tr("Centre")}, {"bottom", Text::tr("Bottom")}, {"point", Text::tr("Picked Point")}});
        rows.add("point", Text::tr("Picked Point"), DIORAMA_FIELD(point)).metres();
    });
}

void SetOrigin::apply(Transaction& edit) const {
    setOrigins(edit, nodes, [&](NodeId id) {
        if (where == Where::Point)
            return point;
        const Box box = tightBounds(edit.scene(), edit.poses(), id);
        Vec3 origin = box.center();
        if (where == Where::Bottom)
            origin.y = box.min.y;
        return origin;
    });
}

} // namespace diorama::verbs
