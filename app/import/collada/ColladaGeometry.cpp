#include "app/import/collada/ColladaGeometry.h"

#include "app/import/collada/PolygonHoles.h"
#include "core/io/obj/Statements.h"

namespace diorama {

namespace {

/// How many numbers of a `<p>` belong to each corner.
size_t indicesPerCorner(pugi::xml_node primitive) {
    size_t count = 1;
    for (const pugi::xml_node input : primitive.children("input"))
        count = std::max(count, size_t(input.attribute("offset").as_uint()) + 1);
    return count;
}

void appendWords(std::string& text, std::span<const std::string_view> words) {
    for (const std::string_view word : words)
        text.append(word).push_back(' ');
}

void keepFirstWords(pugi::xml_node element, size_t count) {
    const std::vector<std::string_view> words = wordsIn(element.child_value());
    std::string kept;
    appendWords(kept, std::span(words).first(count));
    element.text().set(kept.c_str());
}

/// Assimp refuses a file for one number such as 1.#IND, so this writes each in the plain way.
void respellNumbers(pugi::xml_node element, ModelBuilder& builder) {
    const auto isPlain = [](std::string_view text) {
        return std::ranges::all_of(text, [](char c) {
            return (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E' ||
                   uint8_t(c) <= ' ';
        });
    };
    if (isPlain(element.child_value()))
        return;
    std::string text;
    for (const std::string_view word : wordsIn(element.child_value())) {
        const std::optional<double> number = obj::parseNumber(word);
        if (!number)
            builder.warn(Text::tr("“%1” is not a number").arg(obj::excerpt(word)));
        if (number && std::isfinite(*number))
            text += QByteArray::number(*number, 'g', 12).toStdString() + ' ';
        else
            text += "nan ";
    }
    element.text().set(text.c_str());
}

void mendArrayCounts(pugi::xml_node source) {
    const pugi::xml_node array = source.child("float_array");
    if (!array)
        return;
    const size_t length = wordCountOf(array.child_value());
    setAttribute(array, "count", std::to_string(length));
    const pugi::xml_node accessor = source.child("technique_common").child("accessor");
    const size_t stride = std::max(accessor.attribute("stride").as_uint(), 1U);
    const size_t offset = std::min(size_t(accessor.attribute("offset").as_uint()), length);
    // The last element need not be padded to a whole stride.
    const size_t width = std::clamp(elementsNamed(accessor, "param").size(), size_t(1), stride);
    if (accessor.attribute("source").value() == '#' + std::string(array.attribute("id").value()))
        setAttribute(accessor, "count", std::to_string((length - offset + stride - width) / stride));
}

/// Returns the one `<p>` that `<triangles>`, `<lines>` and `<polylist>` should have. Some files have one for each face.
pugi::xml_node joinIndexLists(pugi::xml_node primitive) {
    const pugi::xml_node first = primitive.child("p");
    if (!first.next_sibling("p"))
        return first;
    std::string joined = first.child_value();
    while (const pugi::xml_node next = first.next_sibling("p")) {
        joined.append(" ").append(next.child_value());
        primitive.remove_child(next);
    }
    first.text().set(joined.c_str());
    return first;
}

/// Sets the count of a primitive to the number of whole faces that it lists. Returns whether those were all it had.
bool mendFaceCount(pugi::xml_node primitive) {
    const std::string_view kind = primitive.name();
    if (kind != "triangles" && kind != "lines" && kind != "polylist") {
        setAttribute(primitive, "count", std::to_string(elementsNamed(primitive, "p").size()));
        return true;
    }
    const pugi::xml_node list = joinIndexLists(primitive);
    const size_t listed = wordCountOf(list.child_value());
    const size_t stride = indicesPerCorner(primitive);
    size_t faces = 0;
    size_t used = 0;
    bool isWhole = true;
    if (kind == "polylist") {
        for (const double corners : numbersIn(primitive.child_value("vcount"))) {
            isWhole = corners >= 0 && corners * double(stride) <= double(listed - used);
            if (!isWhole)
                break;
            used += size_t(corners) * stride;
            ++faces;
        }
    } else {
        const size_t perFace = stride * (kind == "lines" ? 2 : 3);
        faces = listed / perFace;
        used = faces * perFace;
    }
    setAttribute(primitive, "count", std::to_string(faces));
    if (used < listed)
        keepFirstWords(list, used);
    return isWhole && used == listed;
}

std::vector<Vec3> positionsOf(const ColladaDocument& document, pugi::xml_node mesh) {
    const pugi::xml_node input = mesh.child("vertices").find_child_by_attribute("input", "semantic", "POSITION");
    const std::string_view url = input.attribute("source").value();
    const pugi::xml_node source = document.find("source", url);
    const pugi::xml_node accessor = source.child("technique_common").child("accessor");
    const std::vector<double> numbers = numbersIn(source.child_value("float_array"));
    const size_t stride = std::max(accessor.attribute("stride").as_uint(), 3U);
    std::vector<Vec3> positions;
    for (size_t at = accessor.attribute("offset").as_uint(); at + 3 <= numbers.size(); at += stride) {
        const Vec3 position(numbers[at], numbers[at + 1], numbers[at + 2]);
        positions.push_back(isFinite(position) ? position : Vec3(0));
    }
    return positions;
}

/// Replaces a `<ph>`, which is an outline and its holes, by a `<p>` that reaches the holes along slits.
void openHoles(pugi::xml_node polygon, const std::vector<Vec3>& positions) {
    pugi::xml_node primitive = polygon.parent();
    const size_t stride = indicesPerCorner(primitive);
    const size_t vertexOffset =
        primitive.find_child_by_attribute("input", "semantic", "VERTEX").attribute("offset").as_uint();
    // A corner is known by where its indices begin in this list.
    std::vector<std::string_view> indices;
    const auto ringOf = [&](pugi::xml_node list) {
        Ring ring;
        const std::vector<std::string_view> words = wordsIn(list.child_value());
        for (size_t at = 0; at + stride <= words.size(); at += stride) {
            const double vertex = numberIn(words[at + vertexOffset], -1);
            const bool exists = vertex >= 0 && vertex < double(positions.size());
            ring.push_back({exists ? positions[size_t(vertex)] : Vec3(0), indices.size() + at});
        }
        indices.insert(indices.end(), words.begin(), words.end());
        return ring;
    };
    std::vector<Ring> holes;
    for (const pugi::xml_node hole : polygon.children("h"))
        holes.push_back(ringOf(hole));

    std::string joined;
    for (const RingCorner& corner : joinHoles(ringOf(polygon.child("p")), std::move(holes)))
        appendWords(joined, std::span(indices).subspan(corner.number, stride));
    primitive.insert_child_before("p", polygon).text().set(joined.c_str());
    primitive.remove_child(polygon);
}

} // namespace

std::vector<pugi::xml_node> colladaPrimitivesOf(pugi::xml_node geometry) {
    constexpr std::string_view kinds[] = {"triangles", "polylist", "polygons",  "tristrips",
                                          "trifans",   "lines",    "linestrips"};
    std::vector<pugi::xml_node> primitives;
    for (const pugi::xml_node child : geometry.child("mesh").children())
        if (std::ranges::count(kinds, std::string_view(child.name())) > 0)
            primitives.push_back(child);
    return primitives;
}

void mendColladaNumbers(ColladaDocument& document, ModelBuilder& builder) {
    for (const pugi::xml_node geometry : elementsNamed(document.root(), "geometry"))
        for (const pugi::xml_node array : elementsNamed(geometry, "float_array"))
            respellNumbers(array, builder);
    for (const pugi::xml_node node : elementsNamed(document.root(), "node"))
        for (const char* name : {"matrix", "translate", "rotate", "scale"})
            for (const pugi::xml_node transform : node.children(name))
                respellNumbers(transform, builder);
    // The colours of an effect must have an alpha, unlike those of a light.
    for (const pugi::xml_node effect : elementsNamed(document.root(), "effect"))
        for (const pugi::xml_node color : elementsNamed(effect, "color"))
            if (wordCountOf(color.child_value()) == 3)
                color.text().set((std::string(color.child_value()) + " 1").c_str());
}

void mendColladaGeometry(ColladaDocument& document, ModelBuilder& builder) {
    for (const pugi::xml_node geometry : elementsNamed(document.root(), "geometry")) {
        if (geometry.child("spline") || geometry.child("brep"))
            builder.warn(
                Text::tr("its NURBS surfaces or curves cannot be read; convert them to polygons before exporting"));
        pugi::xml_node mesh = geometry.child("mesh");
        for (const pugi::xml_node source : mesh.children("source"))
            mendArrayCounts(source);
        if (const std::vector<pugi::xml_node> polygons = elementsNamed(mesh, "ph"); !polygons.empty()) {
            const std::vector<Vec3> positions = positionsOf(document, mesh);
            for (const pugi::xml_node polygon : polygons)
                if (polygon.parent().parent() == mesh)
                    openHoles(polygon, positions);
        }
        for (const pugi::xml_node primitive : colladaPrimitivesOf(geometry)) {
            if (!mendFaceCount(primitive))
                builder.warn(Text::tr("a list of faces is incomplete, and its end is left out"));
            if (primitive.attribute("count").as_ullong() == 0)
                mesh.remove_child(primitive);
        }
    }
}

} // namespace diorama
