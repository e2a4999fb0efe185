#include "render/live/LiveRenderer.h"

#include "render/gl/State.h"

#include <ctime>

namespace diorama {
namespace {

/// A scene with fewer primitives needs no levels of detail, and cannot take a frame by surprise.
constexpr size_t heavyPrimitives = 100'000;

double threadMilliseconds() {
    timespec time{};
    ::clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return double(time.tv_sec) * 1e3 + double(time.tv_nsec) / 1e6;
}

} // namespace

void LiveRenderer::sceneChanged(const ChangeSet& changes) {
    m_renderer.sceneChanged(changes);
    m_exact = Exact::Absent;
    m_draft.reset();
    m_loadIsStale |= changes.tree || changes.references || !changes.meshes.empty();
    if (changes.everything) {
        m_quality = {};
        m_exactMilliseconds = 0;
    }
}

void LiveRenderer::follow(const Frame& frame) {
    const Setup setup{frame.view.eye,     frame.view.orientation, frame.view.projection(),
                      frame.view.size,    frame.samples,          frame.pixelScale,
                      frame.mode,         frame.hasDepthBuffer,   frame.runsUserShaders,
                      frame.overlays.grid};
    if (std::exchange(m_setup, setup) != setup) {
        m_exact = Exact::Absent;
        m_draft.reset();
    }
    if (!std::exchange(m_loadIsStale, false))
        return;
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
        // One change alone may take longer than a frame of a movement, which saves it from flickering.
        const bool isMoving = m_sinceChange.isValid() && m_sinceChange.elapsed() < 250;
        const double patience = DraftQuality::frameMilliseconds * (isMoving ? 1 : 3);
        // In software, the exact picture would keep a new window blank for noticeably longer.
        DraftQuality rough = DraftQuality::rough();
        const bool startsRough = !m_sinceChange.isValid() && gl::isSoftware();
        if (startsRough || m_exactMilliseconds >= patience || !advanceExact(frame, m_isHeavy ? patience : infinity))
            makeDraft(frame, startsRough ? rough : m_quality);
        m_sinceChange.start();
    }
    show(frame, target);
    return m_exact == Exact::Ready;
}

void LiveRenderer::show(const Frame& frame, unsigned target) {
    Frame outlined = frame;
    outlined.detail = m_exact != Exact::Ready && m_draft ? *m_draft : Detail{m_isHeavy ? 0.25 : 0};
    m_renderer.show(outlined, target);
}

void LiveRenderer::drawDraft(const Frame& frame, unsigned target) {
    follow(frame);
    makeDraft(frame, m_quality);
    show(frame, target);
}

void LiveRenderer::makeDraft(const Frame& frame, DraftQuality& quality) {
    m_exact = Exact::Absent;
    m_draft.reset();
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
    // If drawing throws, the picture is begun again.
    const bool isBegun = std::exchange(m_exact, Exact::Absent) == Exact::Begun;
    bool isWhole = false;
    const FrameCost cost = costOf(frame, [&] {
        if (!isBegun)
            m_renderer.begin(frame);
        isWhole = m_renderer.advance(frame, milliseconds);
    });
    m_spent = {cost.milliseconds + (isBegun ? m_spent.milliseconds : 0),
               cost.ownMilliseconds + (isBegun ? m_spent.ownMilliseconds : 0), cost.primitives, cost.pixels};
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
    return {double(clock.nsecsElapsed()) / 1e6, threadMilliseconds() - ownStart,
            m_renderer.work().triangles + m_renderer.work().points,
            size_t(frame.view.size.width()) * size_t(frame.view.size.height())};
}

void LiveRenderer::awaitDetail(const Frame& frame) {
    follow(frame);
    m_builder.waitUntilIdle();
}

} // namespace diorama
