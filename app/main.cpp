#include "app/BenchCommand.h"
#include "app/Console.h"
#include "app/ConvertCommand.h"
#include "app/ExplainCommand.h"
#include "app/InfoCommand.h"
#include "app/RenderCommand.h"
#include "app/ThumbnailCommand.h"
#include "app/Translation.h"
#include "app/Usage.h"
#include "app/WindowCommands.h"
#include "core/platform/Process.h"

#include <QLoggingCategory>

namespace diorama {
namespace {

/// Does what the arguments ask for, and returns the exit status.
int runCommandLine(const Usage& usage, const QStringList& arguments, std::unique_ptr<QCoreApplication>& console) {
    if (arguments.contains("--version")) {
        printLine(stdout, "Diorama " DIORAMA_VERSION);
        return 0;
    }
    if (arguments.contains("--help") || arguments.contains("-h")) {
        printLine(stdout, usage.help());
        return 0;
    }

    const Arguments parsed = usage.parse(usage.command == SubCommand::Editor ? arguments : arguments.mid(1));
    switch (usage.command) {
    case SubCommand::Editor: return runEditor(parsed, std::move(console));
    case SubCommand::Play: return runPlayer(parsed, std::move(console));
    case SubCommand::Info: runInfo(parsed); break;
    case SubCommand::Convert: runConvert(parsed); break;
    case SubCommand::Render: runRender(parsed); break;
    case SubCommand::Thumbnail: runThumbnail(parsed); break;
    case SubCommand::Explain: runExplain(parsed); break;
    case SubCommand::Bench: runBench(parsed); break;
    }
    return 0;
}

} // namespace
} // namespace diorama

int main(int argc, char** argv) {
    using namespace diorama;
    keepFreedMemory();
    QCoreApplication::setOrganizationName("Diorama");
    QCoreApplication::setApplicationName("Diorama");
    QCoreApplication::setApplicationVersion(DIORAMA_VERSION);
    // Image libraries remark on harmless things, such as colour profiles; real failures become our own messages.
    QLoggingCategory::setFilterRules("qt.gui.imageio*=false\nqt.gui.icc=false");

    // Qt is given only the program's name, so that it takes none of the arguments for its own.
    int qtArgumentCount = 1;
    auto console = std::make_unique<QCoreApplication>(qtArgumentCount, argv);
    QStringList arguments;
    for (int i = 1; i < argc; ++i)
        arguments.append(QString::fromLocal8Bit(argv[i]));
    // JSON is read by scripts, so it is the same in every language.
    if (!arguments.contains("--json"))
        installLanguage();

    const Usage usage = usageOf(arguments.value(0));
    return exitStatusOf("diorama", usage.help(), [&] { return runCommandLine(usage, arguments, console); });
}
