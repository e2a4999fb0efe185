#include "app/Usage.h"

namespace diorama {
namespace {

struct Option {
    QString value; ///< What --help calls its value. It is empty for a flag.
    QString meaning;
    QString letter = {}; ///< Its short name, if it has one.
};

std::map<QString, Option> allOptions() {
    return {{"output", {"OUT.png", Text::tr("the picture to write"), "o"}},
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
    // The options that ViewedScene reads.
    const QStringList viewOptions{"size", "camera", "time", "clip"};
    return {{SubCommand::Editor,
             {},
             "[FILE...]",
             Text::tr("Open a scene, or a new scene holding the given models."),
             {"gles"}},
            {SubCommand::Info, "info", "FILE", Text::tr("Describe a scene or model."), {"json"}},
            {SubCommand::Convert,
             "convert",
             "IN OUT",
             Text::tr("Write a scene or model as .diorama, .diorama.json, .glb, .gltf, .obj, .stl or .ply."),
             {}},
            {SubCommand::Render, "render", "FILE -o OUT.png", Text::tr("Draw a scene or model."),
             QStringList("output") + viewOptions +
                 QStringList{"samples", "region", "transparent", "frames", "fps", "shutter", "gles"}},
            {SubCommand::Thumbnail,
             "thumbnail",
             "FILE OUT.png",
             Text::tr("Draw a small picture of a scene, model or image."),
             {}},
            {SubCommand::Explain, "explain", "FILE X Y",
             Text::tr("Say why a pixel, counted from the top left, has its colour."),
             viewOptions + QStringList("json")},
            {SubCommand::Bench, "bench", "FILE", Text::tr("Time the viewport's drawing, moving and at rest."),
             viewOptions + QStringList{"samples", "output", "json", "gles"}},
            {SubCommand::Play,
             "play",
             "FILE",
             Text::tr("Show the scene alone, with its animation and a fly camera."),
             {"fullscreen", "gles"}}};
}

QString synopsisOf(const Usage& usage) {
    return ("diorama " + usage.word + ' ' + usage.operands).simplified();
}

} // namespace

Usage usageOf(const QString& word) {
    const std::vector<Usage> usages = allUsages();
    const auto found = std::ranges::find(usages, word, &Usage::word);
    return found == usages.end() ? usages.front() : *found;
}

Arguments Usage::parse(const QStringList& arguments) const {
    const auto known = allOptions();
    QStringList flags, valued;
    for (const QString& name : options) {
        const Option& option = known.at(name);
        const QString names = option.letter.isEmpty() ? name : option.letter + '|' + name;
        if (option.value.isEmpty())
            flags.append(names);
        else
            valued.append(names);
    }
    return {arguments, flags, valued};
}

QString Usage::help() const {
    QStringList lines{Text::tr("Usage: %1").arg(synopsisOf(*this)), summary, {}};
    // The editor's help also lists the other commands, which needs a wider first column.
    const bool listsCommands = command == SubCommand::Editor;
    const auto addRow = [&](const QString& term, const QString& meaning) {
        lines.append("  " + (term + ' ').leftJustified(listsCommands ? 32 : 22) + meaning);
    };
    const auto known = allOptions();
    for (const QString& name : options) {
        const Option& option = known.at(name);
        const QString shortForm = option.letter.isEmpty() ? QString() : '-' + option.letter + ", ";
        addRow(shortForm + "--" + name + ' ' + option.value, option.meaning);
    }
    addRow("-h, --help", Text::tr("print this, or after a command, its options"));
    if (!listsCommands)
        return lines.join('\n');
    addRow("--version", Text::tr("print the version"));
    lines << QString() << Text::tr("Commands:");
    for (const Usage& other : allUsages())
        if (other.command != SubCommand::Editor)
            addRow(synopsisOf(other), other.summary);
    return lines.join('\n');
}

} // namespace diorama
