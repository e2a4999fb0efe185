#include "app/import/common/Xml.h"

#include "core/Error.h"
#include "core/io/obj/Statements.h"
#include "core/platform/CodePages.h"
#include "core/platform/Files.h"

#include <QRegularExpression>

#include <algorithm>
#include <charconv>
#include <map>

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

/// The text in UTF-8, if it is not that already and declares a code page in which it is valid.
std::optional<QByteArray> fromDeclaredCodePage(std::string_view text) {
    static const QRegularExpression declaration(R"(^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+))");
    constexpr size_t longestDeclaration = 200;
    const QByteArray declared = declaration.match(QString::fromLatin1(copyOf(text.substr(0, longestDeclaration))))
                                    .captured(1)
                                    .toUpper()
                                    .toLatin1();
    if (declared.isEmpty() || declared.startsWith("UTF") || QByteArrayView(text).isValidUtf8())
        return {};
    // Programs on Windows mean its own code pages by these names. True Shift-JIS even lacks the backslash.
    static const std::map<QByteArray, QByteArray> meant{{"SHIFT_JIS", "CP932"}, {"SHIFT-JIS", "CP932"},
                                                        {"SJIS", "CP932"},      {"GB2312", "GBK"},
                                                        {"EUC-KR", "CP949"},    {"KS_C_5601-1987", "CP949"}};
    const QByteArray codePage = meant.contains(declared) ? meant.at(declared) : declared;
    if (const std::optional<QString> decoded = decodeCodePage(copyOf(text), codePage.constData()))
        return decoded->toUtf8();
    return {};
}

} // namespace

void parseXml(pugi::xml_document& document, std::string_view text, const QString& part) {
    const std::optional<QByteArray> converted = fromDeclaredCodePage(text);
    if (converted)
        text = viewOf(*converted);
    const pugi::xml_parse_result result =
        document.load_buffer(text.data(), text.size(), pugi::parse_default | pugi::parse_trim_pcdata,
                             converted ? pugi::encoding_utf8 : pugi::encoding_auto);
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

void removeRootPrefix(pugi::xml_document& document) {
    const pugi::xml_node root = document.document_element();
    const std::string_view name = root.name();
    const std::string prefix(name.substr(0, name.size() - localNameOf(root.name()).size()));
    if (prefix.empty())
        return;
    document.find_node([&](pugi::xml_node element) {
        if (std::string_view(element.name()).starts_with(prefix))
            element.set_name(std::string(localNameOf(element.name())).c_str());
        return false;
    });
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
    if (std::from_chars(text.data(), text.data() + text.size(), number).ptr == text.data() + text.size())
        return number;
    // It may have a decimal comma.
    return obj::parseNumber(text).value_or(number);
}

std::vector<double> numbersIn(std::string_view text) {
    std::vector<double> numbers;
    forEachWord(text, [&](std::string_view word) { numbers.push_back(numberIn(word, 0)); });
    return numbers;
}

} // namespace diorama
