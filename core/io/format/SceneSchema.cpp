#include "core/io/format/SceneSchema.h"

#include <map>

namespace diorama {

const SchemaMember* SchemaMember::find(QLatin1String memberKey) const {
    for (const SchemaMember& member : members)
        if (member.key.size() == memberKey.size() && member.key == memberKey)
            return &member;
    return nullptr;
}

const SchemaMember& schemaOf(Owner table) {
    static const auto schemas = [] {
        std::map<Owner, SchemaMember> result;
        for (const Property& property : allProperties()) {
            SchemaMember* member = &result[tableOf(property.owner)];
            for (const QByteArray& part : property.key.toLatin1().split('.')) {
                const QLatin1String key(part);
                member->isArray = QChar(key.front()).isDigit();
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
