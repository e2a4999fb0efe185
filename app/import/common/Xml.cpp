#include "app/import/common/Xml.h"

#include "core/Error.h"

#include <algorithm>
#include <charconv>

namespace diorama {

namespace {

template <class Take>
void forEachWord(std::string_view text, const Take& take) {
    const auto isBlank = [](char letter) { return uint8_t(letter) <= ' '; };
    auto start = std::ranges::find_if_not(text, isBlank);
    while (start != text.end()) {
        const auto end = std::find_if(start, text.end(), isBlank);
        take(std::string_view(start, end));
        start = std::find_if_not(end, text.end(), isBlank);
    }
}

} // namespace

void parseXml(pugi::xml_document& document, std::string_view text, const QString& part) {
    const pugi::xml_parse_result result =
        document.load_buffer(text.data(), text.size(), pugi::parse_default | pugi::parse_trim_pcdata);
    if (result)
        return;
    const auto line = std::ranges::count(text.substr(0, size_t(result.offset)), '\n') + 1;
    const QString cause = Text::tr("its XML is damaged or cut short at line %1").arg(line);
    throw part.isEmpty() ? Error(cause) : Error(part, cause);
}

std::string_view localNameOf(const char* name) {
    const std::string_view whole = name;
    return whole.substr(whole.find(':') + 1);
}

std::vector<pugi::xml_node> elementsNamed(pugi::xml_node top, std::string_view name) {
    std::vector<pugi::xml_node> found;
    top.find_node([&](pugi::xml_node node) {
        if (node.name() == name)
            found.push_back(node);
        return false;
    });
    return found;
}

pugi::xml_node firstElementNamed(pugi::xml_node top, std::string_view name) {
    return top.find_node([&](pugi::xml_node node) { return node.name() == name; });
}

void setAttribute(pugi::xml_node element, const char* name, const std::string& value) {
    pugi::xml_attribute attribute = element.attribute(name);
    if (!attribute)
        attribute = element.append_attribute(name);
    attribute.set_value(value.c_str());
}

std::vector<std::string_view> wordsIn(std::string_view text) {
    std::vector<std::string_view> words;
    forEachWord(text, [&](std::string_view word) { words.push_back(word); });
    return words;
}

size_t wordCountOf(std::string_view text) {
    size_t count = 0;
    forEachWord(text, [&](std::string_view) { ++count; });
    return count;
}

double numberIn(std::string_view text, double fallback) {
    text.remove_prefix(std::min(text.find_first_not_of(" +"), text.size()));
    // A failure leaves the number as it is.
    double number = fallback;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
}

std::vector<double> numbersIn(std::string_view text) {
    std::vector<double> numbers;
    forEachWord(text, [&](std::string_view word) { numbers.push_back(numberIn(word, 0)); });
    return numbers;
}

} // namespace diorama
