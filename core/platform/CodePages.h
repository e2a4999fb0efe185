#pragma once

#include <QString>

#include <clocale>
#include <optional>

namespace diorama {

/// Reads bytes in a code page, which has a name that iconv knows, such as "CP932". Returns nothing if they are not
/// valid in it, or the system lacks it.
std::optional<QString> decodeCodePage(const QByteArray& bytes, const char* codePage);
/// The inverse. Returns nothing if the code page lacks one of the characters.
std::optional<QByteArray> encodeCodePage(const QString& text, const char* codePage);

/// While it lives, C libraries on this thread take narrow text to be UTF-8, whatever the program's locale is.
class Utf8Locale {
public:
    Utf8Locale();
    ~Utf8Locale();
    Q_DISABLE_COPY_MOVE(Utf8Locale)

private:
    locale_t m_previous;
};

} // namespace diorama
