#pragma once

#include "core/document/Document.h"

namespace diorama {

/// "placed once", "placed 12 times" or "not placed".
QString placedTimesText(const Document& document, PrefabId id);

} // namespace diorama
