#include "core/io/scan/XyzReader.h"

#include "core/Text.h"
#include "core/io/obj/Statements.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Parallel.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <fast_float/fast_float.h>
#include <map>

namespace diorama {

namespace {

/// The fields of a line. One that is not a number, such as a point's label, is empty.
using XyzRow = std::vector<std::optional<double>>;
/// The places in a row of the three components of a position, colour or normal.
using XyzTriple = std::array<size_t, 3>;

/// Blanks and semicolons part the fields, and so do commas unless they are decimal. A field may be in quotation marks.
void readXyzRow(std::string_view line, bool hasDecimalCommas, XyzRow& row) {
    const auto isSeparator = [&](char c) { return c == ';' || (c == ',' && !hasDecimalCommas); };
    const auto endsField = [&](char c) { return obj::Words::isBlank(c) || isSeparator(c); };
    const char* const end = line.data() + line.size();
    const auto afterBlanks = [end](const char* at) { return std::find_if_not(at, end, obj::Words::isBlank); };
    row.clear();
    for (const char* start = afterBlanks(line.data()); start != end && *start != '#';) {
        double number = 0;
        const char* stop = fast_float::from_chars(start, end, number).ptr;
        if (stop != start && (stop == end || endsField(*stop))) {
            row.emplace_back(number);
        } else if (*start == '"') {
            stop = std::find(start + 1, end, '"');
            row.push_back(obj::parseNumber({start + 1, stop}));
            stop += stop == end ? 0 : 1;
        } else {
            stop = std::find_if(start, end, endsField);
            row.push_back(obj::parseNumber({start, stop}));
        }
        start = afterBlanks(stop);
        if (start != end && isSeparator(*start))
            start = afterBlanks(start + 1);
    }
}

std::vector<size_t> numberColumnsOf(const XyzRow& row) {
    std::vector<size_t> columns;
    for (size_t column = 0; column < row.size(); ++column)
        if (row[column])
            columns.push_back(column);
    return columns;
}

std::optional<Vec3> vectorInRow(const XyzRow& row, const XyzTriple& columns) {
    if (!std::ranges::all_of(columns, [&](size_t column) { return column < row.size() && row[column]; }))
        return {};
    return Vec3(*row[columns[0]], *row[columns[1]], *row[columns[2]]);
}

/// What the columns of a file hold.
struct XyzLayout {
    bool hasDecimalCommas = false;
    size_t width = 3;
    XyzTriple position{0, 1, 2};
    std::optional<XyzTriple> color, normal;
};

/// How well three columns pass for a colour or for a normal. These are in rising order, so that they can be added up.
enum XyzFit : uint8_t { NoFit, BareFit, FractionColor, AxisNormal, WordColor, ByteColor, UnitNormal };

XyzFit fitAsColor(const std::vector<Vec3>& vectors) {
    double highest = 0;
    bool isWhole = true;
    for (const Vec3& vector : vectors) {
        if (largest(-vector) > 0)
            return NoFit;
        highest = std::max(highest, largest(vector));
        isWhole = isWhole && vector == glm::floor(vector);
    }
    if (highest > 0 && highest <= 1)
        return FractionColor;
    if (highest < 256)
        return isWhole ? ByteColor : BareFit;
    return isWhole && highest < 65536 ? WordColor : NoFit;
}

XyzFit fitAsNormal(const std::vector<Vec3>& vectors) {
    const auto isZero = [](const Vec3& vector) { return vector == Vec3(0); };
    const auto isUnitOrZero = [&](const Vec3& each) { return isZero(each) || std::abs(glm::length(each) - 1) < 0.02; };
    const auto isNegative = [](const Vec3& vector) { return largest(-vector) > 0; };
    const auto couldBePureColor = [&](const Vec3& vector) { return isZero(vector) || largest(vector) >= 1; };
    if (std::ranges::all_of(vectors, isZero))
        return BareFit;
    if (!std::ranges::all_of(vectors, isUnitOrZero))
        return std::ranges::any_of(vectors, isNegative) ? BareFit : NoFit;
    return std::ranges::all_of(vectors, couldBePureColor) ? AxisNormal : UnitNormal;
}

/// Works out a file's layout from its heading, and from the values on a sample of its lines.
class XyzLayoutFinder {
public:
    XyzLayoutFinder(const ScanSource& source, std::string_view text) : m_source(source) {
        // A scan may begin with a stretch that is all black or all flat, so the sample goes on through the whole file.
        constexpr size_t firstLines = 200, laterLines = 2000;
        const size_t step = text.size() / laterLines;
        while (!text.empty()) {
            m_lines.push_back(takeLine(text));
            if (m_lines.size() >= firstLines) {
                text.remove_prefix(std::min(step, text.size()));
                takeLine(text);
            }
        }
    }

