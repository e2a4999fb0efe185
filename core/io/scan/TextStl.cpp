#include "core/io/scan/TextStl.h"

#include "core/Text.h"
#include "core/io/obj/Statements.h"
#include "core/io/scan/StlPiece.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Parallel.h"

#include <algorithm>

namespace diorama {

namespace {

/// Whether a word is a keyword, which is given in lower case, in any case.
bool isStlKeyword(std::string_view word, std::string_view keyword) {
    return std::ranges::equal(word, keyword, [](char given, char lower) { return char(given | 0x20) == lower; });
}

/// A stretch of a text file. Only the corners matter, and the keywords that part them.
struct TextStlPiece : StlPiece {
    struct Mark {
        enum class Kind : uint8_t { EndOfFacet, Solid, EndOfSolid, NotANumber };

        Kind kind = Kind::EndOfFacet;
        size_t cornersBefore = 0;
        size_t line = 0;       ///< The number of lines before it in the stretch.
        std::string_view text; ///< The solid's name, or the word that is not a number.
    };

    void read(std::string_view stretch) {
        clear();
        marks.clear();
        for (lineCount = 0; !stretch.empty(); ++lineCount) {
            obj::Words words(takeLine(stretch));
            for (std::string_view word = words.next(); !word.empty(); word = words.next()) {
                if (isStlKeyword(word, "vertex"))
                    readCorner(words);
                else if (isStlKeyword(word, "endloop") || isStlKeyword(word, "endfacet") || isStlKeyword(word, "facet"))
                    addMark(Mark::Kind::EndOfFacet);
                else if (isStlKeyword(word, "solid") || isStlKeyword(word, "endsolid"))
                    readSolid(word.size() == 5 ? Mark::Kind::Solid : Mark::Kind::EndOfSolid, words);
            }
        }
    }

    void addMark(Mark::Kind kind, std::string_view text = {}) {
        const bool repeats = !marks.empty() && marks.back().cornersBefore == corners.size();
        if (kind != Mark::Kind::EndOfFacet || !repeats)
            marks.push_back({kind, corners.size(), lineCount, text});
    }

    /// The name is the rest of the line, unless the whole file is on that one line.
    void readSolid(Mark::Kind kind, obj::Words& words) {
        const std::string_view rest = words.rest();
        const size_t length = std::min({rest.find("facet normal"), rest.find("FACET NORMAL"), rest.size()});
        addMark(kind, rest.substr(0, length));
        words = obj::Words(rest.substr(length));
    }

    void readCorner(obj::Words& words) {
        Vec3 position(0);
        for (int axis = 0; axis < 3; ++axis) {
            const std::string_view word = words.next();
            const std::optional<double> number = obj::parseNumber(word);
            if (!number) {
                addMark(Mark::Kind::NotANumber, word);
                return;
            }
            position[axis] = *number;
        }
        corners.push_back(welder.numberOf(position));
    }

    std::vector<Mark> marks;
    size_t lineCount = 0;
};

/// Adds the corners of a piece from `begin` up to `end` to a mesh, whose positions `whole` numbers.
void addStlCorners(ScanMesh& mesh, PositionWelder& whole, const StlPiece& piece, size_t begin, size_t end,
                   std::vector<uint32_t>& numbers) {
    constexpr uint32_t unknown = ~uint32_t(0);
    numbers.resize(piece.welder.positions().size(), unknown);
    for (const uint32_t corner : std::span(piece.corners).subspan(begin, end - begin)) {
        if (numbers[corner] == unknown)
            numbers[corner] = whole.numberOf(piece.welder.positions()[corner]);
        mesh.corners.push_back(numbers[corner]);
    }
}

class TextStlReader {
public:
    explicit TextStlReader(const ScanSource& source) : m_source(source) {}

    std::vector<ScanMesh> read(std::string_view text) {
        const std::vector<std::string_view> stretches = stretchesOfLines(text);
        forEachInOrder<TextStlPiece>(
            stretches.size(), [&](size_t index, TextStlPiece& piece) { piece.read(stretches[index]); },
            [&](size_t index, const TextStlPiece& piece) {
                take(piece);
                m_source.finishWith(stretches[index]);
            });
        if (!m_isClosed)
            m_source.warn(Text::tr("it does not end in “endsolid”, so it may be cut short"));
        endSolid();
        return std::move(m_solids);
    }

private:
    void take(const TextStlPiece& piece) {
        using Kind = TextStlPiece::Mark::Kind;
        std::vector<uint32_t> numbers;
        size_t taken = 0;
        for (const TextStlPiece::Mark& mark : piece.marks) {
            addStlCorners(m_mesh, m_welder, piece, taken, mark.cornersBefore, numbers);
            taken = mark.cornersBefore;
            m_isClosed = mark.kind == Kind::EndOfSolid;
            if (mark.kind == Kind::NotANumber) {
                m_source.warn(Text::tr("a vertex needs three numbers, so its facet is left out"),
                              m_linesRead + mark.line + 1);
                m_isFacetBad = true;
                continue;
            }
            endFacet();
            if (mark.kind == Kind::Solid) {
                endSolid();
                numbers.clear();
                m_mesh.name = decodeText(mark.text).trimmed();
            }
        }
        addStlCorners(m_mesh, m_welder, piece, taken, piece.corners.size(), numbers);
        m_linesRead += piece.lineCount;
    }

    void endFacet() {
        const size_t size = m_mesh.corners.size() - m_cornersInFaces;
        if (size > 0 && size < 3 && !m_isFacetBad)
            m_source.warn(Text::tr("a facet with fewer than three vertices is left out"));
        if (size >= 3 && !m_isFacetBad) {
            m_mesh.countFace(uint32_t(size));
            m_cornersInFaces += size;
        }
        m_mesh.corners.resize(m_cornersInFaces);
        m_isFacetBad = false;
    }

    void endSolid() {
        endFacet();
        m_mesh.positions = m_welder.takePositions();
        m_mesh.isWelded = true;
        if (m_mesh.faceCount > 0)
            m_solids.push_back(std::move(m_mesh));
        m_mesh = {};
        m_cornersInFaces = 0;
    }

    const ScanSource& m_source;
    std::vector<ScanMesh> m_solids;
    size_t m_linesRead = 0;
    bool m_isClosed = false; ///< The last keyword was "endsolid".

    // The solid that is being read.
    ScanMesh m_mesh;
    PositionWelder m_welder;
    size_t m_cornersInFaces = 0; ///< Any corners after these belong to a facet that has not ended.
    bool m_isFacetBad = false;
};

} // namespace

std::vector<ScanMesh> readTextStl(ScanSource& source) {
    return TextStlReader(source).read(source.text());
}

} // namespace diorama
