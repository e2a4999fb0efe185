#pragma once

#include <QStringList>

class QMimeData;
class QWidget;

namespace diorama {

// The dialogs here start in the folder that was last used, and return an empty result if they are cancelled.

/// Makes a filter for a file dialog, such as "Images (*.png *.jpg)".
QString fileFilter(const QString& description, const QStringList& suffixes);

QStringList askForFiles(QWidget* parent, const QString& title, const QString& filter, bool allowsSeveral);

QString askForFolder(QWidget* parent, const QString& title);

/// One of the kinds of file that a save dialog offers.
struct SaveFormat {
    QString description;
    QString suffix; ///< Without the leading dot.
};

/// Returns a path that ends in the suffix of one of the formats. If a file is there, the user has agreed to replace it.
QString askForSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                       const QList<SaveFormat>& formats);

/// Asks whether an existing file may be replaced.
bool agreesToReplace(QWidget* parent, const QString& title, const QString& path);

/// The paths of the local files that a drag carries.
QStringList localFilesIn(const QMimeData* data);

/// Whether there is at least one path, and each has the suffix of an image.
bool areImageFiles(const QStringList& paths);

} // namespace diorama
