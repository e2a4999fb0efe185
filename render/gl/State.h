#pragma once

#include "core/geometry/Math.h"
#include "render/gl/Driver.h"

#include <epoxy/gl.h>
#include <vector>

/// Every pass starts from the state of resetState(), and returns to it.
namespace diorama::gl {

/// Turns off all tests, blending and culling, and makes depth and colour writable.
void resetState();

void setEnabled(GLenum capability, bool enabled);
/// Sets whether writes to an sRGB target are encoded. OpenGL ES always encodes.
void setSrgbEncoding(bool enabled);
/// Turns on ordinary alpha blending, in such a way that the target's alpha says how much of each pixel is covered.
void blendOver();
/// Clears the colour, depth and stencil of the bound framebuffer.
void clear(const Vec4& color);
void bindTexture(GLuint unit, GLuint texture, GLuint sampler = 0, GLenum kind = GL_TEXTURE_2D);
/// Sets the filter and the sideways wrapping of the bound texture, which has no mipmaps. It is always clamped at the
/// top and bottom.
void setSampling(GLenum kind, GLint filter, GLint wrapAcross);
/// Where the bound framebuffer samples a pixel, from 0 to 1 within it. The list is empty if the driver cannot say.
std::vector<glm::vec2> samplePlaces();

/// An offset into a buffer, as the pointer that OpenGL takes it for.
const void* bufferOffset(size_t bytes);

} // namespace diorama::gl
