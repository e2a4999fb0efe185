#pragma once

#include "app/Console.h"

/// The sub-commands. Each takes the arguments after its name, and throws Error or UsageError.
namespace diorama {

void runInfo(const QStringList& arguments);
void runConvert(const QStringList& arguments);
void runRender(const QStringList& arguments);
void runExplain(const QStringList& arguments);
void runBench(const QStringList& arguments);

// These open a window, and return the exit status once it closes. They make the application object themselves.
int runEditor(const QStringList& arguments, char* programName);
int runPlayer(const QStringList& arguments, char* programName);

} // namespace diorama
