#include "render/gl/State.h"

#include <bit>

namespace diorama::gl {

void resetState() {
    for (const GLenum capability :
         {GL_DEPTH_TEST, GL_STENCIL_TEST, GL_SCISSOR_TEST, GL_BLEND, GL_CULL_FACE, GL_POLYGON_OFFSET_FILL, GL_DITHER})
        glDisable(capability);
    if (epoxy_is_desktop_gl())
        glEnable(GL_PROGRAM_POINT_SIZE);
    glDepthMask(GL_TRUE);
    glDepthFunc(GL_LESS);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glFrontFace(GL_CCW);
    glBindVertexArray(0);
    glBindSampler(0, 0);
    glActiveTexture(GL_TEXTURE0);
}

void setEnabled(GLenum capability, bool enabled) {
    if (enabled)
        glEnable(capability);
    else
        glDisable(capability);
}

void setSrgbEncoding(bool enabled) {
    if (epoxy_is_desktop_gl())
        setEnabled(GL_FRAMEBUFFER_SRGB, enabled);
}

void blendOver() {
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

void clear(const Vec4& color) {
    const glm::vec4 value(glm::clamp(color, 0.0, 1.0));
    glClearColor(value.r, value.g, value.b, value.a);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

void bindTexture(GLuint unit, GLuint texture, GLuint sampler, GLenum kind) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(kind, texture);
    glBindSampler(unit, sampler);
}

void setSampling(GLenum kind, GLint filter, GLint wrapAcross) {
    glTexParameteri(kind, GL_TEXTURE_MIN_FILTER, filter);
    glTexParameteri(kind, GL_TEXTURE_MAG_FILTER, filter);
    glTexParameteri(kind, GL_TEXTURE_WRAP_S, wrapAcross);
    glTexParameteri(kind, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

std::vector<glm::vec2> samplePlaces() {
    const int count = limit(GL_SAMPLES);
    if (count <= 1)
        return {glm::vec2(0.5F)};
    // OpenGL ES has the query from version 3.1.
    if (epoxy_gl_version() < 31)
        return {};
    std::vector<glm::vec2> places(size_t(count), glm::vec2(0));
    for (GLuint index = 0; index < places.size(); ++index)
        glGetMultisamplefv(GL_SAMPLE_POSITION, index, &places[index].x);
    return places;
}

const void* bufferOffset(size_t bytes) {
    return std::bit_cast<const void*>(bytes);
}

} // namespace diorama::gl
