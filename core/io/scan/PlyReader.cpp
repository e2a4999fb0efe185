#include "core/io/scan/PlyReader.h"

#include "core/Text.h"
#include "core/io/obj/Statements.h"
#include "core/io/scan/PlyBody.h"
#include "core/io/scan/PlyRecords.h"
#include "core/platform/Parallel.h"

#include <algorithm>
#include <memory>

namespace diorama {

namespace {

constexpr PlyRecords::Column noColumn = PlyRecords::absent;

/// Where the records of an element have their colour.
class PlyColor {
public:
    explicit PlyColor(PlyRecords& records)
        : m_records(records),
          m_columns(records.findVector(
              {{"red", "green", "blue"}, {"diffuse_red", "diffuse_green", "diffuse_blue"}, {"r", "g", "b"}})) {
        if (exists())
            m_columns[3] = records.findValue({"alpha", "diffuse_alpha", "a"});
    }

    bool exists() const { return m_columns[0] != noColumn; }

    /// That of the present record, in the file's own range.
    glm::vec4 value() const { return {channel(0), channel(1), channel(2), hasAlpha() ? channel(3) : 1}; }

    void normalize(std::vector<glm::vec4>& colors) const {
        if (!exists())
            return;
        // Some programs declare bytes and write fractions. Only whole greys are more likely to be nearly black.
        const auto isWholeGrey = [](const glm::vec4& color) {
            return glm::vec3(color) == glm::vec3(std::floor(color.r));
        };
        const bool isFraction = typeOf(0) == PlyType::Float32 || typeOf(0) == PlyType::Float64;
        normalizeScanColors(colors, isFraction || !std::ranges::all_of(colors, isWholeGrey) ? 1 : 255, hasAlpha());
    }

private:
    bool hasAlpha() const { return m_columns[3] != noColumn; }
    PlyType typeOf(size_t index) const { return m_records.element().properties[m_columns[index]].type; }

    /// No channel is negative, so one that seems to be was declared as signed by mistake.
    double channel(size_t index) const {
        const double number = m_records.value(m_columns[index]);
        if (number < 0 && typeOf(index) == PlyType::Int8)
            return number + 256;
        if (number < 0 && typeOf(index) == PlyType::Int16)
            return number + 65536;
        return number;
    }

    const PlyRecords& m_records;
    PlyRecords::Columns m_columns;
};

/// Takes what it knows from the records of one element. This base class takes nothing.
class PlyElementReader {
public:
    explicit PlyElementReader(const PlyElement& element) : m_records(element) {}
    virtual ~PlyElementReader() = default;
    PlyElementReader(const PlyElementReader&) = delete;
    PlyElementReader& operator=(const PlyElementReader&) = delete;

    virtual void take(std::span<const double> /*values*/) {}
    /// Called after the last record of the file.
    virtual void finish() {}

    QStringList unusedNames() const { return m_records.unusedNames(); }

protected:
    PlyRecords m_records;
};

class PlyVertexReader final : public PlyElementReader {
public:
    PlyVertexReader(const PlyElement& element, size_t expected, ScanMesh& mesh, const ScanSource& source)
        : PlyElementReader(element), m_mesh(mesh), m_position(m_records.findVector({{"x", "y", "z"}})),
          m_normal(m_records.findVector({{"nx", "ny", "nz"}, {"normal_x", "normal_y", "normal_z"}})),
          m_uv(m_records.findVector({{"s", "t"}, {"u", "v"}, {"texture_u", "texture_v"}, {"texture_s", "texture_t"}})),
          m_splatColor(m_records.findVector({{"f_dc_0", "f_dc_1", "f_dc_2"}})), m_color(m_records) {
        if (m_position[0] == noColumn)
            source.refuse(Text::tr("its vertices have no x, y and z"));
        if (m_splatColor[0] != noColumn)
            source.warn(Text::tr("Gaussian splats are shown as coloured points"));
        reserveLarge(mesh.positions, expected);
        reserveLarge(mesh.normals, m_normal[0] == noColumn ? 0 : expected);
        reserveLarge(mesh.uvs, m_uv[0] == noColumn ? 0 : expected);
        reserveLarge(mesh.colors, m_color.exists() ? expected : 0);
    }

    void take(std::span<const double> values) override {
        // A splat's colour is given by spherical harmonics. This is the constant one, 1 / (2 √π).
        constexpr double firstHarmonic = 0.28209479177387814;
        m_records.forEachIn(values, [this] {
            m_mesh.positions.push_back(m_records.vector(m_position));
            if (m_normal[0] != noColumn)
                m_mesh.normals.emplace_back(m_records.vector(m_normal));
            if (m_uv[0] != noColumn)
                m_mesh.uvs.emplace_back(m_records.value(m_uv[0]), m_records.value(m_uv[1]));
            if (m_color.exists())
                m_mesh.colors.push_back(m_color.value());
            else if (m_splatColor[0] != noColumn)
                m_mesh.colors.emplace_back(glm::clamp(0.5 + firstHarmonic * m_records.vector(m_splatColor), 0.0, 1.0),
                                           1);
        });
    }

