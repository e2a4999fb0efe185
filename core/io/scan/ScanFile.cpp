#include "core/io/scan/ScanFile.h"

#include <algorithm>

namespace diorama {

namespace {

float fullScaleFor(float highest, float leastScale) {
    // Rounding can take a colour a little past 1.
    if (highest <= 1.5F && leastScale <= 1)
        return 1;
    return highest < 256 ? 255 : 65535;
}

} // namespace

void normalizeScanColors(std::vector<glm::vec4>& colors, float leastScale, bool hasAlpha) {
    glm::vec4 highest(0);
    for (glm::vec4& color : colors) {
        if (!std::isfinite(color.r + color.g + color.b + color.a))
            color = glm::vec4(0, 0, 0, 1);
        highest = glm::max(highest, color);
    }
    const glm::vec4 scale(glm::vec3(fullScaleFor(std::max({highest.r, highest.g, highest.b}), leastScale)),
                          hasAlpha ? fullScaleFor(highest.a, 1) : 1);
    for (glm::vec4& color : colors)
        color = color.a < 0 && !hasAlpha ? color : glm::clamp(color / scale, 0.F, 1.F);
}

} // namespace diorama
