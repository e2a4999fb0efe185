#include "ui/workspace/StepTitles.h"

#include "core/Text.h"

namespace diorama {

QString stepTitle(const QString& action, const Scene& scene, Owner owner, std::span<const uint32_t> ids) {
    const Entry* first = ids.empty() ? nullptr : findEntry(scene, owner, ids.front());
    if (!first)
        return action;

    constexpr qsizetype longestName = 40;
    QString subject = first->name.simplified();
    if (ids.size() > 1)
        subject = (owner == Owner::Material ? Text::tr("%L1 Materials") : Text::tr("%L1 Objects")).arg(ids.size());
    else if (subject.size() > longestName)
        subject = subject.left(longestName - 1) + "…";
    if (subject.isEmpty())
        return action;

    // A bare verb takes the name as its object. After a longer phrase that would not read well.
    return action.contains(' ') ? Text::tr("%1: %2", "an action and its object").arg(action, subject)
                                : action + ' ' + subject;
}

} // namespace diorama