    void finish() override {
        if (m_color.exists())
            m_color.normalize(m_mesh.colors);
        else
            normalizeScanColors(m_mesh.colors, 1, false);
    }

private:
    ScanMesh& m_mesh;
    PlyRecords::Columns m_position, m_normal, m_uv, m_splatColor;
    PlyColor m_color;
};

class PlyFaceReader final : public PlyElementReader {
public:
    PlyFaceReader(const PlyElement& element, size_t expected, ScanMesh& mesh, const ScanSource& source)
        : PlyElementReader(element), m_mesh(mesh), m_isStrip(element.name == "tristrips"),
          m_corners(m_records.findList({"vertex_indices", "vertex_index"})), m_uvs(m_records.findList({"texcoord"})),
          m_material(m_records.findValue({"texnumber", "material_index"})), m_color(m_records) {
        if (m_corners == noColumn)
            source.warn(Text::tr("its header promises more faces than could be read"));
        reserveLarge(mesh.corners, expected * 3);
    }

    void take(std::span<const double> values) override {
        if (m_corners == noColumn)
            return;
        m_records.forEachIn(values, [this] {
            const std::span<const double> corners = m_records.list(m_corners);
            if (m_isStrip)
                addStrips(corners);
            else
                addFace(corners);
            if (m_uvs != noColumn)
                addUvs(corners.size());
        });
    }

    void finish() override { m_color.normalize(m_mesh.faceColors); }

private:
    void addFace(std::span<const double> corners) {
        m_mesh.countFace(uint32_t(corners.size()));
        for (const double corner : corners)
            m_mesh.corners.push_back(scanIndexOf(corner));
        if (m_color.exists())
            m_mesh.faceColors.push_back(m_color.value());
        if (m_material != noColumn)
            m_mesh.faceMaterials.push_back(scanIndexOf(m_records.value(m_material)));
    }

    /// A negative index ends one strip and starts the next. Every other triangle of a strip runs the other way round.
    void addStrips(std::span<const double> indices) {
        size_t start = 0;
        for (size_t last = 0; last < indices.size(); ++last) {
            if (indices[last] < 0)
                start = last + 1;
            if (last < start + 2)
                continue;
            const bool isOdd = (last - start) % 2 == 1;
            const std::array corners{indices[last - (isOdd ? 1 : 2)], indices[last - (isOdd ? 2 : 1)], indices[last]};
            // A repeated index only joins two strips.
            if (corners[0] != corners[1] && corners[1] != corners[2] && corners[0] != corners[2])
                addFace(corners);
        }
    }

    /// A face that has too few, as an untextured one may, gets zeros.
    void addUvs(size_t cornerCount) {
        const std::span<const double> numbers = m_records.list(m_uvs);
        for (size_t corner = 0; !m_isStrip && corner < cornerCount && 2 * corner + 1 < numbers.size(); ++corner)
            m_mesh.cornerUvs.emplace_back(numbers[2 * corner], numbers[2 * corner + 1]);
        m_mesh.cornerUvs.resize(m_mesh.corners.size(), glm::vec2(0));
    }

    ScanMesh& m_mesh;
    bool m_isStrip;
    PlyRecords::Column m_corners, m_uvs, m_material;
    PlyColor m_color;
};

class PlyEdgeReader final : public PlyElementReader {
public:
    PlyEdgeReader(const PlyElement& element, ScanMesh& mesh)
        : PlyElementReader(element), m_mesh(mesh), m_ends(m_records.findVector({{"vertex1", "vertex2"}, {"v1", "v2"}})),
          m_chain(m_records.findList({"vertex_indices", "vertex_index"})) {}

    void take(std::span<const double> values) override {
        m_records.forEachIn(values, [this] {
            if (m_ends[0] != noColumn)
                addEdge(m_records.value(m_ends[0]), m_records.value(m_ends[1]));
            const std::span<const double> chain =
                m_chain == noColumn ? std::span<const double>() : m_records.list(m_chain);
            for (size_t end = 1; end < chain.size(); ++end)
                addEdge(chain[end - 1], chain[end]);
        });
    }

private:
    void addEdge(double from, double to) {
        m_mesh.edges.insert(m_mesh.edges.end(), {scanIndexOf(from), scanIndexOf(to)});
    }

