#pragma once

#include "app/Arguments.h"

#include <QCoreApplication>

#include <memory>

namespace diorama {

// These open a window, and return the exit status once it closes. Qt allows only one application object, so they
// destroy `console` to make one that can show windows. They throw UsageError or Error.

/// `diorama [FILE...]`: the editor.
int runEditor(const Arguments& parsed, std::unique_ptr<QCoreApplication> console);
/// `diorama play`: the scene alone, with its animation.
int runPlayer(const Arguments& parsed, std::unique_ptr<QCoreApplication> console);

} // namespace diorama
