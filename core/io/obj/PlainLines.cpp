#include "core/io/obj/PlainLines.h"

#include "core/io/obj/ObjFile.h"

#include <array>
#include <bit>
#include <cstring>
#include <fast_float/fast_float.h>

namespace diorama::obj {
namespace {

using LineKind = PlainLines::Kind;

/// A double holds every whole number of up to this many digits exactly.
constexpr int maxExactDigits = 15;
/// An int holds every whole number of up to this many digits.
constexpr int maxIndexDigits = 9;

constexpr auto powersOfTen = [] {
    std::array<uint64_t, maxExactDigits + 1> powers{1};
    for (size_t i = 1; i < powers.size(); ++i)
        powers[i] = powers[i - 1] * 10;
    return powers;
}();

struct LongNumber {
    double value = 0;
    const char* end = nullptr;
    bool isValid = false;
};

/// Reads a number with an exponent or with many digits. PlainLines::read() would inline this for each coordinate of
/// each kind of line, which takes half a minute to compile.
[[gnu::noinline, gnu::flatten]] LongNumber readLongNumber(const char* start, const char* end) {
    double value = 0;
    const auto [stop, error] = fast_float::from_chars(start, end, value);
    return {value, stop, error == std::errc() && std::abs(value) <= farthestCoordinate};
}

/// Reads one ordinary line. This is the hottest code of an OBJ import, so it checks no bounds: the line must end in a
/// line feed, and every loop stops there. Each take...() function moves past what it reads, and says whether it was
/// there.
class LineReader {
public:
    LineReader(const char* at, const char* end) : m_at(at), m_end(end) {}

    const char* position() const { return m_at; }

    /// Adds the line's values to `lines` and moves past its end. If the line is not an ordinary one, it adds nothing
    /// and returns LineKind::Text.
    LineKind readInto(PlainLines& lines) {
        const char first = *m_at++;
        if (first == 'f')
            return readFace(lines.corners) ? LineKind::Faces : LineKind::Text;
        if (first != 'v')
            return LineKind::Text;
        const char second = *m_at;
        if (second == 't' || second == 'n')
            ++m_at;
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
        // A third coordinate may follow, and is not used.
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
        lines.colors.emplace_back(glm::clamp(color, 0.0, maxColorValue));
        return LineKind::ColoredPositions;
    }

    bool readFace(std::vector<glm::ivec3>& corners) {
        const size_t first = corners.size();
        while (takeBlanks()) {
            glm::ivec3 corner(0);
            if (!takeCorner(corner))
                break;
            corners.push_back(corner);
            if (corners.size() - first >= 3 && takeEnd())
                return true;
        }
        corners.resize(first);
        return false;
    }

