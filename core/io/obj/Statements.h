#pragma once

#include "core/Warnings.h"

#include <optional>
#include <string>
#include <string_view>

/// Splitting text into statements, words and numbers, which is the same for OBJ and MTL files.
namespace diorama::obj {

/// The blank-separated words of one statement.
class Words {
public:
    explicit Words(std::string_view text) : m_text(text) {}

    /// Takes the next word. It is empty at the end of the statement or at a comment.
    std::string_view next() {
        skipBlanks();
        size_t length = 0;
        while (length < m_text.size() && !isBlank(m_text[length]) && !startsComment(length))
            ++length;
        const std::string_view word = m_text.substr(0, length);
        m_text.remove_prefix(length);
        return word;
    }
    /// Returns the next word without taking it.
    std::string_view peek() const { return Words(*this).next(); }

    /// All that is left of the statement, including any comment, without blanks at either end.
    std::string_view rest() const;
    /// All that is left as a name. A # is part of a name unless it stands alone as a word.
    QString name() const;
    /// The file names that rest() could mean, longest first. Each # in it may either start a comment or belong to the
    /// name.
    QStringList fileNames() const;

    static bool isBlank(char c) { return uint8_t(c) <= ' '; }

private:
    /// A # starts a comment, except in 1.#INF, -1.#IND, 1.#QNAN and 1.#SNAN. Old Windows programs print numbers that
    /// are not finite in that way.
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
    /// Counts lines that PlainLines has read, so that line numbers stay right.
    void skipLines(size_t count) {
        m_linesRead += count;
        m_line = m_linesRead;
    }
    /// The line on which the last statement began, counted from 1.
    size_t line() const { return m_line; }

    /// Such as "crate.obj:12", for the statement read last.
    QString place() const { return m_fileName + ':' + QString::number(m_line); }
    void warn(const QString& cause) const { m_warnings.add(place(), cause); }

private:
    std::string_view nextLine();

    std::string_view m_text;
    QString m_fileName;
    Warnings& m_warnings;
    size_t m_cursor = 0;
    size_t m_line = 0;
    size_t m_linesRead = 0;
    std::string m_joined; ///< Holds a statement that took several lines.
};

/// Reads a number in any of the ways that exporters write one: 1.5, +1.5, 1,5, 1.5f or Fortran's 1.5D0. The result may
/// be infinite or NaN. Returns nothing if the word is not a number.
std::optional<double> parseNumber(std::string_view word);

/// Changes only ASCII letters, whatever the locale.
std::string lowerCase(std::string_view word);
/// A short, printable form of a word, for a message.
QString excerpt(std::string_view word);
/// Removes one pair of single or double quotation marks from around a text.
QString withoutQuotes(const QString& text);

} // namespace diorama::obj
