#pragma once

#include "core/Text.h"
#include "core/document/Transaction.h"
#include "core/property/PropertyRows.h"

#include <map>
#include <optional>

namespace diorama {

// A verb is an edit that a user can ask for, described as data: a name and typed parameters. Menus and dialogs call
// verbs through runVerb(), and anything that has only a name, such as a script, goes through findVerb(). Unlike the
// functions of core/edit, a verb checks its arguments, and changes nothing if it fails.
//
// Each verb is a struct in namespace `verbs`. Its members are the parameters, with their defaults. It has
//   static Verb describe();                  which returns makeVerb<ThatStruct>(...), and
//   Result apply(Transaction& edit) const;   which returns nothing, an Id, a vector of Ids, or a count.

/// Values for a verb's parameters, by Property::key. A parameter that is left out has its default.
using VerbArguments = std::map<QString, Value>;

/// One row of the table of verbs.
struct Verb {
    QString name;  ///< Such as "align". It is never translated or changed.
    QString title; ///< What the user sees, translated.
    /// Described like the scene's settings, with a label, type, range and default. Their `owner` means nothing.
    std::vector<Property> parameters;
    /// If the verb returns a Link or a list of them, the table that they lead into.
    std::optional<Owner> resultTable;
    /// Does what runVerb() does, from untyped values. Throws Error for an unknown or invalid argument too.
    std::function<std::optional<Value>(Transaction& edit, const VerbArguments& arguments)> call;

    /// Throws Error if there is no parameter with that key.
    const Property& parameter(const QString& key) const;
    /// Writes arguments into `typed`, which is this verb's struct. Throws Error for an unknown or invalid one.
    void fill(void* typed, const VerbArguments& arguments, const Scene& scene) const;
    /// Brings the numbers in this verb's struct into range. Throws Error for any other invalid value.
    void validate(void* typed, const Scene& scene) const;
};

/// The description of the verb whose struct is `Typed`.
template <class Typed>
const Verb& verbOf() {
    static const Verb verb = Typed::describe();
    return verb;
}

/// Checks a verb's arguments and applies it, in a transaction nested in `outer`, and returns its result.
/// If it throws, as it does with Error for an invalid argument, `outer` is as it was.
template <class Typed>
auto runVerb(Transaction& outer, Typed arguments) {
    const Verb& verb = verbOf<Typed>();
    verb.validate(&arguments, outer.scene());
    Transaction edit(outer, verb.title);
    if constexpr (std::is_void_v<decltype(arguments.apply(edit))>) {
        arguments.apply(edit);
        edit.commit();
    } else {
        auto result = arguments.apply(edit);
        edit.commit();
        return result;
    }
}

/// How the result of a verb becomes a Value. This general form is for a count.
template <class Result>
struct VerbResult {
    static std::optional<Owner> table() { return {}; }
    static Value valueOf(Result count) { return double(count); }
};

template <class Object>
struct VerbResult<Id<Object>> {
    static std::optional<Owner> table() { return tableFor<Object>(); }
    static Value valueOf(Id<Object> id) { return Link{id.value}; }
};

template <class Object>
struct VerbResult<std::vector<Id<Object>>> {
    static std::optional<Owner> table() { return tableFor<Object>(); }
    static Value valueOf(const std::vector<Id<Object>>& ids) {
        std::vector<Link> links;
        links.reserve(ids.size());
        for (const Id<Object> id : ids)
            links.push_back({id.value});
        return links;
    }
};

/// Describes the verb whose struct is `Typed`. `addParameters` gets a PropertyRows<Typed>, and adds a row for each
/// member.
template <class Typed, class AddParameters>
Verb makeVerb(const QString& name, const QString& title, const AddParameters& addParameters) {
    using Result = decltype(std::declval<Typed>().apply(std::declval<Transaction&>()));
    Verb verb;
    verb.name = name;
    verb.title = title;
    PropertyRows<Typed> rows(verb.parameters, Owner::World);
    addParameters(rows);
    if constexpr (!std::is_void_v<Result>)
        verb.resultTable = VerbResult<Result>::table();

    verb.call = [](Transaction& edit, const VerbArguments& arguments) -> std::optional<Value> {
        Typed typed;
        verbOf<Typed>().fill(&typed, arguments, edit.scene());
        if constexpr (std::is_void_v<Result>) {
            runVerb(edit, std::move(typed));
            return std::nullopt;
        } else {
            return VerbResult<Result>::valueOf(runVerb(edit, std::move(typed)));
        }
    };
    return verb;
}

/// Adds the parameter that most verbs start with: the member `nodes`, which lists the nodes to act on.
template <class Typed>
void addNodesParameter(PropertyRows<Typed>& rows) {
    rows.add("nodes", Text::tr("Objects"), DIORAMA_FIELD(nodes)).linksTo(Owner::Node).required();
}

} // namespace diorama
