#include "core/verbs/Verb.h"

#include "core/Error.h"

namespace diorama {

namespace {

/// `value` as the parameter can hold it. Numbers are brought into range, but no other choice stands in for a wrong one.
Value checkedArgument(const Verb& verb, const Property& parameter, Value value, const Scene& scene) {
    if (parameter.type != PropertyType::Choice)
        value = parameter.clamped(std::move(value));
    const QString objection = parameter.objection(scene, value);
    if (!objection.isEmpty())
        throw Error(verb.title, parameter.label + ' ' + objection);
    return value;
}

} // namespace

const Property& Verb::parameter(const QString& key) const {
    const auto found = std::ranges::find(parameters, key, &Property::key);
    if (found == parameters.end())
        throw Error(title, Text::tr("there is no parameter “%1”").arg(key));
    return *found;
}

void Verb::fill(void* typed, const VerbArguments& arguments, const Scene& scene) const {
    for (const auto& [key, value] : arguments) {
        const Property& row = parameter(key);
        row.write(typed, checkedArgument(*this, row, value, scene));
    }
}

void Verb::validate(void* typed, const Scene& scene) const {
    for (const Property& row : parameters)
        row.write(typed, checkedArgument(*this, row, row.read(typed), scene));
}

} // namespace diorama
