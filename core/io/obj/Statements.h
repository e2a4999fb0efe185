#pragma once

#include "core/Warnings.h"

#include <optional>
#include <string>
#include <string_view>

/// The lexical layer that OBJ and MTL share.
namespace diorama::obj {

/// The blank-separated words of one statement.
class Words {
public:
    explicit Words(std::string_view text) : m_text(text) {}

    /// The next word, or nothing at the end or at a comment.
    std::string_view next() {
        skipBlanks();
        size_t length = 0;
        while (length < m_text.size() && !isBlank(m_text[length]) && !startsComment(length))
            ++length;
        const std::string_view word = m_text.substr(0, length);
        m_text.remove_prefix(length);
        return word;
    }
    std::string_view peek() const { return Words(*this).next(); }

    /// All that is left, trimmed, with any comment.
    std::string_view rest() const;
    /// All that is left as a name. A # is part of a name unless it stands alone as a word.
    QString name() const;
    /// What rest() could mean as a file name, longest first: a # may start a comment or belong to the name.
    QStringList fileNames() const;

    static bool isBlank(char c) { return uint8_t(c) <= ' '; }

private:
    /// Old Windows programs print numbers that are not finite as 1.#INF, -1.#IND or 1.#QNAN.
    bool startsComment(size_t index) const {
        if (m_text[index] != '#')
            return false;
        const bool mayBeNumber = index > 0 && m_text[index - 1] == '.' && index + 1 < m_text.size();
        return !(mayBeNumber && std::string_view("IQS").find(m_text[index + 1]) != std::string_view::npos);
    }
    void skipBlanks() {
        while (!m_text.empty() && isBlank(m_text.front()))
            m_text.remove_prefix(1);
    }

    std::string_view m_text;
};

/// Splits text into statements at any kind of line end, joining lines that end in a backslash.
class Statements {
public:
    Statements(std::string_view text, QString fileName, Warnings& warnings)
        : m_text(text), m_fileName(std::move(fileName)), m_warnings(warnings) {}

    /// The next statement, valid until the following call.
    std::optional<std::string_view> next();
    /// Goes on with the next part of the same file.
    void continueWith(std::string_view text) {
        m_text = text;
        m_cursor = 0;
    }
    /// Counts lines that were read some other way.
    void skipLines(size_t count) { m_line = m_linesRead += count; }
    size_t line() const { return m_line; }

    /// Such as "crate.obj:12", for the statement read last.
    QString place() const { return m_fileName + ':' + QString::number(m_line); }
    void warn(const QString& cause) const { m_warnings.add(place(), cause); }

private:
    std::string_view nextLine();

    std::string_view m_text;
    QString m_fileName;
    Warnings& m_warnings;
    size_t m_cursor = 0, m_line = 0, m_linesRead = 0;
    std::string m_joined;
};

/// Any spelling of a number, with a decimal point or comma. Spellings of infinity and not-a-number give those.
std::optional<double> parseNumber(std::string_view word);

std::string lowerCase(std::string_view word);
/// A short, printable form of a word, for a message.
QString excerpt(std::string_view word);
QString withoutQuotes(const QString& text);

} // namespace diorama::obj
