#pragma once

#include <QStringList>

class QMimeData;
class QWidget;

/// The dialogs start in the folder last used, and give nothing if cancelled.
namespace diorama {

/// Such as "Images (*.png *.jpg)".
QString fileFilter(const QString& description, const QStringList& suffixes);

QStringList askForFiles(QWidget* parent, const QString& title, const QString& filter, bool allowsSeveral);

QString askForFolder(QWidget* parent, const QString& title);

struct SaveFormat {
    QString description;
    QString suffix;
};

/// A path that ends in one of the formats' suffixes. The user has agreed to replace any file there.
QString askForSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                       const QList<SaveFormat>& formats);

bool agreesToReplace(QWidget* parent, const QString& title, const QString& path);

/// The files that a drag carries.
QStringList localFilesIn(const QMimeData* data);

bool isOneImageFile(const QMimeData* data);

} // namespace diorama
