#include "core/io/obj/ObjParser.h"

#include "core/Error.h"
#include "core/io/obj/FinalChecks.h"
#include "core/io/obj/PlainLines.h"
#include "core/io/obj/Statements.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"
#include "core/platform/Parallel.h"
#include "core/scene/Limits.h"

#include <QRgb>
#include <algorithm>
#include <array>
#include <charconv>

namespace diorama::obj {
namespace {

/// Hands out the values of one of PlainLines' lists, from front to back.
template <class Value>
class ValueQueue {
public:
    explicit ValueQueue(const std::vector<Value>& values) : m_rest(values) {}

    std::span<const Value> take(size_t count) {
        const std::span<const Value> taken = m_rest.first(count);
        m_rest = m_rest.subspan(count);
        return taken;
    }

private:
    std::span<const Value> m_rest;
};

bool haveSameSettings(const Elements& first, const Elements& second) {
    return first.cornersEach == second.cornersEach && first.smoothing == second.smoothing &&
           first.primitive == second.primitive && first.material == second.material;
}

/// Collects an ObjFile from the file's stretches, which it must be given in order.
///
/// PlainLines has already read the numbers of the ordinary lines, and those are only copied here. Every other line is
/// read here as text, more slowly, with all the tolerance and the warnings that odd files need.
class ObjParser {
public:
    ObjParser(size_t size, const QString& fileName, Progress& progress, Warnings& warnings)
        : m_statements({}, fileName, warnings), m_fileName(fileName), m_size(size), m_progress(progress),
          m_warnings(warnings) {
        m_file.materials.emplace_back();
        beginObject({});
    }

    void add(const PlainLines& lines) {
        ValueQueue positions(lines.positions);
        ValueQueue colors(lines.colors);
        ValueQueue uvs(lines.uvs);
        ValueQueue normals(lines.normals);
        ValueQueue corners(lines.corners);
        for (const PlainLines::Run& run : lines.runs) {
            m_sizeRead += run.text.size();
            bool isRead = true;
            switch (run.kind) {
            case PlainLines::Kind::ColoredPositions:
                m_file.colors.resize(m_file.positions.size(), noColor);
                append(m_file.colors, colors.take(run.count));
                append(m_file.positions, positions.take(run.count));
                break;
            case PlainLines::Kind::Positions: append(m_file.positions, positions.take(run.count)); break;
            case PlainLines::Kind::Uvs: append(m_file.uvs, uvs.take(run.count)); break;
            case PlainLines::Kind::Normals: append(m_file.normals, normals.take(run.count)); break;
            case PlainLines::Kind::Faces:
                isRead = addFaces(corners.take(run.count * run.cornersEach), run.cornersEach);
                break;
            case PlainLines::Kind::Text: isRead = false; break;
            }
            if (isRead)
                m_statements.skipLines(run.count);
            else
                readText(run.text);
        }
        checkProgress();
    }

    ObjFile finish() {
        normalizeColors(m_file, std::move(m_zbrushColors));
        checkElements(m_file, m_unchecked, m_fileName, m_warnings);
        if (m_file.objects.empty() && !m_sawElements)
            addPointCloud(m_file, m_lastName, m_material);
        if (m_file.objects.empty()) {
            const QString cause = Text::tr("it holds no vertices or faces that can be used");
            const QStringList problems = m_warnings.messages();
            throw Error(m_fileName, problems.isEmpty() ? cause : cause + " (" + problems.front() + ')');
        }
        return std::move(m_file);
    }

private:
    Group& currentGroup() { return m_file.objects.back().groups[m_group]; }

    void checkProgress() {
        m_progress.report(parsingShare * double(m_sizeRead) / double(m_size));
        if (const QString excess = triangleLimitError(m_file.cornerPositions.size() / 3); !excess.isEmpty())
            throw Error(m_statements.place(), excess);
    }

    /// Makes room for `more` items. So that a large list is seldom copied, a full one grows by as much as the rest of
    /// the file might add, at one item for each `bytesEach` bytes. It grows at least 1.5 and at most 128 times.
    template <class Item>
    void makeRoom(std::vector<Item>& list, size_t more, size_t bytesEach) {
        const size_t needed = list.size() + more;
        if (needed <= list.capacity())
            return;
        const size_t expected = needed + (m_size - m_sizeRead) / bytesEach;
        reserveLarge(list, std::clamp(expected, needed + needed / 2, needed * 128));
    }

