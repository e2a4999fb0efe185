#pragma once

#include "core/property/Property.h"

#include <map>

namespace diorama {

/// A moment of one animation clip.
struct Cue {
    AnimationId clip;
    double time = 0; ///< In seconds on the clip's own timeline, on which its keyframes lie.

    bool operator==(const Cue&) const = default;
};

/// The cues of the clips that play from the start, once the scene has played for some seconds. Each follows its clip's
/// speed and repeat mode.
std::vector<Cue> cuesAt(const Scene& scene, double seconds);

/// Writes the animated values of clips into a scene, so that everything that reads the scene sees the animation. It
/// keeps the scene's own values, those that it has *at rest*, so that it can put them back. Use one for each scene.
class Animator {
public:
    /// Gives the scene the values of the cues, in place of any that it showed before, and notes in `changes` what that
    /// alters. Where clips animate the same property, the later cue wins. With no cues, the scene is at rest.
    void show(Scene& scene, std::vector<Cue> cues, ChangeSet& changes);
    /// The cues that were last shown.
    const std::vector<Cue>& cues() const { return m_cues; }

    /// Puts the scene at rest, calls `change`, and then shows the same cues again. It also shows them if `change`
    /// throws, and then passes the exception on.
    void edit(Scene& scene, ChangeSet& changes, const std::function<void()>& change);
    /// Writes the values at rest into the scene, or into a copy of it. The animator itself does not change.
    void restore(Scene& scene) const;

    /// The track that an animated value comes from.
    struct Driver {
        Cue cue;
        size_t track = 0; ///< An index into the tracks of the cue's clip.
    };

    /// What now gives a property of the object `id` its value, or null if it is at rest. The pointer lasts until the
    /// next call of show() or edit().
    const Driver* driverOf(const Property& property, uint32_t id) const;

private:
    /// One property of one object.
    struct Target {
        const Property* property = nullptr;
        uint32_t id = 0;

        auto operator<=>(const Target&) const = default;
    };

    struct AnimatedValue {
        Value atRest;
        Value shown;
        Driver driver;
    };

    using AnimatedValues = std::map<Target, AnimatedValue>;

    /// Works out the values of the cues, for a scene that is at rest.
    void sampleCues(const Scene& scene);
    /// Writes the values of the cues into a scene that is at rest.
    void applyCues(Scene& scene, ChangeSet& changes);
    /// applyCues(), which leaves the scene at rest if memory runs out. The edit before it has been made, and must
    /// stand.
    void applyCuesIfPossible(Scene& scene, ChangeSet& changes);

    std::vector<Cue> m_cues;
    AnimatedValues m_values;
};

} // namespace diorama
