#include "core/io/scan/StlReader.h"

#include "core/Text.h"
#include "core/geometry/PositionWelder.h"
#include "core/io/obj/Statements.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Parallel.h"
#include "core/scene/Limits.h"

#include <QtEndian>

#include <algorithm>

namespace diorama {

namespace {

// A binary file is a comment, a count, and then the facets. Each is a normal, three corners and a word of attributes.
constexpr size_t stlCommentSize = 80;
constexpr size_t stlHeaderSize = stlCommentSize + 4;
constexpr size_t stlFacetSize = 50;
constexpr size_t stlVectorSize = 12;

/// The corners of a piece of the file. STL repeats a position for every facet that uses it. Most of the repeats are
/// found within the pieces, on all cores, which leaves little for the table of the whole solid.
struct StlPiece {
    PositionWelder welder;
    std::vector<uint32_t> corners; ///< The numbers that `welder` gave.

    void clear() {
        welder.clear();
        corners.clear();
    }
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

class BinaryStlReader {
public:
    explicit BinaryStlReader(const ScanSource& source) : m_source(source), m_bytes(source.bytes()) {}

    ScanMesh read() {
        const size_t count = facetCount();
        if (const QString excess = triangleLimitError(count); !excess.isEmpty())
            m_source.refuse(excess);
        constexpr size_t facetsInPiece = 8192;
        // A closed surface has half as many positions as triangles.
        m_welder.reserve(count / 2);
        reserveLarge(m_mesh.corners, count * 3);
        m_attributes.resize(count);
        const auto pieceAt = [&](size_t index) {
            return m_bytes.substr(stlHeaderSize, count * stlFacetSize)
                .substr(index * facetsInPiece * stlFacetSize, facetsInPiece * stlFacetSize);
        };
        std::vector<uint32_t> numbers;
        forEachInOrder<StlPiece>(
            (count + facetsInPiece - 1) / facetsInPiece,
            [&](size_t index, StlPiece& piece) { readFacets(pieceAt(index), index * facetsInPiece, piece); },
            [&](size_t index, const StlPiece& piece) {
                numbers.clear();
                addStlCorners(m_mesh, m_welder, piece, 0, piece.corners.size(), numbers);
                m_source.finishWith(pieceAt(index));
            });
        m_mesh.faceCount = count;
        m_mesh.positions = m_welder.takePositions();
        m_mesh.isWelded = true;
        readColors();
        return std::move(m_mesh);
    }

private:
    /// The count in the header is believed unless the file's length plainly holds another.
    size_t facetCount() const {
        if (m_bytes.size() < stlHeaderSize)
            m_source.refuse(Text::tr("it is not an STL file, or ends inside its header"));
        const size_t declared = qFromLittleEndian<quint32>(m_bytes.data() + stlCommentSize);
        const std::string_view body = m_bytes.substr(stlHeaderSize);
        const size_t held = body.size() / stlFacetSize;
        const bool holdsWholeFacets = body.size() % stlFacetSize == 0;
        if (declared > held && (!holdsWholeFacets || held == 0))
            m_source.refuse(Text::tr("it is cut short, at %1 %2 of %3")
                                .arg("facet", QString::number(held + 1), QString::number(declared)));
        // Some programs pad a file with zeros or blanks.
        const std::string_view surplus = body.substr(std::min(declared, held) * stlFacetSize);
        const bool isPadding = surplus.find_first_not_of(surplus.substr(0, 1)) == std::string_view::npos;
        if (declared <= held && (isPadding || (!holdsWholeFacets && declared > 0)))
            return declared;
        m_source.warn(Text::tr("its header counts %L1 triangles, but it holds %L2").arg(declared).arg(held));
        return held;
    }

