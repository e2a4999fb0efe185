#include "core/io/obj/PlainLines.h"

#include <array>
#include <bit>
#include <cstring>
#include <fast_float/fast_float.h>

namespace diorama::obj {
namespace {

using LineKind = PlainLines::Kind;

constexpr auto tens = [] {
    std::array<uint64_t, 16> powers{1};
    for (size_t i = 1; i < powers.size(); ++i)
        powers[i] = powers[i - 1] * 10;
    return powers;
}();

/// Reads one line. It checks no bounds: every loop stops at the line feed that the text is known to end with.
class LineReader {
public:
    LineReader(const char* at, const char* end) : m_at(at), m_end(end) {}

    const char* position() const { return m_at; }

    /// Adds the line's values and moves past it, unless it gives LineKind::Text.
    LineKind readInto(PlainLines& lines) {
        const char first = *m_at++;
        if (first == 'f')
            return readFace(lines.corners) ? LineKind::Faces : LineKind::Text;
        if (first != 'v')
            return LineKind::Text;
        const char second = *m_at;
        m_at += second == 't' || second == 'n' ? 1 : 0;
        Vec3 value(0);
        if (!takeNumber(value.x) || !takeNumber(value.y))
            return LineKind::Text;
        if (second == 't')
            return finishUv(value, lines);
        if (!takeNumber(value.z))
            return LineKind::Text;
        return second == 'n' ? finishNormal(value, lines) : finishPosition(value, lines);
    }

private:
    LineKind finishUv(Vec3 value, PlainLines& lines) {
        if (!takeEnd() && !(takeNumber(value.z) && takeEnd()))
            return LineKind::Text;
        lines.uvs.emplace_back(value.x, value.y);
        return LineKind::Uvs;
    }

    LineKind finishNormal(const Vec3& value, PlainLines& lines) {
        const Vec3 normal = unitOr(value, Vec3(0));
        if (normal == Vec3(0) || !takeEnd())
            return LineKind::Text;
        lines.normals.emplace_back(normal);
        return LineKind::Normals;
    }

    LineKind finishPosition(const Vec3& value, PlainLines& lines) {
        if (takeEnd()) {
            lines.positions.push_back(value);
            return LineKind::Positions;
        }
        Vec3 color(0);
        if (!takeNumber(color.r) || !takeNumber(color.g) || !takeNumber(color.b) || !takeEnd())
            return LineKind::Text;
        lines.positions.push_back(value);
        lines.colors.emplace_back(glm::clamp(color, 0.0, 65535.0));
        return LineKind::ColoredPositions;
    }

    bool readFace(std::vector<glm::ivec3>& corners) {
        const size_t first = corners.size();
        for (glm::ivec3 corner(0); takeBlanks() && takeIndex(corner.x); corner = glm::ivec3(0)) {
            if (take('/') && ((*m_at != '/' && !takeIndex(corner.y)) || (take('/') && !takeIndex(corner.z))))
                break;
            corners.push_back(corner);
            if (corners.size() - first >= 3 && takeEnd())
                return true;
        }
        corners.resize(first);
        return false;
    }

    bool take(char wanted) {
        const bool isThere = *m_at == wanted;
        m_at += isThere ? 1 : 0;
        return isThere;
    }

    bool takeBlanks() {
        const char* start = m_at;
        while (*m_at == ' ' || *m_at == '\t')
            ++m_at;
        return m_at != start;
    }

    bool takeEnd() {
        const char* start = m_at;
        takeBlanks();
        take('\r');
        if (take('\n'))
            return true;
        m_at = start;
        return false;
    }

