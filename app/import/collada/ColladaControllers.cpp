#include "app/import/collada/ColladaControllers.h"

#include <glm/gtc/type_ptr.hpp>

namespace diorama {

namespace {

/// The matrix of that index in a list of matrices, each of which is written by rows.
Mat4 colladaMatrixAt(std::string_view text, size_t index) {
    constexpr size_t size = 16;
    const std::vector<double> numbers = numbersIn(text);
    return numbers.size() >= (index + 1) * size ? glm::transpose(glm::make_mat4(&numbers[index * size])) : Mat4(1);
}

/// A joint is named by its sid below one of the instance's skeletons, or else by its id.
pugi::xml_node findJoint(const ColladaDocument& document, pugi::xml_node instance, std::string_view name) {
    const auto matches = [&](pugi::xml_node node) {
        return node.name() == std::string_view("node") && node.attribute("sid").value() == name;
    };
    for (const pugi::xml_node skeleton : instance.children("skeleton")) {
        const pugi::xml_node top = document.find("node", skeleton.child_value());
        if (const pugi::xml_node joint = matches(top) ? top : top.find_node(matches))
            return joint;
    }
    return document.find("node", name);
}

size_t xmlDepthOf(pugi::xml_node node) {
    size_t depth = 0;
    for (; node; node = node.parent())
        ++depth;
    return depth;
}

SkinPlacement placementOfSkin(const ColladaDocument& document, pugi::xml_node instance, pugi::xml_node skin) {
    const auto listOf = [&](const char* semantic) {
        const pugi::xml_node input = skin.child("joints").find_child_by_attribute("input", "semantic", semantic);
        const pugi::xml_node source = document.find("source", input.attribute("source").value());
        const auto isArray = [](pugi::xml_node child) { return std::string_view(child.name()).ends_with("_array"); };
        return source.find_child(isArray).child_value();
    };
    const std::vector<std::string_view> names = wordsIn(listOf("JOINT"));
    pugi::xml_node topmost;
    size_t topmostIndex = 0;
    for (size_t index = 0; index < names.size(); ++index) {
        const pugi::xml_node joint = findJoint(document, instance, names[index]);
        if (joint && (!topmost || xmlDepthOf(joint) < xmlDepthOf(topmost))) {
            topmost = joint;
            topmostIndex = index;
        }
    }
    const Mat4 bindShape = colladaMatrixAt(skin.child_value("bind_shape_matrix"), 0);
    if (!topmost)
        return {{}, bindShape};
    return {topmost.attribute("id").value(), colladaMatrixAt(listOf("INV_BIND_MATRIX"), topmostIndex) * bindShape};
}

/// Returns a node that holds no other mesh than this instance's. If its own node does, it is moved to a new child.
pugi::xml_node nodeOfItsOwn(ColladaDocument& document, pugi::xml_node instance) {
    pugi::xml_node node = instance.parent();
    if (!node.child("instance_geometry") && !instance.next_sibling("instance_controller"))
        return node;
    pugi::xml_node child = node.append_child("node");
    document.giveNewId(child);
    setAttribute(child, "name", node.attribute("name").value());
    child.append_move(instance);
    return child;
}

} // namespace

std::map<std::string, SkinPlacement> removeColladaControllers(ColladaDocument& document, ModelBuilder& builder) {
    std::map<std::string, SkinPlacement> placements;
    for (pugi::xml_node instance : elementsNamed(document.root(), "instance_controller")) {
        // A skin may be laid over a morph. The limit ends a chain that leads back to itself.
        constexpr int longestChain = 8;
        std::string url = instance.attribute("url").value();
        pugi::xml_node controller = document.find("controller", url);
        for (int step = 0; controller && step < longestChain; ++step) {
            const pugi::xml_node skin = controller.child("skin");
            if (skin) {
                const SkinPlacement placement = placementOfSkin(document, instance, skin);
                placements.emplace(nodeOfItsOwn(document, instance).attribute("id").value(), placement);
            }
            url = (skin ? skin : controller.child("morph")).attribute("source").value();
            controller = document.find("geometry", url) ? pugi::xml_node() : document.find("controller", url);
        }
        instance.set_name("instance_geometry");
        setAttribute(instance, "url", url.starts_with('#') ? url : '#' + url);
    }

    if (firstElementNamed(document.root(), "controller"))
        builder.warn(Text::tr("skins and morph targets are left out, so meshes are in their rest pose"));
    if (firstElementNamed(document.root(), "channel"))
        builder.warn(Text::tr("animations are left out"));
    // Assimp passes over an element that it does not know. Deleting these would leave the document's index dangling.
    for (pugi::xml_node library : document.root().children())
        for (const std::string_view name : {"library_controllers", "library_animations", "library_animation_clips"})
            if (library.name() == name)
                library.set_name("unused");
    return placements;
}

} // namespace diorama
