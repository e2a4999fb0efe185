#include "core/io/scan/OffReader.h"

#include "core/Text.h"
#include "core/io/obj/Statements.h"
#include "core/io/scan/NumberLines.h"

#include <algorithm>
#include <utility>

namespace diorama {

namespace {

/// After the keyword come the counts of vertices and faces, then a line for each of those.
class OffReader {
public:
    explicit OffReader(ScanSource& source) : m_source(source) {}

    ScanMesh read() {
        std::string_view text = m_source.text();
        const size_t line = readKeyword(text);
        forEachNumberLine(m_source, text, line, [this](const NumberLine& each) { take(each); });
        if (!m_hasCounts)
            m_source.refuse(Text::tr("it is not an OFF file, or ends inside its header"));
        if (m_mesh.positions.size() < m_vertexCount)
            refuseCutShort("vertex", m_mesh.positions.size(), m_vertexCount);
        if (m_mesh.faceCount < m_faceCount)
            refuseCutShort("face", m_mesh.faceCount, m_faceCount);
        if (m_areColorsUndeclared && !couldBeColors(m_mesh.colors)) {
            m_mesh.colors.clear();
            warnOfSurplusValues(0);
        }
        normalizeScanColors(m_mesh.colors, 1, m_hasVertexAlpha);
        if (!m_mesh.faceColors.empty())
            m_mesh.faceColors.resize(m_mesh.faceCount, noColor);
        normalizeScanColors(m_mesh.faceColors, 1, false);
        return std::move(m_mesh);
    }

private:
    static constexpr glm::vec4 noColor{0, 0, 0, -1};

    [[noreturn]] void refuseCutShort(const char* what, size_t read, size_t count) const {
        m_source.refuse(
            Text::tr("it is cut short, at %1 %2 of %3").arg(what, QString::number(read + 1), QString::number(count)));
    }

    void warnOfSurplusValues(size_t line) {
        if (!std::exchange(m_hasSurplusValues, true))
            m_source.warn(Text::tr("values that its header does not declare are left out"), line);
    }

    /// They could not if they may be normals, or if some vertex has none.
    static bool couldBeColors(const std::vector<glm::vec4>& values) {
        const auto isNegative = [](const glm::vec4& value) {
            return std::min({value.r, value.g, value.b, value.a}) < 0;
        };
        const auto isUnit = [](const glm::vec4& value) { return std::abs(glm::length(glm::vec3(value)) - 1) < 0.02F; };
        return std::ranges::none_of(values, isNegative) && !std::ranges::all_of(values, isUnit);
    }

    /// Takes the keyword off the text, and returns the line on which the rest begins. The letters before "OFF" say what
    /// each vertex has. The keyword may be missing, and the counts may follow it with no blank between.
    size_t readKeyword(std::string_view& text) {
        size_t line = 1;
        std::string_view rest = text, word;
        obj::Words words({});
        for (; !rest.empty() && word.empty(); ++line) {
            words = obj::Words(takeLine(rest));
            word = words.next();
        }
        const std::string keyword = obj::lowerCase(word);
        const size_t letters = keyword.find("off");
        if (letters == std::string::npos)
            return 1;
        const std::string_view prefix = std::string_view(keyword).substr(0, letters);
        // In a keyword of capitals, a small n says that the number of dimensions follows, and not that there are
        // normals.
        const bool givesDimensions = word.find("nOFF") != std::string_view::npos;
        if (givesDimensions || prefix.find('4') != std::string_view::npos || obj::lowerCase(words.next()) == "binary")
            m_source.refuse(Text::tr("only OFF files in text, with three dimensions, can be read"), line - 1);
        m_hasNormals = prefix.find('n') != std::string_view::npos;
        m_hasColors = prefix.find('c') != std::string_view::npos;
        m_hasUvs = prefix.find("st") != std::string_view::npos;
        text.remove_prefix(size_t(word.data() - text.data()) + letters + 3);
        return line - 1;
    }

