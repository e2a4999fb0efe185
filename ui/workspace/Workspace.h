#pragma once

#include "core/document/Transaction.h"
#include "ui/workspace/Jobs.h"
#include "ui/workspace/Playhead.h"

namespace diorama {

/// One line of the Problems panel.
struct Problem {
    enum class Severity : uint8_t { Warning, Error };

    Severity severity = Severity::Error;
    QString message;
    NodeId node; ///< What it is about, if anything in the scene.
};

/// Runs `work`. If it throws Error or memory runs out, returns what to tell the user; otherwise nothing.
QString failureOf(const std::function<void()>& work);

/// What the parts of one window share: the document, long work, and a way to report problems.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    Document document;
    Jobs jobs{document};
    Playhead playhead{document};

    const Scene& scene() const { return document.scene(); }
    const std::vector<NodeId>& selected() const { return document.selection().ids(); }

    /// The selected nodes that are not locked.
    std::vector<NodeId> movable() const;

    /// Runs `change` as one undo step. If it throws Error or memory runs out, nothing changes and that is reported.
    /// Here and below, what is added while a placement is open goes into its prefab.
    /// Returns whether it added a step, which it does not if nothing changed.
    bool edit(const QString& title, const std::function<void(Transaction&)>& change);
    /// One move of a gesture: replaces what `transaction` has done with `change`, and shows it.
    /// If that fails in the same ways, the gesture is cancelled and the error is reported.
    void preview(Transaction& transaction, const std::function<void(Transaction&)>& change);
    /// Ends a gesture by keeping what it has done, or reports why that failed.
    void commit(Transaction& transaction);

    /// Opens a placement, to edit its prefab there. Only its parts stay selected.
    void openPrefab(NodeId placement);
    /// Closes the open placement, if there is one, and selects it.
    void closePrefab();

    /// Sets keyframes with the present values at the playhead, in a new clip if there is none. With `toggles`, if every
    /// object already has one there, it deletes those instead.
    void setKeyframes(std::span<const Property* const> properties, std::span<const uint32_t> ids, bool toggles);

    /// Whether the scene's own GLSL is run. A shader with an endless loop hangs a GPU, so after a driver reset or a
    /// crash it stays off until the user asks for it.
    bool runsUserShaders() const { return m_runsUserShaders; }
    void setRunsUserShaders(bool runs);
    /// After a driver reset: turns the user's shaders off and says so, if the scene has any.
    void noteDriverReset();

    /// Whether changing one component of a scale or of the dimensions changes the other two with it. It is remembered
    /// from one run to the next.
    bool keepsProportions() const { return m_keepsProportions; }
    void setKeepsProportions(bool keeps);

    void reportError(const QString& message) { Q_EMIT problemFound({Problem::Severity::Error, message, {}}); }
    void reportWarnings(const QStringList& messages, NodeId about = {});

Q_SIGNALS:
    void problemFound(const diorama::Problem& problem);
    /// Something went well, and deserves a word in the status bar.
    void announced(const QString& message);
    /// Something now deserves a look in the panel of that name.
    void panelWanted(const QString& name);
    /// The user wants to edit one stage of the shader of a material or effect.
    void shaderRequested(const diorama::Property& stage, uint32_t id);
    void userShadersSwitched();
    void proportionsSwitched();
    /// The user clicked a surface that has this material, or wants to see it for another reason.
    void materialPicked(diorama::MaterialId material);

private:
    bool m_runsUserShaders = true;
    bool m_keepsProportions;
};

} // namespace diorama
