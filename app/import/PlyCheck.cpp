#include "app/import/PlyCheck.h"

#include "core/Error.h"
#include "core/platform/Files.h"

#include <QList>

#include <optional>
#include <vector>

namespace diorama {
namespace {

/// Sizes are in bytes. A plain property has no count.
struct PlyProperty {
    size_t countSize = 0, itemSize = 0;
};

struct PlyElement {
    QByteArray name;
    size_t count = 0;
    std::vector<PlyProperty> properties;
};

size_t sizeOfPlyType(const QByteArray& type) {
    if (type.endsWith("char") || type.endsWith('8'))
        return 1;
    if (type.endsWith("short") || type.endsWith("16"))
        return 2;
    return type == "double" || type.endsWith("64") ? 8 : 4;
}

class PlyBody {
public:
    PlyBody(std::string_view bytes, const QByteArray& format)
        : m_bytes(bytes), m_isText(format == "ascii"), m_isBigEndian(format.contains("big")) {}

    /// Passes over one value, and returns it if it is a count. Nothing means that the file has ended.
    std::optional<size_t> take(size_t size) {
        if (m_isText) {
            m_bytes.remove_prefix(std::min(m_bytes.find_first_not_of(" \t\r\n"), m_bytes.size()));
            size = std::min(m_bytes.find_first_of(" \t\r\n"), m_bytes.size());
        }
        if (size == 0 || size > m_bytes.size())
            return {};
        size_t value = 0;
        for (size_t i = 0; i < size; ++i)
            value = m_isText ? value * 10 + size_t(m_bytes[i] - '0')
                             : value << 8 | uint8_t(m_bytes[m_isBigEndian ? i : size - 1 - i]);
        m_bytes.remove_prefix(size);
        return value;
    }

    bool skip(const PlyProperty& property) {
        auto left = property.countSize == 0 ? std::optional<size_t>(1) : take(property.countSize);
        while (left && *left > 0)
            left = take(property.itemSize) ? std::optional(*left - 1) : std::nullopt;
        return left.has_value();
    }

private:
    std::string_view m_bytes;
    bool m_isText, m_isBigEndian;
};

} // namespace

size_t countPlyFaces(std::string_view ply) {
    const size_t headerEnd = ply.find("end_header"), lineEnd = ply.find_first_of("\r\n", headerEnd);
    if (lineEnd == std::string_view::npos)
        throw Error(Text::tr("it is not a PLY file, or ends inside its header"));
    QByteArray format;
    std::vector<PlyElement> elements;
    for (const QByteArray& line : copyOf(ply.substr(0, headerEnd)).replace('\r', '\n').split('\n')) {
        const QByteArrayList words = line.simplified().split(' ');
        if (words[0] == "format")
            format = words.value(1);
        else if (words[0] == "element")
            elements.push_back({words.value(1), words.value(2).toULongLong(), {}});
        else if (words[0] == "property" && !elements.empty() && words.value(1) == "list")
            elements.back().properties.push_back({sizeOfPlyType(words.value(2)), sizeOfPlyType(words.value(3))});
        else if (words[0] == "property" && !elements.empty())
            elements.back().properties.push_back({0, sizeOfPlyType(words.value(1))});
    }

    const bool hasCrLf = ply.substr(0, headerEnd).ends_with("\r\n") && ply.substr(lineEnd).starts_with("\r\n");
    PlyBody body(ply.substr(lineEnd + (hasCrLf ? 2 : 1)), format);
    size_t faces = 0;
    for (const PlyElement& element : elements) {
        for (size_t i = 0; i < element.count && !element.properties.empty(); ++i)
            for (const PlyProperty& property : element.properties)
                if (!body.skip(property))
                    throw Error(Text::tr("it is cut short, at %1 %2 of %3")
                                    .arg(element.name, QString::number(i + 1), QString::number(element.count)));
        faces += element.name == "face" ? element.count : 0;
    }
    return faces;
}

} // namespace diorama
