#include "core/io/assets/NameGuesses.h"

#include "core/io/text/Encoding.h"
#include "core/platform/CodePages.h"
#include "core/platform/Files.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace diorama {

namespace {

/// What programs write into models.
constexpr const char* textCodePages[] = {"UTF-8",  "GBK",    "CP932",  "CP949",  "BIG5",   "CP1251",   "CP1250",
                                         "CP1252", "CP1253", "CP1254", "CP1255", "CP1256", "CP1257",   "CP1258",
                                         "CP874",  "CP866",  "CP850",  "KOI8-R", "EUC-JP", "MACINTOSH"};
/// What Windows writes into zip archives.
constexpr const char* zipCodePages[] = {"GBK",   "CP932", "CP949", "BIG5",  "CP866", "CP850", "CP437",
                                        "CP852", "CP857", "CP737", "CP862", "CP775", "CP874", "CP1251"};

/// The inverse of decodeText(), for bytes that were not UTF-8. Returns nothing if no such bytes give the text.
std::optional<QByteArray> legacyBytesOf(const QString& text) {
    static const QString characters = [] {
        QString all;
        for (int byte = 0; byte < 256; ++byte)
            all += decodeText(std::string(1, char(byte)));
        return all;
    }();
    QByteArray bytes;
    for (const QChar character : text) {
        const qsizetype byte = characters.indexOf(character);
        if (byte < 0)
            return {};
        bytes += char(byte);
    }
    return bytes;
}

QStringList inOtherCodePages(const QString& written) {
    if (std::ranges::all_of(written, [](QChar character) { return character.unicode() < 0x80; }))
        return {};
    // A few characters of another code page can be valid UTF-8 by chance, so both origins of the text are tried.
    QStringList readings{written};
    for (const std::optional<QByteArray>& bytes : {legacyBytesOf(written), std::optional(written.toUtf8())})
        for (const char* codePage : textCodePages)
            if (const std::optional<QString> reading = bytes ? decodeCodePage(*bytes, codePage) : std::nullopt)
                readings.append(*reading);
    readings.removeDuplicates();

    // The file's own name may be the one that was misread, when it came out of an archive.
    QStringList spellings = readings;
    for (const QString& reading : readings)
        for (const char* codePage : zipCodePages)
            if (const std::optional<QByteArray> bytes = encodeCodePage(reading, codePage))
                spellings.append(decodeText(viewOf(*bytes)));
    return spellings;
}

/// Whether `start` is as much of `whole` as fits in that many bytes. Chinese, Japanese and Korean characters take two
/// in their code pages, and are not cut in half.
bool isCutAfterBytes(const QString& start, const QString& whole, qsizetype bytes) {
    if (!whole.startsWith(start))
        return false;
    const auto isWide = [](QChar character) { return character.unicode() >= 0x2E80; };
    const qsizetype length = start.size() + std::ranges::count_if(start, isWide);
    const bool isNextWide = whole.size() > start.size() && isWide(whole[start.size()]);
    return start.size() == bytes || length == bytes || (length == bytes - 1 && isNextWide);
}

} // namespace

QStringList otherSpellingsOf(const QString& written) {
    constexpr qsizetype maxLength = 1024;
    if (written.size() > maxLength)
        return {};
    static const QRegularExpression trailingOptions(R"((\.\w{2,4})\s+-[a-z].*$)");
    const QString plain = written.trimmed().replace(trailingOptions, "\\1");
    const QString decoded = decodeText(viewOf(QByteArray::fromPercentEncoding(plain.toUtf8())));
    QStringList spellings{plain};
    if (plain.contains(QRegularExpression("%[0-9A-Fa-f]{2}")))
        spellings << decoded << QString(decoded).replace("%20", " ");
    spellings += inOtherCodePages(spellings.back());
    spellings << QString(plain).replace(' ', "%20") << QString::fromLatin1(plain.toUtf8().toPercentEncoding("/\\:"));
    spellings.removeDuplicates();
    spellings.removeAll(written);
    return spellings;
}

bool isShortenedFrom(const QString& shortName, const QString& name) {
    constexpr qsizetype stemLength = 8;
    constexpr qsizetype wholeLength = 12;
    if (shortName.size() > wholeLength)
        return false;
    if (isCutAfterBytes(shortName, name, wholeLength))
        return true;
    const QString shortStem = QFileInfo(shortName).completeBaseName();
    QString stem = QFileInfo(name).completeBaseName();
    static const QRegularExpression numbered("^(.{1,6})~[0-9]+$");
    if (const QRegularExpressionMatch match = numbered.match(shortStem); match.hasMatch())
        return stem.remove(' ').remove('.').startsWith(match.captured(1));
    if (stem.size() <= shortStem.size() || !isCutAfterBytes(shortStem, stem, stemLength))
        return false;
    // "texture10" is a sibling of "texture1", and not its full name.
    return !shortStem.back().isDigit() || !stem[shortStem.size()].isDigit();
}

} // namespace diorama
