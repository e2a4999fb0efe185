#pragma once

#include <QImage>
#include <QTemporaryDir>

namespace diorama::test {

/// The path of something under tests/data.
QString dataPath(const QString& relative);

/// The path of something in the checkout.
inline QString sourcePath(const QString& relative) {
    return dataPath("../../" + relative);
}
/// Whether tests should write the files that they otherwise check, as `./dev remake` has them do.
inline bool isRemaking() {
    return qEnvironmentVariableIsSet("DIORAMA_REMAKE");
}
/// The text of a file that is made from the program. While remaking, it first becomes `expected`.
QString madeFile(const QString& relative, const QString& expected);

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
