#include "ui/workspace/Workspace.h"

#include "core/Error.h"
#include "core/animation/Curves.h"
#include "core/edit/AnimationEdits.h"
#include "core/edit/PrefabEdits.h"
#include "core/prefab/Membership.h"

#include <QSettings>

namespace diorama {

namespace {

constexpr const char* proportionsSetting = "properties/keepProportions";

} // namespace

QString failureOf(const std::function<void()>& work) {
    try {
        work();
        return {};
    } catch (const Error& error) {
        return error.message();
    } catch (const std::bad_alloc&) {
        return Text::tr("There is not enough memory for that, so nothing was changed.");
    }
}

Workspace::Workspace() : m_keepsProportions(QSettings().value(proportionsSetting).toBool()) {
    connect(&document, &Document::warned, this, [this](const QStringList& messages) {
        reportWarnings(messages);
        Q_EMIT announced(messages.front());
    });
    // Whoever selects something outside the open prefab, as the tree allows, has finished with it. Otherwise a copy or
    // a group of that object would go into the prefab.
    connect(&document, &Document::selectionChanged, this, [this] {
        const NodeId opened = document.openedPlacement(), active = document.selection().active();
        if (opened && active && active != opened && !document.isEditing() && !liesBelow(scene(), active, opened))
            document.openPlacement({});
    });
    connect(&document, &Document::aboutToLoadArchivedStep, this, [this] {
        // A job's result names objects by their ids.
        if (jobs.canCancel())
            reportWarnings({tr("“%1” was cancelled, since the whole scene was read again.").arg(jobs.title())});
        jobs.cancelAll();
    });
    connect(&jobs, &Jobs::failed, this, &Workspace::reportError);
}

std::vector<NodeId> Workspace::movable() const {
    std::vector<NodeId> ids = selected();
    std::erase_if(ids, [&poses = document.poses()](NodeId id) { return poses.isLocked(id); });
    return ids;
}

bool Workspace::edit(const QString& title, const std::function<void(Transaction&)>& change) {
    bool hasEdits = false;
    const QString failure = failureOf([&] {
        Transaction transaction(document, title);
        change(transaction);
        gatherIntoOpenPlacement(transaction);
        hasEdits = transaction.hasEdits();
        transaction.commit();
    });
    if (!failure.isEmpty())
        reportError(failure);
    return hasEdits && failure.isEmpty();
}

void Workspace::preview(Transaction& transaction, const std::function<void(Transaction&)>& change) {
    if (!transaction.isOpen())
        return;
    const QString failure = failureOf([&] {
        transaction.rewind();
        change(transaction);
        gatherIntoOpenPlacement(transaction);
        transaction.checkLimits();
        transaction.preview();
    });
    if (!failure.isEmpty()) {
        transaction.cancel();
        reportError(failure);
    }
}

void Workspace::commit(Transaction& transaction) {
    if (!transaction.isOpen())
        return;
    const QString failure = failureOf([&] {
        gatherIntoOpenPlacement(transaction);
        transaction.commit();
    });
    if (!failure.isEmpty()) {
        transaction.cancel();
        reportError(failure);
    }
}

void Workspace::openPrefab(NodeId placement) {
    document.openPlacement(placement);
    std::vector<NodeId> inside = selected();
    std::erase_if(inside, [&](NodeId id) { return !liesBelow(scene(), id, placement); });
    document.select(Selection(inside));
}

void Workspace::closePrefab() {
    const NodeId placement = document.openedPlacement();
    if (!placement)
        return;
    document.openPlacement({});
    document.select(Selection(placement));
}

void Workspace::setKeyframes(std::span<const Property* const> properties, std::span<const uint32_t> ids, bool toggles) {
    document.cancelEditing();
    playhead.pause();
    const double time = playhead.time();
    const std::set<uint32_t> targets(ids.begin(), ids.end());
    KeyRefs present;
    const Animation* shown = scene().animations.find(playhead.clip());
    if (shown && toggles) {
        for (const Track& track : shown->tracks) {
            const Keyframe* keyframe = keyframeAt(track, time);
            if (keyframe && std::ranges::count(properties, track.property) > 0 && targets.contains(track.target))
                present.insert({track.property, track.target, keyframe->time});
        }
    }
    if (present.size() == properties.size() * ids.size()) {
        edit(tr("Delete Key"), [&](Transaction& change) { deleteKeys(change, playhead.clip(), present); });
        return;
    }
    edit(tr("Set Key"), [&](Transaction& change) {
        const AnimationId clip = playhead.clip() ? playhead.clip() : addEmptyClip(change);
        for (const Property* property : properties)
            addKeys(change, clip, *property, ids, time);
    });
    playhead.seek(time);
    Q_EMIT panelWanted("timeline");
}

void Workspace::setRunsUserShaders(bool runs) {
    m_runsUserShaders = runs;
    Q_EMIT userShadersSwitched();
}

void Workspace::setKeepsProportions(bool keeps) {
    m_keepsProportions = keeps;
    QSettings().setValue(proportionsSetting, keeps);
    Q_EMIT proportionsSwitched();
}

void Workspace::noteDriverReset() {
    if (!m_runsUserShaders || !scene().hasUserShaders())
        return;
    setRunsUserShaders(false);
    reportError(tr("The graphics driver was reset. A shader with an endless loop can cause that, so your own shaders "
                   "are off until you choose View › Run Own Shaders."));
}

void Workspace::reportWarnings(const QStringList& messages, NodeId about) {
    for (const QString& message : messages)
        Q_EMIT problemFound({Problem::Severity::Warning, message, about});
}

} // namespace diorama
