#pragma once

#include <QJsonValue>
#include <QString>
#include <QVarLengthArray>

#include <cstdint>
#include <deque>
#include <string_view>
#include <vector>

namespace diorama::json {

enum class Kind : uint8_t { Null, False, True, Number, String, Array, Object };

/// One value of a Tree. What an array or object holds follows it directly in memory, so it is never copied.
class Item {
public:
    using List = QVarLengthArray<const Item*, 16>;

    bool is(Kind kind) const { return m_kind == kind; }
    bool isBool() const { return is(Kind::False) || is(Kind::True); }
    /// In UTF-8. Empty unless this is a member of an object.
    std::string_view key() const { return {m_key, m_keyLength}; }
    QString keyText() const { return QString::fromUtf8(m_key, m_keyLength); }

    /// These give `otherwise`, or nothing, for a value of another kind.
    double toDouble(double otherwise = 0) const;
    QString toString() const;
    List elements() const;
    /// Sorted by key, so that their order in the text cannot matter. Of two with one key, the last counts.
    List members() const;
    /// Null if there is no such member.
    const Item* find(std::string_view key) const;
    bool has(std::string_view key) const { return find(key) != nullptr; }
    /// As find(), but JSON's null stands for a missing member.
    const Item& operator[](std::string_view key) const;

    /// The elements of an array. Any other value stands for a list of one.
    List asList() const { return is(Kind::Array) ? children() : List{this}; }
    QJsonValue toQt() const;

private:
    friend class TreeParser;
    List children() const;

    const char* m_key = nullptr;
    const char* m_text = nullptr; ///< The letters of a string; the JSON of anything else.
    uint32_t m_keyLength = 0, m_textLength = 0;
    uint32_t m_span = 1; ///< The count of items: this one and all that it holds.
    Kind m_kind = Kind::Null;
};

/// Reads what parseJson() reads, with the same errors, but into one block rather than several for each object. That
/// is what a scene of many nodes needs to open quickly.
class Tree {
public:
    /// `bytes` must outlive the tree.
    Tree(std::string_view bytes, const QString& fileName);
    Tree(const Tree&) = delete;
    Tree& operator=(const Tree&) = delete;

    const Item& root() const { return m_items.front(); }

private:
    std::vector<Item> m_items;
    std::deque<QByteArray> m_texts; ///< Converted text that items point into.
};

} // namespace diorama::json
