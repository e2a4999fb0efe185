#include "app/Arguments.h"
#include "app/Commands.h"

#include <QLoggingCategory>

#include <map>

namespace diorama {
namespace {

QString usageText() {
    return Text::tr(R"(Usage:
  diorama [FILE...] [--gles]        open a scene, or a new scene holding the given models
  diorama info FILE [--json]        describe a scene or model
  diorama convert IN OUT            write a scene or model as .diorama, .diorama.json, .glb, .gltf, .obj,
                                    .stl or .ply
  diorama render FILE -o OUT.png    draw a scene or model
      --size WxH                    the picture's size (the scene's own, or 1280x720)
      --samples N                   antialiasing; 1 is none (the scene's own, or 4)
      --region X,Y,W,H              only this part, from the top left
      --transparent                 no background or sky
      --camera NAME                 a camera other than the active one
      --time S                      that many seconds into the animation (the saved pose)
      --frames A:B                  each of these frames, numbered at the #### in OUT or after its name
      --fps N                       frames in a second (the scene's own, or 24)
      --shutter F                   motion blur, as a share of a frame from 0 to 1 (the scene's own, or 0)
      --clip NAME                   play this clip alone
      --gles                        draw with OpenGL ES 3.0
  diorama explain FILE X Y [--json] say why a pixel has its colour; takes --size, --camera, --time and --clip
  diorama play FILE [--fullscreen]  show the scene alone, with its animation and a fly camera
  diorama --help | --version)");
}

int run(int argc, char** argv) {
    QCoreApplication::setOrganizationName("Diorama");
    QCoreApplication::setApplicationName("Diorama");
    QCoreApplication::setApplicationVersion(DIORAMA_VERSION);
    // Image libraries remark on harmless things, such as colour profiles; real failures become our own messages.
    QLoggingCategory::setFilterRules("qt.gui.imageio*=false\nqt.gui.icc=false");
    QStringList arguments;
    for (int i = 1; i < argc; ++i)
        arguments.append(QString::fromLocal8Bit(argv[i]));

    if (arguments.contains("--help") || arguments.contains("-h")) {
        printLine(stdout, usageText());
        return 0;
    }
    if (arguments == QStringList("--version")) {
        printLine(stdout, "Diorama " DIORAMA_VERSION);
        return 0;
    }
    const std::map<QString, void (*)(const QStringList&)> commands{{"info", runInfo},
                                                                   {"convert", runConvert},
                                                                   {"render", runRender},
                                                                   {"explain", runExplain},
                                                                   {"bench", runBench}};
    if (arguments.value(0) == "play")
        return runPlayer(arguments.mid(1), argv[0]);
    const auto command = commands.find(arguments.value(0));
    if (command == commands.end())
        return runEditor(arguments, argv[0]);

    const QCoreApplication application(argc, argv);
    command->second(arguments.mid(1));
    return 0;
}

} // namespace
} // namespace diorama

int main(int argc, char** argv) {
    return diorama::exitStatusOf("diorama", diorama::usageText(), [&] { return diorama::run(argc, argv); });
}