    /// Appends digits to `value` and says how many.
    int takeDigits(uint64_t& value) {
        uint64_t word = 0;
        if (m_end - m_at >= 8)
            std::memcpy(&word, m_at, 8);
        else
            return takeDigitsSingly(value);
        // Up to seven at once: find the first byte that is no digit, then sum neighbours in three steps.
        word ^= 0x3030303030303030;
        const int count = std::countr_zero(((word + 0x7676767676767676) | word) & 0x8080808080808080) / 8;
        if (count == 0 || count == 8)
            return takeDigitsSingly(value);
        word <<= 64 - 8 * count;
        word = (word * 10 + (word >> 8)) & 0x00FF00FF00FF00FF;
        word = (word * 100 + (word >> 16)) & 0x0000FFFF0000FFFF;
        value = value * tens[count] + uint32_t(word * 10000 + (word >> 32));
        m_at += count;
        return count;
    }

    int takeDigitsSingly(uint64_t& value) {
        const char* start = m_at;
        for (unsigned digit = 0; (digit = unsigned(uint8_t(*m_at)) - '0') < 10; ++m_at)
            value = value * 10 + digit;
        return int(std::min<std::ptrdiff_t>(m_at - start, 100));
    }

    bool takeIndex(int& index) {
        const bool isNegative = take('-');
        uint64_t value = 0;
        if (takeDigits(value) > 9)
            return false;
        index = isNegative ? -int(value) : int(value);
        return value != 0;
    }

    // Up to 15 digits and their power of ten are exact in a double, so one division rounds correctly.
    bool takeNumber(double& number) {
        if (!takeBlanks())
            return false;
        const char* start = m_at;
        const bool isNegative = take('-');
        uint64_t digits = 0;
        const int whole = takeDigits(digits), places = take('.') ? takeDigits(digits) : 0;
        if (whole + places <= 15 && *m_at != 'e' && *m_at != 'E') {
            number = std::copysign(double(int64_t(digits)) / double(int64_t(tens[places])), isNegative ? -1.0 : 1.0);
            return whole + places > 0;
        }
        const auto [end, error] = fast_float::from_chars(start, m_end, number);
        m_at = end;
        return error == std::errc() && std::abs(number) <= farthestCoordinate;
    }

    const char* m_at;
    const char* m_end;
};

bool mayContinue(std::string_view line) {
    return line.find('\\') != line.npos;
}

/// How far it is to the start of a later line that cannot be part of this statement.
size_t lengthOfStatement(std::string_view text) {
    for (size_t start = 0;;) {
        const size_t end = text.find('\n', start);
        if (end == text.npos)
            return text.size();
        if (!mayContinue(text.substr(start, end - start)))
            return end + 1;
        start = end + 1;
    }
}

} // namespace

// Inlining all of it keeps the place in the text in a register.
[[gnu::flatten]] void PlainLines::read(std::string_view stretch) {
    runs.clear();
    positions.clear();
    colors.clear();
    normals.clear();
    uvs.clear();
    corners.clear();
    const char* end = stretch.data() + stretch.size();
    const char* endOfWholeLines = stretch.data() + (stretch.rfind('\n') + 1);
    for (const char* at = stretch.data(); at < end;) {
        const size_t cornersBefore = corners.size();
        LineReader line(at, end);
        const Kind kind = at < endOfWholeLines ? line.readInto(*this) : Kind::Text;
        const auto cornersEach = uint32_t(corners.size() - cornersBefore);
        if (runs.empty() || runs.back().kind != kind || runs.back().cornersEach != cornersEach)
            runs.push_back({kind, cornersEach, 0, {at, at}});
        at = kind == Kind::Text ? at + lengthOfStatement({at, end}) : line.position();
        ++runs.back().count;
        runs.back().text = {runs.back().text.data(), at};
    }
}

std::vector<std::string_view> stretchesOf(std::string_view text, size_t size) {
    std::vector<std::string_view> stretches;
    while (!text.empty()) {
        const size_t lineEnd = text.find('\n', size);
        const size_t length =
            lineEnd == text.npos ? text.size() : lineEnd + 1 + lengthOfStatement(text.substr(lineEnd + 1));
        stretches.push_back(text.substr(0, length));
        text.remove_prefix(length);
    }
    return stretches;
}

} // namespace diorama::obj
