#include "app/WindowCommands.h"

#include "app/Console.h"
#include "app/GraphicsOption.h"
#include "app/Translation.h"
#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "render/HeadlessContext.h"
#include "ui/dialogs/Graphics.h"
#include "ui/play/Player.h"
#include "ui/window/MainWindow.h"

#include <QApplication>
#include <QFileInfo>
#include <QMessageBox>
#include <QSettings>

#include <cstdlib>

namespace diorama {
namespace {

// It is translated on first use, and kept for when there is no application object.
const QString& noDisplayMessage() {
    static const QString message =
        !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")
            ? Text::tr("The window cannot be opened on this Wayland desktop. It needs Qt's Wayland plugin (on Debian: "
                       "qt6-wayland), or XWayland.")
            : Text::tr("The window needs a display, and none can be opened. Start it from a desktop session. "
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

/// Makes the application object and a window, and runs them if there is a display that can draw.
int runWindow(const Arguments& parsed, std::unique_ptr<QCoreApplication> console,
              const std::function<std::unique_ptr<QWidget>()>& makeWindow) {
    const QString& noDisplay = noDisplayMessage();
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        throw Error(noDisplay);
    QByteArray programName = QCoreApplication::arguments().front().toLocal8Bit();
    console.reset();

    const GraphicsApi api = graphicsAskedFor(parsed);
    requestGraphics(api);
    const QtMessageHandler usualHandler = qInstallMessageHandler(explainFatalStart);
    int argumentCount = 1;
    char* argumentValues[] = {programName.data(), nullptr};
    const QApplication application(argumentCount, argumentValues);
    qInstallMessageHandler(usualHandler);
    QGuiApplication::setDesktopFileName(DIORAMA_ID);
    installLanguage(QSettings().value("language").toString());

    // Loading the driver takes as long as making the window, so the two go side by side.
    const std::future<void> driver = HeadlessContext::preload(api);
    std::unique_ptr<QWidget> window = makeWindow();
    driver.wait();
    if (const QString problem = graphicsProblem(); !problem.isEmpty()) {
        window.reset();
        printLine(stderr, "diorama: " + problem);
        if (QGuiApplication::platformName() != "offscreen" && QGuiApplication::platformName() != "minimal")
            QMessageBox::critical(nullptr, "Diorama", problem);
        return 1;
    }
    window->setVisible(true);
    return QApplication::exec();
}

} // namespace

int runEditor(const Arguments& parsed, std::unique_ptr<QCoreApplication> console) {
    // A bare word that names no file is most likely a mistyped command.
    const QString word = parsed.files().value(0);
    if (!word.isEmpty() && !word.contains('.') && !word.contains('/') && !QFileInfo::exists(word))
        throw UsageError(Text::tr("“%1” is neither a command nor a file.").arg(word));
    return runWindow(parsed, std::move(console), [&] {
        auto window = std::make_unique<MainWindow>();
        window->start(parsed.files());
        return window;
    });
}

int runPlayer(const Arguments& parsed, std::unique_ptr<QCoreApplication> console) {
    const QString path = parsed.files({"FILE"}).front();
    return runWindow(parsed, std::move(console), [&] {
        LoadedFile loaded = loadFile(path);
        printWarnings(loaded.warnings);
        const QSize size(1280, 720);
        const View start = defaultView(loaded.scene, Poses(loaded.scene), size);
        auto player = std::make_unique<Player>(std::move(loaded.scene), start);
        // In a title, Qt takes a single [*] for the place of the mark for unsaved changes.
        player->setWindowTitle(fileNameOf(path).replace("[*]", "[*][*]") + " — Diorama");
        player->resize(size);
        player->setWindowState(parsed.has("fullscreen") ? Qt::WindowFullScreen : Qt::WindowNoState);
        return player;
    });
}

} // namespace diorama
