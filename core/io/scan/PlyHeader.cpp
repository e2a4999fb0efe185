#include "core/io/scan/PlyHeader.h"

#include "core/Text.h"
#include "core/io/obj/Statements.h"
#include "core/io/text/Encoding.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>

namespace diorama {

namespace {

class PlyHeaderReader {
public:
    explicit PlyHeaderReader(ScanSource& source) : m_source(source), m_text(source.text()) {}

    PlyHeader read() {
        const std::string_view whole = m_text;
        if (obj::lowerCase(obj::Words(takeLine(m_text)).next()) != "ply")
            m_source.refuse(Text::tr("it is not a PLY file, or ends inside its header"));
        const std::string_view firstLine = whole.substr(0, whole.size() - m_text.size());
        while (!m_text.empty()) {
            ++m_line;
            const std::string_view before = m_text;
            const std::string_view line = takeLine(m_text);
            const QByteArray spaced = withPlainBlanks(line);
            obj::Words words(viewOf(spaced));
            const std::string keyword = obj::lowerCase(words.next());
            if (keyword != "end_header") {
                readLine(keyword, words);
                continue;
            }
            // A binary body may begin with the byte of a line feed. That is data if lines end in a bare CR.
            m_header.body =
                firstLine.ends_with('\r') ? before.substr(std::min(line.size() + 1, before.size())) : m_text;
            m_header.bodyLine = m_line + 1;
            if (!m_hasFormat)
                m_source.refuse(Text::tr("its header does not give a format"));
            dropEmptyElements();
            return std::move(m_header);
        }
        m_source.refuse(Text::tr("it is not a PLY file, or ends inside its header"));
    }

private:
    /// A header that was copied from a web page may have no-break spaces. Those in a file's name must stay.
    static QByteArray withPlainBlanks(std::string_view line) {
        const std::string keyword = obj::lowerCase(obj::Words(line).next());
        return isRemark(keyword) ? copyOf(line) : copyOf(line).replace("\xC2\xA0", " ").replace('\xA0', ' ');
    }

    static bool isRemark(const std::string& keyword) { return keyword == "comment" || keyword == "obj_info"; }

    void dropEmptyElements() {
        for (const PlyElement& element : m_header.elements)
            if (element.count > 0 && element.properties.empty())
                m_source.warn(Text::tr("its header gives no properties for the element “%1”, which is left out")
                                  .arg(obj::excerpt(element.name)));
        std::erase_if(m_header.elements,
                      [](const PlyElement& element) { return element.count == 0 || element.properties.empty(); });
    }

    [[noreturn]] void refuseWord(std::string_view word) const {
        if (m_text.empty())
            m_source.refuse(Text::tr("it is not a PLY file, or ends inside its header"));
        m_source.refuse(Text::tr("“%1” has no meaning at this place in the header").arg(obj::excerpt(word)), m_line);
    }

    /// Any other keyword is passed over like a comment, since some programs write remarks with none.
    void readLine(const std::string& keyword, obj::Words& words) {
        if (keyword == "format")
            readFormat(words.next());
        else if (keyword == "element")
            readElement(words);
        else if (keyword == "property")
            readProperty(words);
        else if (isRemark(keyword))
            readRemark(decodeText(words.rest()));
    }

    void readRemark(const QString& remark) {
        static const QRegularExpression image(R"(^texture_?file(?:\s*[:=]\s*|\s+|$)(.*))",
                                              QRegularExpression::CaseInsensitiveOption);
        if (const QRegularExpressionMatch match = image.match(remark); match.hasMatch())
            m_header.imageFiles.append(obj::withoutQuotes(match.captured(1)));
    }

    void readFormat(std::string_view word) {
        const std::string name = obj::lowerCase(word);
        if (name == "binary_little_endian")
            m_header.format = PlyHeader::Format::LittleEndian;
        else if (name == "binary_big_endian")
            m_header.format = PlyHeader::Format::BigEndian;
        else if (name != "ascii")
            refuseWord(word);
        m_hasFormat = true;
    }

    void readElement(obj::Words& words) {
        const std::string name = obj::lowerCase(words.next());
        const std::string_view word = words.next();
        const double count = obj::parseNumber(word).value_or(-1);
        const bool isCount = count >= 0 && count < 1e15;
        if (!isCount)
            refuseWord(word);
        m_header.elements.push_back({name, size_t(count)});
    }

    void readProperty(obj::Words& words) {
        if (m_header.elements.empty())
            refuseWord("property");
        PlyProperty property;
        if (obj::lowerCase(words.peek()) == "list") {
            words.next();
            property.countType = typeCalled(words.next());
        }
        property.type = typeCalled(words.next());
        property.name = obj::lowerCase(words.next());
        m_header.elements.back().properties.push_back(std::move(property));
    }

    PlyType typeCalled(std::string_view word) const {
        using enum PlyType;
        static const std::map<std::string, PlyType> types{
            {"char", Int8},       {"int8", Int8},      {"uchar", Uint8},    {"uint8", Uint8},   {"short", Int16},
            {"int16", Int16},     {"ushort", Uint16},  {"uint16", Uint16},  {"int", Int32},     {"int32", Int32},
            {"uint", Uint32},     {"uint32", Uint32},  {"int64", Int64},    {"uint64", Uint64}, {"float", Float32},
            {"float32", Float32}, {"double", Float64}, {"float64", Float64}};
        const auto found = types.find(obj::lowerCase(word));
        if (found == types.end())
            refuseWord(word);
        return found->second;
    }

    ScanSource& m_source;
    std::string_view m_text; ///< What has not been read yet.
    size_t m_line = 1;
    PlyHeader m_header;
    bool m_hasFormat = false;
};

} // namespace

bool PlyElement::hasLists() const {
    return std::ranges::any_of(properties, [](const PlyProperty& property) { return property.countType.has_value(); });
}

PlyHeader readPlyHeader(ScanSource& source) {
    return PlyHeaderReader(source).read();
}

} // namespace diorama
