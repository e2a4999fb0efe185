#include "core/io/scan/ScanSource.h"

#include "core/io/text/Encoding.h"

namespace diorama {

std::string_view ScanSource::text() {
    return narrowText(bytes(), m_converted);
}

void ScanSource::finishWith(std::string_view part) const {
    const std::string_view whole = m_converted.isEmpty() ? bytes() : viewOf(m_converted);
    if (m_converted.isEmpty())
        m_file.release(part);
    m_progress.report(readingShare * double(part.data() + part.size() - whole.data()) / double(whole.size()));
}

std::vector<std::string_view> stretchesOfLines(std::string_view text) {
    constexpr size_t size = 1 << 19;
    std::vector<std::string_view> stretches;
    while (!text.empty()) {
        std::string_view rest = text.substr(std::min(size, text.size()));
        takeLine(rest);
        stretches.push_back(text.substr(0, text.size() - rest.size()));
        text = rest;
    }
    return stretches;
}

std::string_view takeLine(std::string_view& text) {
    size_t length = 0;
    while (length < text.size() && text[length] != '\n' && text[length] != '\r')
        ++length;
    const std::string_view line = text.substr(0, length);
    text.remove_prefix(std::min(length + (text.substr(length).starts_with("\r\n") ? 2 : 1), text.size()));
    return line;
}

} // namespace diorama
