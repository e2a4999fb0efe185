#pragma once

#include <QString>

#include <pugixml.hpp>
#include <string_view>
#include <vector>

namespace diorama {

/// Parses a text into `document`, without the white space around its values. Throws Error, naming the line.
/// `part` names the text in that message, if it is one of several in a file. Any encoding that it declares is heeded.
void parseXml(pugi::xml_document& document, std::string_view text, const QString& part = {});

/// The name of an element or attribute, without the prefix of its namespace.
std::string_view localNameOf(const char* name);

/// If the root element's name has a prefix, takes that off all the elements, as if its namespace were the default.
void removeRootPrefix(pugi::xml_document& document);

/// All the elements of a name below `top`, in the order of the text.
std::vector<pugi::xml_node> elementsNamed(pugi::xml_node top, std::string_view name);
/// The first of those, or a null node.
pugi::xml_node firstElementNamed(pugi::xml_node top, std::string_view name);

/// Sets an attribute, which is added if the element lacks it.
void setAttribute(pugi::xml_node element, const char* name, const std::string& value);

/// The words of a text that white space separates, and their number.
std::vector<std::string_view> wordsIn(std::string_view text);
size_t wordCountOf(std::string_view text);

/// The number that a text holds, with a decimal point or comma, or `fallback` if it holds none.
double numberIn(std::string_view text, double fallback);
/// The same for each word of a text, where a word that is no number gives zero.
std::vector<double> numbersIn(std::string_view text);

} // namespace diorama
