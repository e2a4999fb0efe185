#pragma once

#include "core/geometry/Math.h"
#include "render/gl/Driver.h"

#include <epoxy/gl.h>
#include <vector>

/// Every pass starts from the state of resetState(), and returns to it.
namespace diorama::gl {

/// No tests, blending or culling; depth and colour are writable.
void resetState();

void setEnabled(GLenum capability, bool enabled);
/// Whether writes to an sRGB target are encoded. OpenGL ES always encodes.
void setSrgbEncoding(bool enabled);
/// Blends over the target, keeping its alpha as coverage.
void blendOver();
void clear(const Vec4& color);
void bindTexture(GLuint unit, GLuint texture, GLuint sampler = 0, GLenum kind = GL_TEXTURE_2D);
/// For the bound texture, which has no mipmaps. It is always clamped at the top and bottom.
void setSampling(GLenum kind, GLint filter, GLint wrapAcross);
/// Where the bound framebuffer samples a pixel. Nothing, if the driver does not say.
std::vector<glm::vec2> samplePlaces();

/// OpenGL takes offsets into buffers as pointers.
const void* bufferOffset(size_t bytes);

} // namespace diorama::gl
