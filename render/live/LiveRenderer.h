#pragma once

#include "render/live/DetailBuilder.h"
#include "render/live/DraftQuality.h"

#include <QElapsedTimer>

namespace diorama {

/// Draws for someone who is watching and may move at any moment. Where the exact picture would keep them waiting, it
/// draws a draft, and the exact picture is then made a slice at a time. Like Renderer, it belongs to a context.
class LiveRenderer {
public:
    Renderer& renderer() { return m_renderer; }
    /// As Renderer::sceneChanged().
    void sceneChanged(const ChangeSet& changes);

    /// Shows the exact picture if that is ready or quick to make, and otherwise a draft. Returns true for the exact
    /// one.
    bool draw(const Frame& frame, unsigned target);
    /// Shows a draft, however quick the exact picture is.
    void drawDraft(const Frame& frame, unsigned target);
    /// Works briefly on the exact picture, and says whether draw() would now show it.
    bool refine(const Frame& frame);
    /// Returns once the scene's levels of detail are built, if it needs any.
    void awaitDetail(const Frame& frame);

private:
    /// What a picture depends on, apart from the scene and the outlines. When it changes, the picture is drawn anew.
    struct Setup {
        Vec3 eye{0};
        Mat3 orientation{0};
        Mat4 projection{0};
        QSize size;
        int samples = 0;
        double pixelScale = 0;
        ViewMode mode = ViewMode::Rendered;
        bool hasDepthBuffer = false;
        bool runsUserShaders = false;
        std::optional<Overlays::Grid> grid;

        bool operator==(const Setup&) const = default;
    };

    /// How far the exact picture of the present scene and setup has got.
    enum class Exact : uint8_t { Absent, Begun, Ready };

    void discardPictures();
    /// Discards the pictures if the frame's setup is new, and asks for levels of detail if the scene's meshes are.
    void follow(const Frame& frame);
    void makeDraft(const Frame& frame, DraftQuality& quality);
    void show(const Frame& frame, unsigned target);
    /// Works on the exact picture for about that long, and says whether it is whole.
    bool advanceExact(const Frame& frame, double milliseconds);
    /// Runs and times some drawing.
    FrameCost costOf(const Frame& frame, const std::function<void()>& work) const;

    Renderer m_renderer;
    DetailBuilder m_builder;
    DraftQuality m_quality;
    Setup m_setup;
    Exact m_exact = Exact::Absent;
    std::optional<Detail> m_draft;  ///< Set while the last draft is still of the present scene and setup.
    double m_exactMilliseconds = 0; ///< What the last exact picture took. It is infinite if that was not finished.
    FrameCost m_spent;              ///< On the exact picture so far.
    bool m_isHeavy = false;         ///< Whether the scene has enough primitives to need levels of detail.
    bool m_loadIsStale = true;      ///< Whether m_isHeavy must be found again.
    QElapsedTimer m_sinceChange;    ///< Since a new picture was last needed. It is invalid before the first.
};

} // namespace diorama
