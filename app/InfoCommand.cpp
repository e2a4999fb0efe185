#include "app/InfoCommand.h"

#include "app/Console.h"
#include "core/io/SceneFile.h"
#include "core/io/text/JsonText.h"
#include "core/query/Statistics.h"

namespace diorama {
namespace {

QStringList attributesOf(const Statistics& statistics) {
    QStringList attributes;
    if (statistics.hasUvs)
        attributes.append("uv");
    if (statistics.hasColors)
        attributes.append("color");
    return attributes;
}

Box boundsOrOrigin(const Statistics& statistics) {
    return statistics.bounds.isEmpty() ? Box{Vec3(0), Vec3(0)} : statistics.bounds;
}

/// The size of the image in each slot that has one.
std::vector<std::pair<QString, QSize>> imagesOf(const Scene& scene, const Material& material) {
    std::vector<std::pair<QString, QSize>> images;
    for (size_t slot = 0; slot < material.maps.size(); ++slot)
        if (const Texture* texture = scene.textures.find(material.maps[slot]); texture && texture->image)
            images.emplace_back(mapSlotKeys[slot], texture->image->pixels.size());
    return images;
}

QByteArray materialAsJson(const Scene& scene, const Material& material) {
    json::Object object;
    object.set("name", json::string(material.name))
        .set("diffuse", json::vector(material.diffuse))
        .set("opacity", json::number(material.opacity))
        .set("shininess", json::number(material.shininess));
    json::Object& textures = object.child("textures");
    for (const auto& [slot, size] : imagesOf(scene, material))
        textures.child(slot).set("width", json::number(size.width())).set("height", json::number(size.height()));
    return object.text();
}

void printAsJson(const LoadedFile& loaded, const Statistics& statistics) {
    QStringList names;
    loaded.scene.walk([&](NodeId, const Node& node) { names.append(node.name); });
    QByteArrayList materials;
    for (const MaterialId id : statistics.materials)
        materials.append(materialAsJson(loaded.scene, loaded.scene.materials[id]));

    json::Object report;
    report.set("nodes", json::number(double(loaded.scene.nodes.size())))
        .set("triangles", json::number(double(statistics.triangles)))
        .set("lines", json::number(double(statistics.lines)))
        .set("points", json::number(double(statistics.points)))
        .set("area", json::number(statistics.area));
    const Box bounds = boundsOrOrigin(statistics);
    report.child("bounds").set("min", json::vector(bounds.min)).set("max", json::vector(bounds.max));
    report.set("names", json::strings(names))
        .set("attributes", json::strings(attributesOf(statistics)))
        .set("materials", json::array(materials))
        .set("warnings", json::strings(loaded.warnings));
    std::fputs(report.documentText().constData(), stdout);
}

void printAsText(const LoadedFile& loaded, const Statistics& statistics) {
    const auto row = [](const QString& label, const QString& value) {
        printLine(stdout, label.leftJustified(12) + value);
    };
    const auto triple = [](const Vec3& v) {
        // Adding zero turns -0 into 0.
        const auto shown = [](double x) { return QString::number(std::round(x * 1e6) / 1e6 + 0.0, 'g', 13); };
        return QString("(%1, %2, %3)").arg(shown(v.x), shown(v.y), shown(v.z));
    };
    const Box bounds = boundsOrOrigin(statistics);
    row(Text::tr("Nodes"), QString::number(loaded.scene.nodes.size()));
    row(Text::tr("Triangles"), QString::number(statistics.triangles));
    row(Text::tr("Lines"), QString::number(statistics.lines));
    row(Text::tr("Points"), QString::number(statistics.points));
    row(Text::tr("Area"), QString::number(statistics.area, 'g', 7));
    row(Text::tr("Bounds"), Text::tr("%1 to %2").arg(triple(bounds.min), triple(bounds.max)));
    if (!attributesOf(statistics).isEmpty())
        row(Text::tr("Attributes"), attributesOf(statistics).join(", "));
    for (const MaterialId id : statistics.materials) {
        const Material& material = loaded.scene.materials[id];
        QString text = material.name;
        for (const auto& [slot, size] : imagesOf(loaded.scene, material))
            text += QString(", %1 %2x%3").arg(slot).arg(size.width()).arg(size.height());
        row(Text::tr("Material"), text);
    }
    printWarnings(loaded.warnings);
}

} // namespace

void runInfo(const Arguments& parsed) {
    const LoadedFile loaded = loadFile(parsed.files({"FILE"}).front());
    const Statistics statistics = measure(loaded.scene);
    if (parsed.has("json"))
        printAsJson(loaded, statistics);
    else
        printAsText(loaded, statistics);
}

} // namespace diorama
