#include "core/io/format/SceneSchema.h"

#include <map>

namespace diorama {

const SchemaMember* SchemaMember::find(QAnyStringView memberKey) const {
    // The keys are ASCII, so one has the same length in every encoding.
    for (const SchemaMember& member : members)
        if (member.key.size() == memberKey.size() && QAnyStringView(member.key) == memberKey)
            return &member;
    return nullptr;
}

const SchemaMember& schemaOf(Owner table) {
    static const auto schemas = [] {
        std::map<Owner, SchemaMember> result;
        for (const Property& property : allProperties()) {
            SchemaMember* member = &result[tableOf(property.owner)];
            for (const QString& key : property.key.split('.')) {
                member->isArray = key.front().isDigit();
                if (!member->find(key))
                    member->members.emplace_back().key = key;
                member = const_cast<SchemaMember*>(member->find(key));
            }
            member->property = &property;
        }
        return result;
    }();
    return schemas.at(table);
}

} // namespace diorama
