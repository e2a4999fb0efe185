#pragma once

#include "core/property/Property.h"

#include <map>

namespace diorama {

/// A clip, and a time among its keys.
struct Cue {
    AnimationId clip;
    double time = 0;

    bool operator==(const Cue&) const = default;
};

/// The clips that play from the start, after some seconds.
std::vector<Cue> cuesAt(const Scene& scene, double seconds);

/// Lays the values of clips over a scene's own, which it keeps so that it can put them back.
class Animator {
public:
    /// Where clips share a property, the later cue wins. With no cues, the scene is at rest.
    void show(Scene& scene, std::vector<Cue> cues, ChangeSet& changes);
    const std::vector<Cue>& cues() const { return m_cues; }

    /// Runs an edit on the scene at rest, and then shows the same cues again.
    void edit(Scene& scene, ChangeSet& changes, const std::function<void()>& change);
    /// Puts the scene's own values back in it, or in a copy of it.
    void restore(Scene& scene) const;
    struct Driver {
        Cue cue;
        size_t track = 0; ///< Among its clip's.
    };
    /// What now gives a property its value, or null.
    const Driver* driverOf(const Property& property, uint32_t id) const;

private:
    struct Laid {
        Value own, shown;
        Driver driver;
    };

    void layOver(Scene& scene, ChangeSet& changes);
    /// layOver(), which leaves the scene at rest if memory runs out. The edit before it has been made, and must stand.
    void layOverIfPossible(Scene& scene, ChangeSet& changes);

    std::vector<Cue> m_cues;
    std::map<std::pair<const Property*, uint32_t>, Laid> m_laid;
};

} // namespace diorama
