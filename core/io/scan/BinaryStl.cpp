#include "core/io/scan/BinaryStl.h"

#include "core/Text.h"
#include "core/io/scan/StlPiece.h"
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

class BinaryStlReader {
public:
    explicit BinaryStlReader(const ScanSource& source) : m_source(source), m_bytes(source.bytes()) {}

    ScanMesh read() {
        const size_t count = readFacetCount();
        if (const QString excess = triangleLimitError(count); !excess.isEmpty())
            m_source.refuse(excess);
        constexpr size_t facetsInPiece = 16'384;
        // A closed surface has half as many positions as triangles.
        m_welder.reserve(count / 2);
        reserveLarge(m_mesh.corners, count * 3);
        m_attributes.resize(count);
        const auto pieceAt = [&](size_t index) {
            return m_bytes.substr(stlHeaderSize, count * stlFacetSize)
                .substr(index * facetsInPiece * stlFacetSize, facetsInPiece * stlFacetSize);
        };
        forEachInOrder<StlPiece>(
            (count + facetsInPiece - 1) / facetsInPiece,
            [&](size_t index, StlPiece& piece) { readFacets(pieceAt(index), index * facetsInPiece, piece); },
            [&](size_t index, const StlPiece& piece) {
                const std::vector<uint32_t> numbers = m_welder.numbersOf(piece.welder.positions());
                for (const uint32_t corner : piece.corners)
                    m_mesh.corners.push_back(numbers[corner]);
                m_source.finishWith(pieceAt(index));
            });
        m_mesh.faceCount = count;
        m_mesh.positions = m_welder.takePositions();
        m_mesh.isWelded = true;
        readColors();
        return std::move(m_mesh);
    }

private:
    /// One of the nine coordinates of the facet that `facet` begins with.
    static float coordinateOf(std::string_view facet, size_t index, bool isBigEndian) {
        const char* const bytes = facet.data() + stlVectorSize + index * sizeof(float);
        return isBigEndian ? qFromBigEndian<float>(bytes) : qFromLittleEndian<float>(bytes);
    }

    /// How many coordinates of the first facets have a size that a model could have.
    static size_t countOrdinary(std::string_view facets, bool isBigEndian) {
        constexpr size_t facetsSampled = 100;
        size_t count = 0;
        for (size_t facet = 0; facet < std::min(facets.size() / stlFacetSize, facetsSampled); ++facet) {
            for (size_t index = 0; index < 9; ++index) {
                const float size = std::abs(coordinateOf(facets.substr(facet * stlFacetSize), index, isBigEndian));
                count += size == 0 || (size > 1e-9F && size < 1e9F) ? 1 : 0;
            }
        }
        return count;
    }

    /// Some programs pad a file with zeros or blanks, or sign it.
    static bool isPaddingOrText(std::string_view bytes) {
        const auto isText = [](char byte) { return (byte >= ' ' && byte <= '~') || (byte >= '\t' && byte <= '\r'); };
        const std::string_view unpadded = bytes.substr(0, bytes.find_last_not_of(bytes.back()) + 1);
        return std::ranges::all_of(unpadded, isText);
    }

    /// The count in the header is believed unless the file plainly holds another. This also finds the byte order.
    size_t readFacetCount() {
        if (m_bytes.size() < stlHeaderSize)
            m_source.refuse(Text::tr("it is not an STL file, or ends inside its header"));
        const size_t declared = qFromLittleEndian<quint32>(m_bytes.data() + stlCommentSize);
        const std::string_view body = m_bytes.substr(stlHeaderSize);
        const size_t held = body.size() / stlFacetSize;
        const bool holdsWholeFacets = body.size() % stlFacetSize == 0;
        // The format is little-endian, but programs on old workstations wrote their own order.
        const size_t swapped = qFromBigEndian<quint32>(m_bytes.data() + stlCommentSize);
        m_isBigEndian = swapped <= held && countOrdinary(body, true) > countOrdinary(body, false) &&
                        (declared > held || declared == swapped);
        const size_t count = m_isBigEndian ? swapped : declared;
        if (count == held)
            return count;
        if (count > held && (!holdsWholeFacets || held == 0))
            m_source.refuse(Text::tr("it is cut short, at %1 %2 of %3")
                                .arg("facet", QString::number(held + 1), QString::number(count)));
        if (count < held) {
            const std::string_view surplus = body.substr(count * stlFacetSize, (held - count) * stlFacetSize);
            if (isPaddingOrText(surplus))
                return count;
            // Most coordinates of a real facet are ordinary, though a few may be rounding errors around zero.
            const bool isFacet = countOrdinary(surplus.substr(0, stlFacetSize), m_isBigEndian) >= 6;
            if (count > 0 && !holdsWholeFacets && !isFacet) {
                m_source.warn(Text::tr("it holds more than its header counts, and the rest is left out"));
                return count;
            }
        }
        m_source.warn(Text::tr("its header counts %L1 triangles, but it holds %L2").arg(count).arg(held));
        return held;
    }

    void readFacets(std::string_view bytes, size_t facet, StlPiece& piece) {
        piece.clear();
        for (; !bytes.empty(); bytes.remove_prefix(stlFacetSize), ++facet) {
            const auto coordinate = [&](size_t index) { return coordinateOf(bytes, index, m_isBigEndian); };
            for (size_t first = 0; first < 9; first += 3)
                piece.corners.push_back(
                    piece.welder.numberOf({coordinate(first), coordinate(first + 1), coordinate(first + 2)}));
            const char* const word = bytes.data() + 4 * stlVectorSize;
            m_attributes[facet] = m_isBigEndian ? qFromBigEndian<quint16>(word) : qFromLittleEndian<quint16>(word);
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

        // Programs that write the mark but no colours fill every word with zeros or blanks, which do not mean black.
        constexpr uint16_t blanks = 0x2020;
        const auto isPainted = [&](uint16_t word) { return word != 0 && word != blanks && hasOwnColor(word); };
        if (std::ranges::none_of(m_attributes, isPainted)) {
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
    bool m_isBigEndian = false;
    ScanMesh m_mesh;
    PositionWelder m_welder;
    std::vector<uint16_t> m_attributes;
};

} // namespace

bool hasLengthOfBinaryStl(std::string_view bytes) {
    return bytes.size() >= stlHeaderSize &&
           bytes.size() == stlHeaderSize + stlFacetSize * qFromLittleEndian<quint32>(bytes.data() + stlCommentSize);
}

ScanMesh readBinaryStl(const ScanSource& source) {
    return BinaryStlReader(source).read();
}

} // namespace diorama
