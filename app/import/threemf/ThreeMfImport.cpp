#include "app/import/threemf/ThreeMfImport.h"

#include "app/import/common/Placing.h"
#include "app/import/threemf/ThreeMfMesh.h"
#include "core/Error.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"

namespace diorama {

namespace {

/// A transform is twelve numbers: the three axes, and then the origin.
Mat4 threeMfMatrixOf(pugi::xml_node reference) {
    const std::vector<double> numbers = numbersIn(reference.attribute("transform").value());
    Mat4 matrix(1);
    if (numbers.size() == 12)
        for (int i = 0; i < 12; ++i)
            matrix[i / 3][i % 3] = numbers[i];
    return matrix;
}

double metresInUnitOf(pugi::xml_node model) {
    const std::map<std::string_view, double> units{{"micron", 1e-6}, {"millimeter", 1e-3}, {"centimeter", 1e-2},
                                                   {"inch", 0.0254}, {"foot", 0.3048},     {"meter", 1}};
    const auto found = units.find(model.attribute("unit").value());
    return found == units.end() ? units.at("millimeter") : found->second;
}

/// The name of the entry that holds the build, as the package's relationships give it.
QString mainPartOf(ZipPackage& package) {
    if (const std::optional<QByteArray> text = package.read("_rels/.rels")) {
        pugi::xml_document relationships;
        parseXml(relationships, viewOf(*text), "_rels/.rels");
        for (const pugi::xml_node link : relationships.document_element().children())
            if (std::string_view(link.attribute("Type").value()).ends_with("/3dmodel"))
                return decodeText(link.attribute("Target").value());
    }
    return "/3D/3dmodel.model";
}

class ThreeMfReader {
public:
    explicit ThreeMfReader(const ModelSource& source)
        : m_package(source.bytes), m_builder(source.path, source.warnings), m_progress(source.progress) {}

    Scene run() {
        Part& main = partNamed(mainPartOf(m_package));
        const pugi::xml_node model = main.xml.document_element();
        const NodeId root = m_builder.addNode(m_builder.baseName(), Mat4(Mat3(zUpToYUp) * metresInUnitOf(model)), {});
        const std::vector<pugi::xml_node> items = elementsNamed(model.child("build"), "item");
        for (size_t i = 0; i < items.size(); ++i) {
            m_progress.report(double(i + 1) / double(items.size() + 1));
            addObject(items[i], main, root, 0);
        }
        if (m_meshes.empty())
            throw Error(Text::tr("its build holds no meshes; a file that is already sliced may have only G-code"));
        return m_builder.finish();
    }

private:
    /// One XML entry of the package. Slicers give each object its own.
    struct Part {
        pugi::xml_document xml;
        std::optional<ThreeMfProperties> properties;
        std::map<unsigned, pugi::xml_node> objects; ///< By id.
    };

    Part& partNamed(const QString& name) {
        Part& part = m_parts[name];
        if (part.properties)
            return part;
        const std::optional<QByteArray> text = m_package.read(name);
        if (!text)
            throw Error(Text::tr("cannot find %1").arg(name));
        parseXml(part.xml, viewOf(*text), name);
        removeRootPrefix(part.xml);
        const pugi::xml_node model = part.xml.document_element();
        warnOfExtensions(model);
        part.properties.emplace(model.child("resources"), m_package, m_builder);
        for (const pugi::xml_node object : model.child("resources").children("object"))
            part.objects.emplace(object.attribute("id").as_uint(), object);
        return part;
    }

    void warnOfExtensions(pugi::xml_node model) {
        for (const std::string_view prefix : wordsIn(model.attribute("requiredextensions").value())) {
            const QString address = decodeText(model.attribute(("xmlns:" + std::string(prefix)).c_str()).value());
            if (!address.contains("/material/") && !address.contains("/production/"))
                m_builder.warn(Text::tr("what it holds in the 3MF extension %1 is left out").arg(address));
        }
    }

    /// Adds the object that an `<item>` or `<component>` in the part `from` refers to.
    void addObject(pugi::xml_node reference, Part& from, NodeId parent, int depth) {
        constexpr int maxDepth = 100;
        if (depth > maxDepth)
            throw Error(Text::tr("an object holds itself, or is nested more than %1 deep").arg(maxDepth));
        const pugi::xml_attribute path = reference.find_attribute(
            [](pugi::xml_attribute attribute) { return localNameOf(attribute.name()) == "path"; });
        Part& part = path ? partNamed(decodeText(path.value())) : from;
        const pugi::xml_node object = part.objects[reference.attribute("objectid").as_uint()];
        if (!object) {
            m_builder.warn(Text::tr("a part is damaged or missing, and is left out: %1")
                               .arg(decodeText(reference.attribute("objectid").value())));
            return;
        }

        const QString given = decodeText(object.attribute("name").value());
        const QString name = given.isEmpty() ? m_builder.scene.nodes[parent].name : given;
        const NodeId id = m_builder.addNode(name, threeMfMatrixOf(reference), parent);
        if (object.child("mesh").child("triangles").child("triangle")) {
            MeshInstance& instance = m_meshes[object];
            if (!instance.mesh)
                instance = addThreeMfMesh(object, name, *part.properties, m_builder);
            m_builder.scene.nodes[id].content = instance;
        }
        for (const pugi::xml_node component : object.child("components").children("component"))
            addObject(component, part, id, depth + 1);
    }

    ZipPackage m_package;
    ModelBuilder m_builder;
    Progress& m_progress;
    std::map<QString, Part> m_parts;
    std::map<pugi::xml_node, MeshInstance> m_meshes; ///< By their objects.
};

} // namespace

Scene importThreeMf(const ModelSource& source) {
    return ThreeMfReader(source).run();
}

} // namespace diorama
