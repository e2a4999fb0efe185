#pragma once

#include <QJsonValue>
#include <QString>
#include <QVarLengthArray>

#include <array>
#include <cstdint>
#include <memory>
#include <string_view>

/// Reading JSON. simdjson does the work, and only JsonTree.cpp includes its large header.
namespace diorama::json {

/// The types of JSON's values.
enum class Kind : uint8_t { Null, Bool, Number, String, Array, Object };

struct Member;

/// A handle to one value of a Tree. It is cheap to copy, and valid for as long as the tree lives.
///
/// No function here fails. Asking for something that a value does not have gives a fallback, an empty list or a missing
/// item, so `root["a"]["b"].toDouble(1)` is safe whatever the text holds.
class Item {
public:
    using List = QVarLengthArray<Item, 16>;
    using Members = QVarLengthArray<Member, 16>;

    /// A missing item, which stands for a member or element that is not there.
    Item() = default;

    /// False for a missing item. Apart from this, a missing item behaves like JSON's null.
    bool exists() const { return m_exists; }
    bool is(Kind kind) const { return m_kind == kind; }

    /// These return `otherwise` for a value of another kind.
    bool toBool(bool otherwise = false) const;
    /// Negative zero is read as zero.
    double toDouble(double otherwise = 0) const;
    /// A number with a fraction, or one that does not fit, gives `otherwise` too.
    int toInt(int otherwise = 0) const;
    QString toString(const QString& otherwise = {}) const;
    /// A copy that outlives the tree and can be changed. Integers of up to 64 bits stay exact in it.
    QJsonValue toQt() const;

    /// The elements of an array.
    List elements() const;
    /// Like elements(), but any value that is not an array stands for a list of that one value.
    List asList() const;
    /// One element of an array. The time that it takes grows with `index`, so use elements() to visit many.
    Item at(int index) const;

    /// The members of an object, sorted by key so that their order in the text cannot matter. If a key is repeated,
    /// only its last value counts, here and in the next two functions.
    Members members() const;
    /// One member of an object. It looks through all the members.
    Item operator[](std::string_view key) const;
    bool has(std::string_view key) const { return (*this)[key].exists(); }

private:
    /// Converts between an Item and simdjson's own handle.
    friend struct ItemAccess;

    std::array<uintptr_t, 2> m_element{}; ///< The bytes of a simdjson::dom::element.
    Kind m_kind = Kind::Null;
    bool m_exists = false;
};

/// A member of an object.
struct Member {
    std::string_view key; ///< In UTF-8, with its escapes decoded.
    Item value;

    QString keyText() const { return QString::fromUtf8(key.data(), qsizetype(key.size())); }
};

/// A parsed JSON text, whose top level is an object or an array.
///
/// It accepts all that Qt's parser accepts, since released versions did. That includes a few things beyond the
/// standard, such as a line break inside a string. Such a text is only read more slowly.
class Tree {
public:
    /// Parses `bytes`, which may be in any Unicode encoding and need not outlive the tree.
    /// Throws Error, naming `fileName` and the line of the mistake, or std::bad_alloc.
    Tree(std::string_view bytes, const QString& fileName);
    Tree(Tree&& other) noexcept;
    Tree& operator=(Tree&& other) noexcept;
    ~Tree();

    Item root() const;

private:
    struct Storage;
    std::unique_ptr<Storage> m_storage;
};

} // namespace diorama::json