    XyzLayout find() {
        m_layout.hasDecimalCommas = hasDecimalCommas();
        findUsualRows();
        if (m_rows.empty())
            return m_layout;
        m_layout.width = m_rows.front().size();
        std::vector<size_t> spare = numberColumnsOf(m_rows.front());
        if (followHeading()) {
            std::erase_if(spare, [this](size_t column) { return column < m_names.size(); });
        } else {
            if (spare.size() % 3 != 0 && countsThePoints(spare.front()))
                spare.erase(spare.begin());
            m_layout.position = {spare[0], spare[1], spare[2]};
            spare.erase(spare.begin(), spare.begin() + 3);
        }
        if (!m_layout.color && !m_layout.normal)
            guessColorAndNormal(spare);
        tellOfColumns();
        return m_layout;
    }

private:
    /// They are if most points have three numbers without parting them, and no run of numbers such as 1,2,3.
    bool hasDecimalCommas() const {
        static const QRegularExpression run(R"([.,]\d+,-?\d|\d,-?\d+\.)");
        size_t parted = 0, unparted = 0;
        XyzRow row;
        for (const std::string_view line : m_lines) {
            readXyzRow(line, false, row);
            parted += numberColumnsOf(row).size() >= 3 ? 1 : 0;
            readXyzRow(line, true, row);
            unparted += numberColumnsOf(row).size() >= 3 && !decodeText(line).contains(run) ? 1 : 0;
        }
        return 2 * unparted > parted;
    }

    /// Keeps the rows that have their numbers in the most usual places, since a heading may hold numbers too.
    void findUsualRows() {
        std::map<std::vector<size_t>, std::vector<XyzRow>> rowsByShape;
        std::vector<std::vector<size_t>> shapes;
        std::vector<size_t> usual;
        XyzRow row;
        for (const std::string_view line : m_lines) {
            readXyzRow(line, m_layout.hasDecimalCommas, row);
            const std::vector<size_t>& shape = shapes.emplace_back(numberColumnsOf(row));
            if (shape.size() < 3)
                continue;
            rowsByShape[shape].push_back(row);
            if (rowsByShape[shape].size() >= rowsByShape[usual].size())
                usual = shape;
        }
        m_rows = std::move(rowsByShape[usual]);
        const auto firstPoint = std::ranges::find(shapes, usual);
        m_beginsWithCount = !shapes.empty() && shapes.front() == std::vector<size_t>{0};
        m_lines.resize(size_t(firstPoint - shapes.begin()));
    }

    /// The names on a line, without a mark of a comment, a title before a colon, quotation marks or units.
    QStringList namesOn(std::string_view line) const {
        static const QRegularExpression noise(R"(^.*:\s|^[\s#/%]+|"|\([^()]*\)|\[[^\[\]]*\])");
        static const QRegularExpression marks(R"(\s*[,;\t]\s*)"), marksOrBlanks(R"([,;\s]+)");
        constexpr size_t longestHeading = 4096;
        const QString text = decodeText(line.substr(0, longestHeading)).remove(noise).trimmed();
        // A name may hold blanks if something else parts the names.
        const QStringList names = text.split(marks);
        return size_t(names.size()) == m_layout.width ? names : text.split(marksOrBlanks, Qt::SkipEmptyParts);
    }

    /// The columns of numbers whose names match three patterns.
    std::optional<XyzTriple> columnsNamed(const QStringList& names, const std::array<const char*, 3>& patterns) const {
        XyzTriple columns{};
        for (size_t axis = 0; axis < 3; ++axis)
            columns[axis] =
                size_t(names.indexOf(QRegularExpression(patterns[axis], QRegularExpression::CaseInsensitiveOption)));
        return vectorInRow(m_rows.front(), columns) ? std::optional(columns) : std::nullopt;
    }

