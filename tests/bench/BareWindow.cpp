// The least that a Qt program with an OpenGL widget can be, to compare launches with.

#include <QApplication>
#include <QOpenGLWidget>

int main(int argc, char** argv) {
    QSurfaceFormat format;
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setVersion(3, 3);
    QSurfaceFormat::setDefaultFormat(format);
    const QApplication application(argc, argv);
    QOpenGLWidget window;
    window.resize(1440, 860);
    window.show();
    return QApplication::exec();
}
