#pragma once

#include "ui/workspace/Workspace.h"

namespace diorama {

enum class ModelChoice : uint8_t { One, Several };

/// Replaces each zip archive among the paths by the models in it that the user wants, and passes the result to `then`.
/// Archives are listed in the background, and the user is asked only about those that hold several models. If the user
/// cancels, `then` is not called. With no archive among the paths, it is called at once.
void chooseModelsInArchives(Workspace& workspace, QWidget& window, const QStringList& paths, ModelChoice choice,
                            const std::function<void(const QStringList&)>& then);

} // namespace diorama
