#include "core/io/text/Encoding.h"

#include "core/platform/Files.h"

#include <QStringDecoder>

namespace diorama {
namespace {

/// The encoding of a text that is in UTF-16 or UTF-32, and nothing for any other.
std::optional<QStringConverter::Encoding> wideEncodingOf(std::string_view bytes) {
    if (const auto marked = QStringConverter::encodingForData(QByteArrayView(bytes)))
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    // Without a byte-order mark, UTF-16 is recognised by the zero byte beside each ASCII character.
    if (bytes.size() >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0)
        return QStringConverter::Utf16LE;
    if (bytes.size() >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0)
        return QStringConverter::Utf16BE;
    return {};
}

} // namespace

std::string_view narrowText(std::string_view bytes, QByteArray& storage) {
    if (const auto encoding = wideEncodingOf(bytes)) {
        storage = QString(QStringDecoder(*encoding)(QByteArrayView(bytes))).toUtf8();
        bytes = viewOf(storage);
    }
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    return bytes.starts_with(byteOrderMark) ? bytes.substr(byteOrderMark.size()) : bytes;
}

QString decodeText(std::string_view bytes) {
    QString text = QString::fromUtf8(QByteArrayView(bytes));
    // Invalid bytes are decoded as the replacement character, but valid text may hold that character too.
    if (!text.contains(QChar::ReplacementCharacter) || viewOf(text.toUtf8()) == bytes)
        return text;
    // Windows-1252 differs from Latin-1 only from 0x80 to 0x9F.
    static constexpr std::u16string_view from0x80 = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
    text = QString::fromLatin1(QByteArrayView(bytes));
    for (QChar& character : text)
        if (character.unicode() >= 0x80 && character.unicode() < 0xA0)
            character = from0x80[character.unicode() - 0x80];
    return text;
}

} // namespace diorama
