#pragma once

class QKeyEvent;

namespace diorama {

/// The letter or digit that a US keyboard has where this key lies, whatever the layout. For any other key, and for an
/// event that does not say where its key lies, it is QKeyEvent::key().
int keyByPlace(const QKeyEvent& event);

} // namespace diorama
