#pragma once

#include "render/frame/ShaderMessage.h"

#include <vector>

namespace diorama::gl {

/// The errors in the log of a failed compilation or link, without its headings, warnings and totals. Never empty.
/// `stage` is as ShaderMessage has it.
std::vector<ShaderMessage> errorsInLog(const QString& log, const QString& stage);

} // namespace diorama::gl
