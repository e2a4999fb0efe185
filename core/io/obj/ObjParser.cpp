#include "core/io/obj/ObjFile.h"

#include "core/Error.h"
#include "core/io/obj/FinalChecks.h"
#include "core/io/obj/PlainLines.h"
#include "core/io/obj/Statements.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"
#include "core/platform/Parallel.h"
#include "core/scene/Limits.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace diorama::obj {
namespace {

/// Takes a file's stretches in order.
class ObjParser {
public:
    ObjParser(size_t size, const QString& fileName, Progress& progress, Warnings& warnings)
        : m_statements({}, fileName, warnings), m_fileName(fileName), m_size(size), m_progress(progress),
          m_warnings(warnings) {
        m_file.materials.emplace_back();
        beginObject({});
    }

    void add(const PlainLines& lines) {
        size_t position = 0, color = 0, uv = 0, normal = 0, corner = 0;
        for (const PlainLines::Run& run : lines.runs) {
            const auto next = [&](const auto& values, size_t& taken, size_t each = 1) {
                return std::span(values).subspan(std::exchange(taken, taken + run.count * each), run.count * each);
            };
            m_sizeRead += run.text.size();
            bool isRead = true;
            switch (run.kind) {
            case PlainLines::Kind::ColoredPositions:
                m_file.colors.resize(m_file.positions.size(), glm::vec3(-1));
                append(m_file.colors, next(lines.colors, color));
                [[fallthrough]];
            case PlainLines::Kind::Positions: append(m_file.positions, next(lines.positions, position)); break;
            case PlainLines::Kind::Uvs: append(m_file.uvs, next(lines.uvs, uv)); break;
            case PlainLines::Kind::Normals: append(m_file.normals, next(lines.normals, normal)); break;
            case PlainLines::Kind::Faces:
                isRead = addFaces(next(lines.corners, corner, run.cornersEach), run.cornersEach);
                break;
            case PlainLines::Kind::Text: isRead = false;
            }
            isRead ? m_statements.skipLines(run.count) : readText(run.text);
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
    void checkProgress() {
        m_progress.report(0.7 * double(m_sizeRead) / double(m_size));
        if (const QString excess = triangleLimitError(m_file.cornerPositions.size() / 3); !excess.isEmpty())
            throw Error(m_statements.place(), excess);
    }

    /// A large list grows by as much as the rest of the file could add to it, within reason, so it is seldom copied.
    template <class Item>
    void makeRoom(std::vector<Item>& list, size_t more, size_t minBytesEach) {
        const size_t needed = list.size() + more, possible = needed + (m_size - m_sizeRead) / minBytesEach;
        if (needed > list.capacity())
            reserveLarge(list, std::max(std::min(possible, needed * 128), needed + needed / 2));
    }

    template <class Item>
    void append(std::vector<Item>& list, std::span<const Item> items) {
        makeRoom(list, items.size(), 64);
        list.insert(list.end(), items.begin(), items.end());
    }

    /// Declines if any index is out of range so far, which leaves the faces to be read as text.
    bool addFaces(std::span<const glm::ivec3> corners, uint32_t cornersEach) {
        const glm::ivec3 counts(glm::min(Vec3(m_file.positions.size(), m_file.uvs.size(), m_file.normals.size()), 1e9));
        glm::ivec3 farthest(0);
        for (const glm::ivec3& corner : corners)
            farthest = glm::max(farthest, glm::abs(corner));
        if (m_hasBadPositions || glm::any(glm::greaterThan(farthest, counts)))
            return false;

        const size_t first = m_file.cornerPositions.size();
        for (int field = 0; auto* list : {&m_file.cornerPositions, &m_file.cornerUvs, &m_file.cornerNormals}) {
            makeRoom(*list, corners.size(), 12);
            list->resize(first + corners.size());
            // No index is written as zero, which becomes `absent`.
            std::ranges::transform(corners, list->data() + first,
                                   [field, count = counts[field]](const glm::ivec3& corner) {
                                       const int index = (&corner.x)[field];
                                       return uint32_t(index + (index < 0 ? count : -1));
                                   });
            ++field;
        }
        m_sawElements = true;
        addElements({uint32_t(first), cornersEach, uint32_t(corners.size() / cornersEach), m_smoothing,
                     Primitive::Triangles, m_material},
                    false);
        return true;
    }

    void addElements(const Elements& added, bool needsCheck) {
        std::vector<Elements>& list = m_file.objects.back().groups[m_group].elements;
        const auto kindOf = [](const Elements& each) {
            return std::tuple(each.cornersEach, each.smoothing, each.primitive, each.material);
        };
        const bool mayJoin = !std::exchange(m_lastNeededCheck, needsCheck) && !needsCheck && !list.empty();
        if (needsCheck)
            m_unchecked.push_back({m_file.objects.size() - 1, m_group, list.size(), m_statements.line()});
        if (mayJoin && list.back().endCorner() == added.firstCorner && kindOf(list.back()) == kindOf(added))
            list.back().count += added.count;
        else
            list.push_back(added);
    }

    void readText(std::string_view text) {
        m_statements.continueWith(text);
        for (size_t count = 1; const auto statement = m_statements.next(); ++count) {
            read(*statement);
            if (count % 8192 == 0)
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
        else if (keyword == "l" || keyword == "p")
            readElement(words, keyword == "l" ? Primitive::Lines : Primitive::Points);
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
            readZBrushColors(statement.substr(5));
        else if (!keyword.empty())
            m_statements.warn(Text::tr("the statement “%1” is not supported, and is left out").arg(excerpt(keyword)));
    }

    /// How many numbers came before the end, or before a word that is not one.
    template <size_t most>
    size_t readNumbers(Words& words, std::array<double, most>& numbers) {
        for (size_t count = 0; count < most; ++count) {
            const std::string_view word = words.next();
            const auto number = word.empty() ? std::nullopt : parseNumber(word);
            if (!number) {
                if (!word.empty())
                    m_statements.warn(Text::tr("“%1” is not a number").arg(excerpt(word)));
                return count;
            }
            numbers[count] = *number;
        }
        return most;
    }

    // A bad vertex, UV or normal still takes its place in the numbering.
    void readPosition(Words& words) {
        std::array<double, 7> n{};
        const size_t count = readNumbers(words, n);
        const Vec3 position(n[0], n[1], n[2]);
        const bool isUsable = count >= 3 && isFinite(position) && largest(glm::abs(position)) <= farthestCoordinate;
        if (!isUsable)
            m_statements.warn(Text::tr("a vertex needs three finite coordinates; the faces that use it are left out"));
        m_hasBadPositions |= !isUsable;
        m_file.positions.push_back(isUsable ? position : Vec3(infinity));
        if (const Vec3 color(n[3], n[4], n[5]); count >= 6 && isFinite(color)) {
            m_file.colors.resize(m_file.positions.size(), glm::vec3(-1));
            m_file.colors.back() = glm::clamp(color, 0.0, 65535.0);
        }
    }

    void readUv(Words& words) {
        std::array<double, 2> n{};
        const bool isUsable = readNumbers(words, n) >= 1 && std::abs(n[0]) < 1e30 && std::abs(n[1]) < 1e30;
        if (!isUsable)
            m_statements.warn(Text::tr("a texture coordinate is not a finite number; zero is used"));
        m_file.uvs.emplace_back(isUsable ? Vec2(n[0], n[1]) : Vec2(0));
    }

    void readNormal(Words& words) {
        std::array<double, 3> n{};
        const Vec3 normal = readNumbers(words, n) == 3 ? unitOr({n[0], n[1], n[2]}, Vec3(0)) : Vec3(0);
        if (normal == Vec3(0))
            m_statements.warn(Text::tr("a normal has no direction; it is estimated instead"));
        m_file.normals.emplace_back(normal);
    }

    /// Eight hexadecimal digits for each vertex in turn: a mask, red, green and blue.
    void readZBrushColors(std::string_view text) {
        for (std::string_view digits = Words(text).next(); digits.size() >= 8; digits.remove_prefix(8)) {
            uint32_t value = 0xFFFFFFFF;
            std::from_chars(digits.data(), digits.data() + 8, value, 16);
            m_zbrushColors.emplace_back(glm::vec3((value >> 16) & 255, (value >> 8) & 255, value & 255) / 255.F);
        }
    }

    /// Takes one index off a corner such as 3/7/2. Positive ones are checked later, as they may lead forward.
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
        return index >= 0 && index < absent ? uint32_t(index) : absent - 1;
    }

    void readElement(Words& words, Primitive primitive) {
        m_sawElements = true;
        const size_t first = m_file.cornerPositions.size();
        bool isReadable = true, needsCheck = m_hasBadPositions;
        for (std::string_view corner = words.next(); !corner.empty(); corner = words.next()) {
            const auto position = takeIndex(corner, m_file.positions.size());
            const auto uv = takeIndex(corner, m_file.uvs.size()), normal = takeIndex(corner, m_file.normals.size());
            isReadable = position && uv && normal && corner.empty();
            if (!isReadable)
                break;
            needsCheck |= *position >= m_file.positions.size() || (*uv != absent && *uv >= m_file.uvs.size()) ||
                          (*normal != absent && *normal >= m_file.normals.size());
            m_file.cornerPositions.push_back(*position);
            m_file.cornerUvs.push_back(*uv);
            m_file.cornerNormals.push_back(*normal);
        }
        const size_t count = m_file.cornerPositions.size() - first;
        if (!isReadable || count < size_t(primitive)) {
            m_statements.warn(isReadable
                                  ? Text::tr("a face or line has too few corners, and is left out")
                                  : Text::tr("a face or line has a corner that is not an index, and is left out"));
            return;
        }
        addElements({uint32_t(first), uint32_t(count), 1, m_smoothing, primitive, m_material}, needsCheck);
    }

    void beginObject(const QString& name) {
        // Some programs write a group's name just before its object's.
        const bool keepsGroup = !m_file.objects.empty() && m_file.objects.back().groups[m_group].elements.empty();
        const QString group = keepsGroup ? m_file.objects.back().groups[m_group].name : QString();
        m_file.objects.push_back({name, {}});
        m_lastName = name.isEmpty() ? m_lastName : name;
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
        m_smoothing =
            isOff ? SmoothingOff : m_smoothingGroups.try_emplace(word, m_smoothingGroups.size() + 1).first->second;
    }

    void useMaterial(const QString& name) {
        m_material = name.isEmpty() ? 0 : m_materials.value(name, uint32_t(m_file.materials.size()));
        if (m_material == m_file.materials.size()) {
            m_materials.insert(name, m_material);
            m_file.materials.push_back({name, m_statements.place()});
        }
    }

    Statements m_statements;
    QString m_fileName, m_lastName;
    size_t m_size, m_sizeRead = 0;
    Progress& m_progress;
    Warnings& m_warnings;
    ObjFile m_file;
    std::vector<UncheckedElement> m_unchecked;
    std::vector<glm::vec3> m_zbrushColors;
    QHash<QString, size_t> m_groups;
    QHash<QString, uint32_t> m_materials;
    std::map<std::string, uint32_t> m_smoothingGroups;
    size_t m_group = 0;
    uint32_t m_material = 0, m_smoothing = SmoothingByAngle;
    bool m_sawElements = false, m_hasBadPositions = false, m_lastNeededCheck = false;
};

} // namespace

// Each core reads a stretch by itself, then waits for its turn to hand it over.
ObjFile parseObj(const QString& path, Progress& progress, Warnings& warnings) {
    const FileBytes bytes(path);
    QByteArray storage;
    const std::string_view text = narrowText(bytes.view(), storage);
    const std::vector<std::string_view> stretches = stretchesOf(text, 1 << 19);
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
