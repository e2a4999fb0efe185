#include "core/edit/EffectEdits.h"

#include "core/document/Naming.h"
#include "core/edit/AddEdits.h"
#include "core/edit/AnimationEdits.h"
#include "core/property/KnownProperties.h"
#include "core/property/Links.h"

namespace diorama {

EffectId addEffect(Transaction& edit, EffectKind kind) {
    Effect effect;
    effect.kind = kind;
    effect.name = UniqueNames(edit.scene().effects).take(properties::effectKind().choices.at(size_t(kind)).label);
    if (kind == EffectKind::Bloom || kind == EffectKind::EdgeBlur)
        effect.radius = 8;
    if (kind == EffectKind::Vignette)
        effect.amount = 0.6;
    return edit.add(std::move(effect));
}

EffectId moveEffect(Transaction& edit, EffectId id, int step) {
    const auto rest = edit.atRest();
    const std::vector<EffectId> chain = edit.scene().effects.ids();
    const auto place = std::ranges::find(chain, id) - chain.begin() + step;
    if (!edit.scene().effects.contains(id) || place < 0 || place >= std::ssize(chain))
        return id;
    const EffectId neighbour = chain[place];
    const Effect moved = edit.scene().effects[id];
    edit.apply(swapAsset(id, edit.scene().effects[neighbour]));
    edit.apply(swapAsset(neighbour, moved));

    IdMap exchanged(IdMap::Unlisted::Keep);
    exchanged.set(id, neighbour);
    exchanged.set(neighbour, id);
    alterTracks(edit, [&](std::vector<Track>& tracks) {
        for (Track& track : tracks)
            remapLinks(track, exchanged);
    });
    return neighbour;
}

} // namespace diorama
