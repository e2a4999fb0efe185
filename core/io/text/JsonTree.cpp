#include "core/io/text/JsonTree.h"

#include "core/Error.h"
#include "core/io/text/Encoding.h"
#include "core/platform/Files.h"
#include "core/platform/Parallel.h"

#include <QJsonArray>

#include <fast_float/fast_float.h>

#include <algorithm>

namespace diorama::json {
namespace {

constexpr int deepestNesting = 1024; // As in QJsonDocument.
constexpr size_t longestPlainNumber = 64;

/// Undefined if it is not valid.
QJsonValue readWithQt(std::string_view json) {
    return QJsonDocument::fromJson('[' + QByteArray(json.data(), qsizetype(json.size())) + ']').array().at(0);
}

} // namespace

/// Follows the structure and the plain tokens. Escapes, letters beyond ASCII and exponents are left to Qt to judge.
class TreeParser {
public:
    TreeParser(std::string_view text, std::vector<Item>& items, std::deque<QByteArray>& texts)
        : m_text(text), m_items(items), m_texts(texts) {}

    bool parse() {
        const auto precedesItem = [](char c) { return c == ',' || c == '{' || c == '['; };
        reserveLarge(m_items, size_t(std::ranges::count_if(m_text, precedesItem)) + 1);
        skipSpace();
        return (peek() == '{' || peek() == '[') && readValue({}, 0) && m_place == m_text.size();
    }

private:
    char peek() const { return m_place < m_text.size() ? m_text[m_place] : '\0'; }
    std::string_view since(size_t start) const { return m_text.substr(start, m_place - start); }

    bool take(char wanted) {
        const bool isNext = peek() == wanted;
        m_place += size_t(isNext);
        return isNext;
    }

    bool take(std::string_view word) {
        const bool isNext = m_text.substr(m_place).starts_with(word);
        m_place += isNext ? word.size() : 0;
        return isNext;
    }

    bool takeDigits() {
        const size_t start = m_place;
        while (peek() >= '0' && peek() <= '9')
            ++m_place;
        return m_place > start;
    }

    void skipSpace() {
        while (peek() == ' ' || peek() == '\n' || peek() == '\r' || peek() == '\t')
            ++m_place;
    }

    bool readValue(std::string_view key, int depth) {
        skipSpace();
        const size_t index = m_items.size(), start = m_place;
        m_items.emplace_back();
        std::string_view letters;
        Kind kind = Kind::Number;
        bool isValid = false;
        switch (peek()) {
        case '{': kind = Kind::Object, isValid = readChildren('}', depth + 1); break;
        case '[': kind = Kind::Array, isValid = readChildren(']', depth + 1); break;
        case '"': kind = Kind::String, isValid = readString(letters); break;
        case 'n': kind = Kind::Null, isValid = take("null"); break;
        case 'f': kind = Kind::False, isValid = take("false"); break;
        case 't': kind = Kind::True, isValid = take("true"); break;
        default: isValid = readNumber();
        }
        const std::string_view text = kind == Kind::String ? letters : since(start);
        Item& item = m_items[index];
        item.m_key = key.data();
        item.m_keyLength = uint32_t(key.size());
        item.m_text = text.data();
        item.m_textLength = uint32_t(text.size());
        item.m_span = uint32_t(m_items.size() - index);
        item.m_kind = kind;
        skipSpace();
        return isValid;
    }

    bool readChildren(char closer, int depth) {
        if (depth > deepestNesting)
            return false;
        ++m_place;
        skipSpace();
        if (take(closer))
            return true;
        do {
            std::string_view key;
            if ((closer == '}' && !readKey(key)) || !readValue(key, depth))
                return false;
        } while (take(','));
        return take(closer);
    }

    bool readKey(std::string_view& key) {
        skipSpace();
        if (!readString(key))
            return false;
        skipSpace();
        return take(':');
    }

    bool readString(std::string_view& letters) {
        const size_t start = m_place;
        if (!take('"'))
            return false;
        bool isPlain = true;
        for (; m_place < m_text.size() && m_text[m_place] != '"'; ++m_place) {
            const auto byte = uchar(m_text[m_place]);
            isPlain &= byte >= 0x20 && byte < 0x80 && byte != '\\';
            if (byte == '\\' && m_place + 1 < m_text.size())
                ++m_place;
        }
        letters = since(start + 1);
        if (!take('"'))
            return false;
        if (isPlain)
            return true;
        const QJsonValue decoded = readWithQt(since(start));
        letters = viewOf(m_texts.emplace_back(decoded.toString().toUtf8()));
        return decoded.isString();
    }

    bool readNumber() {
        const size_t start = m_place;
        take('-');
        bool isPlain = (take('0') || takeDigits()) && (!take('.') || takeDigits());
        for (; std::string_view("0123456789+-.eE").find(peek()) != std::string_view::npos; ++m_place)
            isPlain = false;
        return (isPlain && m_place - start <= longestPlainNumber) || readWithQt(since(start)).isDouble();
    }

    std::string_view m_text;
    size_t m_place = 0;
    std::vector<Item>& m_items;
    std::deque<QByteArray>& m_texts;
};

Tree::Tree(std::string_view bytes, const QString& fileName) {
    if (qint64(bytes.size()) <= maxJsonBytes &&
        TreeParser(narrowText(bytes, m_texts.emplace_back()), m_items, m_texts).parse())
        return;
    m_items = std::vector<Item>();
    // This throws, naming the line, unless the fault is one that Qt forgives.
    const QByteArray& tidied = m_texts.emplace_back(parseJson(bytes, fileName).toJson(QJsonDocument::Compact));
    if (!TreeParser(viewOf(tidied), m_items, m_texts).parse())
        throw Error(fileName, Text::tr("this is not valid JSON: %1").arg(QString::fromUtf8(tidied.left(60))));
}

double Item::toDouble(double otherwise) const {
    double value = otherwise;
    if (is(Kind::Number))
        fast_float::from_chars(m_text, m_text + m_textLength, value);
    return value + 0.0;
}

QString Item::toString() const {
    return is(Kind::String) ? QString::fromUtf8(m_text, m_textLength) : QString();
}

Item::List Item::children() const {
    List list;
    for (const Item* child = this + 1; child != this + m_span; child += child->m_span)
        list.append(child);
    return list;
}

Item::List Item::elements() const {
    return is(Kind::Array) ? children() : List();
}

Item::List Item::members() const {
    List list = is(Kind::Object) ? children() : List();
    std::ranges::sort(list, [](const Item* first, const Item* second) {
        const int order = first->key().compare(second->key());
        return order != 0 ? order < 0 : first > second;
    });
    const auto haveOneKey = [](const Item* first, const Item* second) { return first->key() == second->key(); };
    list.erase(std::unique(list.begin(), list.end(), haveOneKey), list.end());
    return list;
}

const Item* Item::find(std::string_view key) const {
    const Item* last = nullptr;
    for (const Item* child = this + 1; is(Kind::Object) && child != this + m_span; child += child->m_span)
        if (child->key() == key)
            last = child;
    return last;
}

const Item& Item::operator[](std::string_view key) const {
    static constexpr Item null;
    const Item* member = find(key);
    return member ? *member : null;
}

QJsonValue Item::toQt() const {
    if (is(Kind::Null))
        return {};
    return is(Kind::String) ? QJsonValue(toString()) : readWithQt({m_text, m_textLength});
}

} // namespace diorama::json