    /// Looks for a line before the points that names x, y and z. Returns whether there is one.
    bool followHeading() {
        for (size_t line = m_lines.size(); line > 0; --line) {
            const QStringList names = namesOn(m_lines[line - 1]);
            const std::optional<XyzTriple> position =
                columnsNamed(names, {"x|east(ing)?", "y|north(ing)?", "z|elev(ation)?"});
            // With more or fewer names than columns, it may be a remark whose words do not stand over their columns.
            if (!position || (size_t(names.size()) != m_layout.width && std::ranges::min(*position) != 0))
                continue;
            m_layout.position = *position;
            m_layout.color = columnsNamed(names, {"rf?|(.*[_ ])?red", "gf?|(.*[_ ])?green", "bf?|(.*[_ ])?blue"});
            m_layout.normal = columnsNamed(names, {"n(ormal)?[_ ]?x", "n(ormal)?[_ ]?y", "n(ormal)?[_ ]?z"});
            m_names.assign(names.begin(), names.end());
            return true;
        }
        return false;
    }

    /// Whether a column holds whole numbers that always rise, and at first mostly by one.
    bool countsThePoints(size_t column) const {
        constexpr size_t stepsCounted = 100;
        size_t singleSteps = 0;
        for (size_t row = 1; row < m_rows.size(); ++row) {
            const double number = *m_rows[row][column], before = *m_rows[row - 1][column];
            if (number <= before || number != std::floor(number))
                return false;
            singleSteps += number == before + 1 ? 1 : 0;
        }
        return m_rows.size() >= 3 && 2 * singleSteps > std::min(m_rows.size() - 1, stepsCounted);
    }

    std::vector<Vec3> vectorsIn(const XyzTriple& columns) const {
        std::vector<Vec3> vectors;
        for (const XyzRow& row : m_rows)
            if (const Vec3 vector = *vectorInRow(row, columns); isFinite(vector))
                vectors.push_back(vector);
        return vectors;
    }

    /// Whether three columns end in an alpha that is opaque throughout, and are not just white.
    bool endsInAlpha(const XyzTriple& columns) const {
        const std::vector<Vec3> vectors = vectorsIn(columns);
        const auto isAll = [&](double full) {
            return std::ranges::all_of(vectors, [&](const Vec3& vector) { return vector.z == full; }) &&
                   !std::ranges::all_of(vectors, [&](const Vec3& vector) { return vector == Vec3(full); });
        };
        return isAll(1) || isAll(255) || isAll(65535);
    }

    /// Takes the two runs of three spare columns that together pass best for a colour and a normal.
    void guessColorAndNormal(const std::vector<size_t>& spare) {
        struct Run {
            std::optional<XyzTriple> columns = {};
            int asColor = NoFit, asNormal = NoFit;
            bool hasAlpha = false;
        };
        constexpr size_t maxRuns = 32;
        std::vector<Run> runs;
        for (size_t first = 0; first + 3 <= spare.size() && first < maxRuns; ++first) {
            const XyzTriple columns{spare[first], spare[first + 1], spare[first + 2]};
            // A PTS file, which begins with a count, has no alpha.
            if (!runs.empty() && !m_beginsWithCount)
                runs.back().hasAlpha = endsInAlpha(columns);
            const std::vector<Vec3> vectors = vectorsIn(columns);
            runs.push_back({columns, fitAsColor(vectors), fitAsNormal(vectors)});
        }
        // The first of equals wins. If the values do not say, a lone column is an intensity, and comes first.
        if (spare.size() % 3 == 1)
            std::ranges::reverse(runs);
        runs.emplace_back();

        std::pair best(0, false);
        for (const Run& color : runs) {
            for (const Run& normal : runs) {
                const bool fits =
                    (!color.columns || color.asColor != NoFit) && (!normal.columns || normal.asNormal != NoFit);
                const bool overlaps = color.columns && normal.columns &&
                                      color.columns->front() <= normal.columns->back() &&
                                      normal.columns->front() <= color.columns->back();
                const std::pair score(color.asColor + normal.asNormal, color.hasAlpha);
                if (!fits || overlaps || score <= best)
                    continue;
                best = score;
                m_layout.color = color.columns;
                m_layout.normal = normal.columns;
                m_isDoubtful = normal.asNormal == AxisNormal && !color.columns;
            }
        }
    }

