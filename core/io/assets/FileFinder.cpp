#include "core/io/assets/FileFinder.h"

#include "core/io/assets/NameGuesses.h"
#include "core/platform/Files.h"

#include <QDir>
#include <QDirIterator>
#include <QUrl>

#include <algorithm>

namespace diorama {

namespace {

constexpr const char* usualImageFolders[] = {"textures", "texture",   "tex",        "maps",
                                             "images",   "materials", "../textures"};

/// The form in which names are compared. macOS stores accents as separate characters, and other systems do not.
QString folded(const QString& name) {
    return name.normalized(QString::NormalizationForm_C).toCaseFolded();
}

/// For "C:/work/maps/a.png": that, "work/maps/a.png", "maps/a.png" and "a.png", each as a list of its steps. They find
/// the files that were copied from another computer along with the model.
QList<QStringList> tailsOfPath(QString written) {
    const QStringList steps = written.replace('\\', '/').split('/', Qt::SkipEmptyParts);
    constexpr qsizetype longestTail = 32;
    QList<QStringList> tails;
    for (qsizetype first = std::max<qsizetype>(0, steps.size() - longestTail); first < steps.size(); ++first)
        tails.append(steps.mid(first));
    return tails;
}

/// The number of leading folders that two paths have in common.
qsizetype sharedStepsOf(const QString& first, const QString& second) {
    const QStringList steps = QDir::cleanPath(first).split('/'), others = QDir::cleanPath(second).split('/');
    return std::mismatch(steps.begin(), steps.end(), others.begin(), others.end()).first - steps.begin();
}

bool isFoundFile(const QString& path) {
    return !path.isEmpty() && QFileInfo(path).isFile();
}

/// The path of the file in a listing that has one of the folded `names`, or an empty string.
QString firstListed(const std::map<QString, QString>& listing, const QStringList& names) {
    for (const QString& name : names)
        if (const auto found = listing.find(name); found != listing.end() && isFoundFile(found->second))
            return found->second;
    return {};
}

/// The path of the one file in a listing that `shortName` may stand for, or an empty string. Files with the same
/// extension come before those with one of `suffixes`.
QString onlyLongerName(const std::map<QString, QString>& listing, const QString& shortName,
                       const QStringList& suffixes) {
    // Only images are cut short without a tilde.
    if (suffixes.isEmpty() && !shortName.contains('~'))
        return {};
    QStringList sameFormat;
    QStringList otherFormats;
    for (auto entry = listing.lower_bound(shortName.left(1));
         entry != listing.end() && entry->first.startsWith(shortName.left(1)); ++entry) {
        const auto& [name, path] = *entry;
        if (!isShortenedFrom(shortName, name) || !isFoundFile(path))
            continue;
        const QString suffix = QFileInfo(name).suffix();
        if (suffix.left(3) == QFileInfo(shortName).suffix())
            sameFormat.append(path);
        else if (suffixes.contains(suffix))
            otherFormats.append(path);
    }
    const QStringList& matches = sameFormat.isEmpty() ? otherFormats : sameFormat;
    return matches.size() == 1 ? matches.front() : QString();
}

} // namespace

QString nameInWrittenPath(QString written) {
    return fileNameOf(written.replace('\\', '/'));
}

const FileFinder::Listing& FileFinder::listingOf(const QString& folder) {
    const auto [listing, isNew] = m_listings.try_emplace(folder);
    if (isNew)
        for (const QString& entry : QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot))
            listing->second[folded(entry)] = folder + '/' + entry;
    return listing->second;
}

const FileFinder::Listing& FileFinder::archiveListing(const QStringList& folders) {
    const auto [listing, isNew] = m_archiveListings.try_emplace(folders);
    if (!isNew || m_archiveRoot.isEmpty())
        return listing->second;
    const auto rankOf = [&folders](const QString& path) {
        qsizetype shared = 0;
        for (const QString& folder : folders)
            shared += sharedStepsOf(path, folder);
        // The path comes last, so that the choice does not depend on the order on the disk.
        return std::pair(-shared, path);
    };
    QDirIterator files(m_archiveRoot, QDir::Files, QDirIterator::Subdirectories);
    while (files.hasNext()) {
        const QString path = files.next();
        QString& chosen = listing->second[folded(files.fileName())];
        if (chosen.isEmpty() || rankOf(path) < rankOf(chosen))
            chosen = path;
    }
    return listing->second;
}

