#include "core/edit/EffectEdits.h"

#include "core/document/Naming.h"
#include "core/edit/AddEdits.h"
#include "core/edit/AnimationEdits.h"

namespace diorama {

EffectId addEffect(Transaction& edit, EffectKind kind) {
    Effect effect;
    effect.kind = kind;
    effect.name = UniqueNames(edit.scene().effects).take(choiceLabel(Owner::Effect, "type", int(kind)));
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
    const Effect moved = edit.scene().effects[id];
    edit.apply(swapAsset(id, edit.scene().effects[chain[place]]));
    edit.apply(swapAsset(chain[place], moved));
    alterTracks(edit, [&](std::vector<Track>& tracks) {
        for (Track& track : tracks)
            if (track.property->owner == Owner::Effect &&
                (track.target == id.value || track.target == chain[place].value))
                track.target = id.value + chain[place].value - track.target;
    });
    return chain[place];
}

} // namespace diorama
