#include "core/io/assets/FileFinder.h"

#include "core/platform/Files.h"

#include <QDir>
#include <QUrl>

namespace diorama {
namespace {

/// The form in which names are compared. macOS stores accents as separate characters, and other systems do not.
QString folded(const QString& name) {
    return name.normalized(QString::NormalizationForm_C).toCaseFolded();
}

} // namespace

QString nameInWrittenPath(QString written) {
    return fileNameOf(written.replace('\\', '/'));
}

QString FileFinder::realName(const QString& folder, const QString& name) {
    if (QFileInfo::exists(folder + '/' + name))
        return name;
    if (!m_listings.contains(folder)) {
        auto& listing = m_listings[folder];
        for (const QString& entry : QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot))
            listing.insert(folded(entry), entry);
    }
    return m_listings[folder].value(folded(name));
}

QString FileFinder::follow(QString folder, const QStringList& steps) {
    for (const QString& step : steps) {
        const QString match = realName(folder, step);
        if (match.isEmpty())
            return {};
        folder += '/' + match;
    }
    return QFileInfo(folder).isFile() ? folder : QString();
}

QString FileFinder::find(QString written, const QStringList& folders) {
    constexpr QLatin1String fileScheme("file:");
    if (written.startsWith(fileScheme, Qt::CaseInsensitive))
        written = QUrl::fromPercentEncoding(written.mid(fileScheme.size()).toUtf8());
    written.replace('\\', '/');
    const QStringList steps = written.split('/', Qt::SkipEmptyParts);
    if (steps.isEmpty() || written.contains(QChar(0)))
        return {};

    // For "C:/work/maps/a.png", try "C:/work/maps/a.png", "work/maps/a.png", "maps/a.png" and "a.png" in each folder.
    // That finds the files that were copied from another computer along with the model.
    constexpr qsizetype longestTail = 32;
    for (qsizetype first = std::max<qsizetype>(0, steps.size() - longestTail); first < steps.size(); ++first)
        for (const QString& folder : folders)
            if (QString path = follow(folder, steps.mid(first)); !path.isEmpty())
                return path;

    if (written.startsWith('/') && QFileInfo(written).isFile())
        return written;

    // As a last resort, look for the bare name in the folders where images are usually kept.
    for (const QString& folder : folders)
        for (const char* usual : {"textures", "texture", "tex", "maps", "images", "materials", "../textures"})
            if (QString path = follow(folder, QString(usual).split('/') << steps.back()); !path.isEmpty())
                return path;
    return {};
}

} // namespace diorama
