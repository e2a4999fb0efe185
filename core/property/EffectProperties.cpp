#include "core/property/PropertyRows.h"

namespace diorama {

void addEffectProperties(std::vector<Property>& table) {
    using Kind = EffectKind;
    PropertyRows<Effect> rows(table, Owner::Effect);
    rows.section(Text::tr("Effect"));
    rows.add("name", Text::tr("Name"), DIORAMA_FIELD(name));
    rows.add("type", Text::tr("Type"), DIORAMA_FIELD(kind))
        .choices({{"invert", Text::tr("Invert")},
                  {"blur", Text::tr("Blur")},
                  {"edgeBlur", Text::tr("Edge Blur")},
                  {"kernel", Text::tr("3 × 3 Kernel")},
                  {"greyscale", Text::tr("Greyscale")},
                  {"vignette", Text::tr("Vignette")},
                  {"bloom", Text::tr("Bloom")},
                  {"dither", Text::tr("Dither")},
                  {"shader", Text::tr("Own GLSL")}});
    rows.add("enabled", Text::tr("Enabled"), DIORAMA_FIELD(enabled));
    rows.add("amount", Text::tr("Amount"), DIORAMA_FIELD(amount)).range(0, 10, 0.005);
    rows.add("radius", Text::tr("Radius"), DIORAMA_FIELD(radius))
        .pixels(0, 64)
        .hint(Text::tr("The standard deviation of the Gaussian blur."))
        .when(isKind(Kind::Blur, Kind::EdgeBlur, Kind::Bloom));
    rows.add("start", Text::tr("Start"), DIORAMA_FIELD(start))
        .range(0, 0.99, 0.005)
        .hint(Text::tr("Where it begins: 0 is the centre of the picture, and 1 a corner."))
        .when(isKind(Kind::EdgeBlur, Kind::Vignette));
    rows.add("threshold", Text::tr("Threshold"), DIORAMA_FIELD(threshold))
        .range(0, 0.99, 0.005)
        .hint(Text::tr("Only what is brighter than this glows."))
        .when(isKind(Kind::Bloom));
    rows.add("levels", Text::tr("Levels"), DIORAMA_FIELD(levels)).range(2, 256, 0.1).when(isKind(Kind::Dither));
    const std::array labels{Text::tr("Top row"), Text::tr("Middle row"), Text::tr("Bottom row")};
    for (size_t row = 0; row < 3; ++row)
        rows.add("kernel." + QString::number(row), labels[row],
                 [row](auto& effect) -> auto& { return effect.kernel[row]; })
            .range(-1e3, 1e3, 0.05)
            .components({Text::tr("L", "left"), Text::tr("C", "centre"), Text::tr("R", "right")})
            .when(isKind(Kind::Kernel));
    rows.add("normalize", Text::tr("Normalise"), DIORAMA_FIELD(normalize))
        .hint(Text::tr("Divides the weights by their sum, unless that is zero."))
        .when(isKind(Kind::Kernel));
    rows.add("shader.fragment", Text::tr("Fragment"), DIORAMA_FIELD(shader.fragment))
        .code(Language::Glsl)
        .when(isKind(Kind::Shader));
    rows.add("shader.uniforms", Text::tr("Uniforms"), DIORAMA_FIELD(shader.uniforms)).when(isKind(Kind::Shader));
}

} // namespace diorama
