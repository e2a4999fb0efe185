#include "app/Arguments.h"
#include "app/Commands.h"
#include "ui/window/Graphics.h"
#include "ui/window/MainWindow.h"

#include <QApplication>
#include <QMessageBox>

#include <cstdlib>

namespace diorama {
namespace {

QString noDisplayMessage() {
    return Text::tr("The editor needs a display, and none can be opened. Start it from a desktop session. "
                    "The commands info, convert and render work without one.");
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

} // namespace

int runEditor(const QStringList& arguments, char* programName) {
    const Arguments parsed(arguments, {"gles"});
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

    MainWindow window;
    window.start(parsed.files());
    window.show();
    return QApplication::exec();
}

} // namespace diorama
