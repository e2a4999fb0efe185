#include "core/io/text/Encoding.h"

#include "core/Error.h"
#include "core/platform/Files.h"

#include <QStringDecoder>

#include <algorithm>

namespace diorama {
namespace {

std::optional<QStringConverter::Encoding> wideEncodingOf(std::string_view bytes) {
    if (const auto marked = QStringConverter::encodingForData(QByteArrayView(bytes)))
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    // With no mark, UTF-16 shows as plain letters with a zero byte beside each.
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
    return bytes.starts_with("\xEF\xBB\xBF") ? bytes.substr(3) : bytes;
}

QString decodeText(std::string_view bytes) {
    QString text = QString::fromUtf8(QByteArrayView(bytes));
    if (!text.contains(QChar::ReplacementCharacter) || viewOf(text.toUtf8()) == bytes)
        return text;
    // Windows-1252 differs from Latin-1 only from 0x80 to 0x9F.
    static constexpr std::u16string_view high = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
    text = QString::fromLatin1(QByteArrayView(bytes));
    for (QChar& character : text)
        if (character.unicode() >= 0x80 && character.unicode() < 0xA0)
            character = high[character.unicode() - 0x80];
    return text;
}

QJsonDocument parseJson(std::string_view bytes, const QString& fileName) {
    if (qint64(bytes.size()) > maxJsonBytes)
        throw Error(fileName, Text::tr("JSON text may be at most %1 GiB").arg(maxJsonBytes >> 30));
    QByteArray storage;
    const std::string_view text = narrowText(bytes, storage);
    QJsonParseError error;
    auto document = QJsonDocument::fromJson(QByteArray::fromRawData(text.data(), qsizetype(text.size())), &error);
    if (error.error != QJsonParseError::NoError) {
        const std::string_view before = text.substr(0, size_t(std::max(error.offset - 1, 0)));
        const auto line = std::max(std::ranges::count(before, '\n'), std::ranges::count(before, '\r')) + 1;
        throw Error(fileName + ':' + QString::number(line),
                    Text::tr("this is not valid JSON: %1").arg(error.errorString()));
    }
    return document;
}

} // namespace diorama
