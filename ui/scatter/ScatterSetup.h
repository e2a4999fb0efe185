#pragma once

#include "core/scatter/Fill.h"

#include <QObject>

namespace diorama {

/// What the user has chosen in the Scatter panel, which the brush and Fill share. Whoever alters a member emits
/// changed().
class ScatterSetup : public QObject {
    Q_OBJECT
public:
    /// `document` must outlive every call, other than the destructor.
    explicit ScatterSetup(const Document& document);

    /// Its density and spacing are not used. Its list may have prefabs that an undo has taken out of the scene, so that
    /// a redo brings them back.
    ScatterSettings chosen;
    FillOptions fill;
    // Each of these follows the size of the prefabs while it is empty.
    std::optional<double> density;
    std::optional<double> spacing;
    std::optional<double> radius; ///< Of the brush, in metres.

    static constexpr double minRadius = 1e-4;
    static constexpr double maxRadius = 1e6;

    /// The settings to scatter with: only prefabs that exist, and with the density and spacing filled in.
    ScatterSettings settings() const;
    double brushRadius() const;

    /// Adds those of the prefabs that are not listed yet, and emits changed().
    void list(std::span<const PrefabId> prefabs);

Q_SIGNALS:
    void changed();

private:
    void follow(const ChangeSet& changes);

    const Document& m_document;
};

} // namespace diorama
