#include "render/cache/TextureCache.h"

#include "render/gl/RowOrder.h"
#include "render/gl/State.h"

namespace diorama {
namespace {

void uploadPixels(const QImage& pixels, bool isSrgb) {
    const int largest = gl::maxSize(GL_MAX_TEXTURE_SIZE);
    const QSize size = pixels.size().boundedTo({largest, largest});
    const QImage bottomUp = gl::withRowsReversed(
        pixels.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).convertToFormat(QImage::Format_RGBA8888));
    glTexImage2D(GL_TEXTURE_2D, 0, isSrgb ? GL_SRGB8_ALPHA8 : GL_RGBA8, size.width(), size.height(), 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, bottomUp.constBits());
    glGenerateMipmap(GL_TEXTURE_2D);
}

GLint wrapModeOf(Wrap wrap) {
    switch (wrap) {
    case Wrap::Repeat: break;
    case Wrap::Clamp: return GL_CLAMP_TO_EDGE;
    case Wrap::Mirror: return GL_MIRRORED_REPEAT;
    }
    return GL_REPEAT;
}

/// Uploads an HDR image as half floats. OpenGL ES cannot make mipmaps of such a texture, so it has none.
void uploadRadiance(const Image& image) {
    const int largest = gl::maxSize(GL_MAX_TEXTURE_SIZE);
    const QSize full = image.pixels.size(), size = full.boundedTo({largest, largest});
    std::vector<glm::vec3> bottomUp;
    for (int64_t y = size.height() - 1; y >= 0; --y) {
        const int64_t row = y * full.height() / size.height();
        for (int64_t x = 0; x < size.width(); ++x) {
            const int64_t column = x * full.width() / size.width();
            bottomUp.push_back(image.radiance[row * full.width() + column]);
        }
    }
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB16F, size.width(), size.height(), 0, GL_RGB, GL_FLOAT, bottomUp.data());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
}

} // namespace

void TextureCache::bind(GLuint unit, const Texture& texture, bool isSrgb) {
    const ImagePtr image = texture.image ? texture.image : placeholderImage();
    Uploaded& uploaded = m_images[{image.get(), isSrgb}];
    // An expired entry is new, or belongs to an earlier image that had the same address.
    const bool isNew = uploaded.source.expired();
    if (isNew)
        uploaded = {{}, image};
    gl::bindTexture(unit, uploaded.texture.name(), samplerFor(texture));
    if (!isNew)
        return;
    if (image->radiance.empty())
        uploadPixels(image->pixels, isSrgb);
    else
        uploadRadiance(*image);
}

void TextureCache::bindWhite(GLuint unit) {
    static const Texture white{{}, {}, buildPattern({.secondColor = Vec3(1)}), {}};
    bind(unit, white, false);
}

GLuint TextureCache::samplerFor(const Texture& texture) {
    const auto [entry, isNew] = m_samplers.try_emplace({texture.wrapS, texture.wrapT, texture.filter, texture.mipmaps});
    const GLuint sampler = entry->second.name();
    if (isNew) {
        const bool isLinear = texture.filter == Filter::Linear;
        const GLint enlarging = isLinear ? GL_LINEAR : GL_NEAREST;
        const GLint mipmapped = isLinear ? GL_LINEAR_MIPMAP_LINEAR : GL_NEAREST_MIPMAP_NEAREST;
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, wrapModeOf(texture.wrapS));
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, wrapModeOf(texture.wrapT));
        glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, enlarging);
        glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, texture.mipmaps ? mipmapped : enlarging);
    }
    return sampler;
}

void TextureCache::releaseUnused() {
    std::erase_if(m_images, [](const auto& entry) { return entry.second.source.expired(); });
}

} // namespace diorama
