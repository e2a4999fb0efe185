#include "core/io/obj/Statements.h"

#include "core/io/text/Encoding.h"

#include <fast_float/fast_float.h>

#include <algorithm>

namespace diorama::obj {
namespace {

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && Words::isBlank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && Words::isBlank(text.back()))
        text.remove_suffix(1);
    return text;
}

std::optional<double> parsePlainNumber(std::string_view word) {
    double value = 0;
    const auto [end, error] = fast_float::from_chars(word.data(), word.data() + word.size(), value);
    // A number that is out of range is accepted, as infinity or zero.
    if (error == std::errc::invalid_argument || end != word.data() + word.size())
        return {};
    return value;
}

/// Whether a line ends in a backslash that joins it to the next. A comment or a Windows path may end in one too, so it
/// does not count in a line with a #, after a drive's colon, or in a word that has another backslash.
bool continuesOnNextLine(std::string_view line) {
    if (!line.ends_with('\\') || line.ends_with(":\\") || line.find('#') != std::string_view::npos)
        return false;
    const size_t lastBlank = line.find_last_of(" \t");
    const std::string_view lastWord = lastBlank == std::string_view::npos ? line : line.substr(lastBlank + 1);
    return std::ranges::count(lastWord, '\\') == 1;
}

} // namespace

std::string_view Words::rest() const {
    return trimmed(m_text);
}

QString Words::name() const {
    std::string_view text = rest();
    for (size_t i = 1; i + 1 < text.size(); ++i)
        if (text[i] == '#' && isBlank(text[i - 1]) && isBlank(text[i + 1]))
            text = trimmed(text.substr(0, i));
    return withoutQuotes(decodeText(text));
}

QStringList Words::fileNames() const {
    QStringList names;
    constexpr qsizetype maxCandidates = 8;
    std::string_view text = rest();
    while (!text.empty() && names.size() < maxCandidates) {
        names.append(withoutQuotes(decodeText(text)));
        const size_t hash = text.rfind('#');
        text = hash == std::string_view::npos ? std::string_view() : trimmed(text.substr(0, hash));
    }
    return names;
}

std::string_view Statements::nextLine() {
    const size_t start = m_cursor;
    while (m_cursor < m_text.size() && m_text[m_cursor] != '\n' && m_text[m_cursor] != '\r')
        ++m_cursor;
    const std::string_view line = m_text.substr(start, m_cursor - start);
    m_cursor += m_text.substr(m_cursor).starts_with("\r\n") ? 2 : 1;
    ++m_linesRead;
    return trimmed(line);
}

std::optional<std::string_view> Statements::next() {
    if (m_cursor >= m_text.size())
        return {};
    m_line = m_linesRead + 1;
    std::string_view line = nextLine();
    if (!continuesOnNextLine(line))
        return line;
    m_joined.clear();
    while (continuesOnNextLine(line)) {
        m_joined.append(line.substr(0, line.size() - 1)).append(" ");
        line = m_cursor < m_text.size() ? nextLine() : std::string_view();
    }
    return m_joined.append(line);
}

std::optional<double> parseNumber(std::string_view word) {
    if (const auto value = parsePlainNumber(word))
        return value;
    std::string text = lowerCase(word.starts_with('+') ? word.substr(1) : word);
    if (text.starts_with("nan") || text.starts_with("-nan") || text.find(".#") != std::string::npos)
        return std::numeric_limits<double>::quiet_NaN();
    if (text.ends_with(',') || text.ends_with('f'))
        text.pop_back();
    std::ranges::replace(text, ',', '.');
    std::ranges::replace(text, 'd', 'e');
    return parsePlainNumber(text);
}

std::string lowerCase(std::string_view word) {
    std::string result(word);
    for (char& letter : result)
        if (letter >= 'A' && letter <= 'Z')
            letter = char(letter - 'A' + 'a');
    return result;
}

QString excerpt(std::string_view word) {
    constexpr size_t maxBytes = 40;
    QString text = decodeText(word.substr(0, maxBytes));
    for (QChar& character : text)
        if (!character.isPrint())
            character = '?';
    return text;
}

QString withoutQuotes(const QString& text) {
    const bool isQuoted = text.size() >= 2 && (text.front() == '"' || text.front() == '\'') &&
                          text.indexOf(text.front(), 1) == text.size() - 1;
    return isQuoted ? text.mid(1, text.size() - 2) : text;
}

} // namespace diorama::obj
