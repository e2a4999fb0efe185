#pragma once

#include "core/scene/View.h"
#include "tests/support/Scenes.h"

namespace diorama::test {

/// Seeded scenes for ShadingParityTest. All have the same layout: a ball in front of a bowl, which shows back faces
/// and catches shadows, and two lights. Their settings are drawn at random from the rows of the property table.
class ShadingScenes {
public:
    ShadingScenes();

    /// The rows of materials, textures, lights and the world, without those that are not shading.
    static std::vector<const Property*> settings();
    /// The names in the list of what is not shading.
    static QStringList exclusions();
    /// Whether that list holds one choice of a row.
    static bool isExcluded(const Property& setting, size_t choice);
    /// Such as "material.sheen", and for a choice "material.shading=pbr".
    static QString nameOf(const Property& setting);
    static QString nameOf(const Property& setting, size_t choice);
    /// A value that someone might give a setting. Numbers are dragged from their default by up to `dragPixels`.
    static Value likelyValue(const Property& setting, const Scene& scene, Random& random, double dragPixels);

    /// The material of the ball and the bowl. The scenes have one more, which only back faces may use.
    static constexpr MaterialId frontMaterial{1};

    Scene make(unsigned seed) const;

    const View view{.eye = {0, 0, 7}, .camera = {.fov = 28, .nearClip = 1, .farClip = 20}, .size = {150, 100}};

private:
    // The scenes share these, so that each is made and uploaded once.
    std::vector<ImagePtr> m_images;
    ImagePtr m_grainyImage;
    Mesh m_plainBowl;
    Mesh m_coloredBowl;
};

} // namespace diorama::test
