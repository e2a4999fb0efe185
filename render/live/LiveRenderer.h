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

    void sceneChanged(const ChangeSet& changes);

    /// Shows the exact picture if that is ready or quick, and says so; otherwise a draft.
    bool draw(const Frame& frame, unsigned target);
    /// Shows a draft, however quick the exact picture is.
    void drawDraft(const Frame& frame, unsigned target);
    /// Works briefly on the exact picture, and says whether draw() would now show it.
    bool refine(const Frame& frame);

    /// Returns once the scene's levels of detail are built, if it needs any.
    void awaitDetail(const Frame& frame);

private:
    /// What a picture depends on, apart from the scene and the outlines.
    using Setup = std::tuple<Vec3, Mat3, Mat4, QSize, int, double, ViewMode, bool, bool, std::optional<Overlays::Grid>>;
    enum class Exact : uint8_t { Absent, Begun, Ready };

    void follow(const Frame& frame);
    void makeDraft(const Frame& frame, DraftQuality& quality);
    void show(const Frame& frame, unsigned target);
    bool advanceExact(const Frame& frame, double milliseconds);
    FrameCost costOf(const Frame& frame, const std::function<void()>& work) const;

    Renderer m_renderer;
    DetailBuilder m_builder;
    DraftQuality m_quality;
    Setup m_setup;
    Exact m_exact = Exact::Absent;
    std::optional<Detail> m_draft;  ///< Set while the last draft is still of the present scene and setup.
    double m_exactMilliseconds = 0; ///< What the last exact picture took, or at least would have.
    FrameCost m_spent;
    bool m_isHeavy = false, m_loadIsStale = true;
    QElapsedTimer m_sinceChange;
};

} // namespace diorama
