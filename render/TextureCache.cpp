#include "render/TextureCache.h"

#include "render/gl/State.h"

namespace diorama {
namespace {

/// A pink check, which nobody would mistake for the real thing.
ImagePtr placeholderImage() {
    static const ImagePtr image = [] {
        Image check;
        check.pixels = QImage(64, 64, QImage::Format_RGBA8888);
        for (int i = 0; i < 64 * 64; ++i)
            check.pixels.setPixel(i % 64, i / 64, (i % 64 / 8 + i / 64 / 8) % 2 ? 0xFFE060D0 : 0xFFF4E4F0);
        return std::make_shared<const Image>(check);
    }();
    return image;
}

void uploadPixels(const QImage& pixels, bool isSrgb) {
    const int largest = gl::limit(GL_MAX_TEXTURE_SIZE);
    const QSize size = pixels.size().boundedTo({largest, largest});
    const QImage bottomUp = pixels.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                                .convertToFormat(QImage::Format_RGBA8888)
                                .mirrored();
    glTexImage2D(GL_TEXTURE_2D, 0, isSrgb ? GL_SRGB8_ALPHA8 : GL_RGBA8, size.width(), size.height(), 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, bottomUp.constBits());
    glGenerateMipmap(GL_TEXTURE_2D);
}

} // namespace

void TextureCache::bind(GLuint unit, const Texture& texture, bool isSrgb) {
    const ImagePtr image = texture.image ? texture.image : placeholderImage();
    Uploaded& uploaded = m_images[{image.get(), isSrgb}];
    gl::bindTexture(unit, uploaded.texture.name(), samplerFor(texture));
    if (uploaded.source.expired()) {
        uploadPixels(image->pixels, isSrgb);
        uploaded.source = image;
    }
}

GLuint TextureCache::samplerFor(const Texture& texture) {
    const auto [entry, isNew] = m_samplers.try_emplace({texture.wrapS, texture.wrapT, texture.filter, texture.mipmaps});
    const GLuint sampler = entry->second.name();
    if (isNew) {
        const auto wrapMode = [](Wrap wrap) { return wrap == Wrap::Clamp ? GL_CLAMP_TO_EDGE : GL_REPEAT; };
        const bool isLinear = texture.filter == Filter::Linear;
        const GLint enlarging = isLinear ? GL_LINEAR : GL_NEAREST;
        const GLint mipmapped = isLinear ? GL_LINEAR_MIPMAP_LINEAR : GL_NEAREST_MIPMAP_NEAREST;
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, wrapMode(texture.wrapS));
        glSamplerParameteri(sampler, GL_TEXTURE_WRAP_T, wrapMode(texture.wrapT));
        glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, enlarging);
        glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, texture.mipmaps ? mipmapped : enlarging);
    }
    return sampler;
}

void TextureCache::releaseUnused() {
    std::erase_if(m_images, [](const auto& entry) { return entry.second.source.expired(); });
}

} // namespace diorama