    void readFacets(std::string_view bytes, size_t facet, StlPiece& piece) {
        piece.clear();
        for (; !bytes.empty(); bytes.remove_prefix(stlFacetSize), ++facet) {
            for (size_t corner = 1; corner <= 3; ++corner) {
                const char* const numbers = bytes.data() + corner * stlVectorSize;
                const auto coordinate = [numbers](size_t axis) {
                    return qFromLittleEndian<float>(numbers + axis * sizeof(float));
                };
                piece.corners.push_back(piece.welder.numberOf({coordinate(0), coordinate(1), coordinate(2)}));
            }
            m_attributes[facet] = qFromLittleEndian<quint16>(bytes.data() + 4 * stlVectorSize);
        }
    }

    /// Two conventions put five bits for each channel in the word of attributes. With "COLOR=" and a default colour in
    /// the header, as Magics writes it, red is lowest, and the top bit asks for that default. Without it, as VisCAM and
    /// SolidView write, blue is lowest, and the top bit says that there is a colour at all.
    void readColors() {
        constexpr uint16_t topBit = 0x8000;
        constexpr std::string_view mark = "COLOR=";
        const size_t markAt = m_bytes.substr(0, stlCommentSize - 3).find(mark);
        const bool isMagics = markAt != std::string_view::npos;
        const auto hasOwnColor = [isMagics](uint16_t word) { return bool(word & topBit) != isMagics; };
        glm::vec4 usual(1);
        if (isMagics) {
            const std::string_view channels = m_bytes.substr(markAt + mark.size(), 3);
            // Black or blanks only fill the place of a colour.
            if (channels != std::string_view("\0\0\0", 3) && channels != "   ")
                usual = {glm::vec3(uint8_t(channels[0]), uint8_t(channels[1]), uint8_t(channels[2])) / 255.F, 1};
        }

        // Programs that write the mark but no colours leave every word zero, which does not mean black.
        if (std::ranges::none_of(m_attributes, [&](uint16_t word) { return word != 0 && hasOwnColor(word); })) {
            if (usual != glm::vec4(1))
                m_mesh.colors.assign(m_mesh.positions.size(), usual);
            return;
        }
        m_mesh.faceColors.reserve(m_attributes.size());
        for (const uint16_t word : m_attributes) {
            const glm::vec3 lowFirst = glm::vec3(word & 31, word >> 5 & 31, word >> 10 & 31) / 31.F;
            const glm::vec4 own(isMagics ? lowFirst : glm::vec3(lowFirst.z, lowFirst.y, lowFirst.x), 1);
            m_mesh.faceColors.push_back(hasOwnColor(word) ? own : usual);
        }
    }

    const ScanSource& m_source;
    std::string_view m_bytes;
    ScanMesh m_mesh;
    PositionWelder m_welder;
    std::vector<uint16_t> m_attributes;
};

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

/// Many binary files begin with "solid" too, so the length and the bytes after the comment decide.
bool isTextStl(std::string_view bytes) {
    const bool hasExactLength =
        bytes.size() >= stlHeaderSize &&
        bytes.size() == stlHeaderSize + stlFacetSize * qFromLittleEndian<quint32>(bytes.data() + stlCommentSize);
    if (hasExactLength)
        return false;
    QByteArray storage;
    constexpr size_t sampleSize = 1024;
    const std::string sample = obj::lowerCase(narrowText(bytes.substr(0, sampleSize), storage));
    const bool hasKeywords = sample.find("facet") != std::string::npos && sample.find("vertex") != std::string::npos;
    return hasKeywords || (obj::Words(sample).next() == "solid" && sample.find('\0') == std::string::npos);
}

} // namespace

ScanFile readStl(ScanSource& source) {
    ScanFile file;
    // STL files mostly hold machined parts, whose shallow edges are meant to be sharp.
    file.creaseDegrees = 30;
    file.hasNodeForEachMesh = true;
    if (isTextStl(source.bytes()))
        file.meshes = TextStlReader(source).read(source.text());
    else
        file.meshes.push_back(BinaryStlReader(source).read());
    return file;
}

} // namespace diorama
