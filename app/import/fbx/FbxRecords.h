#pragma once

#include <QByteArray>

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace diorama {

/// One value of a record. It is a view into the file, and is decoded only on request.
struct FbxValue {
    /// The letter by which a binary file gives the type. In a text, a quoted value is 'S' and any other is `textType`.
    char type = 'S';
    std::string_view bytes;

    static constexpr char textType = 'T';

    /// The value as a number, or nothing if it is a string or an array.
    std::optional<double> number() const;
    /// The same for the id of an object, which a double cannot hold. It is zero if this is no whole number.
    int64_t id() const;
};

/// An FBX file, whether text or binary, is a tree of named records.
struct FbxRecord {
    std::string_view name;
    std::vector<FbxValue> values;
    std::vector<FbxRecord> children;

    /// The first child of that name, or an empty record.
    const FbxRecord& child(std::string_view childName) const;
    /// The value at an index, or an empty string.
    FbxValue value(size_t index = 0) const { return index < values.size() ? values[index] : FbxValue(); }
    /// The array of 32-bit integers that the record holds. It is empty if there is none, or it is damaged.
    std::vector<int32_t> integers() const;
    /// The bytes of the file that a Content record embeds.
    QByteArray embeddedFile() const;
};

/// The version of an FBX file, such as 7400, or zero if it gives none. Throws Error if the file is big-endian.
int fbxVersionOf(std::string_view bytes);

/// Returns a record whose children are the file's top-level ones. Arrays are not decoded, so this is quick.
/// Throws Error, naming the place, if the file is damaged.
FbxRecord readFbxRecords(std::string_view bytes);

} // namespace diorama
