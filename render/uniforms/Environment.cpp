#include "render/uniforms/Environment.h"

#include "core/shading/SkyLight.h"
#include "core/shading/TextureSampling.h"
#include "core/shading/ToneMapping.h"
#include "render/gl/TextureUnits.h"

namespace diorama {

namespace {

/// A face of a sky box as linear light, top row first. It is filtered as the pixel explainer reads it.
std::vector<glm::vec3> faceRadiance(const ImagePtr& image, int side, ColorSpace space) {
    if (image && image->pixels.size() == QSize(side, side) && !image->radiance.empty())
        return image->radiance;
    std::vector<glm::vec3> texels(size_t(side) * size_t(side), glm::vec3(0));
    if (!image)
        return texels;
    Texture face;
    face.image = image;
    face.wrapS = face.wrapT = Wrap::Clamp;
    for (int y = 0; y < side; ++y)
        for (int x = 0; x < side; ++x)
            texels[size_t(y) * side + x] =
                sampleTexture(face, {{(x + 0.5) / side, 1 - (y + 0.5) / side}}, space == ColorSpace::Srgb);
    return texels;
}

/// A face of a sky box in eight bits, top row first.
QImage facePixels(const ImagePtr& image, int side) {
    QImage black(1, 1, QImage::Format_RGBA8888);
    black.fill(Qt::black);
    return (image ? image->pixels : black)
        .scaled(side, side, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
        .convertToFormat(QImage::Format_RGBA8888);
}

} // namespace

void Environment::prepare(const Scene& scene, bool needsBlur) {
    if (SkySampler sky(scene); sky != m_sky) {
        m_sky = std::move(sky);
        m_hasBlur = false;
        if (m_sky->kind() == SkyKind::Box)
            uploadBox(scene.world.colorSpace);
    }
    if (needsBlur && hasSky() && !m_hasBlur) {
        uploadBlur();
        m_hasBlur = true;
    }
}

// A cube map's faces must be equal squares of one format, so one HDR image makes them all floats. A missing one is
// black.
void Environment::uploadBox(ColorSpace space) {
    int side = 1;
    bool isHdr = false;
    for (const ImagePtr& image : m_sky->images()) {
        if (!image)
            continue;
        side = std::max(side, image->pixels.width());
        isHdr |= !image->radiance.empty();
    }
    side = std::min(side, gl::maxSize(GL_MAX_CUBE_MAP_TEXTURE_SIZE));
    gl::bindTexture(SkyUnit, m_box.name(), 0, GL_TEXTURE_CUBE_MAP);
    for (GLenum face = 0; face < 6; ++face) {
        const ImagePtr& image = m_sky->images()[face];
        const GLenum target = GL_TEXTURE_CUBE_MAP_POSITIVE_X + face;
        if (isHdr)
            glTexImage2D(target, 0, GL_RGB16F, side, side, 0, GL_RGB, GL_FLOAT,
                         faceRadiance(image, side, space).data());
        else
            glTexImage2D(target, 0, space == ColorSpace::Srgb ? GL_SRGB8_ALPHA8 : GL_RGBA8, side, side, 0, GL_RGBA,
                         GL_UNSIGNED_BYTE, facePixels(image, side).constBits());
    }
    gl::setSampling(GL_TEXTURE_CUBE_MAP, GL_LINEAR, GL_CLAMP_TO_EDGE);
    if (epoxy_is_desktop_gl())
        glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
}

void Environment::uploadBlur() {
    const BlurredSky blurred = blurSky(*m_sky);
    gl::bindTexture(BlurredSkyUnit, m_blur.name(), 0, GL_TEXTURE_2D_ARRAY);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGB16F, BlurredSky::width, BlurredSky::height, BlurredSky::layers, 0,
                 GL_RGB, GL_FLOAT, blurred.texels.data());
    gl::setSampling(GL_TEXTURE_2D_ARRAY, GL_LINEAR, GL_REPEAT);
}

void Environment::addTo(ShaderInputs& inputs, Gpu& gpu, const Frame& frame) const {
    const SkyKind kind = m_sky->kind();
    inputs.defines.number("SKY", int(kind))
        .flag("HDR_SKY", kind == SkyKind::Panorama && !m_sky->images()[0]->radiance.empty());
    inputs.setters.emplace_back([this, &gpu, &frame, kind](gl::Program& program) {
        const Sky& sky = frame.scene.world.sky;
        program.set("eyeToSky", rotationAbout({0, 1, 0}, -sky.rotation) * frame.view.orientation);
        program.set("skyColors", Mat3(sky.zenith, sky.horizon, sky.ground));
        program.set("skyIntensity", sky.intensity);
        program.set("background", frame.scene.world.background);
        program.set("skyImage", int(SkyUnit));
        program.set("blurredSky", int(BlurredSkyUnit));
        if (kind == SkyKind::Box)
            gl::bindTexture(SkyUnit, m_box.name(), 0, GL_TEXTURE_CUBE_MAP);
        if (kind == SkyKind::Panorama) {
            Texture panorama;
            panorama.image = m_sky->images()[0];
            panorama.wrapT = Wrap::Clamp;
            panorama.mipmaps = false;
            gpu.textures.bind(SkyUnit, panorama, frame.isSrgb());
        }
        if (m_hasBlur)
            gl::bindTexture(BlurredSkyUnit, m_blur.name(), 0, GL_TEXTURE_2D_ARRAY);
    });
}

} // namespace diorama
