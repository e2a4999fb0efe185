#include "app/import/fbx/FbxRecords.h"

#include "core/Error.h"
#include "core/platform/Files.h"

#include <QRegularExpression>
#include <QtEndian>

#include <algorithm>
#include <charconv>

namespace diorama {

namespace {

constexpr std::string_view binaryFbxMagic = "Kaydara FBX Binary";
constexpr size_t fbxByteOrderOffset = 22;
constexpr size_t fbxHeaderSize = 27;
/// An array begins with its length, whether it is compressed, and its size in the file, as 32-bit numbers.
constexpr size_t fbxArrayHeaderSize = 12;
/// Real files nest about six deep.
constexpr int maxFbxDepth = 64;

template <class Number>
Number littleEndianAt(std::string_view bytes, size_t offset = 0) {
    return qFromLittleEndian<Number>(bytes.data() + offset);
}

class BinaryFbxParser {
public:
    BinaryFbxParser(std::string_view bytes, int version) : m_bytes(bytes), m_hasWideOffsets(version >= 7500) {}

    /// Reads records up to the offset `end`, or up to the record of zeros that ends a list.
    void readChildren(FbxRecord& parent, size_t end, int depth) {
        while (m_at < end) {
            const uint64_t recordEnd = takeOffset();
            if (recordEnd == 0)
                return;
            if (recordEnd > end || depth > maxFbxDepth)
                refuse();
            const uint64_t valueCount = takeOffset();
            takeOffset();
            FbxRecord& record = parent.children.emplace_back();
            record.name = take(uint8_t(take(1)[0]));
            for (uint64_t i = 0; i < valueCount; ++i)
                record.values.push_back(takeValue());
            if (m_at > recordEnd)
                refuse();
            readChildren(record, recordEnd, depth + 1);
            m_at = recordEnd;
        }
    }

private:
    [[noreturn]] void refuse() const {
        throw Error(Text::tr("it is damaged or cut short near byte %1; download or export it again").arg(m_at));
    }

    std::string_view take(size_t size) {
        if (size > m_bytes.size() - m_at)
            refuse();
        m_at += size;
        return m_bytes.substr(m_at - size, size);
    }

    uint64_t takeOffset() {
        return m_hasWideOffsets ? littleEndianAt<uint64_t>(take(8)) : littleEndianAt<uint32_t>(take(4));
    }

    FbxValue takeValue() {
        const char type = take(1)[0];
        switch (type) {
        case 'B':
        case 'C':
        case 'Z': return {type, take(1)};
        case 'Y': return {type, take(2)};
        case 'I':
        case 'F': return {type, take(4)};
        case 'L':
        case 'D': return {type, take(8)};
        case 'S':
        case 'R': return {type, take(littleEndianAt<uint32_t>(take(4)))};
        case 'b':
        case 'c':
        case 'i':
        case 'l':
        case 'f':
        case 'd': {
            const size_t start = m_at;
            take(littleEndianAt<uint32_t>(take(fbxArrayHeaderSize), 8));
            return {type, m_bytes.substr(start, m_at - start)};
        }
        default: refuse();
        }
    }

    std::string_view m_bytes;
    bool m_hasWideOffsets;
    size_t m_at = fbxHeaderSize;
};

/// Reads `Name: value, "value" { children }`. It is lenient, and leaves it to Assimp to say what is wrong with a text.
class TextFbxParser {
public:
    explicit TextFbxParser(std::string_view text) : m_text(text) {}

    void readChildren(FbxRecord& parent, int depth) {
        if (depth > maxFbxDepth)
            throw Error(Text::tr("it is damaged or cut short near byte %1; download or export it again").arg(m_at));
        while (m_at < m_text.size()) {
            const char next = m_text[m_at];
            if (next == ';') {
                takeUntil("\r\n");
            } else if (next == '}') {
                ++m_at;
                return;
            } else if (next == '{') {
                ++m_at;
                readChildren(lastChildOf(parent), depth + 1);
            } else if (next == '"') {
                ++m_at;
                lastChildOf(parent).values.push_back({'S', takeUntil("\"")});
                ++m_at;
            } else if (next == ',' || uint8_t(next) <= ' ') {
                ++m_at;
            } else {
                readWord(parent);
            }
        }
    }

private:
    static FbxRecord& lastChildOf(FbxRecord& parent) {
        return parent.children.empty() ? parent.children.emplace_back() : parent.children.back();
    }

    std::string_view takeUntil(std::string_view stops) {
        const size_t start = m_at;
        m_at = std::min(stops.size() == 1 ? m_text.find(stops[0], m_at) : m_text.find_first_of(stops, m_at),
                        m_text.size());
        return m_text.substr(start, m_at - start);
    }

