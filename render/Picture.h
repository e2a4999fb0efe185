#pragma once

#include "core/Progress.h"
#include "core/animation/Animator.h"
#include "render/Renderer.h"

namespace diorama {

inline constexpr qint64 mostPicturePixels = 1'000'000'000;
inline constexpr int usualTileSide = 2048;

struct Picture {
    QImage image; ///< Has an alpha channel only if the output is transparent.
    QStringList problems;
};

/// Draws a finished picture of any size, in tiles, with the current context. `view.size` is the whole picture's.
/// More than four samples, or a camera with an aperture, draws that many frames and averages them.
/// Throws Error or Cancelled.
Picture renderPicture(const Scene& scene, const Poses& poses, const View& view, const Output& output,
                      Progress& progress, int tileSide = usualTileSide);

/// Draws moments of a scene's animation, with the current context. A picture depends only on its time.
class Film {
public:
    /// Gives the view for a moment, such as that of a camera that may move.
    using ViewFinder = std::function<View(const Scene&, const Poses&)>;

    /// Follows a camera, at the size of `fixed`. With no camera, it is that view.
    static ViewFinder through(NodeId camera, const View& fixed);

    /// `scene` is at rest. Its clips that play from the start are what moves.
    Film(Scene scene, ViewFinder findView, const Output& output);

    /// As Frame::runsUserShaders. They run unless this says otherwise.
    void setRunsUserShaders(bool runs) { m_runsUserShaders = runs; }

    /// With no time, the scene at rest. The shutter is open on both sides of the time. Throws Error or Cancelled.
    Picture draw(std::optional<double> seconds, Progress& progress);
    /// The same for a moment of any clips.
    Picture draw(const std::vector<Cue>& cues, Progress& progress);

private:
    /// `cuesAfter` gives the cues for some seconds before or after the moment.
    Picture expose(const std::function<std::vector<Cue>(double)>& cuesAfter, Progress& progress);
    View moveTo(std::vector<Cue> cues);

    Scene m_scene;
    Poses m_poses;
    Animator m_animator;
    ViewFinder m_findView;
    Output m_output;
    bool m_runsUserShaders = true;
    Renderer m_renderer;
};

/// Where a numbered frame goes. The last run of # in the file's name takes the number; "a.png" gives "a-0007.png".
QString framePath(const QString& pattern, int frame);

} // namespace diorama
