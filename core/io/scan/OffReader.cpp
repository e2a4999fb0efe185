#include "core/io/scan/OffReader.h"

#include "core/Text.h"
#include "core/io/obj/Statements.h"
#include "core/io/scan/NumberLines.h"

namespace diorama {

namespace {

/// After the keyword come the counts of vertices and faces, then a line for each of those.
class OffReader {
public:
    explicit OffReader(ScanSource& source) : m_source(source) {}

    ScanMesh read() {
        std::string_view text = m_source.text();
        const size_t line = readKeyword(text);
        forEachNumberLine(m_source, text, line, {}, [this](const NumberLine& each) { take(each); });
        if (!m_hasCounts)
            m_source.refuse(Text::tr("it is not an OFF file, or ends inside its header"));
        if (m_mesh.positions.size() < m_vertexCount)
            refuseCutShort("vertex", m_mesh.positions.size(), m_vertexCount);
        if (m_mesh.faceCount < m_faceCount)
            refuseCutShort("face", m_mesh.faceCount, m_faceCount);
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
        const std::string_view prefix = word.substr(0, letters);
        // A small n says that the number of dimensions follows, and a capital N that there are normals.
        if (prefix.find_first_of("4n") != std::string_view::npos || obj::lowerCase(words.next()) == "binary")
            m_source.refuse(Text::tr("only OFF files in text, with three dimensions, can be read"), line - 1);
        m_hasNormals = prefix.find('N') != std::string_view::npos;
        m_hasColors = prefix.find('C') != std::string_view::npos;
        m_hasUvs = prefix.find("ST") != std::string_view::npos;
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
        require(line, colorStart + (m_hasColors ? 3 : 0) + uvCount);
        const std::span<const double> numbers = line.numbers;
        const auto vectorAt = [&](size_t first) {
            return Vec3(numbers[first], numbers[first + 1], numbers[first + 2]);
        };
        m_mesh.positions.push_back(vectorAt(0));
        if (m_hasNormals)
            m_mesh.normals.emplace_back(vectorAt(3));
        if (m_hasColors) {
            const bool hasAlpha = numbers.size() >= colorStart + 4 + uvCount;
            m_mesh.colors.emplace_back(vectorAt(colorStart), hasAlpha ? numbers[colorStart + 3] : 1);
            m_hasVertexAlpha |= hasAlpha;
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
    bool m_hasCounts = false;
    size_t m_vertexCount = 0, m_faceCount = 0;
};

} // namespace

ScanFile readOff(ScanSource& source) {
    ScanFile file;
    file.meshes.push_back(OffReader(source).read());
    return file;
}

} // namespace diorama
