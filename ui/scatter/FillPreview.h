#pragma once

#include "ui/scatter/ScatterSetup.h"
#include "ui/workspace/Workspace.h"

#include <QTimer>

namespace diorama {

/// Shows a Fill of the selection in the scene, and follows the settings and the selection until it is kept or
/// cancelled. Any other edit cancels it.
class FillPreview : public QObject {
    Q_OBJECT
public:
    FillPreview(Workspace& workspace, const ScatterSetup& setup);

    bool isShown() const { return m_transaction && m_transaction->isOpen(); }
    /// How many placements it shows.
    size_t count() const { return m_count; }
    /// Says what is being filled, and why there are fewer placements than were asked for, if there are.
    const QString& note() const { return m_note; }

    void start();
    /// Makes it one undo step.
    void keep();
    void cancel();

Q_SIGNALS:
    /// It has started, ended, or shows something else.
    void changed();

private:
    void catchUp();

    void refill();
    /// Rewinds the transaction and fills. Returns how many were placed.
    size_t fillWith(const ScatterSettings& settings, const FillOptions& options);
    QString describeSurfaces() const;
    QString describeShortfall() const;

    Workspace& m_workspace;
    const ScatterSetup& m_setup;
    std::unique_ptr<Transaction> m_transaction;
    Selection m_selection;          ///< What was selected when it started.
    std::vector<NodeId> m_surfaces; ///< Those of them that have something to fill. With none, it fills the ground.
    QTimer m_delay;                 ///< Gathers a burst of changes into one new fill.
    int m_groundCount = usualGroundCount; ///< The ground has no size, so a new density keeps the last count.
    size_t m_count = 0;
    QString m_note;
};

} // namespace diorama
