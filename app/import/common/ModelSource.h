#pragma once

#include "core/Progress.h"
#include "core/Warnings.h"

#include <string_view>

namespace diorama {

/// What the importer of each format is given.
struct ModelSource {
    QString path;           ///< Names the model, and leads to its images.
    std::string_view bytes; ///< The whole file.
    Progress& progress;
    Warnings& warnings;
};

} // namespace diorama
