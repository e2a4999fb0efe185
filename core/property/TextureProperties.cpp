#include "core/property/PropertyRows.h"

namespace diorama {

void addTextureProperties(std::vector<Property>& table) {
    const std::vector<Choice> wraps{
        {"repeat", Text::tr("Repeat")}, {"clamp", Text::tr("Clamp to edge")}, {"mirror", Text::tr("Mirrored repeat")}};
    PropertyRows<Texture> rows(table, Owner::Texture);
    rows.section(Text::tr("Texture"));
    rows.add("name", Text::tr("Name"), DIORAMA_FIELD(name));
    rows.add("wrap.0", Text::tr("Wrap U"), DIORAMA_FIELD(wrapS)).choices(wraps);
    rows.add("wrap.1", Text::tr("Wrap V"), DIORAMA_FIELD(wrapT)).choices(wraps);
    rows.add("filter", Text::tr("Filter"), DIORAMA_FIELD(filter))
        .choices({{"nearest", Text::tr("Nearest")}, {"linear", Text::tr("Linear")}});
    rows.add("mipmaps", Text::tr("Mipmaps"), DIORAMA_FIELD(mipmaps));
    rows.add("uvOffset", Text::tr("UV offset"), DIORAMA_FIELD(uvOffset)).components({"U", "V"});
    rows.add("uvScale", Text::tr("UV scale"), DIORAMA_FIELD(uvScale)).components({"U", "V"});
    rows.add("uvRotation", Text::tr("UV rotation"), DIORAMA_FIELD(uvRotation)).degrees();

    const auto hasSource = [](const Texture& texture) { return !texture.sourceFile.isEmpty(); };
    rows.add("source.file", Text::tr("File"), DIORAMA_FIELD(sourceFile))
        .path()
        .hint(Text::tr("The image file that Reload reads. The scene holds its own copy."))
        .addedLater()
        .when(hasSource);
    rows.add("source.follow", Text::tr("Follow file"), DIORAMA_FIELD(followsSource))
        .hint(Text::tr("Reads the file again whenever another program saves it."))
        .addedLater()
        .when(hasSource);

    PropertyRows<Pattern> pattern(table, Owner::Pattern);
    pattern.section(Text::tr("Pattern"));
    pattern.add("pattern", Text::tr("Pattern"), DIORAMA_FIELD(kind))
        .choices({{"checker", Text::tr("Checker")}, {"gradient", Text::tr("Gradient")}, {"noise", Text::tr("Noise")}});
    pattern.add("firstColor", Text::tr("First colour"), DIORAMA_FIELD(firstColor)).texelColor();
    pattern.add("secondColor", Text::tr("Second colour"), DIORAMA_FIELD(secondColor)).texelColor();
    pattern.add("cells", Text::tr("Cells"), DIORAMA_FIELD(cells)).range(1, 128, 0.1).when([](const Pattern& each) {
        return each.kind != PatternKind::Gradient;
    });
    pattern.add("seed", Text::tr("Seed"), DIORAMA_FIELD(seed)).range(0, 1e6, 0.1).when([](const Pattern& each) {
        return each.kind == PatternKind::Noise;
    });
}

} // namespace diorama
