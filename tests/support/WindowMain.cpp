#include "tests/support/Suite.h"
#include "ui/dialogs/Graphics.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

#ifdef __SANITIZE_ADDRESS__
// Keeps the graphics driver loaded to the end. Unloading it drops its globals, and LeakSanitizer would then report what
// only they pointed to.
extern "C" int dlclose(void* /*library*/) noexcept {
    return 0;
}
#endif

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "xcb");
    qputenv("QT_ENABLE_HIGHDPI_SCALING", "0");
    diorama::requestGraphics(diorama::GraphicsApi::OpenGl);
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QCoreApplication::setOrganizationName("DioramaTests");
    const QTemporaryDir settings;
    qputenv("XDG_RUNTIME_DIR", settings.path().toLocal8Bit());
    qputenv("XDG_DATA_HOME", settings.filePath("data").toLocal8Bit());
    qputenv("XDG_CACHE_HOME", settings.filePath("cache").toLocal8Bit());
    const QApplication application(argc, argv);
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, settings.path());
    return diorama::test::runSuite(QCoreApplication::arguments());
}
