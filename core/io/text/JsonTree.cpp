#include "core/io/text/JsonTree.h"

#include "core/Error.h"
#include "core/io/text/Encoding.h"
#include "core/io/text/JsonText.h"
#include "core/platform/Files.h"
#include "core/platform/Parallel.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <simdjson.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

namespace diorama::json {

struct ItemAccess {
    static Item itemOf(simdjson::dom::element element) {
        Item item;
        item.m_element = std::bit_cast<decltype(item.m_element)>(element);
        item.m_kind = kindOf(element);
        item.m_exists = true;
        return item;
    }

    /// The item must exist.
    static simdjson::dom::element elementOf(const Item& item) {
        return std::bit_cast<simdjson::dom::element>(item.m_element);
    }

    static Kind kindOf(simdjson::dom::element element) {
        using Type = simdjson::dom::element_type;
        switch (element.type()) {
        case Type::NULL_VALUE: return Kind::Null;
        case Type::BOOL: return Kind::Bool;
        case Type::STRING: return Kind::String;
        case Type::ARRAY: return Kind::Array;
        case Type::OBJECT: return Kind::Object;
        default: return Kind::Number;
        }
    }
};

namespace {

/// How deeply Qt's parser lets arrays and objects nest.
constexpr size_t maxJsonDepth = 1024;

/// The item as one of simdjson's types, which must be the one that its kind implies.
template <class Type>
Type contentAs(const Item& item) {
    return ItemAccess::elementOf(item).get<Type>().value_unsafe();
}

/// Fills `document`, and returns whether the text is standard JSON with an object or array at its top.
bool parseStandardJson(std::string_view text, size_t maxDepth, simdjson::dom::document& document) {
    // simdjson reads a little past the end of its input, where a mapped file may have no memory, so it gets a copy.
    // That also keeps it safe from another program that changes the file between simdjson's two passes.
    std::vector<char> padded;
    reserveLarge(padded, text.size() + simdjson::SIMDJSON_PADDING);
    padded.assign(text.begin(), text.end());
    padded.resize(text.size() + simdjson::SIMDJSON_PADDING, ' ');

    simdjson::dom::parser parser;
    simdjson::dom::element root;
    simdjson::error_code error = parser.allocate(text.size(), maxDepth);
    if (error == simdjson::SUCCESS)
        error = document.allocate(std::max(text.size(), simdjson::dom::MINIMAL_DOCUMENT_CAPACITY));
    if (error == simdjson::SUCCESS) {
        // Much of the time goes into touching new memory. The tape has room for one entry for each byte of the text.
        adviseLargePages(document.tape.get(), text.size() * sizeof(uint64_t));
        adviseLargePages(document.string_buf.get(), text.size());
        error = parser.parse_into_document(document, padded.data(), text.size(), false).get(root);
    }
    if (error == simdjson::MEMALLOC)
        throw std::bad_alloc();
    return error == simdjson::SUCCESS && (root.is_object() || root.is_array());
}

/// The slow path, for a text that simdjson has refused without saying where. Qt's parser either finds the mistake,
/// which is thrown as an Error with its line, or forgives it. Returns what Qt understood, as standard JSON.
QByteArray standardizeWithQt(std::string_view text, const QString& fileName) {
    QJsonParseError error;
    const QJsonDocument document =
        QJsonDocument::fromJson(QByteArray::fromRawData(text.data(), qsizetype(text.size())), &error);
    if (error.error != QJsonParseError::NoError) {
        const std::string_view before = text.substr(0, size_t(std::max(error.offset - 1, 0)));
        // Lines may end in a line feed, a carriage return or both.
        const auto line = std::max(std::ranges::count(before, '\n'), std::ranges::count(before, '\r')) + 1;
        throw Error(fileName + ':' + QString::number(line),
                    Text::tr("this is not valid JSON: %1").arg(error.errorString()));
    }
    // Qt's own writer would spell out some integers beyond 64 bits, which simdjson refuses. Ours gives them an
    // exponent.
    return document.isArray() ? value(document.array()) : value(document.object());
}

} // namespace

struct Tree::Storage {
    simdjson::dom::document document;
};

Tree::Tree(std::string_view bytes, const QString& fileName) : m_storage(std::make_unique<Storage>()) {
    if (qint64(bytes.size()) > maxJsonBytes)
        throw Error(fileName, Text::tr("JSON text may be at most %1 GiB").arg(maxJsonBytes >> 30));
    QByteArray converted;
    const std::string_view text = narrowText(bytes, converted);
    if (parseStandardJson(text, maxJsonDepth, m_storage->document))
        return;

    const QByteArray standard = standardizeWithQt(text, fileName);
    // simdjson counts the values inside the deepest array as one more level, and Qt does not.
    if (!parseStandardJson(viewOf(standard), maxJsonDepth + 1, m_storage->document))
        throw Error(fileName, Text::tr("this is not valid JSON: %1").arg(QString::fromUtf8(standard.left(60))));
}

Tree::Tree(Tree&& other) noexcept = default;
Tree& Tree::operator=(Tree&& other) noexcept = default;
Tree::~Tree() = default;

Item Tree::root() const {
    return ItemAccess::itemOf(m_storage->document.root());
}

bool Item::toBool(bool otherwise) const {
    return is(Kind::Bool) ? contentAs<bool>(*this) : otherwise;
}

double Item::toDouble(double otherwise) const {
    // Adding zero turns negative zero into zero, and changes nothing else.
    return is(Kind::Number) ? contentAs<double>(*this) + 0.0 : otherwise;
}

int Item::toInt(int otherwise) const {
    const double number = toDouble(otherwise);
    const bool fits = number >= std::numeric_limits<int>::min() && number <= std::numeric_limits<int>::max();
    return fits && number == std::floor(number) ? int(number) : otherwise;
}

QString Item::toString(const QString& otherwise) const {
    if (!is(Kind::String))
        return otherwise;
    const auto letters = contentAs<std::string_view>(*this);
    return QString::fromUtf8(letters.data(), qsizetype(letters.size()));
}

QJsonValue Item::toQt() const {
    switch (m_kind) {
    case Kind::Null: break;
    case Kind::Bool: return toBool();
    case Kind::String: return toString();
    case Kind::Number:
        if (ItemAccess::elementOf(*this).is_int64())
            return qint64(contentAs<int64_t>(*this));
        return toDouble();
    case Kind::Array: {
        QJsonArray array;
        for (const Item& element : elements())
            array.append(element.toQt());
        return array;
    }
    case Kind::Object: {
        QJsonObject object;
        for (const Member& member : members())
            object.insert(member.keyText(), member.value.toQt());
        return object;
    }
    }
    return {};
}

Item::List Item::elements() const {
    List list;
    if (!is(Kind::Array))
        return list;
    const auto array = contentAs<simdjson::dom::array>(*this);
    list.reserve(qsizetype(array.size()));
    for (const simdjson::dom::element element : array)
        list.append(ItemAccess::itemOf(element));
    return list;
}

Item::List Item::asList() const {
    return is(Kind::Array) ? elements() : List{*this};
}

Item Item::at(int index) const {
    if (!is(Kind::Array) || index < 0)
        return {};
    simdjson::dom::element element;
    const simdjson::error_code error = contentAs<simdjson::dom::array>(*this).at(size_t(index)).get(element);
    return error == simdjson::SUCCESS ? ItemAccess::itemOf(element) : Item();
}

Item::Members Item::members() const {
    Members list;
    if (!is(Kind::Object))
        return list;
    for (const simdjson::dom::key_value_pair field : contentAs<simdjson::dom::object>(*this))
        list.append({field.key, ItemAccess::itemOf(field.value)});

    // simdjson stores keys in the order of the text, so of two equal keys the one at the higher address came later.
    // That one is sorted first, which is the one that std::unique() keeps.
    std::sort(list.begin(), list.end(), [](const Member& first, const Member& second) {
        const int order = first.key.compare(second.key);
        return order != 0 ? order < 0 : first.key.data() > second.key.data();
    });
    const auto haveSameKey = [](const Member& first, const Member& second) { return first.key == second.key; };
    list.erase(std::unique(list.begin(), list.end(), haveSameKey), list.end());
    return list;
}

// simdjson's own look-up would stop at the first of two equal keys.
Item Item::operator[](std::string_view key) const {
    Item last;
    if (!is(Kind::Object))
        return last;
    const auto object = contentAs<simdjson::dom::object>(*this);
    for (auto field = object.begin(); field != object.end(); ++field)
        if (field.key_equals(key))
            last = ItemAccess::itemOf(field.value());
    return last;
}

} // namespace diorama::json
