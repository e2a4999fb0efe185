#pragma once

#include "app/Arguments.h"
#include "app/Console.h"
#include "render/HeadlessContext.h"

#include <memory>

namespace diorama {

/// What --gles chooses.
inline GraphicsApi graphicsAskedFor(const Arguments& parsed) {
    return parsed.has("gles") ? GraphicsApi::OpenGlEs : GraphicsApi::OpenGl;
}

/// The sub-commands. Each throws Error or UsageError.
void runInfo(const Arguments& parsed);
void runConvert(const Arguments& parsed);
void runRender(const Arguments& parsed);
void runExplain(const Arguments& parsed);
void runBench(const Arguments& parsed);

// These open a window, and return the exit status once it closes. They replace the application object.
int runEditor(const Arguments& parsed, std::unique_ptr<QCoreApplication> console);
int runPlayer(const Arguments& parsed, std::unique_ptr<QCoreApplication> console);

} // namespace diorama
