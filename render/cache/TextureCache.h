#pragma once

#include "core/scene/Texture.h"
#include "render/gl/Objects.h"

#include <map>

namespace diorama {

/// Uploads each image when it is first drawn.
class TextureCache {
public:
    /// `isSrgb` has the texels decoded as they are read. A missing image binds a placeholder.
    void bind(GLuint unit, const Texture& texture, bool isSrgb);
    void bindWhite(GLuint unit);
    void releaseUnused();

private:
    struct Uploaded {
        gl::Texture texture;
        std::weak_ptr<const Image> source;
    };

    GLuint samplerFor(const Texture& texture);

    std::map<std::pair<const Image*, bool>, Uploaded> m_images;
    std::map<std::tuple<Wrap, Wrap, Filter, bool>, gl::Sampler> m_samplers;
};

} // namespace diorama
