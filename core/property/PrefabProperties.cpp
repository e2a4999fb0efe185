#include "core/Text.h"
#include "core/property/PropertyRows.h"

namespace diorama {

void addPrefabProperties(std::vector<Property>& table) {
    const auto never = [](const Prefab&) { return false; };
    PropertyRows<Prefab> rows(table, Owner::Prefab);
    rows.section(Text::tr("Prefab"));
    rows.add("name", Text::tr("Prefab name"), DIORAMA_FIELD(name));
    rows.add("source.file", Text::tr("File"), DIORAMA_FIELD(source.file))
        .path()
        .hint(Text::tr("The model or scene from which the prefab is updated."))
        .when([](const Prefab& prefab) { return !prefab.source.hash.isEmpty(); });
    rows.add("source.hash", Text::tr("Checksum"), DIORAMA_FIELD(source.hash)).when(never);
    rows.add("source.parts", Text::tr("Parts"), DIORAMA_FIELD(source.parts)).when(never);
    rows.add("source.pivot", Text::tr("Pivot"), DIORAMA_FIELD(source.pivot)).metres().when(never);
    rows.add("source.scale", Text::tr("Scale"), DIORAMA_FIELD(source.scale)).range(1e-9, 1e9).when(never);
}

} // namespace diorama
