#pragma once

#include <QString>

#include <epoxy/gl.h>

/// What the driver of the current context is and can do, and what it complains of.
///
/// Once a driver has been reset, every query gives nothing or zero. None of these relies on an answer.
namespace diorama::gl {

/// Such as "llvmpipe (LLVM 15.0.6, 256 bits), OpenGL 4.5 (Core Profile) Mesa 22.3.6".
QString driverName();
/// Whether it is llvmpipe, which draws with the processor, and for which some work is arranged differently.
bool isSoftware();

/// The answer to an integer query.
int limit(GLenum name);
/// The same for a size that cannot be zero, such as GL_MAX_TEXTURE_SIZE. Throws Error if the driver does not answer.
int maxSize(GLenum name);

/// Has the driver keep its own words for each error, if it can, and keeps a reset from ending the program.
/// Call it once for each context.
void prepareForErrors();
/// Forgets the errors recorded so far, and says whether there were any.
bool takeErrors();
/// Throws Error, naming the driver, if OpenGL has recorded one.
void throwIfFailed();

} // namespace diorama::gl
