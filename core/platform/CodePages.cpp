#include "core/platform/CodePages.h"

#include <iconv.h>

namespace diorama {

namespace {

std::optional<QByteArray> convertCodePage(QByteArray bytes, const char* from, const char* to) {
    iconv_t converter = ::iconv_open(to, from);
    if (reinterpret_cast<intptr_t>(converter) == -1)
        return {};
    constexpr qsizetype maxGrowth = 4;
    QByteArray result(bytes.size() * maxGrowth, '\0');
    char* input = bytes.data();
    char* output = result.data();
    auto inputLeft = size_t(bytes.size());
    auto outputLeft = size_t(result.size());
    // The second call writes out a letter that was held back in case an accent followed.
    const bool isExact = ::iconv(converter, &input, &inputLeft, &output, &outputLeft) == 0 &&
                         ::iconv(converter, nullptr, nullptr, &output, &outputLeft) == 0;
    ::iconv_close(converter);
    if (!isExact)
        return {};
    result.chop(qsizetype(outputLeft));
    return result;
}

} // namespace

std::optional<QString> decodeCodePage(const QByteArray& bytes, const char* codePage) {
    if (const std::optional<QByteArray> utf8 = convertCodePage(bytes, codePage, "UTF-8"))
        return QString::fromUtf8(*utf8);
    return {};
}

std::optional<QByteArray> encodeCodePage(const QString& text, const char* codePage) {
    return convertCodePage(text.toUtf8(), "UTF-8", codePage);
}

Utf8Locale::Utf8Locale() {
    // If the system has no such locale, this is null, and uselocale() then changes nothing.
    static auto* const utf8 = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    m_previous = ::uselocale(utf8);
}

Utf8Locale::~Utf8Locale() {
    ::uselocale(m_previous);
}

} // namespace diorama
