#include "app/Arguments.h"
#include "app/Commands.h"
#include "app/Translation.h"
#include "core/io/Files.h"
#include "core/io/SceneFile.h"
#include "ui/play/Player.h"
#include "ui/window/Graphics.h"
#include "ui/window/MainWindow.h"

#include <QApplication>
#include <QMessageBox>
#include <QSettings>

#include <cstdlib>

namespace diorama {
namespace {

// It is translated on first use, and kept for when there is no application object.
const QString& noDisplayMessage() {
    static const QString message =
        Text::tr("The window needs a display, and none can be opened. Start it from a desktop session. "
                 "The commands info, convert, render, explain and bench work without one.");
    return message;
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
int withDisplay(const Arguments& parsed, std::unique_ptr<QCoreApplication> console, const std::function<int()>& show) {
    const QString& noDisplay = noDisplayMessage();
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        throw Error(noDisplay);
    QByteArray programName = QCoreApplication::arguments().front().toLocal8Bit();
    console.reset();
    requestGraphics(parsed.has("gles") ? GraphicsApi::OpenGlEs : GraphicsApi::OpenGl);

    const QtMessageHandler usualHandler = qInstallMessageHandler(explainFatalStart);
    int argumentCount = 1;
    char* argumentValues[] = {programName.data(), nullptr};
    const QApplication application(argumentCount, argumentValues);
    QGuiApplication::setDesktopFileName(DIORAMA_ID);
    installLanguage(QSettings().value("language").toString());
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

int runEditor(const Arguments& parsed, std::unique_ptr<QCoreApplication> console) {
    return withDisplay(parsed, std::move(console), [&] {
        MainWindow window;
        window.start(parsed.files());
        window.show();
        return QApplication::exec();
    });
}

int runPlayer(const Arguments& parsed, std::unique_ptr<QCoreApplication> console) {
    const QString path = parsed.files({"FILE"}).front();
    return withDisplay(parsed, std::move(console), [&] {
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
