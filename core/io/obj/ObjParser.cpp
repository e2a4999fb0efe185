#include "core/io/obj/ObjFile.h"

#include "core/Error.h"
#include "core/io/Encoding.h"
#include "core/io/obj/Statements.h"
#include "core/scene/Limits.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace diorama::obj {
namespace {

/// Beyond this, a position does not fit a node's transform.
constexpr double farthestCoordinate = 1e15;

class ObjParser {
public:
    ObjParser(std::string_view text, const QString& fileName, Warnings& warnings)
        : m_statements(text, fileName, warnings), m_fileName(fileName), m_warnings(warnings) {
        m_file.materials.emplace_back();
        beginObject({});
    }

    ObjFile parse(Progress& progress) {
        for (size_t count = 0; const auto statement = m_statements.next(); ++count) {
            read(*statement);
            if (count % 8192 != 0)
                continue;
            progress.report(m_statements.fractionRead() * 0.7);
            if (const QString excess = excessOfTriangles(m_file.cornerPositions.size() / 3); !excess.isEmpty())
                throw Error(m_statements.place(), excess);
        }
        finishColors();
        dropBadElements();
        if (m_file.objects.empty() && !m_sawElements)
            addPointCloud();
        if (m_file.objects.empty()) {
            const QString cause = Text::tr("it holds no vertices or faces that can be used");
            const QStringList problems = m_warnings.messages();
            throw Error(m_fileName, problems.isEmpty() ? cause : cause + " (" + problems.front() + ')');
        }
        return std::move(m_file);
    }

private:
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
        auto& elements = m_file.objects.back().groups[m_group].elements;
        if (needsCheck)
            m_doubts.push_back({m_file.objects.size() - 1, m_group, elements.size(), m_statements.line()});
        elements.push_back({{uint32_t(first), uint32_t(count), m_smoothing}, primitive, m_material});
    }

    void beginObject(const QString& name) {
        // Some programs write a group's name just before its object's.
        const bool keepsGroup = !m_file.objects.empty() && m_file.objects.back().groups[m_group].elements.empty();
        const QString group = keepsGroup ? m_file.objects.back().groups[m_group].name : QString();
        m_file.objects.push_back({name, {}});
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

    void finishColors() {
        auto& colors = m_file.colors;
        float brightest = 0;
        for (const glm::vec3& color : colors)
            brightest = std::max(brightest, float(largest(color)));
        // Values a little over 1 are rounding, not a scale of 255.
        const float full = brightest > 255 ? 65535 : (brightest > 1.5F ? 255 : 1);
        for (glm::vec3& color : colors)
            color = glm::min(color / full, 1.F);
        if (colors.empty())
            colors = std::move(m_zbrushColors);
        if (!colors.empty())
            colors.resize(m_file.positions.size(), glm::vec3(-1));
    }

    bool mendOrRefuse(const Element& element, const QString& place) {
        for (uint32_t corner = element.firstCorner; corner < element.endCorner(); ++corner) {
            const uint32_t position = m_file.cornerPositions[corner];
            if (position >= m_file.positions.size()) {
                m_warnings.add(place, Text::tr("a face or line uses a vertex outside the file's %1, and is left out")
                                          .arg(m_file.positions.size()));
                return false;
            }
            if (!isFinite(m_file.positions[position]))
                return false;
            for (const auto& [index, count] : {std::pair(&m_file.cornerUvs[corner], m_file.uvs.size()),
                                               std::pair(&m_file.cornerNormals[corner], m_file.normals.size())}) {
                if (*index != absent && *index >= count) {
                    m_warnings.add(place, Text::tr("a corner uses a texture coordinate or normal that the file lacks"));
                    *index = absent;
                }
            }
        }
        return true;
    }

    void dropBadElements() {
        for (const Doubt& doubt : m_doubts) {
            Element& element = m_file.objects[doubt.object].groups[doubt.group].elements[doubt.element];
            if (!mendOrRefuse(element, m_fileName + ':' + QString::number(doubt.line)))
                element.cornerCount = 0;
        }
        for (Object& object : m_file.objects) {
            for (Group& group : object.groups)
                std::erase_if(group.elements, [](const Element& element) { return element.cornerCount == 0; });
            m_lastName = object.name.isEmpty() ? m_lastName : object.name;
            std::erase_if(object.groups, [](const Group& group) { return group.elements.empty(); });
        }
        std::erase_if(m_file.objects, [](const Object& object) { return object.groups.empty(); });
    }

    void addPointCloud() {
        const bool hasNormals = m_file.normals.size() == m_file.positions.size();
        for (uint32_t index = 0; index < m_file.positions.size(); ++index) {
            if (!isFinite(m_file.positions[index]))
                continue;
            m_file.cornerPositions.push_back(index);
            m_file.cornerUvs.push_back(absent);
            m_file.cornerNormals.push_back(hasNormals ? index : absent);
        }
        if (const auto count = uint32_t(m_file.cornerPositions.size()))
            m_file.objects.push_back({m_lastName, {{{}, {{{0, count, SmoothingOff}, Primitive::Points, m_material}}}}});
    }

    /// An element whose indices can only be judged once the whole file is read.
    struct Doubt {
        size_t object, group, element, line;
    };

    Statements m_statements;
    QString m_fileName, m_lastName;
    Warnings& m_warnings;
    ObjFile m_file;
    std::vector<Doubt> m_doubts;
    std::vector<glm::vec3> m_zbrushColors;
    QHash<QString, size_t> m_groups;
    QHash<QString, uint32_t> m_materials;
    std::map<std::string, uint32_t> m_smoothingGroups;
    size_t m_group = 0;
    uint32_t m_material = 0, m_smoothing = SmoothingByAngle;
    bool m_sawElements = false, m_hasBadPositions = false;
};

} // namespace

ObjFile parseObj(std::string_view text, const QString& fileName, Progress& progress, Warnings& warnings) {
    return ObjParser(text, fileName, warnings).parse(progress);
}

} // namespace diorama::obj
