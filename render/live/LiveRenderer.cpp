#include "render/live/LiveRenderer.h"

#include "core/platform/Process.h"
#include "render/gl/State.h"

namespace diorama {
namespace {

/// A scene with fewer primitives needs no levels of detail, and cannot take a frame by surprise.
constexpr size_t heavyPrimitives = 100'000;

} // namespace

void LiveRenderer::discardPictures() {
    m_exact = Exact::Absent;
    m_draft.reset();
}

void LiveRenderer::sceneChanged(const ChangeSet& changes) {
    m_renderer.sceneChanged(changes);
    discardPictures();
    m_loadIsStale |= changes.tree || changes.references || !changes.meshes.empty();
    if (changes.everything) {
        m_quality = {};
        m_exactMilliseconds = 0;
    }
}

void LiveRenderer::follow(const Frame& frame) {
    const Setup setup{.eye = frame.view.eye,
                      .orientation = frame.view.orientation,
                      .projection = frame.view.projection(),
                      .size = frame.view.size,
                      .samples = frame.samples,
                      .pixelScale = frame.pixelScale,
                      .mode = frame.mode,
                      .hasDepthBuffer = frame.hasDepthBuffer,
                      .runsUserShaders = frame.runsUserShaders,
                      .grid = frame.overlays.grid};
    if (setup != m_setup) {
        m_setup = setup;
        discardPictures();
    }

    if (!m_loadIsStale)
        return;
    m_loadIsStale = false;
    std::vector<Renderer::MeshLoad> meshes = m_renderer.load(frame);
    size_t primitives = 0;
    for (const Renderer::MeshLoad& mesh : meshes)
        primitives += mesh.primitives;
    m_isHeavy = primitives > heavyPrimitives;
    if (m_isHeavy)
        m_builder.request(std::move(meshes));
}

bool LiveRenderer::draw(const Frame& frame, unsigned target) {
    follow(frame);
    if (m_exact != Exact::Ready && !m_draft) {
        // A single change may take longer to show than a frame of a movement. That saves it from flickering through a
        // draft.
        constexpr int longestPauseInMovement = 250; // In milliseconds.
        const bool isFirstPicture = !m_sinceChange.isValid();
        const bool isMoving = !isFirstPicture && m_sinceChange.elapsed() < longestPauseInMovement;
        const double patience = DraftQuality::frameMilliseconds * (isMoving ? 1 : 3);
        if (isFirstPicture && gl::isSoftware()) {
            // In software, the exact picture would keep a new window blank for noticeably longer.
            DraftQuality rough = DraftQuality::rough();
            makeDraft(frame, rough);
        } else {
            if (m_exactMilliseconds < patience)
                advanceExact(frame, m_isHeavy ? patience : infinity);
            if (m_exact != Exact::Ready)
                makeDraft(frame, m_quality);
        }
        m_sinceChange.start();
    }
    show(frame, target);
    return m_exact == Exact::Ready;
}

void LiveRenderer::show(const Frame& frame, unsigned target) {
    // The outlines are drawn anew each time. Over a draft they must follow its levels of detail, and in a heavy scene
    // they may be a quarter of a pixel off.
    Frame outlined = frame;
    if (m_exact != Exact::Ready && m_draft)
        outlined.detail = *m_draft;
    else
        outlined.detail = {.pixels = m_isHeavy ? 0.25 : 0};
    m_renderer.show(outlined, target);
}

void LiveRenderer::drawDraft(const Frame& frame, unsigned target) {
    follow(frame);
    makeDraft(frame, m_quality);
    show(frame, target);
}

void LiveRenderer::makeDraft(const Frame& frame, DraftQuality& quality) {
    discardPictures();
    const Frame draft = quality.draftOf(frame);
    quality.learn(costOf(draft, [&] {
        m_renderer.begin(draft);
        m_renderer.advance(draft);
    }));
    m_draft = draft.detail;
}

bool LiveRenderer::refine(const Frame& frame) {
    constexpr double sliceMilliseconds = 20;
    follow(frame);
    return m_exact == Exact::Ready || advanceExact(frame, sliceMilliseconds);
}

bool LiveRenderer::advanceExact(const Frame& frame, double milliseconds) {
    const bool isBegun = m_exact == Exact::Begun;
    // If drawing throws, the picture is begun again.
    m_exact = Exact::Absent;
    bool isWhole = false;
    const FrameCost cost = costOf(frame, [&] {
        if (!isBegun)
            m_renderer.begin(frame);
        isWhole = m_renderer.advance(frame, milliseconds);
    });
    const FrameCost earlier = isBegun ? m_spent : FrameCost();
    m_spent = cost;
    m_spent.milliseconds += earlier.milliseconds;
    m_spent.ownMilliseconds += earlier.ownMilliseconds;
    m_exact = isWhole ? Exact::Ready : Exact::Begun;
    // A picture that was cut short may have much further to go.
    m_exactMilliseconds = isWhole ? m_spent.milliseconds : infinity;
    if (isWhole && m_quality.isBest() && !m_isHeavy)
        m_quality.learn(m_spent);
    return isWhole;
}

FrameCost LiveRenderer::costOf(const Frame& frame, const std::function<void()>& work) const {
    QElapsedTimer clock;
    clock.start();
    const double ownStart = threadMilliseconds();
    work();
    glFinish();
    return {.milliseconds = double(clock.nsecsElapsed()) / 1e6,
            .ownMilliseconds = threadMilliseconds() - ownStart,
            .primitives = m_renderer.work().triangles + m_renderer.work().points,
            .pixels = size_t(frame.view.size.width()) * size_t(frame.view.size.height())};
}

void LiveRenderer::awaitDetail(const Frame& frame) {
    follow(frame);
    m_builder.waitUntilIdle();
}

} // namespace diorama
