#include "core/explain/Report.h"

#include "core/Text.h"
#include "core/explain/Reasons.h"
#include "core/io/text/JsonText.h"

namespace diorama {
namespace {

/// A number to three decimal places. One that is too small for those keeps one digit, unless it is only noise.
QString shortNumber(double value) {
    if (std::abs(value) < 1e-9)
        return "0";
    if (std::abs(value) < 1e-3)
        return QString::number(value, 'g', 1);
    return QString::number(std::round(value * 1e3) / 1e3, 'g', 11);
}

template <class Vector>
QString shortNumbers(const Vector& vector) {
    QStringList parts;
    for (int i = 0; i < Vector::length(); ++i)
        parts.append(shortNumber(vector[i]));
    return parts.join(' ');
}

/// A colour in signed levels out of 255, to a tenth of a level.
QString levelsText(const Vec3& color) {
    // Adding zero turns -0 into 0.
    const auto tenths = [](double share) { return std::round(share * 2550) / 10 + 0.0; };
    return QString::asprintf("%+6.1f %+6.1f %+6.1f", tenths(color.r), tenths(color.g), tenths(color.b));
}

/// The number of the primitive that was hit, counted from 0 among the mesh's primitives of the same kind.
size_t primitiveNumber(const Scene& scene, const Pick& hit) {
    size_t indices = 0;
    for (const MeshPart& part : scene.geometry(scene.nodes[hit.node])->data().parts)
        if (part.primitive == hit.primitive && part.first <= hit.firstIndex)
            indices += std::min(part.count, hit.firstIndex - part.first);
    return indices / cornerCount(hit.primitive);
}

QString primitiveLabel(Primitive primitive) {
    switch (primitive) {
    case Primitive::Points: return Text::tr("Point");
    case Primitive::Lines: return Text::tr("Line");
    case Primitive::Triangles: break;
    }
    return Text::tr("Triangle");
}

/// What the JSON calls the state of a surface on the line of sight.
const char* absenceJsonName(Absence absence) {
    switch (absence) {
    case Absence::None: break;
    case Absence::Hidden: return "hidden";
    case Absence::TooNear: return "tooNear";
    case Absence::TooFar: return "tooFar";
    case Absence::Culled: return "culled";
    case Absence::CutAway: return "cutAway";
    }
    return "drawn";
}

/// The positions in SeenSurface::stages.
enum StageIndex : size_t { ObjectStage, WorldStage, EyeStage, ClipSpaceStage, NormalisedStage, WindowStage };

/// The label of the step that leads to a stage from the one before.
QString labelOfStepTo(size_t stage) {
    switch (stage) {
    case WorldStage: return Text::tr("× model");
    case EyeStage: return Text::tr("× view");
    case ClipSpaceStage: return Text::tr("× projection");
    case WindowStage: return Text::tr("× viewport");
    default: return "÷ w";
    }
}

ReportSection surfaceSection(const Scene& scene, const SeenSurface& surface) {
    ReportSection section{
        Text::tr("Surface"),
        {{Text::tr("Material"), surface.material.isEmpty() ? Text::tr("Default") : surface.material}}};
    if (!surface.isCap) {
        section.rows.push_back(
            {primitiveLabel(surface.hit.primitive), (surface.hit.isFront ? Text::tr("%1, front") : Text::tr("%1, back"))
                                                        .arg(primitiveNumber(scene, surface.hit))});
        section.rows.push_back({Text::tr("Weights"), shortNumbers(surface.hit.weights)});
    }
    section.rows.push_back({Text::tr("N, normal"), shortNumbers(surface.normal)});
    section.rows.push_back({Text::tr("V, to the eye"), shortNumbers(surface.toEye)});
    section.rows.push_back({Text::tr("UV"), surface.uv ? shortNumbers(*surface.uv) : Text::tr("none")});
    if (surface.texel) {
        section.rows.push_back({Text::tr("Texel"), shortNumbers(Vec2(*surface.texel))});
        section.rows.push_back({Text::tr("Filtered"), shortNumbers(surface.texelColor),
                                toDisplay(surface.texelColor, scene.world.colorSpace)});
    }
    section.rows.push_back({Text::tr("Opacity"), shortNumber(surface.opacity)});
    return section;
}

ReportSection lightSection(const LightShare& share, const Vec3& normal, int index) {
    ReportSection section{
        Text::tr("Light: %1").arg(share.name),
        {{Text::tr("L, to the light"), shortNumbers(share.toLight)},
         {Text::tr("R, reflected"), shortNumbers(glm::reflect(-share.toLight, normal))},
         {"N·L", shortNumber(share.facing)},
         {Text::tr("Attenuation"),
          std::isfinite(share.distance)
              ? Text::tr("× %1 at %2 m").arg(shortNumber(share.attenuation), shortNumber(share.distance))
              : "× 1"},
         {Text::tr("Spot factor"), "× " + shortNumber(share.spot)},
         {Text::tr("Shadow"), "× " + shortNumber(share.shadow)},
         {Text::tr("Ambient"), levelsText(share.ambient), share.ambient},
         {Text::tr("Diffuse"), levelsText(share.diffuse), share.diffuse},
         {Text::tr("Specular"), levelsText(share.specular), share.specular}}};
    for (ReportRow& row : section.rows)
        row.light = index;
    return section;
}

ReportSection coordinatesSection(const SeenSurface& surface) {
    ReportSection section{Text::tr("Coordinates"), {}};
    for (size_t i = 0; i < surface.stages.size(); ++i) {
        const Stage& stage = surface.stages[i];
        if (stage.matrix)
            section.rows.push_back({labelOfStepTo(i), matrixText(*stage.matrix)});
        else if (i == NormalisedStage)
            section.rows.push_back({labelOfStepTo(i), shortNumber(surface.stages[ClipSpaceStage].point.w)});
        // Only in clip space is w other than 1.
        const QString point = i == ClipSpaceStage ? shortNumbers(stage.point) : shortNumbers(Vec3(stage.point));
        section.rows.push_back({stage.name, point});
    }
    return section;
}

ReportSection depthSection(const Scene& scene, const Explanation& explanation) {
    constexpr size_t maxListed = 40;
    ReportSection section{Text::tr("Line of Sight"),
                          {{Text::tr("Depth buffer"), QString::number(explanation.depthBuffer, 'f', 7)}}};
    for (const Pick& layer : std::span(explanation.layers).first(std::min(explanation.layers.size(), maxListed))) {
        QString state = absenceText(layer.absence);
        if (layer.absence == Absence::None)
            state = layer.isFront ? Text::tr("front") : Text::tr("back");
        section.rows.push_back({scene.nodes[layer.node].name, shortNumber(layer.depth) + " m, " + state});
    }
    return section;
}

QByteArray numbersJson(std::span<const double> numbers) {
    QByteArrayList items;
    for (const double number : numbers)
        items.append(std::isfinite(number) ? json::number(number) : "null");
    return json::array(items);
}

/// A matrix as an array of its rows.
QByteArray matrixRowsJson(const Mat4& matrix) {
    const Mat4 rows = glm::transpose(matrix);
    QByteArrayList items;
    for (int row = 0; row < 4; ++row)
        items.append(numbersJson({&rows[row].x, 4}));
    return json::array(items);
}

void addSurfaceJson(json::Object& object, const Scene& scene, const SeenSurface& surface) {
    object.set("material", json::string(surface.material)).set("front", json::value(surface.hit.isFront));
    const bool isTriangle = !surface.isCap && surface.hit.primitive == Primitive::Triangles;
    object.set("triangle", isTriangle ? json::number(double(primitiveNumber(scene, surface.hit))) : "null");
    for (size_t i = 0; i < surface.stages.size(); ++i) {
        const Stage& stage = surface.stages[i];
        const size_t components = i == ClipSpaceStage ? 4 : 3;
        object.child("point").set(stage.key, numbersJson({&stage.point.x, components}));
        if (stage.matrix)
            object.child("matrixTo").set(stage.key, matrixRowsJson(*stage.matrix));
    }
    object.set("normal", json::vector(surface.normal)).set("opacity", json::number(surface.opacity));
    if (surface.uv)
        object.set("uv", numbersJson({&surface.uv->x, 2}));
    if (surface.texel)
        object.set("texel", json::array({json::number(surface.texel->x), json::number(surface.texel->y)}))
            .set("texelColor", numbersJson({&surface.texelColor.x, 4}));
    QByteArrayList lights;
    for (const LightShare& share : surface.lights)
        lights.append(json::Object()
                          .set("name", json::string(share.name))
                          .set("toLight", json::vector(share.toLight))
                          .set("attenuation", json::number(share.attenuation))
                          .set("spot", json::number(share.spot))
                          .set("shadow", json::number(share.shadow))
                          .set("ambient", json::vector(share.ambient * 255.0))
                          .set("diffuse", json::vector(share.diffuse * 255.0))
                          .set("specular", json::vector(share.specular * 255.0))
                          .text());
    object.set("lights", json::array(lights));
}

} // namespace

QString matrixText(const Mat4& matrix) {
    QStringList lines(4);
    for (int column = 0; column < 4; ++column) {
        // Room is left for a minus sign, so that the columns stand apart.
        qsizetype width = 0;
        for (int row = 0; row < 4; ++row)
            width = std::max(width, shortNumber(std::abs(matrix[column][row])).size() + 1);
        const qsizetype gap = column > 0 ? 1 : 0;
        for (int row = 0; row < 4; ++row)
            lines[row] += shortNumber(matrix[column][row]).rightJustified(width + gap);
    }
    return lines.join('\n');
}

std::vector<ReportSection> reportOf(const Scene& scene, const Explanation& explanation) {
    const std::optional<SeenSurface>& surface = explanation.surface;
    const QString levels = shortNumbers(Vec3(explanation.levels()));
    std::vector<ReportSection> sections{
        {Text::tr("Pixel %1, %2").arg(explanation.pixel.x()).arg(explanation.pixel.y()),
         {{Text::tr("Object"), surface ? scene.nodes[surface->hit.node].name : Text::tr("none")},
          {Text::tr("Colour"), levels, explanation.color}}}};
    for (const QString& sentence : explanation.unaccounted + explanation.reasons)
        sections.back().rows.push_back({{}, sentence});
    sections.push_back({Text::tr("How It Adds Up"), {}});
    for (const Term& term : explanation.terms)
        sections.back().rows.push_back({term.name, levelsText(term.value), term.value});
    sections.back().rows.push_back(
        {Text::tr("On screen"), levelsText(explanation.color).replace('+', ' '), explanation.color});
    if (surface) {
        sections.push_back(surfaceSection(scene, *surface));
        for (size_t i = 0; i < surface->lights.size(); ++i)
            sections.push_back(lightSection(surface->lights[i], surface->normal, int(i)));
        sections.push_back(coordinatesSection(*surface));
    }
    sections.push_back(depthSection(scene, explanation));
    return sections;
}

QByteArray reportAsJson(const Scene& scene, const Explanation& explanation) {
    json::Object object;
    object.set("node", explanation.surface ? json::string(scene.nodes[explanation.surface->hit.node].name) : "null");
    object.set("color", json::vector(explanation.levels())).set("depth", json::number(explanation.depthBuffer));
    if (explanation.surface)
        addSurfaceJson(object, scene, *explanation.surface);
    QByteArrayList terms, layers;
    for (const Term& term : explanation.terms)
        terms.append(json::Object()
                         .set("kind", json::string(term.key))
                         .set("name", json::string(term.name))
                         .set("value", json::vector(term.value * 255.0))
                         .text());
    for (const Pick& layer : explanation.layers)
        layers.append(json::Object()
                          .set("node", json::string(scene.nodes[layer.node].name))
                          .set("distance", json::number(layer.depth))
                          .set("front", json::value(layer.isFront))
                          .set("state", json::string(absenceJsonName(layer.absence)))
                          .text());
    object.set("terms", json::array(terms)).set("surfaces", json::array(layers));
    return object.set("reasons", json::strings(explanation.reasons))
        .set("unaccounted", json::strings(explanation.unaccounted))
        .documentText();
}

} // namespace diorama