    void tellOfColumns() const {
        QStringList uses(qsizetype(m_layout.width), "?");
        const auto mark = [&](const std::optional<XyzTriple>& columns, const QStringList& names) {
            for (size_t axis = 0; columns && axis < 3; ++axis)
                uses[qsizetype((*columns)[axis])] = names[qsizetype(axis)];
        };
        mark(m_layout.position, {"x", "y", "z"});
        mark(m_layout.color, {"r", "g", "b"});
        mark(m_layout.normal, {"nx", "ny", "nz"});
        if (!uses.contains("?") && !m_isDoubtful)
            return;
        constexpr qsizetype maxLength = 200;
        if (m_names.size() < m_layout.width) {
            m_source.warn(Text::tr("its columns are read as “%1”, and any marked ? is left out; to change that, name "
                                   "them on its first line")
                              .arg(uses.join(' ').left(maxLength)));
            return;
        }
        QStringList unused;
        for (qsizetype column = 0; column < uses.size(); ++column)
            if (uses[column] == "?")
                unused.append(m_names[size_t(column)]);
        m_source.warn(Text::tr("these columns are left out: %1").arg(unused.join(", ").left(maxLength)));
    }

    const ScanSource& m_source;
    std::vector<std::string_view> m_lines; ///< The sample. findUsualRows() leaves only the lines before the points.
    std::vector<XyzRow> m_rows;            ///< All have numbers in the same columns, and at least three.
    std::vector<QString> m_names;          ///< From the heading, if there is one.
    XyzLayout m_layout;
    bool m_beginsWithCount = false;
    bool m_isDoubtful = false; ///< What is taken for normals could also be pure red, green and blue.
};

/// The points on one stretch of the text.
struct XyzPiece {
    struct Line {
        size_t offset = 0; ///< The number of lines before it in the stretch.
        std::optional<Vec3> position = {}, color = {}, normal = {};
        bool isTooWide = false;
    };

    void read(std::string_view stretch, const XyzLayout& layout) {
        lines.clear();
        XyzRow row;
        for (lineCount = 0; !stretch.empty(); ++lineCount) {
            readXyzRow(takeLine(stretch), layout.hasDecimalCommas, row);
            if (row.empty())
                continue;
            lines.push_back({lineCount, vectorInRow(row, layout.position),
                             layout.color ? vectorInRow(row, *layout.color) : Vec3(0),
                             layout.normal ? vectorInRow(row, *layout.normal) : Vec3(0), row.size() > layout.width});
        }
    }

    std::vector<Line> lines;
    size_t lineCount = 0;
};

} // namespace

ScanFile readXyz(ScanSource& source) {
    const std::string_view text = source.text();
    const XyzLayout layout = XyzLayoutFinder(source, text).find();
    ScanFile file;
    ScanMesh& mesh = file.meshes.emplace_back();
    const auto take = [&](const XyzPiece::Line& line, size_t number) {
        if (!line.position) {
            // Before the first point, it is a heading or a count.
            if (!mesh.positions.empty())
                source.warn(Text::tr("a line that holds no position is left out"), number);
            return;
        }
        if (line.isTooWide)
            source.warn(Text::tr("columns other than a position, a colour and a normal are left out"), number);
        if (!line.color || !line.normal)
            source.warn(Text::tr("a point lacks the colour or normal that the others have"), number);
        mesh.positions.push_back(*line.position);
        if (layout.color)
            mesh.colors.emplace_back(line.color.value_or(Vec3(0)), 1);
        if (layout.normal)
            mesh.normals.emplace_back(line.normal.value_or(Vec3(0)));
    };

    const std::vector<std::string_view> stretches = stretchesOfLines(text);
    size_t firstLine = 1;
    forEachInOrder<XyzPiece>(
        stretches.size(), [&](size_t index, XyzPiece& piece) { piece.read(stretches[index], layout); },
        [&](size_t index, const XyzPiece& piece) {
            for (const XyzPiece::Line& line : piece.lines)
                take(line, firstLine + line.offset);
            firstLine += piece.lineCount;
            source.finishWith(stretches[index]);
        });
    normalizeScanColors(mesh.colors, 1, false);
    return file;
}

} // namespace diorama
