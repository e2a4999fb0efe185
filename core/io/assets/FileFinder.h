#pragma once

#include <QHash>
#include <QStringList>

namespace diorama {

/// The last part of a path that was written inside a file. Either kind of slash may separate its parts.
QString nameInWrittenPath(QString written);

/// Finds the files that a model names, despite Windows paths, another computer's folders and wrong letter case.
class FileFinder {
public:
    /// Returns the path of the regular file that `written` most likely means, or an empty string. `folders` are those
    /// that the path may be relative to, the likeliest first.
    QString find(QString written, const QStringList& folders);

private:
    /// Goes from `folder` through each name in `steps`. Returns the path of the file that it ends at, or an empty
    /// string.
    QString follow(QString folder, const QStringList& steps);
    /// Returns the real name of the entry of `folder` that matches `name` in any letter case, or an empty string.
    QString realName(const QString& folder, const QString& name);

    QHash<QString, QHash<QString, QString>> m_listings; ///< For each folder, its names by their folded form.
};

} // namespace diorama