    void take(const NumberLine& line) {
        if (!m_hasCounts) {
            require(line, 2);
            m_vertexCount = scanIndexOf(line.numbers[0]);
            m_faceCount = scanIndexOf(line.numbers[1]);
            m_hasCounts = true;
        } else if (m_mesh.positions.size() < m_vertexCount) {
            addVertex(line);
        } else if (m_mesh.faceCount < m_faceCount) {
            addFace(line);
        } else if (!line.numbers.empty() && !std::exchange(m_hasSurplusLines, true)) {
            m_source.warn(Text::tr("it holds more than its header counts, and the rest is left out"), line.line);
        }
    }

    void require(const NumberLine& line, size_t count) const {
        if (line.numbers.size() >= count)
            return;
        m_source.refuse(line.word.empty() ? Text::tr("this line needs %L1 numbers").arg(count)
                                          : Text::tr("“%1” is not a number").arg(obj::excerpt(line.word)),
                        line.line);
    }

    void addVertex(const NumberLine& line) {
        const size_t colorStart = m_hasNormals ? 6 : 3, uvCount = m_hasUvs ? 2 : 0;
        const std::span<const double> numbers = line.numbers;
        const size_t plainCount = colorStart + uvCount;
        // Some programs write colours with no C in the keyword.
        if (!m_hasColors && m_mesh.positions.empty())
            m_areColorsUndeclared = numbers.size() == plainCount + 3 || numbers.size() == plainCount + 4;
        require(line, plainCount + (m_hasColors ? 3 : 0));
        const bool hasColor = (m_hasColors || m_areColorsUndeclared) && numbers.size() >= plainCount + 3;
        if (numbers.size() > plainCount + (hasColor ? 4 : 0))
            warnOfSurplusValues(line.line);
        const auto vectorAt = [&](size_t first) {
            return Vec3(numbers[first], numbers[first + 1], numbers[first + 2]);
        };
        m_mesh.positions.push_back(vectorAt(0));
        if (m_hasNormals)
            m_mesh.normals.emplace_back(vectorAt(3));
        if (hasColor) {
            const bool hasAlpha = numbers.size() >= colorStart + 4 + uvCount;
            m_mesh.colors.emplace_back(vectorAt(colorStart), hasAlpha ? numbers[colorStart + 3] : 1);
            m_hasVertexAlpha |= hasAlpha;
        } else if (m_areColorsUndeclared) {
            m_mesh.colors.push_back(noColor);
        }
        if (m_hasUvs)
            m_mesh.uvs.emplace_back(numbers[numbers.size() - 2], numbers.back());
    }

    void addFace(const NumberLine& line) {
        require(line, 1);
        const size_t size = scanIndexOf(line.numbers[0]);
        require(line, 1 + size);
        for (const double corner : line.numbers.subspan(1, size))
            m_mesh.corners.push_back(scanIndexOf(corner));
        const std::span<const double> color = line.numbers.subspan(1 + size);
        if (color.size() >= 3) {
            m_mesh.faceColors.resize(m_mesh.faceCount, noColor);
            m_mesh.faceColors.emplace_back(color[0], color[1], color[2], 1);
        } else if (!color.empty()) {
            m_source.warn(Text::tr("colours that are only numbers in a colour map are left out"), line.line);
        }
        m_mesh.countFace(uint32_t(size));
    }

    ScanSource& m_source;
    ScanMesh m_mesh;
    bool m_hasNormals = false, m_hasColors = false, m_hasUvs = false, m_hasVertexAlpha = false;
    bool m_areColorsUndeclared = false;
    bool m_hasCounts = false, m_hasSurplusValues = false, m_hasSurplusLines = false;
    size_t m_vertexCount = 0, m_faceCount = 0;
};

} // namespace

ScanFile readOff(ScanSource& source) {
    ScanFile file;
    file.meshes.push_back(OffReader(source).read());
    return file;
}

} // namespace diorama
