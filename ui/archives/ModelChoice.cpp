#include "ui/archives/ModelChoice.h"

#include "core/Error.h"
#include "core/io/packed/PackedPath.h"
#include "core/io/packed/ZipContents.h"
#include "core/platform/Files.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPointer>
#include <QPushButton>
#include <QVBoxLayout>

namespace diorama {

namespace {

/// A file that the user has named, and the paths of the models in it.
struct FileWithModels {
    QString path;
    QStringList models;
};

FileWithModels listModelsOfFile(const QString& path, const Progress& progress) {
    QStringList models;
    try {
        if (hasZipSuffix(path))
            models = modelsInZip(path, progress);
    } catch (const Error&) {
        // Loading the archive gives the same error, in its turn among the other files.
    }
    return {path, models.isEmpty() ? QStringList{path} : models};
}

/// Returns the chosen models, or none if the user cancels.
QStringList askWhichModels(QWidget& window, const FileWithModels& archive, ModelChoice choice) {
    QDialog dialog(&window);
    dialog.setWindowTitle(Text::tr("Choose a Model"));
    const QString question = choice == ModelChoice::One ? Text::tr("“%1” holds several models. Choose one.")
                                                        : Text::tr("“%1” holds several models. Choose one or more.");
    auto* label = new QLabel(question.arg(fileNameOf(archive.path)));
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);

    auto* list = new QListWidget;
    list->setAccessibleName(Text::tr("Models in the archive"));
    list->setUniformItemSizes(true);
    list->setTextElideMode(Qt::ElideMiddle);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setSelectionMode(choice == ModelChoice::One ? QListWidget::SingleSelection : QListWidget::ExtendedSelection);
    for (const QString& model : archive.models)
        list->addItem(model.mid(archive.path.size() + 1));
    list->setCurrentRow(0);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(label);
    layout->addWidget(list);
    layout->addWidget(buttons);
    QObject::connect(list, &QListWidget::itemSelectionChanged, &dialog, [list, buttons] {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(list->selectionModel()->hasSelection());
    });
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    dialog.resize(520, 360);
    if (dialog.exec() != QDialog::Accepted)
        return {};

    QStringList chosen;
    for (int row = 0; row < list->count(); ++row)
        if (list->item(row)->isSelected())
            chosen.append(archive.models[row]);
    return chosen;
}

} // namespace

void chooseModelsInArchives(Workspace& workspace, QWidget& window, const QStringList& paths, ModelChoice choice,
                            const std::function<void(const QStringList&)>& then) {
    const auto firstArchive = std::ranges::find_if(paths, hasZipSuffix);
    if (firstArchive == paths.end()) {
        then(paths);
        return;
    }
    const auto list = [parent = QPointer(&window), paths, choice, then](Progress& progress) -> Jobs::Finish {
        std::vector<FileWithModels> files;
        for (const QString& path : paths) {
            files.push_back(listModelsOfFile(path, progress));
            progress.report(double(files.size()) / double(paths.size()));
        }
        return [parent, files, choice, then] {
            if (!parent)
                return;
            QStringList chosen;
            for (const FileWithModels& file : files) {
                const QStringList models = file.models.size() > 1 ? askWhichModels(*parent, file, choice) : file.models;
                if (models.isEmpty())
                    return;
                chosen += models;
            }
            then(chosen);
        };
    };
    workspace.jobs.start(Text::tr("Searching %1").arg(fileNameOf(*firstArchive)), list);
}

} // namespace diorama
