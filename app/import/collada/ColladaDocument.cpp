#include "app/import/collada/ColladaDocument.h"

#include "core/Error.h"

namespace diorama {

namespace {

/// A comment cuts the text of an element into pieces, and Assimp would read only the first.
void joinTextPieces(pugi::xml_node root) {
    const auto isText = [](pugi::xml_node node) {
        return node.type() == pugi::node_pcdata || node.type() == pugi::node_cdata;
    };
    std::vector<pugi::xml_node> firstPieces;
    root.find_node([&](pugi::xml_node node) {
        if (isText(node) && isText(node.next_sibling()) && !isText(node.previous_sibling()))
            firstPieces.push_back(node);
        return false;
    });
    for (pugi::xml_node first : firstPieces) {
        std::string joined = first.value();
        while (isText(first.next_sibling())) {
            joined.append(" ").append(first.next_sibling().value());
            first.parent().remove_child(first.next_sibling());
        }
        first.set_value(joined.c_str());
    }
}

} // namespace

ColladaDocument::ColladaDocument(std::string_view text) {
    parseXml(m_xml, text);
    removeRootPrefix(m_xml);
    joinTextPieces(root());
    if (root().name() != std::string_view("COLLADA"))
        throw Error(Text::tr("it cannot be read: %1").arg(Text::tr("it is not a Collada file")));
    root().find_node([&](pugi::xml_node element) {
        if (const pugi::xml_attribute id = element.attribute("id"))
            m_elements.emplace(std::pair(element.name(), id.value()), element);
        return false;
    });
    for (const pugi::xml_node node : elementsNamed(root(), "node")) {
        const std::string id = node.attribute("id").value();
        if (!*node.attribute("name").value())
            setAttribute(node, "name", id.empty() ? node.attribute("sid").value() : id);
        if (id.empty() || find("node", id) != node)
            giveNewId(node);
    }
}

pugi::xml_node ColladaDocument::find(std::string_view name, std::string_view id) const {
    if (id.starts_with('#'))
        id.remove_prefix(1);
    const auto found = m_elements.find({std::string(name), std::string(id)});
    return found == m_elements.end() ? pugi::xml_node() : found->second;
}

std::string ColladaDocument::giveNewId(pugi::xml_node element) {
    std::string id = "diorama-" + std::to_string(++m_newIds);
    while (find(element.name(), id))
        id += '_';
    setAttribute(element, "id", id);
    m_elements.emplace(std::pair(element.name(), id), element);
    return id;
}

QByteArray ColladaDocument::text() const {
    struct Writer final : pugi::xml_writer {
        QByteArray bytes;
        void write(const void* data, size_t size) override {
            bytes.append(static_cast<const char*>(data), qsizetype(size));
        }
    } writer;
    m_xml.save(writer, "", pugi::format_raw, pugi::encoding_utf8);
    return writer.bytes;
}

} // namespace diorama
