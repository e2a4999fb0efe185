#include "app/Commands.h"
#include "app/Console.h"
#include "app/Translation.h"
#include "app/Usage.h"
#include "core/platform/Process.h"

#include <QLoggingCategory>

int main(int argc, char** argv) {
    using namespace diorama;
    keepFreedMemory();
    QCoreApplication::setOrganizationName("Diorama");
    QCoreApplication::setApplicationName("Diorama");
    QCoreApplication::setApplicationVersion(DIORAMA_VERSION);
    // Image libraries remark on harmless things, such as colour profiles; real failures become our own messages.
    QLoggingCategory::setFilterRules("qt.gui.imageio*=false\nqt.gui.icc=false");

    int onlyName = 1;
    auto console = std::make_unique<QCoreApplication>(onlyName, argv);
    QStringList arguments;
    for (int i = 1; i < argc; ++i)
        arguments.append(QString::fromLocal8Bit(argv[i]));
    // Scripts read the JSON.
    if (!arguments.contains("--json"))
        installLanguage();

    const Usage usage = usageOf(arguments.value(0));
    return exitStatusOf("diorama", usage.help(), [&] {
        if (arguments.contains("--help") || arguments.contains("-h") || arguments.contains("--version")) {
            printLine(stdout, arguments.contains("--version") ? "Diorama " DIORAMA_VERSION : usage.help());
            return 0;
        }
        const Arguments parsed = usage.parse(arguments.mid(usage.command.isEmpty() ? 0 : 1));
        const std::map<QString, void (*)(const Arguments&)> commands{{"info", runInfo},
                                                                     {"convert", runConvert},
                                                                     {"render", runRender},
                                                                     {"explain", runExplain},
                                                                     {"bench", runBench}};
        if (!commands.contains(usage.command))
            return (usage.command.isEmpty() ? runEditor : runPlayer)(parsed, std::move(console));
        commands.at(usage.command)(parsed);
        return 0;
    });
}
