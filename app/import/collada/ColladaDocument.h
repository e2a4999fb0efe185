#pragma once

#include "app/import/common/Xml.h"

#include <QByteArray>

#include <map>

namespace diorama {

/// The XML of a Collada file. It is mended here before Assimp reads it, and supplies what Assimp misreads.
class ColladaDocument {
public:
    /// Gives every node an id of its own, which is what Assimp will call it. Throws Error.
    explicit ColladaDocument(std::string_view text);

    pugi::xml_node root() const { return m_xml.document_element(); }

    /// The element of a name, such as "geometry", that has an id, or a null node. The id may be a URL such as "#a".
    /// Files often give one id to things of different kinds.
    pugi::xml_node find(std::string_view name, std::string_view id) const;

    /// Gives an element an id that no other has, and returns that.
    std::string giveNewId(pugi::xml_node element);

    /// The text as it now stands.
    QByteArray text() const;

private:
    pugi::xml_document m_xml;
    std::map<std::pair<std::string, std::string>, pugi::xml_node> m_elements; ///< By name and id.
    size_t m_newIds = 0;
};

} // namespace diorama
