#pragma once

#include <QString>

namespace diorama {

enum class ShaderUse : uint8_t { Material, Effect };

/// One complaint of the driver's compiler.
struct ShaderMessage {
    QString stage; ///< "vertex", "geometry" or "fragment"; empty if the stages do not fit together.
    int line = 0;  ///< From 1; zero if unknown.
    QString text;
};

} // namespace diorama
