#include "app/import/fbx/FbxDocument.h"

#include "core/Error.h"
#include "core/io/text/Encoding.h"

#include <QRegularExpression>

namespace diorama {

namespace {

/// The record of a property holds its name, two names of its type and its flags, and then its values.
constexpr size_t firstPropertyValue = 4;

const FbxRecord* findFbxProperty(const FbxRecord* owner, std::string_view name) {
    if (owner)
        for (const FbxRecord& property : owner->child("Properties70").children)
            if (property.value().bytes == name)
                return &property;
    return nullptr;
}

/// A text gives a name as "Model::Door", and a binary file as "Door", the bytes 0 and 1, and "Model".
QString plainFbxName(std::string_view written) {
    if (const size_t end = written.find('\0'); end != std::string_view::npos)
        return decodeText(written.substr(0, end));
    const size_t separator = written.find("::");
    return decodeText(separator == std::string_view::npos ? written : written.substr(separator + 2));
}

/// A file has one template for each type, though cameras and lights share a type and have little else in common.
bool suitsTemplate(const FbxObject& object, const FbxRecord& defaults) {
    return object.type != "NodeAttribute" || defaults.value().bytes.ends_with(object.kind);
}

} // namespace

std::span<const FbxRecord> FbxProperties::own() const {
    if (!m_owner)
        return {};
    return m_owner->child("Properties70").children;
}

bool FbxProperties::hasOwn(std::string_view name) const {
    return findFbxProperty(m_owner, name) != nullptr;
}

const FbxRecord* FbxProperties::find(std::string_view name) const {
    const FbxRecord* property = findFbxProperty(m_owner, name);
    return property ? property : findFbxProperty(m_defaults, name);
}

double FbxProperties::number(std::string_view name, double fallback) const {
    return vector(name, Vec3(fallback)).x;
}

Vec3 FbxProperties::vector(std::string_view name, const Vec3& fallback) const {
    const FbxRecord* property = find(name);
    const std::optional<double> first = property ? property->value(firstPropertyValue).number() : std::nullopt;
    if (!first)
        return fallback;
    const Vec3 result(*first, property->value(firstPropertyValue + 1).number().value_or(*first),
                      property->value(firstPropertyValue + 2).number().value_or(*first));
    return isFinite(result) ? result : fallback;
}

std::string_view FbxProperties::text(std::string_view name) const {
    const FbxRecord* property = find(name);
    return property ? property->value(firstPropertyValue).bytes : std::string_view();
}

std::vector<const FbxObject*> FbxObject::parts(std::string_view partType) const {
    std::vector<const FbxObject*> found;
    for (const Link& link : links)
        if (link.property.empty() && link.source->type == partType)
            found.push_back(link.source);
    return found;
}

const FbxObject* FbxObject::linkedTo(std::string_view property) const {
    const auto found = std::ranges::find(links, property, &Link::property);
    return found == links.end() ? nullptr : found->source;
}

FbxDocument::FbxDocument(std::string_view bytes) {
    constexpr int oldestVersion = 7100;
    if (const int version = fbxVersionOf(bytes); version > 0 && version < oldestVersion)
        throw Error(Text::tr("it is FBX version %1, and only 7100 (FBX 2011) and later can be read; export it again "
                             "as a newer FBX, or as glTF")
                        .arg(version));
    m_records = readFbxRecords(bytes);
    readObjects();
    readConnections();

    static const QRegularExpression blender(R"(^Blender\D*(\d+)\.(\d+))");
    const QRegularExpressionMatch match =
        blender.match(decodeText(m_records.child("FBXHeaderExtension").child("Creator").value().bytes));
    m_blenderVersion = match.captured(1).left(3).toInt() * 100 + match.captured(2).left(2).toInt();
}

void FbxDocument::readObjects() {
    std::map<std::string_view, const FbxRecord*> templates;
    for (const FbxRecord& definition : m_records.child("Definitions").children)
        templates[definition.value().bytes] = &definition.child("PropertyTemplate");

    m_objects[0].record = &m_records;
    for (const FbxRecord& record : m_records.child("Objects").children) {
        if (record.value().id() == 0)
            continue;
        FbxObject& object = m_objects[record.value().id()];
        object.record = &record;
        object.type = record.name;
        object.name = plainFbxName(record.value(1).bytes);
        object.kind = record.value(2).bytes;
        const FbxRecord* defaults = templates[record.name];
        object.properties = {record, defaults && suitsTemplate(object, *defaults) ? defaults : nullptr};
    }
}

void FbxDocument::readConnections() {
    for (const FbxRecord& connection : m_records.child("Connections").children) {
        // The others lead from a property, and not from a whole object.
        const std::string_view kind = connection.value().bytes;
        if (kind != "OO" && kind != "OP")
            continue;
        const auto source = m_objects.find(connection.value(1).id());
        const auto destination = m_objects.find(connection.value(2).id());
        if (source != m_objects.end() && destination != m_objects.end())
            destination->second.links.push_back({&source->second, kind == "OP" ? connection.value(3).bytes : ""});
    }
}

std::vector<const FbxObject*> FbxDocument::objectsOfType(std::string_view type) const {
    std::vector<const FbxObject*> found;
    for (const auto& [id, object] : m_objects)
        if (object.type == type)
            found.push_back(&object);
    return found;
}

} // namespace diorama
