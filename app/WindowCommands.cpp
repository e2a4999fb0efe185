#include "app/Arguments.h"
#include "app/Commands.h"
#include "core/io/Files.h"
#include "core/io/SceneFile.h"
#include "ui/play/Player.h"
#include "ui/window/Graphics.h"
#include "ui/window/MainWindow.h"

#include <QApplication>
#include <QMessageBox>

#include <cstdlib>

namespace diorama {
namespace {

QString noDisplayMessage() {
    return Text::tr("The window needs a display, and none can be opened. Start it from a desktop session. "
                    "The commands info, convert, render and explain work without one.");
}

/// Qt aborts when it cannot reach the display. This says why instead.
void explainFatalStart(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg) {
        printLine(stderr, "diorama: " + noDisplayMessage());
        std::_Exit(1);
    }
    if (type != QtInfoMsg)
        printLine(stderr, message);
}

/// Makes the application object, and runs `show` if there is a display that can draw.
int withDisplay(const Arguments& parsed, char* programName, const std::function<int()>& show) {
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        throw Error(noDisplayMessage());
    requestGraphics(parsed.has("gles") ? GraphicsApi::OpenGlEs : GraphicsApi::OpenGl);

    const QtMessageHandler usualHandler = qInstallMessageHandler(explainFatalStart);
    int argumentCount = 1;
    char* argumentValues[] = {programName, nullptr};
    const QApplication application(argumentCount, argumentValues);
    const QString problem = graphicsProblem();
    qInstallMessageHandler(usualHandler);
    if (!problem.isEmpty()) {
        printLine(stderr, "diorama: " + problem);
        if (QGuiApplication::platformName() != "offscreen" && QGuiApplication::platformName() != "minimal")
            QMessageBox::critical(nullptr, "Diorama", problem);
        return 1;
    }

    return show();
}

} // namespace

int runEditor(const QStringList& arguments, char* programName) {
    const Arguments parsed(arguments, {"gles"});
    return withDisplay(parsed, programName, [&] {
        MainWindow window;
        window.start(parsed.files());
        window.show();
        return QApplication::exec();
    });
}

int runPlayer(const QStringList& arguments, char* programName) {
    const Arguments parsed(arguments, {"gles", "fullscreen"});
    const QString path = parsed.files({"FILE"}).front();
    return withDisplay(parsed, programName, [&] {
        LoadedFile loaded = loadFile(path);
        printWarnings(loaded.warnings);
        const QSize size(1280, 720);
        const View start = defaultView(loaded.scene, Poses(loaded.scene), size);
        Player player(std::move(loaded.scene), start);
        player.setWindowTitle(fileNameOf(path).replace("[*]", "[*][*]") + " — Diorama");
        player.resize(size);
        parsed.has("fullscreen") ? player.showFullScreen() : player.show();
        return QApplication::exec();
    });
}

} // namespace diorama
