#pragma once

#include "core/document/Transaction.h"

namespace diorama {

// What the editor does with models as it imports them.

/// Gathers a freshly read scene under one top-level node of that name, and returns it. A scene that has just one such
/// node already gets no group, and one that has none stays empty.
NodeId gatherUnderName(Scene& model, const QString& name);

/// Stands the nodes on level ground in rows that run along X, in their order and with gaps between them. The whole is
/// centred on the point `ground`. No node may lie below another.
void standSideBySide(Transaction& edit, std::span<const NodeId> ids, const Vec3& ground);

} // namespace diorama
