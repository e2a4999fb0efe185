#include "ui/scatter/FillPreview.h"

#include "core/edit/PrefabEdits.h"
#include "core/scatter/Survey.h"
#include "core/verbs/ScatterVerbs.h"
#include "ui/viewport/Screen.h"

namespace diorama {

FillPreview::FillPreview(Workspace& workspace, const ScatterSetup& setup) : m_workspace(workspace), m_setup(setup) {
    m_delay.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &FillPreview::catchUp);
    const auto catchUpSoon = [this] {
        if (isShown())
            m_delay.start(0);
    };
    connect(&setup, &ScatterSetup::changed, this, catchUpSoon);
    connect(&workspace.document, &Document::selectionChanged, this, catchUpSoon);

    // Whatever cancels the transaction has either changed the scene, or is about to. The transaction may be in the
    // middle of a call, so it is not destroyed here.
    connect(&workspace.document, &Document::changed, this, [this] {
        if (m_transaction && !isShown() && !m_note.isEmpty()) {
            m_note.clear();
            Q_EMIT changed();
        }
    });
}

void FillPreview::start() {
    // Ending a preview brings back the selection from before it.
    const Selection wanted = m_workspace.document.selection();
    m_workspace.document.cancelEditing();
    m_workspace.document.select(wanted);
    m_selection = m_workspace.document.selection();
    m_transaction = std::make_unique<Transaction>(m_workspace.document, verbOf<verbs::Fill>().title);
    refill();
}

void FillPreview::keep() {
    if (m_delay.isActive())
        catchUp();
    if (isShown())
        m_workspace.commit(*m_transaction);
    cancel();
}

void FillPreview::cancel() {
    m_delay.stop();
    m_note.clear();
    if (m_transaction)
        m_transaction->cancel();
    Q_EMIT changed();
}

void FillPreview::catchUp() {
    m_delay.stop();
    if (!isShown())
        return;
    // A click on something that only the preview has added chooses no other surface.
    const auto isPreviewed = [this](NodeId id) { return m_transaction->hasAdded(id); };
    if (m_workspace.document.selection() != m_selection && std::ranges::none_of(m_workspace.selected(), isPreviewed))
        start();
    else
        refill();
}

void FillPreview::refill() {
    m_transaction->rewind();
    const Scene& scene = m_workspace.scene();
    ScatterSettings settings = m_setup.settings();
    m_surfaces = m_selection.ids();
    std::erase_if(m_surfaces, [&](NodeId id) {
        return isScatterGroup(scene.nodes[id]) || liesInScattered(scene, id, settings) ||
               meshBounds(scene, m_workspace.document.poses(), {&id, 1}).isEmpty();
    });

    FillOptions options = m_setup.fill;
    if (m_surfaces.empty()) {
        if (options.count > 0)
            m_groundCount = options.count;
        options.count = m_groundCount;
    }

    m_note = describeSurfaces();
    const QString objection = failureOf([&] {
        m_count = fillWith(settings, options);
        // A spacing that the user has not typed gives way to a count that they have.
        const auto wanted = size_t(m_setup.fill.count);
        if (!m_setup.spacing && m_count > 0 && m_count < wanted) {
            constexpr double slack = 0.8;
            settings.spacing = toDigits(settings.spacing * slack * std::sqrt(double(m_count) / double(wanted)), 2);
            m_count = fillWith(settings, options);
            m_note += ' ' + tr("To make room, the spacing is %1.")
                                .arg(lengthText(settings.spacing, m_workspace.scene().world.lengthUnit));
        }
        gatherIntoOpenPlacement(*m_transaction);
        m_transaction->settlePrefabs();
        m_transaction->checkLimits();
    });
    if (objection.isEmpty()) {
        m_note = (m_note + ' ' + describeShortfall()).trimmed();
    } else {
        m_transaction->rewind();
        m_count = 0;
        m_note = objection;
    }
    m_transaction->preview();
    m_delay.stop();
    Q_EMIT changed();
}

size_t FillPreview::fillWith(const ScatterSettings& settings, const FillOptions& options) {
    m_transaction->rewind();
    return runVerb(*m_transaction, verbs::Fill::with(m_surfaces, settings, options)).size();
}

QString FillPreview::describeSurfaces() const {
    if (m_surfaces.empty())
        return tr("Filling the ground around the scene. Select a surface to fill that instead.");
    if (m_surfaces.size() == 1)
        return tr("Filling “%1”.").arg(m_workspace.scene().nodes[m_surfaces.front()].name);
    return tr("Filling %L1 selected objects.").arg(m_surfaces.size());
}

QString FillPreview::describeShortfall() const {
    if (!m_setup.settings().hasAnyToPlace())
        return tr("The list has nothing to place yet.");
    if (m_count == 0 && !m_surfaces.empty())
        return tr("Nothing fits there. Select nothing to fill the ground around the scene instead.");
    if (m_count == 0)
        return tr("Nothing fits: it is too small for this density, too steep, or taken up by other objects.");
    if (m_count < size_t(m_setup.fill.count))
        return tr("Only %L1 fit. Lower the spacing to make room for more.").arg(m_count);
    return {};
}

} // namespace diorama