    template <class Item>
    void append(std::vector<Item>& list, std::span<const Item> items) {
        constexpr size_t fileBytesForEachVertex = 64;
        makeRoom(list, items.size(), fileBytesForEachVertex);
        list.insert(list.end(), items.begin(), items.end());
    }

    /// Appends one component of each corner to `list`, as an index from zero. In the file, indices count from 1, or if
    /// negative, back from `countSoFar`. A zero, which stands for no index, wraps round to `absent`.
    void appendIndices(std::vector<uint32_t>& list, std::span<const glm::ivec3> corners, int component,
                       int countSoFar) {
        constexpr size_t fileBytesForEachCorner = 12;
        makeRoom(list, corners.size(), fileBytesForEachCorner);
        const size_t first = list.size();
        list.resize(first + corners.size());
        std::ranges::transform(corners, list.data() + first, [component, countSoFar](const glm::ivec3& corner) {
            // GLM's operator[] is a switch, which would be slow here.
            const int index = (&corner.x)[component];
            return uint32_t(index + (index < 0 ? countSoFar : -1));
        });
    }

    /// Adds faces that need no further check. If any index is out of range so far, or may name a bad vertex, it adds
    /// nothing and returns false, so that the faces are read as text instead.
    bool addFaces(std::span<const glm::ivec3> corners, uint32_t cornersEach) {
        // The counts are capped so that they fit an int.
        const glm::ivec3 counts(glm::min(Vec3(m_file.positions.size(), m_file.uvs.size(), m_file.normals.size()), 1e9));
        glm::ivec3 farthest(0);
        for (const glm::ivec3& corner : corners)
            farthest = glm::max(farthest, glm::abs(corner));
        if (m_hasBadPositions || glm::any(glm::greaterThan(farthest, counts)))
            return false;

        const size_t first = m_file.cornerPositions.size();
        appendIndices(m_file.cornerPositions, corners, 0, counts.x);
        appendIndices(m_file.cornerUvs, corners, 1, counts.y);
        appendIndices(m_file.cornerNormals, corners, 2, counts.z);
        m_sawElements = true;
        addElements({uint32_t(first), cornersEach, uint32_t(corners.size() / cornersEach), m_smoothing,
                     Primitive::Triangles, m_material},
                    false);
        return true;
    }

    /// Adds elements to the current group, as part of its last run if they can be. An element that needs a check stays
    /// a run of its own, so that checkElements() can drop it alone.
    void addElements(const Elements& added, bool needsCheck) {
        std::vector<Elements>& list = currentGroup().elements;
        const bool mayJoin = !needsCheck && !m_lastNeededCheck && !list.empty();
        m_lastNeededCheck = needsCheck;
        if (needsCheck)
            m_unchecked.push_back({m_file.objects.size() - 1, m_group, list.size(), m_statements.line()});
        if (mayJoin && list.back().endCorner() == added.firstCorner && haveSameSettings(list.back(), added))
            list.back().count += added.count;
        else
            list.push_back(added);
    }

    void readText(std::string_view text) {
        m_statements.continueWith(text);
        constexpr size_t statementsBetweenChecks = 8192;
        size_t count = 0;
        while (const auto statement = m_statements.next()) {
            read(*statement);
            ++count;
            if (count % statementsBetweenChecks == 0)
                checkProgress();
        }
    }

    void read(std::string_view statement) {
        Words words(statement);
        const std::string keyword = lowerCase(words.next());
        if (keyword == "v")
            readPosition(words);
        else if (keyword == "vt")
            readUv(words);
        else if (keyword == "vn")
            readNormal(words);
        else if (keyword == "f" || keyword == "fo")
            readElement(words, Primitive::Triangles);
        else if (keyword == "l")
            readElement(words, Primitive::Lines);
        else if (keyword == "p")
            readElement(words, Primitive::Points);
        else if (keyword == "o")
            beginObject(words.name());
        else if (keyword == "g")
            beginGroup(words.name());
        else if (keyword == "s")
            readSmoothing(lowerCase(words.next()));
        else if (keyword == "usemtl")
            useMaterial(words.name());
        else if (keyword == "mtllib")
            m_file.libraries.push_back({decodeText(words.rest()), m_statements.place()});
        else if (statement.starts_with("#MRGB "))
            readZBrushColors(statement.substr(statement.find(' ')));
        else if (!keyword.empty())
            m_statements.warn(Text::tr("the statement “%1” is not supported, and is left out").arg(excerpt(keyword)));
    }

