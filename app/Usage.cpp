#include "app/Usage.h"

namespace diorama {
namespace {

struct Option {
    QString value; ///< Empty for a flag.
    QString meaning;
};

std::map<QString, Option> allOptions() {
    return {{"output", {"OUT.png", Text::tr("the picture to write")}},
            {"size", {"WxH", Text::tr("the picture's size (the scene's own, or 1280x720)")}},
            {"samples", {"N", Text::tr("antialiasing; 1 is none (the scene's own, or 4)")}},
            {"region", {"X,Y,W,H", Text::tr("only this part, from the top left")}},
            {"transparent", {{}, Text::tr("no background or sky")}},
            {"camera", {"NAME", Text::tr("a camera other than the active one")}},
            {"time", {"S", Text::tr("that many seconds into the animation (the rest pose)")}},
            {"frames", {"A:B", Text::tr("each of these frames, numbered at the #### in OUT or after its name")}},
            {"fps", {"N", Text::tr("frames in a second (the scene's own, or 24)")}},
            {"shutter", {"F", Text::tr("motion blur, from 0 to 1 frame (the scene's own, or 0)")}},
            {"clip", {"NAME", Text::tr("play this clip alone")}},
            {"json", {{}, Text::tr("print JSON, which is the same in every language")}},
            {"fullscreen", {{}, Text::tr("fill the screen")}},
            {"gles", {{}, Text::tr("draw with OpenGL ES 3.0")}}};
}

std::vector<Usage> allUsages() {
    const QStringList shot{"size", "camera", "time", "clip"};
    return {{{}, "[FILE...]", Text::tr("Open a scene, or a new scene holding the given models."), {"gles"}},
            {"info", "FILE", Text::tr("Describe a scene or model."), {"json"}},
            {"convert",
             "IN OUT",
             Text::tr("Write a scene or model as .diorama, .diorama.json, .glb, .gltf, .obj, .stl or .ply."),
             {}},
            {"render", "FILE -o OUT.png", Text::tr("Draw a scene or model."),
             QStringList("output") + shot +
                 QStringList{"samples", "region", "transparent", "frames", "fps", "shutter", "gles"}},
            {"explain", "FILE X Y", Text::tr("Say why a pixel, counted from the top left, has its colour."),
             shot + QStringList("json")},
            {"bench", "FILE", Text::tr("Time the viewport's drawing, moving and at rest."),
             shot + QStringList{"samples", "output", "json", "gles"}},
            {"play",
             "FILE",
             Text::tr("Show the scene alone, with its animation and a fly camera."),
             {"fullscreen", "gles"}}};
}

QString synopsisOf(const Usage& usage) {
    return ("diorama " + usage.command + ' ' + usage.operands).simplified();
}

} // namespace

Usage usageOf(const QString& word) {
    const std::vector<Usage> usages = allUsages();
    const auto found = std::ranges::find(usages, word, &Usage::command);
    return found == usages.end() ? usages.front() : *found;
}

Arguments Usage::parse(const QStringList& arguments) const {
    const auto known = allOptions();
    QStringList flags, valued;
    for (const QString& name : options)
        (known.at(name).value.isEmpty() ? flags : valued).append(name == "output" ? "o|output" : name);
    return {arguments, flags, valued};
}

QString Usage::help() const {
    QStringList lines{Text::tr("Usage: %1").arg(synopsisOf(*this)), summary, {}};
    const auto addRow = [&](const QString& term, const QString& meaning) {
        lines.append("  " + (term + ' ').leftJustified(command.isEmpty() ? 32 : 22) + meaning);
    };
    const auto known = allOptions();
    for (const QString& name : options)
        addRow((name == "output" ? "-o, --" : "--") + name + ' ' + known.at(name).value, known.at(name).meaning);
    addRow("-h, --help", Text::tr("print this, or after a command, its options"));
    if (!command.isEmpty())
        return lines.join('\n');
    addRow("--version", Text::tr("print the version"));
    lines << QString() << Text::tr("Commands:");
    for (const Usage& other : allUsages())
        if (!other.command.isEmpty())
            addRow(synopsisOf(other), other.summary);
    return lines.join('\n');
}

} // namespace diorama
