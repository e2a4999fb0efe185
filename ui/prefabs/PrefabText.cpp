#include "ui/prefabs/PrefabText.h"

#include "core/Text.h"

namespace diorama {

QString placedTimesText(const Document& document, PrefabId id) {
    const size_t count = document.userCount(id);
    if (count == 0)
        return Text::tr("not placed");
    return count == 1 ? Text::tr("placed once") : Text::tr("placed %L1 times").arg(count);
}

} // namespace diorama
