#include "core/io/scan/PlyBody.h"

#include "core/Text.h"
#include "core/io/obj/Statements.h"
#include "core/io/scan/NumberLines.h"
#include "core/platform/Parallel.h"

#include <QtEndian>

#include <algorithm>
#include <utility>

namespace diorama {

namespace {

[[noreturn]] void refuseCutShort(const ScanSource& source, const PlyElement& element, size_t recordsRead) {
    source.refuse(
        Text::tr("it is cut short, at %1 %2 of %3")
            .arg(obj::excerpt(element.name), QString::number(recordsRead + 1), QString::number(element.count)));
}

/// Whether a number that a file gave can be the length of a list.
bool isListLength(double count) {
    return count >= 0 && count < 4e9 && count == std::floor(count);
}

template <bool isBigEndian>
class BinaryPlyReader {
public:
    BinaryPlyReader(const ScanSource& source, const PlyHeader& header)
        : m_source(source), m_header(header), m_rest(header.body) {}

    void read(const PlyRecordVisitor& visit) {
        skipBlankLine();
        // The blocks are found a few at a time, so that their bytes are still in the cache when they are decoded, and
        // the whole file is never in memory.
        constexpr size_t blocksInRound = 32;
        for (size_t index = 0; index < m_header.elements.size(); ++index) {
            const PlyElement& element = m_header.elements[index];
            for (size_t recordsRead = 0; recordsRead < element.count;) {
                std::vector<std::string_view> blocks;
                while (blocks.size() < blocksInRound && recordsRead < element.count)
                    blocks.push_back(takeBlock(element, recordsRead));
                forEachInOrder<std::vector<double>>(
                    blocks.size(),
                    [&](size_t block, std::vector<double>& values) { decode(element, blocks[block], values); },
                    [&](size_t block, const std::vector<double>& values) {
                        visit(index, values);
                        m_source.finishWith(blocks[block]);
                    });
            }
        }
        // Some programs end a file with a line end, or pad it.
        if (!std::ranges::all_of(m_rest, [](char byte) { return byte == 0 || byte == '\x1A' || isSpacing(byte); }))
            m_source.warn(Text::tr("its last %L1 bytes are left out, so the counts or types in its header may be wrong")
                              .arg(m_rest.size()));
    }

private:
    static constexpr size_t cutShort = ~size_t(0);

    static bool isSpacing(char byte) { return byte == '\n' || byte == '\r' || byte == ' '; }

    template <class Number>
    static double load(const char* bytes) {
        return double(isBigEndian ? qFromBigEndian<Number>(bytes) : qFromLittleEndian<Number>(bytes));
    }

    static double valueAt(const char* bytes, PlyType type) {
        switch (type) {
        case PlyType::Int8: return load<qint8>(bytes);
        case PlyType::Uint8: return load<quint8>(bytes);
        case PlyType::Int16: return load<qint16>(bytes);
        case PlyType::Uint16: return load<quint16>(bytes);
        case PlyType::Int32: return load<qint32>(bytes);
        case PlyType::Uint32: return load<quint32>(bytes);
        case PlyType::Int64: return load<qint64>(bytes);
        case PlyType::Uint64: return load<quint64>(bytes);
        case PlyType::Float32: return load<float>(bytes);
        case PlyType::Float64: break;
        }
        return load<double>(bytes);
    }

    /// Where in the rest of the file the record that begins at `start` ends, or `cutShort`.
    size_t endOfRecord(const PlyElement& element, size_t start) const {
        size_t end = start;
        for (const PlyProperty& property : element.properties) {
            double count = 1;
            if (property.countType) {
                const bool hasCount = end + sizeOf(*property.countType) <= m_rest.size();
                count = hasCount ? valueAt(m_rest.data() + end, *property.countType) : -1;
                if (!isListLength(count))
                    return cutShort;
                end += sizeOf(*property.countType);
            }
            end += size_t(count) * sizeOf(property.type);
        }
        return end <= m_rest.size() ? end : cutShort;
    }

    /// Whether records that begin at `start` reach the end of the file, or a last line end.
    bool recordsFillTheFile(size_t start) const {
        size_t end = start;
        for (const PlyElement& element : m_header.elements)
            for (size_t record = 0; record < element.count && end != cutShort; ++record)
                end = endOfRecord(element, end);
        return end != cutShort && (end == m_rest.size() || m_rest.substr(end) == "\n" || m_rest.substr(end) == "\r\n");
    }

    /// The first number may begin with the byte of a line end, so only the length can tell that from a blank line.
    void skipBlankLine() {
        constexpr size_t maxBytes = 4;
        const size_t lineEnds = std::min({m_rest.find_first_not_of("\r\n"), m_rest.size(), maxBytes});
        if (lineEnds == 0 || recordsFillTheFile(0))
            return;
        for (size_t start = 1; start <= lineEnds; ++start) {
            if (m_rest[start - 1] == '\r' && m_rest.substr(start).starts_with('\n'))
                continue;
            if (recordsFillTheFile(start)) {
                m_source.warn(Text::tr("a blank line after its header is passed over"));
                m_rest.remove_prefix(start);
                return;
            }
        }
    }