    /// Fills `numbers` until the statement ends or a word is not a number, and returns how many it read.
    template <size_t maxCount>
    size_t readNumbers(Words& words, std::array<double, maxCount>& numbers) {
        for (size_t count = 0; count < maxCount; ++count) {
            const std::string_view word = words.next();
            const auto number = word.empty() ? std::nullopt : parseNumber(word);
            if (!number) {
                if (!word.empty())
                    m_statements.warn(Text::tr("“%1” is not a number").arg(excerpt(word)));
                return count;
            }
            numbers[count] = *number;
        }
        return maxCount;
    }

    // A bad vertex, UV or normal still takes its place in the numbering.
    void readPosition(Words& words) {
        // X, Y and Z, then perhaps red, green, blue and an alpha that is not used.
        std::array<double, 7> numbers{};
        const size_t count = readNumbers(words, numbers);
        const Vec3 position(numbers[0], numbers[1], numbers[2]);
        const bool isUsable = count >= 3 && isFinite(position) && largest(glm::abs(position)) <= farthestCoordinate;
        if (!isUsable)
            m_statements.warn(Text::tr("a vertex needs three finite coordinates; the faces that use it are left out"));
        m_hasBadPositions |= !isUsable;
        m_file.positions.push_back(isUsable ? position : Vec3(infinity));
        const Vec3 color(numbers[3], numbers[4], numbers[5]);
        if (count >= 6 && isFinite(color)) {
            m_file.colors.resize(m_file.positions.size(), noColor);
            m_file.colors.back() = glm::clamp(color, 0.0, maxColorValue);
        }
    }

    void readUv(Words& words) {
        constexpr double maxUv = 1e30; // It must fit a float.
        std::array<double, 2> numbers{};
        const size_t count = readNumbers(words, numbers);
        const Vec2 uv(numbers[0], numbers[1]);
        const bool isUsable = count >= 1 && std::abs(uv.x) < maxUv && std::abs(uv.y) < maxUv;
        if (!isUsable)
            m_statements.warn(Text::tr("a texture coordinate is not a finite number; zero is used"));
        m_file.uvs.emplace_back(isUsable ? uv : Vec2(0));
    }

    void readNormal(Words& words) {
        std::array<double, 3> numbers{};
        const size_t count = readNumbers(words, numbers);
        const Vec3 normal = count == 3 ? unitOr({numbers[0], numbers[1], numbers[2]}, Vec3(0)) : Vec3(0);
        if (normal == Vec3(0))
            m_statements.warn(Text::tr("a normal has no direction; it is estimated instead"));
        m_file.normals.emplace_back(normal);
    }

    /// ZBrush writes vertex colours in comments, as eight hexadecimal digits for each: a mask, red, green and blue.
    void readZBrushColors(std::string_view text) {
        constexpr size_t digitsEach = 8;
        std::string_view digits = Words(text).next();
        while (digits.size() >= digitsEach) {
            QRgb color = qRgb(255, 255, 255);
            const std::string_view one = digits.substr(0, digitsEach);
            std::from_chars(one.data(), one.data() + one.size(), color, 16);
            m_zbrushColors.emplace_back(glm::vec3(qRed(color), qGreen(color), qBlue(color)) / 255.F);
            digits.remove_prefix(digitsEach);
        }
    }

    /// Takes one index off a corner such as 3/7/2, and returns it counted from zero. It is `absent` if the corner gives
    /// none, and nothing if the text is not an index. Its range is not checked, as it may name a vertex that comes
    /// later.
    static std::optional<uint32_t> takeIndex(std::string_view& corner, size_t countSoFar) {
        if (corner.starts_with('+'))
            corner.remove_prefix(1);
        int64_t index = 0;
        const auto [end, error] = std::from_chars(corner.data(), corner.data() + corner.size(), index);
        corner.remove_prefix(size_t(end - corner.data()));
        if (error == std::errc::result_out_of_range || (!corner.empty() && !corner.starts_with('/')))
            return {};
        corner.remove_prefix(corner.empty() ? 0 : 1);
        if (index == 0)
            return absent;
        index += index < 0 ? int64_t(countSoFar) : -1;
        constexpr uint32_t outOfRange = absent - 1;
        return index >= 0 && index < absent ? uint32_t(index) : outOfRange;
    }

