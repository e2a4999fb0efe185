#pragma once

#include "core/scene/Texture.h"
#include "render/gl/Objects.h"

#include <map>

namespace diorama {

/// Uploads each image when it is first drawn.
class TextureCache {
public:
    /// Binds a texture's image, with its wrapping and filter, to a texture unit. With `isSrgb`, texels are decoded to
    /// linear colour as they are read. A missing image binds a placeholder.
    void bind(GLuint unit, const Texture& texture, bool isSrgb);
    void bindWhite(GLuint unit);
    /// Frees what was uploaded for images that no longer exist.
    void releaseUnused();

private:
    struct Uploaded {
        gl::Texture texture;
        std::weak_ptr<const Image> source;
    };

    GLuint samplerFor(const Texture& texture);

    std::map<std::pair<const Image*, bool>, Uploaded> m_images; ///< By image, and by whether it is read as sRGB.
    std::map<std::tuple<Wrap, Wrap, Filter, bool>, gl::Sampler> m_samplers; ///< By wrapping, filter and mipmaps.
};

} // namespace diorama
