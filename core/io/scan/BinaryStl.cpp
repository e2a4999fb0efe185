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
        const size_t count = facetCount();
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

} // namespace

bool hasLengthOfBinaryStl(std::string_view bytes) {
    return bytes.size() >= stlHeaderSize &&
           bytes.size() == stlHeaderSize + stlFacetSize * qFromLittleEndian<quint32>(bytes.data() + stlCommentSize);
}

ScanMesh readBinaryStl(const ScanSource& source) {
    return BinaryStlReader(source).read();
}

} // namespace diorama
