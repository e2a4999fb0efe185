#pragma once

#include <QImage>
#include <QTemporaryDir>

namespace diorama::test {

/// The path of something under tests/data.
QString dataPath(const QString& relative);

/// A folder that is removed afterwards. Its functions return the path that they made.
class Scratch : public QTemporaryDir {
public:
    QString write(const QString& name, const QByteArray& bytes) const;
    QString write(const QString& name, const QImage& image) const;
    /// Copies in a folder of tests/data.
    QString copy(const QString& folder) const;
};

/// `pixels` are 0xAARRGGBB, top row first.
QImage imageOf(int width, const std::vector<QRgb>& pixels);

} // namespace diorama::test