    ScanMesh& m_mesh;
    PlyRecords::Columns m_ends;
    PlyRecords::Column m_chain;
};

class PlyMaterialReader final : public PlyElementReader {
public:
    PlyMaterialReader(const PlyElement& element, std::vector<ScanMaterial>& materials)
        : PlyElementReader(element), m_materials(materials), m_color(m_records) {}

    void take(std::span<const double> values) override {
        if (m_color.exists())
            m_records.forEachIn(values, [this] { m_colors.push_back(m_color.value()); });
    }

    void finish() override {
        m_color.normalize(m_colors);
        m_materials.resize(std::max(m_materials.size(), m_colors.size()));
        for (size_t index = 0; index < m_colors.size(); ++index)
            m_materials[index].diffuse = Vec3(m_colors[index]);
    }

private:
    std::vector<ScanMaterial>& m_materials;
    PlyColor m_color;
    std::vector<glm::vec4> m_colors;
};

/// Only the first element of vertices, and the first of faces or strips, is read. Each has its own optional properties.
std::vector<std::unique_ptr<PlyElementReader>> readersFor(const PlyHeader& header, ScanFile& file,
                                                          const ScanSource& source) {
    ScanMesh& mesh = file.meshes.front();
    std::vector<std::unique_ptr<PlyElementReader>> readers;
    bool hasVertices = false, hasFaces = false;
    for (const PlyElement& element : header.elements) {
        // The count may be a lie, so no more is reserved than the file could hold.
        const size_t expected =
            std::min(element.count, header.body.size() / std::max<size_t>(element.properties.size(), 4));
        const bool isFaces = element.name == "face" || element.name == "tristrips";
        if (element.name == "vertex" && !hasVertices)
            readers.push_back(std::make_unique<PlyVertexReader>(element, expected, mesh, source));
        else if (isFaces && !hasFaces)
            readers.push_back(std::make_unique<PlyFaceReader>(element, expected, mesh, source));
        else if (element.name == "edge")
            readers.push_back(std::make_unique<PlyEdgeReader>(element, mesh));
        else if (element.name == "material")
            readers.push_back(std::make_unique<PlyMaterialReader>(element, file.materials));
        else
            readers.push_back(std::make_unique<PlyElementReader>(element));
        hasVertices |= element.name == "vertex";
        hasFaces |= isFaces;
    }
    return readers;
}

/// Whether the colours are all one opaque grey, white or black, as programs fill a list that nobody has painted.
bool areUnpainted(const std::vector<glm::vec4>& colors) {
    if (colors.empty())
        return false;
    const glm::vec4 first = colors.front();
    return glm::vec3(first) == glm::vec3(first.r) && (first.a == 0 || first.a == 1) &&
           std::ranges::all_of(colors, [&](const glm::vec4& color) { return color == first; });
}

/// The colours of faces hide those of vertices, and either darken an image. Unpainted ones must do neither.
void chooseAmongPlyColors(ScanMesh& mesh, bool hasImage, const ScanSource& source) {
    if (!mesh.faceColors.empty() && !mesh.colors.empty() && !areUnpainted(mesh.colors)) {
        if (areUnpainted(mesh.faceColors))
            mesh.faceColors.clear();
        else
            source.warn(
                Text::tr("both its faces and its vertices have colours, and those of the vertices are left out"));
    }
    const std::vector<glm::vec4>& shown = mesh.faceColors.empty() ? mesh.colors : mesh.faceColors;
    if (!hasImage || (mesh.uvs.empty() && mesh.cornerUvs.empty()) || !areUnpainted(shown))
        return;
    if (shown.front().r < 1)
        source.warn(
            Text::tr("its colours are all one grey or black, which would darken its image, so they are left out"));
    mesh.colors.clear();
    mesh.faceColors.clear();
}

} // namespace

ScanFile readPly(ScanSource& source) {
    const PlyHeader header = readPlyHeader(source);
    ScanFile file;
    file.meshes.emplace_back();
    for (const QString& image : header.imageFiles)
        file.materials.push_back({image});

    const auto readers = readersFor(header, file, source);
    readPlyBody(source, header,
                [&](size_t element, std::span<const double> values) { readers[element]->take(values); });
    for (size_t index = 0; index < readers.size(); ++index) {
        readers[index]->finish();
        constexpr qsizetype maxNamed = 8;
        const QStringList unused = readers[index]->unusedNames();
        if (!unused.isEmpty())
            source.warn(Text::tr("these properties of each %1 are left out: %2")
                            .arg(obj::excerpt(header.elements[index].name),
                                 unused.mid(0, maxNamed).join(", ") + (unused.size() > maxNamed ? ", …" : "")));
    }
    chooseAmongPlyColors(file.meshes.front(), !header.imageFiles.isEmpty(), source);
    return file;
}

} // namespace diorama