    /// Reads `3`, `3/7`, `3//2` or `3/7/2`.
    bool takeCorner(glm::ivec3& corner) {
        if (!takeIndex(corner.x))
            return false;
        if (!take('/'))
            return true;
        if (*m_at != '/' && !takeIndex(corner.y))
            return false;
        return !take('/') || takeIndex(corner.z);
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

    /// Appends decimal digits to `value`, and returns how many there were.
    ///
    /// It reads up to seven digits with no loop, by treating eight characters as one little-endian number. fast_float
    /// does the same for exactly eight.
    int takeDigits(uint64_t& value) {
        if (m_end - m_at < 8)
            return takeDigitsSingly(value);
        uint64_t word = 0;
        std::memcpy(&word, m_at, 8);
        // '0' is 0x30, so this turns each digit into its value, and every other byte into 10 or more.
        word ^= 0x3030303030303030;
        // Adding 0x76 sets the top bit of a byte that is 10 or more. The lowest such bit marks the end of the digits.
        const uint64_t nonDigits = ((word + 0x7676767676767676) | word) & 0x8080808080808080;
        const int count = std::countr_zero(nonDigits) / 8;
        if (count == 0 || count == 8)
            return takeDigitsSingly(value);
        // Shift out what follows the digits, which puts zeros before them. Then join neighbours into numbers of two,
        // four and eight digits.
        word <<= 64 - 8 * count;
        word = (word * 10 + (word >> 8)) & 0x00FF00FF00FF00FF;
        word = (word * 100 + (word >> 16)) & 0x0000FFFF0000FFFF;
        value = value * powersOfTen[count] + uint32_t(word * 10000 + (word >> 32));
        m_at += count;
        return count;
    }

    int takeDigitsSingly(uint64_t& value) {
        const char* start = m_at;
        while (*m_at >= '0' && *m_at <= '9') {
            value = value * 10 + unsigned(*m_at - '0');
            ++m_at;
        }
        // The count is capped so that it fits an int. Callers do not use `value` when there are this many digits.
        constexpr std::ptrdiff_t tooMany = 100;
        return int(std::min(m_at - start, tooMany));
    }

    bool takeIndex(int& index) {
        const bool isNegative = take('-');
        uint64_t value = 0;
        if (takeDigits(value) > maxIndexDigits)
            return false;
        index = isNegative ? -int(value) : int(value);
        return value != 0;
    }

    bool takeNumber(double& number) {
        if (!takeBlanks())
            return false;
        const char* start = m_at;
        const bool isNegative = take('-');
        uint64_t digits = 0;
        const int whole = takeDigits(digits);
        const int places = take('.') ? takeDigits(digits) : 0;
        // Here the digits and the power of ten are both exact in a double, so one division rounds correctly.
        if (whole + places <= maxExactDigits && *m_at != 'e' && *m_at != 'E') {
            number =
                std::copysign(double(int64_t(digits)) / double(int64_t(powersOfTen[places])), isNegative ? -1.0 : 1.0);
            return whole + places > 0;
        }
        const LongNumber read = readLongNumber(start, m_end);
        number = read.value;
        m_at = read.end;
        return read.isValid;
    }

    const char* m_at;
    const char* m_end;
};

bool mayContinue(std::string_view line) {
    return line.find('\\') != line.npos;
}

/// The length of the statement at the start of `text`, with its line end. Any line with a backslash in it is taken to
/// continue, so this may be too long, but it is never too short.
size_t lengthOfStatement(std::string_view text) {
    size_t start = 0;
    while (true) {
        const size_t end = text.find('\n', start);
        if (end == text.npos)
            return text.size();
        if (!mayContinue(text.substr(start, end - start)))
            return end + 1;
        start = end + 1;
    }
}

} // namespace

// Inlining every call lets the compiler keep the LineReader's position in a register.
[[gnu::flatten]] void PlainLines::read(std::string_view stretch) {
    runs.clear();
    positions.clear();
    colors.clear();
    normals.clear();
    uvs.clear();
    corners.clear();
    const char* end = stretch.data() + stretch.size();
    // A last line with no line feed is not safe for LineReader. If there is no line feed at all, npos + 1 is zero.
    const char* endOfWholeLines = stretch.data() + (stretch.rfind('\n') + 1);
    const char* at = stretch.data();
    while (at < end) {
        const size_t cornersBefore = corners.size();
        LineReader line(at, end);
        const Kind kind = at < endOfWholeLines ? line.readInto(*this) : Kind::Text;
        const auto cornersEach = uint32_t(corners.size() - cornersBefore);
        if (runs.empty() || runs.back().kind != kind || runs.back().cornersEach != cornersEach)
            runs.push_back({kind, cornersEach, 0, {at, at}});
        at = kind == Kind::Text ? at + lengthOfStatement({at, end}) : line.position();
        ++runs.back().count;
        const char* runStart = runs.back().text.data();
        runs.back().text = {runStart, at};
    }
}

std::vector<std::string_view> stretchesOf(std::string_view text, size_t size) {
    std::vector<std::string_view> stretches;
    while (!text.empty()) {
        const size_t lineEnd = text.find('\n', size);
        // That line may be continued, so the cut comes after the statement that follows it.
        const size_t length =
            lineEnd == text.npos ? text.size() : lineEnd + 1 + lengthOfStatement(text.substr(lineEnd + 1));
        stretches.push_back(text.substr(0, length));
        text.remove_prefix(length);
    }
    return stretches;
}

} // namespace diorama::obj
