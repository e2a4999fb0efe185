#pragma once

#include "app/import/fbx/FbxRecords.h"
#include "core/geometry/Math.h"

#include <QString>

#include <map>

namespace diorama {

/// From this version, Blender's materials and lights are physical. It still writes them into the classic settings.
inline constexpr int firstPbrBlender = 280;

/// The named settings of an object. Those that it leaves out come from the file's template for its type.
class FbxProperties {
public:
    FbxProperties() = default;
    /// Both records are parents of a Properties70 record. `defaults` may be null.
    FbxProperties(const FbxRecord& owner, const FbxRecord* defaults) : m_owner(&owner), m_defaults(defaults) {}

    /// The records of the settings that the object gives itself. The first value of each is its name.
    std::span<const FbxRecord> own() const;
    bool hasOwn(std::string_view name) const;
    bool has(std::string_view name) const { return find(name) != nullptr; }

    double number(std::string_view name, double fallback) const;
    /// A single number counts as three equal ones.
    Vec3 vector(std::string_view name, const Vec3& fallback) const;
    std::string_view text(std::string_view name) const;
    /// Whether a setting, which is one of an enumeration, has that value.
    template <class Choice>
    bool is(std::string_view name, Choice choice, Choice fallback) const {
        return number(name, double(fallback)) == double(choice);
    }

private:
    const FbxRecord* find(std::string_view name) const;

    const FbxRecord* m_owner = nullptr;
    const FbxRecord* m_defaults = nullptr;
};

/// A node, a geometry, a material or any other thing in an FBX file.
struct FbxObject {
    /// A connection from another object to this one, or to one of its properties.
    struct Link {
        const FbxObject* source;
        std::string_view property;
    };

    const FbxRecord* record = nullptr;
    std::string_view type; ///< Such as "Model", which is a node, or "Geometry".
    std::string_view kind; ///< Such as "Mesh" or "Camera".
    QString name;
    FbxProperties properties;
    std::vector<Link> links; ///< In the file's order.

    /// The objects of a type that are connected to this one as a whole, such as a node's children or its materials.
    std::vector<const FbxObject*> parts(std::string_view partType) const;
    /// The first object that is connected to a property, or null.
    const FbxObject* linkedTo(std::string_view property) const;
};

/// The objects of an FBX file, and their connections. Assimp hides or misreads much of this, and reads only the meshes
/// for us. The file's bytes must outlive the document.
class FbxDocument {
public:
    /// Throws Error if the file is damaged, or of a version that cannot be read.
    explicit FbxDocument(std::string_view bytes);
    FbxDocument(const FbxDocument&) = delete;
    FbxDocument& operator=(const FbxDocument&) = delete;

    /// The parent of the top-level nodes.
    const FbxObject& root() const { return m_objects.at(0); }
    std::vector<const FbxObject*> objectsOfType(std::string_view type) const;
    /// The unit and the axes.
    FbxProperties settings() const { return {m_records.child("GlobalSettings"), nullptr}; }
    /// The version of Blender that wrote the file, such as 279 or 402, or zero for any other program.
    int blenderVersion() const { return m_blenderVersion; }

private:
    void readObjects();
    void readConnections();

    FbxRecord m_records;
    std::map<int64_t, FbxObject> m_objects; ///< By id.
    int m_blenderVersion = 0;
};

} // namespace diorama
