#include "core/io/assets/FileFinder.h"

#include "core/platform/Files.h"

#include <QDir>
#include <QUrl>

namespace diorama {
namespace {

QString folded(const QString& name) {
    return name.normalized(QString::NormalizationForm_C).toCaseFolded();
}

} // namespace

QString nameInWrittenPath(QString written) {
    return fileNameOf(written.replace('\\', '/'));
}

QString FileFinder::follow(QString folder, const QStringList& steps) {
    for (const QString& step : steps) {
        if (QFileInfo::exists(folder + '/' + step)) {
            folder += '/' + step;
            continue;
        }
        if (!m_listings.contains(folder)) {
            auto& listing = m_listings[folder];
            for (const QString& name : QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot))
                listing.insert(folded(name), name);
        }
        const QString match = m_listings[folder].value(folded(step));
        if (match.isEmpty())
            return {};
        folder += '/' + match;
    }
    return QFileInfo(folder).isFile() ? folder : QString();
}

QString FileFinder::find(QString written, const QStringList& folders) {
    if (written.startsWith("file:", Qt::CaseInsensitive))
        written = QUrl::fromPercentEncoding(written.mid(5).toUtf8());
    const QStringList steps = written.replace('\\', '/').split('/', Qt::SkipEmptyParts);
    if (steps.isEmpty() || written.contains(QChar(0)))
        return {};

    // Ever shorter tails of the path are tried beside the model, which finds a folder that was copied along with it.
    constexpr qsizetype longestTail = 32;
    for (qsizetype first = std::max<qsizetype>(0, steps.size() - longestTail); first < steps.size(); ++first)
        for (const QString& folder : folders)
            if (QString path = follow(folder, steps.mid(first)); !path.isEmpty())
                return path;
    if (written.startsWith('/') && QFileInfo(written).isFile())
        return written;
    for (const QString& folder : folders)
        for (const char* usual : {"textures", "texture", "tex", "maps", "images", "materials", "../textures"})
            if (QString path = follow(folder, QString(usual).split('/') << steps.back()); !path.isEmpty())
                return path;
    return {};
}

} // namespace diorama
