#include "core/property/PropertyRows.h"

namespace diorama {

void addAnimationProperties(std::vector<Property>& table) {
    // The keyboard keys that can start a clip. W, A, S, D, Q and E are left out, since they fly the camera.
    std::vector<Choice> keys{{"none", Text::tr("None", "key")}};
    for (const QChar key : QString("1234567890BCFGHIJKLMNOPRTUVXYZ"))
        keys.push_back({key, key});
    keys.push_back({"space", Text::tr("Space")});

    PropertyRows<Animation> rows(table, Owner::Animation);
    rows.section(Text::tr("Clip"));
    rows.add("name", Text::tr("Name"), DIORAMA_FIELD(name));
    rows.add("repeat", Text::tr("Repeat"), DIORAMA_FIELD(repeat))
        .choices(
            {{"once", Text::tr("Once")}, {"loop", Text::tr("Loop")}, {"backAndForth", Text::tr("Back and forth")}});
    rows.add("speed", Text::tr("Speed"), DIORAMA_FIELD(speed)).range(0.001, 1000);
    rows.add("autoplay", Text::tr("From the start"), DIORAMA_FIELD(autoplay))
        .hint(Text::tr("It plays as soon as the scene does, and in rendered frames."));
    rows.add("key", Text::tr("Key"), DIORAMA_FIELD(trigger))
        .choices(keys)
        .hint(Text::tr("In play mode it starts and pauses the clip, or runs a clip that plays once forward and back."));
}

} // namespace diorama
