#include "tests/support/Files.h"

#include "core/platform/Files.h"

#include <filesystem>

namespace diorama::test {

QString dataPath(const QString& relative) {
    return DIORAMA_TEST_DATA "/" + relative;
}

QString Scratch::write(const QString& name, const QByteArray& bytes) const {
    QDir().mkpath(QFileInfo(filePath(name)).path());
    QFile file(filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        qFatal("cannot write %s", qPrintable(name));
    return file.fileName();
}

QString Scratch::write(const QString& name, const QImage& image) const {
    if (!image.save(write(name, QByteArray())))
        qFatal("cannot write %s", qPrintable(name));
    return filePath(name);
}

QString Scratch::copy(const QString& folder) const {
    QDir().mkpath(filePath(folder));
    std::filesystem::copy(dataPath(folder).toStdString(), filePath(folder).toStdString(),
                          std::filesystem::copy_options::recursive);
    return filePath(folder);
}

QString madeFile(const QString& relative, const QString& expected) {
    if (isRemaking())
        writeFileAtomically(sourcePath(relative), expected.toUtf8());
    return readFile(sourcePath(relative));
}

QImage imageOf(int width, const std::vector<QRgb>& pixels) {
    QImage image(width, int(pixels.size()) / width, QImage::Format_ARGB32);
    for (int i = 0; i < int(pixels.size()); ++i)
        image.setPixel(i % width, i / width, pixels[i]);
    return image;
}

} // namespace diorama::test
