#pragma once

#include "app/Console.h"

/// The sub-commands. Each takes the arguments after its name, and throws Error or UsageError.
namespace diorama {

void runInfo(const QStringList& arguments);
void runConvert(const QStringList& arguments);
void runRender(const QStringList& arguments);

/// Opens the window, and returns the exit status once it closes. It makes the application object itself.
int runEditor(const QStringList& arguments, char* programName);

} // namespace diorama
