#pragma once

#include "core/platform/Parallel.h"
#include "core/scene/Id.h"

#include <QString>

#include <cassert>
#include <optional>
#include <vector>

namespace diorama {

/// Objects of one type under their ids, in order of creation. Adding invalidates references, never ids.
template <class Object>
class Table {
public:
    /// Fresh keys are `keyPrefix` and a number.
    explicit Table(QString keyPrefix) : m_keyPrefix(std::move(keyPrefix)), m_slots(1) {}

    /// Whether the id names an object that is in the table now.
    bool contains(Id<Object> id) const { return id.value < m_slots.size() && m_slots[id.value]; }
    /// The object, or null if there is none with that id.
    const Object* find(Id<Object> id) const { return contains(id) ? &*m_slots[id.value] : nullptr; }
    /// The object, which must exist.
    const Object& operator[](Id<Object> id) const {
        assert(contains(id));
        return *m_slots[id.value];
    }
    /// The same, to be changed. Leave its key as it is.
    Object& operator[](Id<Object> id) {
        assert(contains(id));
        return *m_slots[id.value];
    }

    /// The number of objects.
    size_t size() const { return m_size; }
    /// Every id's value is below this, so it is the length of an array indexed by id.
    size_t idLimit() const { return m_slots.size(); }

    /// The ids of all the objects, in rising order.
    std::vector<Id<Object>> ids() const {
        std::vector<Id<Object>> result;
        result.reserve(m_size);
        for (uint32_t value = 1; value < m_slots.size(); ++value)
            if (m_slots[value])
                result.push_back({value});
        return result;
    }

    /// Allocates memory for that many more objects, so that adding them is quicker.
    void makeRoom(size_t more) { reserveLarge(m_slots, m_slots.size() + more); }

    /// Hands out a new id, which holds nothing until exchange() fills it.
    Id<Object> reserve() {
        if (m_slots.size() == m_slots.capacity())
            makeRoom(m_slots.size());
        m_slots.emplace_back();
        return {uint32_t(m_slots.size() - 1)};
    }

    /// Swaps what is under `id` with `object`; either may be nothing. An object with no key gets a fresh one.
    void exchange(Id<Object> id, std::optional<Object>& object) {
        if (object)
            claim(object->key);
        if (contains(id))
            --m_size;
        if (object)
            ++m_size;
        m_slots[id.value].swap(object);
    }

    /// Adds an object under a new id. Its key must be empty, for a fresh one, or else unused in this table.
    Id<Object> add(Object object) {
        const Id<Object> id = reserve();
        std::optional<Object> held(std::move(object));
        exchange(id, held);
        return id;
    }

    /// Gives an object that has no key a fresh one. exchange() then allocates nothing.
    void giveKey(Object& object) { claim(object.key); }

    /// How many ids and keys have been handed out.
    struct Mark {
        size_t idLimit = 1;
        qulonglong lastSerial = 0;
    };
    /// The present state, for releaseSince().
    Mark mark() const { return {idLimit(), m_lastSerial}; }
    /// Frees the ids and keys handed out since `mark`, to be used again. Those ids must hold nothing.
    void releaseSince(const Mark& mark) {
        m_slots.resize(mark.idLimit);
        m_lastSerial = mark.lastSerial;
    }

private:
    /// Fills in an empty key, or notes a given one that looks like a fresh one, so that it is never handed out.
    void claim(QString& key) {
        // A longer number could overflow, and counting will never reach it.
        constexpr qsizetype maxDigits = 18;
        if (key.isEmpty()) {
            ++m_lastSerial;
            key = m_keyPrefix + QString::number(m_lastSerial);
        } else if (key.startsWith(m_keyPrefix)) {
            // The key "node7/leg" is one that a part of "node7" could need, so it claims that number too.
            QStringView digits = QStringView(key).mid(m_keyPrefix.size());
            if (const qsizetype slash = digits.indexOf('/'); slash >= 0)
                digits.truncate(slash);
            if (digits.size() <= maxDigits)
                m_lastSerial = std::max(m_lastSerial, digits.toULongLong());
        }
    }

    QString m_keyPrefix;
    std::vector<std::optional<Object>> m_slots;
    size_t m_size = 0;
    qulonglong m_lastSerial = 0;
};

} // namespace diorama
