#include "app/import/collada/ColladaMaterials.h"

#include "app/import/collada/ColladaGeometry.h"
#include "core/io/text/Encoding.h"

#include <QRegularExpression>
#include <QVersionNumber>

#include <assimp/material.h>
#include <set>

namespace diorama {

namespace {

/// Adds a material that is read as our plain one, and returns its URL.
std::string addPlainColladaMaterial(ColladaDocument& document) {
    const pugi::xml_node effect = document.root().prepend_child("library_effects").append_child("effect");
    pugi::xml_node material = document.root().prepend_child("library_materials").append_child("material");
    setAttribute(material, "name", AI_DEFAULT_MATERIAL_NAME);
    setAttribute(material.append_child("instance_effect"), "url", '#' + document.giveNewId(effect));
    return '#' + document.giveNewId(material);
}

pugi::xml_node childOrNew(pugi::xml_node parent, const char* name) {
    return parent.child(name) ? parent.child(name) : parent.append_child(name);
}

/// Assimp numbers a mesh's sets of UVs from 0 without gaps, but takes a binding's number as the file has it.
void renumberUvSets(pugi::xml_node binding, pugi::xml_node primitive) {
    std::set<unsigned> sets;
    for (const pugi::xml_node input : primitive.children("input"))
        if (input.attribute("semantic").value() == std::string_view("TEXCOORD"))
            sets.insert(input.attribute("set").as_uint());
    for (const pugi::xml_node input : binding.children("bind_vertex_input")) {
        const auto found = sets.find(input.attribute("input_set").as_uint());
        setAttribute(input, "input_set", std::to_string(found == sets.end() ? 0 : std::distance(sets.begin(), found)));
    }
}

/// Binds a material that exists to each primitive, or Assimp would take whichever comes first in the file.
/// Returns the materials' URLs as one text.
std::string bindAllPrimitives(const ColladaDocument& document, pugi::xml_node instance, pugi::xml_node geometry,
                              const std::string& plainUrl) {
    pugi::xml_node bindings = childOrNew(childOrNew(instance, "bind_material"), "technique_common");
    const std::string firstTarget = bindings.child("instance_material").attribute("target").value();
    std::set<std::string> symbols;
    std::string targets;
    for (const pugi::xml_node primitive : colladaPrimitivesOf(geometry)) {
        const std::string symbol = primitive.attribute("material").value();
        if (!symbols.insert(symbol).second)
            continue;
        pugi::xml_node binding = bindings.find_child_by_attribute("instance_material", "symbol", symbol.c_str());
        if (!binding) {
            binding = bindings.append_child("instance_material");
            setAttribute(binding, "symbol", symbol);
            setAttribute(binding, "target", document.find("material", symbol) ? '#' + symbol : firstTarget);
        }
        const pugi::xml_node material = document.find("material", binding.attribute("target").value());
        if (!document.find("effect", material.child("instance_effect").attribute("url").value()))
            setAttribute(binding, "target", plainUrl);
        renumberUvSets(binding, primitive);
        targets += binding.attribute("target").value();
    }
    return targets;
}

void prefixAttribute(std::span<const pugi::xml_node> elements, const char* name, const std::string& prefix) {
    for (const pugi::xml_node element : elements)
        setAttribute(element, name, prefix + element.attribute(name).value());
}

} // namespace

std::map<QString, QByteArray> mendColladaImages(ColladaDocument& document) {
    setAttribute(document.root(), "version", "1.4.1");
    std::map<QString, QByteArray> embedded;
    for (pugi::xml_node image : elementsNamed(document.root(), "image")) {
        pugi::xml_node origin = childOrNew(image, "init_from");
        std::string path = origin.child("ref") ? origin.child_value("ref") : origin.child_value();
        if (const pugi::xml_node hex = origin.child("hex") ? origin.child("hex") : image.child("data")) {
            // Assimp would decode or shorten a name that looks like a URL.
            const QString name = decodeText(image.attribute("id").value()).remove(QRegularExpression("[^\\w.-]"));
            path = (name.isEmpty() || embedded.contains(name) ? name + QString::number(embedded.size()) : name)
                       .toStdString();
            embedded[QString::fromStdString(path)] = QByteArray::fromHex(hex.child_value());
        }
        // Assimp decodes whatever follows a percent sign, even where that is just a part of the name.
        static const QRegularExpression barePercent("%(?![0-9A-Fa-f]{2})");
        path = QString::fromLatin1(path.c_str()).replace(barePercent, "%25").toLatin1().toStdString();
        origin.remove_children();
        origin.text().set(path.c_str());
    }
    for (pugi::xml_node sampler : elementsNamed(document.root(), "sampler2D")) {
        const pugi::xml_node image = document.find("image", sampler.child("instance_image").attribute("url").value());
        if (!image)
            continue;
        // The copy has an id that no parameter shares, which would lead Assimp round in a circle.
        const std::string id = document.giveNewId(image.parent().append_copy(image));
        childOrNew(sampler, "source").text().set(id.c_str());
    }
    return embedded;
}

void mendColladaTransparency(ColladaDocument& document) {
    static const QRegularExpression oldName(R"(^Google SketchUp (\d[\d.]*))");
    const QString tool = decodeText(firstElementNamed(document.root().child("asset"), "authoring_tool").child_value());
    const QRegularExpressionMatch match = oldName.match(tool);
    if (!match.hasMatch() || QVersionNumber::fromString(match.captured(1)) >= QVersionNumber(7, 1))
        return;
    for (const pugi::xml_node transparency : elementsNamed(document.root(), "transparency")) {
        const double opacity = 1 - numberIn(transparency.child_value("float"), 0);
        transparency.child("float").text().set(QByteArray::number(opacity).constData());
    }
}

void mendColladaBindings(ColladaDocument& document) {
    const std::string plainUrl = addPlainColladaMaterial(document);
    // For each geometry, the id under which it is used with each list of materials.
    std::map<pugi::xml_node, std::map<std::string, std::string>> uses;
    for (const pugi::xml_node instance : elementsNamed(document.root(), "instance_geometry")) {
        const pugi::xml_node geometry = document.find("geometry", instance.attribute("url").value());
        if (!geometry)
            continue;
        std::map<std::string, std::string>& ids = uses[geometry];
        const auto [use, isNew] = ids.try_emplace(bindAllPrimitives(document, instance, geometry, plainUrl),
                                                  geometry.attribute("id").value());
        // Assimp takes the wrong faces if a second use changes only some of the materials, so that use gets a copy.
        if (isNew && ids.size() > 1 && colladaPrimitivesOf(geometry).size() > 1)
            use->second = document.giveNewId(geometry.parent().append_copy(geometry));
        setAttribute(instance, "url", '#' + use->second);
    }
    // Assimp ignores the binding of a symbol that is also the id of some material.
    for (const pugi::xml_node geometry : elementsNamed(document.root(), "geometry"))
        prefixAttribute(colladaPrimitivesOf(geometry), "material", "symbol ");
    prefixAttribute(elementsNamed(document.root(), "instance_material"), "symbol", "symbol ");
    // Where no set of UVs is bound, Assimp takes the first number in its name as a guess.
    prefixAttribute(elementsNamed(document.root(), "texture"), "texcoord", "0 ");
    prefixAttribute(elementsNamed(document.root(), "bind_vertex_input"), "semantic", "0 ");
}

} // namespace diorama
