#include "core/verbs/RenameVerbs.h"

#include "core/document/Selection.h"
#include "core/property/KnownProperties.h"

namespace diorama::verbs {
namespace {

QString nameFromPattern(QStringView pattern, const QString& former, qint64 number) {
    QString name;
    while (!pattern.isEmpty()) {
        qsizetype length = 1;
        if (pattern.front() == '#') {
            while (length < pattern.size() && pattern[length] == '#')
                ++length;
            name += QString::number(number).rightJustified(length, '0');
        } else if (pattern.front() == '*') {
            name += former;
        } else {
            name += pattern.front();
        }
        pattern = pattern.mid(length);
    }
    return name;
}

} // namespace

Verb RenameMany::describe() {
    return makeVerb<RenameMany>("renameMany", Text::tr("Rename"), [](auto& rows) {
        addNodesParameter(rows);
        rows.add("pattern", Text::tr("New name"), DIORAMA_FIELD(pattern));
        rows.add("firstNumber", Text::tr("First number"), DIORAMA_FIELD(firstNumber)).range(0, 1e9, 0.1);
        rows.add("find", Text::tr("Find"), DIORAMA_FIELD(find));
        rows.add("replacement", Text::tr("Replace with"), DIORAMA_FIELD(replacement));
    });
}

void RenameMany::apply(Transaction& edit) const {
    std::vector<Assignment> names;
    qint64 number = firstNumber;
    for (const NodeId id : edit.scene().inTreeOrder(Selection(nodes).ids())) {
        QString name = edit.scene().nodes[id].name;
        if (!find.isEmpty())
            name.replace(find, replacement, Qt::CaseInsensitive);
        names.push_back({id.value, pattern.isEmpty() ? name : nameFromPattern(pattern, name, number)});
        ++number;
    }
    edit.set(properties::name(Owner::Node), std::move(names));
}

} // namespace diorama::verbs