QString FileFinder::follow(QString folder, const QStringList& steps) {
    for (const QString& step : steps) {
        // An unpacked archive holds no links, so this is the only way out of it.
        if (step == ".." && !m_archiveRoot.isEmpty() && QDir::cleanPath(folder) == QDir::cleanPath(m_archiveRoot))
            return {};
        if (QFileInfo::exists(folder + '/' + step)) {
            folder += '/' + step;
            continue;
        }
        const Listing& listing = listingOf(folder);
        const auto match = listing.find(folded(step));
        if (match == listing.end())
            return {};
        folder = match->second;
    }
    return folder;
}

QString FileFinder::find(QString written, const QStringList& folders) {
    constexpr QLatin1String fileScheme("file:");
    if (written.startsWith(fileScheme, Qt::CaseInsensitive))
        written = QUrl::fromPercentEncoding(written.mid(fileScheme.size()).toUtf8());
    written.replace('\\', '/');
    const QList<QStringList> tails = tailsOfPath(written);
    if (tails.isEmpty() || written.contains(QChar(0)))
        return {};

    for (const QStringList& tail : tails)
        for (const QString& folder : folders)
            if (QString path = follow(folder, tail); isFoundFile(path))
                return path;

    if (m_archiveRoot.isEmpty() && written.startsWith('/') && isFoundFile(written))
        return written;

    // As a last resort, look for the bare name in the folders where images are usually kept.
    for (const QString& folder : folders)
        for (const char* usual : usualImageFolders)
            if (QString path = follow(folder, QString(usual).split('/') + tails.back()); isFoundFile(path))
                return path;
    return {};
}

std::vector<const FileFinder::Listing*> FileFinder::listingsFor(const QString& written, const QStringList& folders) {
    QList<QStringList> routes = tailsOfPath(written);
    for (QStringList& route : routes)
        route.removeLast();
    for (const char* usual : usualImageFolders)
        routes.append(QString(usual).split('/'));
    std::vector<const Listing*> listings;
    for (const QStringList& route : routes)
        for (const QString& folder : folders)
            if (const QString path = follow(folder, route); !path.isEmpty())
                listings.push_back(&listingOf(path));
    listings.push_back(&archiveListing(folders));
    return listings;
}

QString FileFinder::guess(const QString& written, const QStringList& folders, const QStringList& suffixes) {
    const QStringList key = QStringList{written} + folders + suffixes;
    if (!m_guesses.contains(key))
        m_guesses.insert(key, guessAfresh(written, folders, suffixes));
    return m_guesses.value(key);
}

QString FileFinder::guessAfresh(const QString& written, const QStringList& folders, const QStringList& suffixes) {
    struct Spelling {
        QString name;
        std::vector<const Listing*> listings;
    };
    std::vector<Spelling> spellings;
    // Most spellings differ only in their last part, and so are looked for in the same folders.
    std::map<QString, std::vector<const Listing*>> listingsByFolder;
    for (QString path : QStringList{written} + otherSpellingsOf(written)) {
        const QString name = path.replace('\\', '/').section('/', -1);
        if (name.isEmpty() || path.contains(QChar(0)))
            continue;
        const auto [listings, isNew] = listingsByFolder.try_emplace(path.chopped(name.size()));
        if (isNew)
            listings->second = listingsFor(path, folders);
        spellings.push_back({folded(name), listings->second});
    }

    const auto search = [&spellings](const auto& lookIn) {
        for (const Spelling& spelling : spellings)
            for (const Listing* listing : spelling.listings)
                if (QString path = lookIn(*listing, spelling.name); !path.isEmpty())
                    return path;
        return QString();
    };
    QString path = search([](const Listing& listing, const QString& name) { return firstListed(listing, {name}); });
    if (path.isEmpty())
        path = search([&suffixes](const Listing& listing, const QString& name) {
            QStringList names;
            for (const QString& suffix : suffixes)
                names << QFileInfo(name).completeBaseName() + '.' + suffix << name + '.' + suffix;
            return firstListed(listing, names);
        });
    if (path.isEmpty())
        path = search([&suffixes](const Listing& listing, const QString& name) {
            return onlyLongerName(listing, name, suffixes);
        });
    return path;
}

} // namespace diorama
