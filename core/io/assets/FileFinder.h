#pragma once

#include <QHash>
#include <QStringList>

namespace diorama {

/// The last part of a path that a file names, which may have come from Windows.
QString nameInWrittenPath(QString written);

/// Finds the files that a model names, despite Windows paths, another computer's folders and wrong letter case.
class FileFinder {
public:
    /// The path of the regular file that `written` most likely means, or nothing.
    /// `folders` are those of the files that could have named it, nearest first.
    QString find(QString written, const QStringList& folders);

private:
    QString follow(QString folder, const QStringList& steps);

    QHash<QString, QHash<QString, QString>> m_listings; ///< For each folder, its names by their folded form.
};

} // namespace diorama
