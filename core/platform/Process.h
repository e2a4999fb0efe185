#pragma once

#include <cstdio>

namespace diorama {

// Settings of the running process and its threads. A port may leave out any that its system lacks.

/// Makes a write past the user's limit on file sizes fail, so that it can be reported, instead of ending the program.
void surviveFileSizeLimit();

/// Has the system end this process when the one that started it ends.
void exitWithParentProcess();

/// Has the C library keep freed memory for reuse. A software driver allocates and frees megabytes for each frame, and
/// handing them back to the system each time more than doubles the time of a frame.
void keepFreedMemory();

/// Lets other threads run before the calling one.
void lowerThreadPriority();

/// The processor time that the calling thread has used, in milliseconds.
double threadMilliseconds();

/// Whether a stream leads to a terminal, rather than to a file or a pipe.
bool isTerminal(std::FILE* stream);

} // namespace diorama
