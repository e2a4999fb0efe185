#pragma once

#include <QHash>
#include <QStringList>

#include <map>

namespace diorama {

/// The last part of a path that was written inside a file. Either kind of slash may separate its parts.
QString nameInWrittenPath(QString written);

/// Finds the files that a model names, despite Windows paths, another computer's folders and wrong letter case.
class FileFinder {
public:
    /// With an `archiveRoot`, which is the folder that an archive was unpacked in, nothing outside that is ever found.
    explicit FileFinder(QString archiveRoot = {}) : m_archiveRoot(std::move(archiveRoot)) {}

    /// Returns the path of the regular file that `written` most likely means, or an empty string. `folders` are those
    /// that the path may be relative to, the likeliest first.
    QString find(QString written, const QStringList& folders);

    /// For when find() has failed: looks for a file whose name is spelt otherwise, or was cut short. If the file may
    /// be of several formats, `suffixes` lists their extensions, the best first. The user should be told of the result.
    QString guess(const QString& written, const QStringList& folders, const QStringList& suffixes = {});

private:
    /// Paths, by the folded form of their last part.
    using Listing = std::map<QString, QString>;

    /// Goes from `folder` through each name in `steps`. Returns the path that it ends at, or an empty string.
    QString follow(QString folder, const QStringList& steps);
    const Listing& listingOf(const QString& folder);
    /// All the files of the archive, if there is one. Of several with one name, it has the nearest to `folders`.
    const Listing& archiveListing(const QStringList& folders);
    /// The listings of every folder in which find() would look for that file, and then that of the archive.
    std::vector<const Listing*> listingsFor(const QString& written, const QStringList& folders);
    QString guessAfresh(const QString& written, const QStringList& folders, const QStringList& suffixes);

    QString m_archiveRoot;
    std::map<QString, Listing> m_listings;            ///< By folder.
    std::map<QStringList, Listing> m_archiveListings; ///< By the argument of archiveListing().
    QHash<QStringList, QString> m_guesses;            ///< By the arguments of guess().
};

} // namespace diorama