    /// Reads either the name that begins a record, or a value without quotes.
    void readWord(FbxRecord& parent) {
        const std::string_view word = takeUntil(" \t\r\n,:;{}\"");
        m_at = std::min(m_text.find_first_not_of(" \t", m_at), m_text.size());
        if (!m_text.substr(m_at).starts_with(':')) {
            lastChildOf(parent).values.push_back({FbxValue::textType, word});
            return;
        }
        ++m_at;
        FbxRecord& record = parent.children.emplace_back();
        record.name = word;
        // The numbers of an array are kept as one value.
        if (word == "a")
            record.values.push_back({'S', takeUntil("}")});
    }

    std::string_view m_text;
    size_t m_at = 0;
};

bool isBinaryFbx(std::string_view bytes) {
    return bytes.starts_with(binaryFbxMagic) && bytes.size() >= fbxHeaderSize;
}

std::vector<int32_t> integersOfBinaryArray(std::string_view array) {
    const size_t count = littleEndianAt<uint32_t>(array);
    QByteArray data = copyOf(array.substr(fbxArrayHeaderSize));
    if (littleEndianAt<uint32_t>(array, 4) != 0) {
        // qUncompress() wants a guess of the size first, and grows its buffer if that is too small.
        const uint32_t guess = qToBigEndian(uint32_t(data.size()));
        data = qUncompress(data.prepend(reinterpret_cast<const char*>(&guess), sizeof guess));
    }
    std::vector<int32_t> numbers(std::min(count, size_t(data.size()) / sizeof(int32_t)));
    for (size_t i = 0; i < numbers.size(); ++i)
        numbers[i] = littleEndianAt<int32_t>(viewOf(data), i * sizeof(int32_t));
    return numbers;
}

} // namespace

std::optional<double> FbxValue::number() const {
    switch (type) {
    case 'B':
    case 'C':
    case 'Z': return uint8_t(bytes[0]);
    case 'Y': return littleEndianAt<int16_t>(bytes);
    case 'I': return littleEndianAt<int32_t>(bytes);
    case 'L': return double(littleEndianAt<int64_t>(bytes));
    case 'F': return littleEndianAt<float>(bytes);
    case 'D': return littleEndianAt<double>(bytes);
    case textType: return copyOf(bytes).toDouble();
    default: return {};
    }
}

int64_t FbxValue::id() const {
    switch (type) {
    case 'I': return littleEndianAt<int32_t>(bytes);
    case 'L': return littleEndianAt<int64_t>(bytes);
    case textType: return bytes.starts_with('-') ? copyOf(bytes).toLongLong() : int64_t(copyOf(bytes).toULongLong());
    default: return 0;
    }
}

const FbxRecord& FbxRecord::child(std::string_view childName) const {
    static const FbxRecord none;
    const auto found = std::ranges::find(children, childName, &FbxRecord::name);
    return found == children.end() ? none : *found;
}

std::vector<int32_t> FbxRecord::integers() const {
    if (value().type == 'i')
        return integersOfBinaryArray(value().bytes);
    std::vector<int32_t> numbers;
    const std::string_view text = child("a").value().bytes;
    const char* end = text.data() + text.size();
    for (const char* at = text.data(); at < end;) {
        int32_t number = 0;
        const std::from_chars_result result = std::from_chars(at, end, number);
        if (result.ec == std::errc())
            numbers.push_back(number);
        at = std::max(result.ptr, at + 1);
    }
    return numbers;
}

QByteArray FbxRecord::embeddedFile() const {
    QByteArray file;
    for (const FbxValue& piece : values)
        file += piece.type == 'R' ? copyOf(piece.bytes) : QByteArray::fromBase64(copyOf(piece.bytes));
    return file;
}

int fbxVersionOf(std::string_view bytes) {
    if (!isBinaryFbx(bytes)) {
        constexpr size_t headerReach = 4096;
        static const QRegularExpression pattern(R"(FBXVersion\s*:\s*(\d+))");
        return pattern.match(QString::fromLatin1(copyOf(bytes.substr(0, headerReach)))).captured(1).toInt();
    }
    if (bytes[fbxByteOrderOffset] == 1)
        throw Error(
            Text::tr("it is a big-endian FBX file, which cannot be read; export it again on a current computer"));
    return littleEndianAt<int32_t>(bytes, fbxByteOrderOffset + 1);
}

FbxRecord readFbxRecords(std::string_view bytes) {
    FbxRecord root;
    if (isBinaryFbx(bytes))
        BinaryFbxParser(bytes, fbxVersionOf(bytes)).readChildren(root, bytes.size(), 0);
    else
        TextFbxParser(bytes).readChildren(root, 0);
    return root;
}

} // namespace diorama