    /// Takes whole records off the rest of the file, and counts them in `recordsRead`.
    std::string_view takeBlock(const PlyElement& element, size_t& recordsRead) {
        constexpr size_t blockSize = 1 << 18;
        size_t size = 0;
        for (; size < blockSize && recordsRead < element.count; ++recordsRead) {
            size = endOfRecord(element, size);
            if (size == cutShort)
                refuseCutShort(m_source, element, recordsRead);
        }
        const std::string_view block = m_rest.substr(0, size);
        m_rest.remove_prefix(size);
        return block;
    }

    // The lengths are checked again, since another program may change a mapped file at any time.
    void decode(const PlyElement& element, std::string_view block, std::vector<double>& values) const {
        values.clear();
        const char* next = block.data();
        const char* const end = next + block.size();
        const auto take = [&](PlyType type) {
            if (size_t(end - next) < sizeOf(type))
                refuseCutShort(m_source, element, 0);
            values.push_back(valueAt(next, type));
            next += sizeOf(type);
        };
        while (next != end) {
            for (const PlyProperty& property : element.properties) {
                take(property.countType.value_or(property.type));
                if (!property.countType)
                    continue;
                if (!isListLength(values.back()))
                    refuseCutShort(m_source, element, 0);
                for (auto count = size_t(values.back()); count > 0; --count)
                    take(property.type);
            }
        }
    }

    const ScanSource& m_source;
    const PlyHeader& m_header;
    std::string_view m_rest;
};

/// A record has a line of its own, though a long one may run over several.
class TextPlyReader {
public:
    TextPlyReader(const ScanSource& source, const PlyHeader& header, const PlyRecordVisitor& visit)
        : m_source(source), m_elements(header.elements), m_visit(visit) {}

    void take(const NumberLine& line) {
        if (line.numbers.empty() && (isDone() || line.word == "comment"))
            return;
        if (isDone()) {
            if (!std::exchange(m_hasSurplusLines, true))
                m_source.warn(Text::tr("it holds more than its header counts, and the rest is left out"), line.line);
            return;
        }
        std::span<const double> numbers = line.numbers;
        if (!m_unfinished.empty()) {
            std::ranges::copy(numbers, std::back_inserter(m_unfinished));
            numbers = m_unfinished;
        }
        const size_t length = recordLength(numbers);
        if (length == badLength)
            m_source.refuse(Text::tr("a list has a length that cannot be right"), line.line);
        if (length > numbers.size()) {
            if (!line.word.empty())
                m_source.refuse(Text::tr("“%1” is not a number").arg(obj::excerpt(line.word)), line.line);
            if (m_unfinished.empty())
                m_unfinished.assign(numbers.begin(), numbers.end());
            return;
        }
        if (length < numbers.size() && !m_hasSurplus)
            m_source.warn(Text::tr("values that its header does not declare are left out"), line.line);
        m_hasSurplus |= length < numbers.size();
        m_visit(m_element, numbers.first(length));
        m_unfinished.clear();
        countRecord();
    }

    void finish() const {
        if (!isDone())
            refuseCutShort(m_source, m_elements[m_element], m_recordsRead);
    }

private:
    static constexpr size_t badLength = ~size_t(0);

    bool isDone() const { return m_element == m_elements.size(); }

    /// The number of values in the record that begins with these. It is more than there are if they are too few.
    size_t recordLength(std::span<const double> numbers) const {
        size_t length = 0;
        for (const PlyProperty& property : m_elements[m_element].properties) {
            if (property.countType && length < numbers.size()) {
                if (!isListLength(numbers[length]))
                    return badLength;
                length += size_t(numbers[length]);
            }
            ++length;
        }
        return length;
    }

    void countRecord() {
        ++m_recordsRead;
        if (m_recordsRead == m_elements[m_element].count) {
            ++m_element;
            m_recordsRead = 0;
        }
    }

    const ScanSource& m_source;
    const std::vector<PlyElement>& m_elements;
    const PlyRecordVisitor& m_visit;
    size_t m_element = 0;
    size_t m_recordsRead = 0;         ///< Of that element.
    std::vector<double> m_unfinished; ///< The start of a record that goes on in the next line.
    bool m_hasSurplus = false;
    bool m_hasSurplusLines = false;
};

} // namespace

void readPlyBody(const ScanSource& source, const PlyHeader& header, const PlyRecordVisitor& visit) {
    if (header.format == PlyHeader::Format::LittleEndian) {
        BinaryPlyReader<false>(source, header).read(visit);
    } else if (header.format == PlyHeader::Format::BigEndian) {
        BinaryPlyReader<true>(source, header).read(visit);
    } else {
        TextPlyReader reader(source, header, visit);
        forEachNumberLine(source, header.body, header.bodyLine, [&](const NumberLine& line) { reader.take(line); });
        reader.finish();
    }
}

} // namespace diorama
