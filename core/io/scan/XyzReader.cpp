#include "core/io/scan/XyzReader.h"

#include "core/Text.h"
#include "core/io/obj/Statements.h"
#include "core/io/scan/NumberLines.h"

#include <algorithm>

namespace diorama {

namespace {

/// Commas part the numbers, unless some line near the start has three numbers without them. Then they are decimal.
std::string_view xyzSeparatorsOf(std::string_view text) {
    constexpr int linesSampled = 50;
    for (int line = 0; line < linesSampled; ++line) {
        std::string spaced(takeLine(text));
        std::ranges::replace(spaced, ';', ' ');
        obj::Words words(spaced);
        if (obj::parseNumber(words.next()) && obj::parseNumber(words.next()) && obj::parseNumber(words.next()))
            return ";";
    }
    return ",;";
}

/// Whether three columns hold normals: each is of unit length or zero, and they are not just pure red, green and blue.
bool looksLikeNormals(const std::vector<glm::vec3>& vectors) {
    const auto isUnitOrZero = [](const glm::vec3& vector) {
        return vector == glm::vec3(0) || std::abs(glm::length(vector) - 1) < 0.02F;
    };
    const auto isNegative = [](const glm::vec3& vector) { return std::min({vector.x, vector.y, vector.z}) < 0; };
    const auto isOblique = [](const glm::vec3& vector) {
        return std::max({vector.x, vector.y, vector.z}) < 1 && vector != glm::vec3(0);
    };
    return std::ranges::any_of(vectors, isNegative) ||
           (std::ranges::all_of(vectors, isUnitOrZero) && std::ranges::any_of(vectors, isOblique));
}

} // namespace

ScanFile readXyz(ScanSource& source) {
    ScanFile file;
    ScanMesh& mesh = file.meshes.emplace_back();
    // The first point says how many columns there are. If a lone one is left over, it is an intensity, which comes
    // straight after the position.
    size_t firstTriple = 0;
    std::vector<std::vector<glm::vec3>> triples;
    const std::string_view text = source.text();
    forEachNumberLine(source, text, 1, xyzSeparatorsOf(text), [&](const NumberLine& line) {
        const std::span<const double> numbers = line.numbers;
        if (numbers.size() < 3) {
            // Before the first point, it is a heading or a count.
            if (!mesh.positions.empty())
                source.warn(Text::tr("a line that does not begin with three numbers is left out"), line.line);
            return;
        }
        if (mesh.positions.empty()) {
            firstTriple = numbers.size() % 3 == 1 ? 4 : 3;
            triples.resize(std::min<size_t>((numbers.size() - firstTriple) / 3, 2));
            if (numbers.size() > 3 + 3 * triples.size())
                source.warn(Text::tr("columns other than a position, a colour and a normal are left out"));
        }
        mesh.positions.emplace_back(numbers[0], numbers[1], numbers[2]);
        for (size_t index = 0, first = firstTriple; index < triples.size(); ++index, first += 3)
            triples[index].push_back(first + 3 <= numbers.size()
                                         ? glm::vec3(numbers[first], numbers[first + 1], numbers[first + 2])
                                         : glm::vec3(0));
    });

    for (std::vector<glm::vec3>& triple : triples) {
        if (mesh.normals.empty() && (!mesh.colors.empty() || looksLikeNormals(triple))) {
            mesh.normals = std::move(triple);
            continue;
        }
        mesh.colors.reserve(triple.size());
        for (const glm::vec3& color : triple)
            mesh.colors.emplace_back(color, 1);
        normalizeScanColors(mesh.colors, 1, false);
    }
    return file;
}

} // namespace diorama