    void readElement(Words& words, Primitive primitive) {
        m_sawElements = true;
        const size_t first = m_file.cornerPositions.size();
        bool needsCheck = m_hasBadPositions;
        for (std::string_view corner = words.next(); !corner.empty(); corner = words.next()) {
            const auto position = takeIndex(corner, m_file.positions.size());
            const auto uv = takeIndex(corner, m_file.uvs.size());
            const auto normal = takeIndex(corner, m_file.normals.size());
            if (!position || !uv || !normal || !corner.empty()) {
                m_statements.warn(Text::tr("a face or line has a corner that is not an index, and is left out"));
                return;
            }
            needsCheck |= *position >= m_file.positions.size() || (*uv != absent && *uv >= m_file.uvs.size()) ||
                          (*normal != absent && *normal >= m_file.normals.size());
            m_file.cornerPositions.push_back(*position);
            m_file.cornerUvs.push_back(*uv);
            m_file.cornerNormals.push_back(*normal);
        }
        const size_t count = m_file.cornerPositions.size() - first;
        if (count < cornerCount(primitive)) {
            m_statements.warn(Text::tr("a face or line has too few corners, and is left out"));
            return;
        }
        addElements({uint32_t(first), uint32_t(count), 1, m_smoothing, primitive, m_material}, needsCheck);
    }

    void beginObject(const QString& name) {
        // Some programs write a group's name just before its object's.
        const bool keepsGroup = !m_file.objects.empty() && currentGroup().elements.empty();
        const QString group = keepsGroup ? currentGroup().name : QString();
        m_file.objects.push_back({name, {}});
        if (!name.isEmpty())
            m_lastName = name;
        m_groups.clear();
        beginGroup(group);
    }

    void beginGroup(const QString& name) {
        auto& groups = m_file.objects.back().groups;
        m_group = m_groups.value(name, groups.size());
        if (m_group == groups.size()) {
            m_groups.insert(name, m_group);
            groups.push_back({name, {}});
        }
    }

    void readSmoothing(const std::string& word) {
        const bool isOff = word == "off" || word == "null" || word.find_first_not_of('0') == std::string::npos;
        if (isOff) {
            m_smoothing = SmoothingOff;
            return;
        }
        // Any word may name a smoothing group, so the groups are numbered from 1 as they appear.
        m_smoothingGroups.try_emplace(word, uint32_t(m_smoothingGroups.size() + 1));
        m_smoothing = m_smoothingGroups[word];
    }

    void useMaterial(const QString& name) {
        m_material = name.isEmpty() ? 0 : m_materials.value(name, uint32_t(m_file.materials.size()));
        if (m_material == m_file.materials.size()) {
            m_materials.insert(name, m_material);
            m_file.materials.push_back({name, m_statements.place()});
        }
    }

    Statements m_statements;
    QString m_fileName;
    size_t m_size; ///< Of the whole text, in bytes.
    size_t m_sizeRead = 0;
    Progress& m_progress;
    Warnings& m_warnings;
    ObjFile m_file;
    std::vector<UncheckedElement> m_unchecked;
    std::vector<glm::vec3> m_zbrushColors;

    // The number that each name has been given.
    QHash<QString, size_t> m_groups; ///< Within the current object.
    QHash<QString, uint32_t> m_materials;
    std::map<std::string, uint32_t> m_smoothingGroups;

    // What applies to the next element.
    size_t m_group = 0;
    uint32_t m_material = 0;
    uint32_t m_smoothing = SmoothingByAngle;

    QString m_lastName;         ///< The last name of an object, which a point cloud takes.
    bool m_sawElements = false; ///< A file with no `f`, `l` or `p` at all is a point cloud.
    bool m_hasBadPositions = false;
    bool m_lastNeededCheck = false;
};

} // namespace

// Each core reads a stretch of the text by itself, and then waits for its turn to hand the result to the parser.
ObjFile parseObj(const QString& path, Progress& progress, Warnings& warnings) {
    const FileBytes bytes(path);
    QByteArray storage;
    const std::string_view text = narrowText(bytes.view(), storage);
    constexpr size_t stretchBytes = 512 << 10;
    const std::vector<std::string_view> stretches = stretchesOf(text, stretchBytes);
    ObjParser parser(text.size(), fileNameOf(path), progress, warnings);
    forEachInOrder<PlainLines>(
        stretches.size(), [&](size_t index, PlainLines& lines) { lines.read(stretches[index]); },
        [&](size_t index, const PlainLines& lines) {
            bytes.checkWhole();
            parser.add(lines);
            bytes.release(stretches[index]);
        });
    bytes.checkWhole();
    return parser.finish();
}

} // namespace diorama::obj
