#include "ui/widgets/FileDialogs.h"

#include "core/Text.h"
#include "core/io/assets/Images.h"

#include <QFileDialog>
#include <QHeaderView>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QTreeView>
#include <QUrl>

namespace diorama {
namespace {

QString lastFolder() {
    return QSettings().value("files/folder").toString();
}

/// Where the desktop has no file dialog of its own, Qt shows one that is too narrow for its columns.
void widenBuiltInDialog(QFileDialog& dialog) {
    const auto* files = dialog.findChild<QTreeView*>();
    if (!files)
        return;
    const int digitWidth = dialog.fontMetrics().horizontalAdvance('0');
    dialog.resize(digitWidth * 115, dialog.fontMetrics().height() * 34);
    constexpr int digitsInColumn[] = {36, 11, 18, 22}; // Name, size, type and date.
    for (int column = 0; column < std::ssize(digitsInColumn); ++column)
        files->header()->resizeSection(column, digitWidth * digitsInColumn[column]);
}

QStringList runDialog(QFileDialog& dialog) {
    widenBuiltInDialog(dialog);
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    QSettings().setValue("files/folder", QFileInfo(dialog.selectedFiles().front()).absolutePath());
    return dialog.selectedFiles();
}

} // namespace

bool agreesToReplace(QWidget* parent, const QString& title, const QString& path) {
    QMessageBox box(QMessageBox::Warning, title,
                    Text::tr("“%1” already exists. Replace it?").arg(QFileInfo(path).fileName()),
                    QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

QString fileFilter(const QString& description, const QStringList& suffixes) {
    return description + " (*." + suffixes.join(" *.") + ')';
}

QStringList askForFiles(QWidget* parent, const QString& title, const QString& filter, bool allowsSeveral) {
    QFileDialog dialog(parent, title, lastFolder(), filter + ";;" + Text::tr("All files (*)"));
    dialog.setFileMode(allowsSeveral ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    return runDialog(dialog);
}

QString askForFolder(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(QFileDialog::Directory);
    return runDialog(dialog).value(0);
}

QString askForSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                       const QList<SaveFormat>& formats) {
    // The last file may have come from somewhere that cannot be written to.
    const QString folder = QFileInfo(suggestion).isAbsolute() ? QFileInfo(suggestion).path() : lastFolder();
    QFileDialog dialog(parent, title, folder.isEmpty() || QFileInfo(folder).isWritable() ? folder : QDir::homePath());
    QStringList filters;
    for (const SaveFormat& format : formats)
        filters.append(fileFilter(format.description, {format.suffix}));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    // The suffix is added afterwards, so the dialog would ask about the wrong file.
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    dialog.selectFile(QFileInfo(suggestion).fileName());
    while (true) {
        QString path = runDialog(dialog).value(0);
        if (path.isEmpty())
            return {};
        const auto hasSuffix = [&](const SaveFormat& format) {
            return path.endsWith('.' + format.suffix, Qt::CaseInsensitive);
        };
        if (std::none_of(formats.begin(), formats.end(), hasSuffix)) {
            const SaveFormat chosen = formats.value(filters.indexOf(dialog.selectedNameFilter()), formats.front());
            path += '.' + chosen.suffix;
        }
        if (!QFileInfo::exists(path) || agreesToReplace(parent, title, path))
            return path;
    }
}

QStringList localFilesIn(const QMimeData* data) {
    QStringList files;
    for (const QUrl& url : data->urls())
        if (url.isLocalFile())
            files.append(url.toLocalFile());
    return files;
}

bool areImageFiles(const QStringList& paths) {
    const auto isImage = [](const QString& path) {
        return imageSuffixes().contains(QFileInfo(path).suffix().toLower());
    };
    return !paths.isEmpty() && std::ranges::all_of(paths, isImage);
}

} // namespace diorama
