#include "app/import/PlyCheck.h"

#include "core/Error.h"
#include "core/platform/Files.h"

#include <QList>

#include <vector>

namespace diorama {
namespace {

/// A `property` line of the header: one value, or a list of them with a count in front. Sizes are in bytes.
struct PlyProperty {
    size_t countSize = 0; ///< Zero unless it is a list.
    size_t itemSize = 0;
};

/// An `element` line of the header, which says how many vertices, faces or other records follow.
struct PlyElement {
    QByteArray name;
    size_t count = 0;
    std::vector<PlyProperty> properties;
};

struct PlyHeader {
    QByteArray format;
    std::vector<PlyElement> elements;
};

/// Each type has two names, such as "uchar" and "uint8".
size_t sizeOfPlyType(const QByteArray& type) {
    if (type.endsWith("char") || type.endsWith('8'))
        return 1;
    if (type.endsWith("short") || type.endsWith("16"))
        return 2;
    return type == "double" || type.endsWith("64") ? 8 : 4;
}

PlyHeader parsePlyHeader(std::string_view text) {
    PlyHeader header;
    for (const QByteArray& line : copyOf(text).replace('\r', '\n').split('\n')) {
        const QByteArrayList words = line.simplified().split(' ');
        const QByteArray& keyword = words.front();
        if (keyword == "format") {
            header.format = words.value(1);
        } else if (keyword == "element") {
            header.elements.push_back({words.value(1), words.value(2).toULongLong(), {}});
        } else if (keyword == "property" && !header.elements.empty()) {
            std::vector<PlyProperty>& properties = header.elements.back().properties;
            if (words.value(1) == "list")
                properties.push_back({sizeOfPlyType(words.value(2)), sizeOfPlyType(words.value(3))});
            else
                properties.push_back({0, sizeOfPlyType(words.value(1))});
        }
    }
    return header;
}

/// Steps through the values that follow the header, in text or in binary.
class PlyBody {
public:
    PlyBody(std::string_view bytes, const QByteArray& format)
        : m_bytes(bytes), m_isText(format == "ascii"), m_isBigEndian(format.contains("big")) {}

    /// Passes over the values of one property. Returns false if the file ends first.
    bool skip(const PlyProperty& property) {
        size_t count = 1;
        if (property.countSize != 0) {
            const std::string_view value = take(property.countSize);
            if (value.empty())
                return false;
            count = countIn(value);
        }
        for (size_t i = 0; i < count; ++i)
            if (take(property.itemSize).empty())
                return false;
        return true;
    }

private:
    /// Takes one value: a word of text, or `size` bytes. It is empty if the file has ended.
    std::string_view take(size_t size) {
        if (m_isText) {
            m_bytes.remove_prefix(std::min(m_bytes.find_first_not_of(" \t\r\n"), m_bytes.size()));
            size = std::min(m_bytes.find_first_of(" \t\r\n"), m_bytes.size());
        }
        if (size > m_bytes.size())
            return {};
        const std::string_view value = m_bytes.substr(0, size);
        m_bytes.remove_prefix(size);
        return value;
    }

    size_t countIn(std::string_view value) const {
        size_t count = 0;
        for (size_t i = 0; i < value.size(); ++i) {
            if (m_isText)
                count = count * 10 + size_t(value[i] - '0');
            else
                count = count * 256 + uint8_t(value[m_isBigEndian ? i : value.size() - 1 - i]);
        }
        return count;
    }

    std::string_view m_bytes;
    bool m_isText;
    bool m_isBigEndian;
};

} // namespace

size_t countPlyFaces(std::string_view ply) {
    const size_t headerEnd = ply.find("end_header");
    const size_t lineEnd = ply.find_first_of("\r\n", headerEnd);
    if (lineEnd == std::string_view::npos)
        throw Error(Text::tr("it is not a PLY file, or ends inside its header"));
    const PlyHeader header = parsePlyHeader(ply.substr(0, headerEnd));

    // A binary body may begin with the byte of a line feed, so that is passed over only if the header's lines end in
    // both.
    const bool hasCrLf = ply.substr(0, headerEnd).ends_with("\r\n") && ply.substr(lineEnd).starts_with("\r\n");
    PlyBody body(ply.substr(lineEnd + (hasCrLf ? 2 : 1)), header.format);
    size_t faces = 0;
    for (const PlyElement& element : header.elements) {
        if (element.name == "face")
            faces += element.count;
        if (element.properties.empty())
            continue;
        for (size_t i = 0; i < element.count; ++i)
            for (const PlyProperty& property : element.properties)
                if (!body.skip(property))
                    throw Error(Text::tr("it is cut short, at %1 %2 of %3")
                                    .arg(element.name, QString::number(i + 1), QString::number(element.count)));
    }
    return faces;
}

} // namespace diorama
