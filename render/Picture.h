#pragma once

#include "core/Progress.h"
#include "core/animation/Animator.h"
#include "render/Renderer.h"

namespace diorama {

/// The most pixels that one picture, or the region of one that is drawn, may have.
inline constexpr qint64 mostPicturePixels = 1'000'000'000;
/// The side, in pixels, of the tiles in which a large picture is drawn.
inline constexpr int usualTileSide = 2048;

/// A finished picture.
struct Picture {
    QImage image;         ///< It has an alpha channel only if the output is transparent.
    QStringList problems; ///< What could not be shown as asked, as Renderer::problems() gives it.
};

/// Draws a finished picture of any size, in tiles, with the current context. `view.size` is the size of the whole
/// picture, and `output` gives the samples, the transparency and the region. With more than four samples, or a camera
/// that has an aperture, it draws many frames and averages them.
///
/// Throws Error if the region lies outside the picture or is too large, or if the driver fails. Throws Cancelled if
/// `progress` is cancelled.
Picture renderPicture(const Scene& scene, const Poses& poses, const View& view, const Output& output,
                      Progress& progress, int tileSide = usualTileSide);

/// Draws moments of a scene's animation as renderPicture() does, with motion blur if the output asks for it. A picture
/// depends only on its time, so frames may be drawn in any order. Like Renderer, it belongs to the current context.
class Film {
public:
    /// Gives the view for the scene as it is at some moment, such as that of a camera that may move.
    using ViewFinder = std::function<View(const Scene&, const Poses&)>;

    /// A ViewFinder that follows a camera, at the size of `fixed`. With the null id, it always gives `fixed`.
    static ViewFinder through(NodeId camera, const View& fixed);

    /// `scene` must be at rest, with no Animator's values in it.
    Film(Scene scene, ViewFinder findView, const Output& output);

    /// Sets Frame::runsUserShaders for the pictures. It is true to begin with.
    void setRunsUserShaders(bool runs) { m_runsUserShaders = runs; }

    /// Draws the scene once the clips that play from the start have run for some seconds, or with no time, at rest.
    /// The shutter is open equally long before and after that time. Throws as renderPicture() does.
    Picture draw(std::optional<double> seconds, Progress& progress);
    /// Draws the scene at the given moments of any clips. Throws as renderPicture() does.
    Picture draw(const std::vector<Cue>& cues, Progress& progress);

private:
    /// `cuesAfter` gives the cues for some seconds before or after the moment.
    Picture expose(const std::function<std::vector<Cue>(double)>& cuesAfter, Progress& progress);
    /// Shows the cues in the scene, and returns the view then.
    View moveTo(std::vector<Cue> cues);

    Scene m_scene;
    Poses m_poses;
    Animator m_animator;
    ViewFinder m_findView;
    Output m_output;
    bool m_runsUserShaders = true;
    Renderer m_renderer;
};

/// The path of a numbered frame. The last run of # in the file's name takes the number, padded with zeros. With no #,
/// the number goes before the extension: "a.png" gives "a-0007.png".
QString framePath(const QString& pattern, int frame);

} // namespace diorama
