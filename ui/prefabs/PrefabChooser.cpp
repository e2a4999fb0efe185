#include "ui/prefabs/PrefabChooser.h"

#include "core/Text.h"
#include "core/edit/PrefabFileEdits.h"
#include "core/io/PrefabFile.h"
#include "core/io/SceneFile.h"
#include "core/platform/Files.h"
#include "ui/archives/ModelChoice.h"
#include "ui/prefabs/PrefabText.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/widgets/FileDialogs.h"
#include "ui/widgets/PlainText.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QVBoxLayout>

namespace diorama {

namespace {

void usePrefabOfFile(Workspace& workspace, const QString& path, const QString& title, const PrefabUse& use) {
    const auto load = [&workspace, path, title, use](Progress& progress) -> Jobs::Finish {
        const auto loaded = std::make_shared<const LoadedPrefab>(loadPrefabFile(path, progress));
        return [&workspace, title, use, loaded] {
            workspace.edit(title, [&](Transaction& edit) {
                const PrefabId known = findPrefabOfFile(edit.scene(), loaded->model.file);
                use(edit, known ? known : addPrefabFromFile(edit, loaded->model));
            });
            workspace.reportWarnings(loaded->warnings);
        };
    };
    workspace.jobs.start(Text::tr("Loading %1").arg(fileNameOf(path)), load);
}

void askForPrefabFile(Workspace& workspace, QWidget& window, const QString& title, const PrefabUse& use) {
    const QString filter =
        fileFilter(Text::tr("Models and scenes"), modelSuffixes() + QStringList{"diorama", "diorama.json"});
    const QString path = askForFiles(&window, title, filter, false).value(0);
    if (path.isEmpty())
        return;
    chooseModelsInArchives(workspace, window, {path}, ModelChoice::One,
                           [&workspace, title, use](const QStringList& models) {
                               usePrefabOfFile(workspace, models.front(), title, use);
                           });
}

/// A list of the scene's prefabs, with a search.
class PrefabDialog final : public QDialog {
public:
    /// The result with which it closes if the user wants a file instead.
    static constexpr int wantsFile = 2;

    PrefabDialog(const Document& document, QWidget& window, const QString& title)
        : QDialog(&window), m_list(new QListWidget) {
        setWindowTitle(title);
        auto* search = new QLineEdit;
        search->setPlaceholderText(Text::tr("Search the scene's prefabs"));
        search->setAccessibleName(search->placeholderText());
        m_list->setAccessibleName(Text::tr("Prefabs"));
        for (const PrefabId id : document.scene().prefabs.ids()) {
            const QString& name = document.scene().prefabs[id].name;
            auto* item =
                new QListWidgetItem(themedIcon("prefab"), name + " — " + placedTimesText(document, id), m_list);
            item->setData(idRole, id.value);
            item->setData(nameRole, name);
        }
        m_list->sortItems();
        m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        resize(440, 380);

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        QPushButton* file = buttons->addButton(Text::tr("From a File…"), QDialogButtonBox::ResetRole);
        file->setAccessibleName(file->text());
        m_accept = buttons->button(QDialogButtonBox::Ok);
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(search);
        layout->addWidget(m_list);
        layout->addWidget(hintLabel(Text::tr("The Library's models can be used too: right-click a tile there.")));
        layout->addWidget(buttons);

        connect(search, &QLineEdit::textChanged, this, &PrefabDialog::filter);
        connect(m_list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(file, &QPushButton::clicked, this, [this] { done(wantsFile); });
        filter({});
    }

    PrefabId chosen() const { return {m_list->currentItem() ? m_list->currentItem()->data(idRole).toUInt() : 0}; }

private:
    static constexpr int idRole = Qt::UserRole, nameRole = Qt::UserRole + 1;

    /// The first match is chosen, so that Enter takes it.
    void filter(const QString& text) {
        QListWidgetItem* first = nullptr;
        for (int row = 0; row < m_list->count(); ++row) {
            QListWidgetItem* item = m_list->item(row);
            item->setHidden(!item->data(nameRole).toString().contains(text.trimmed(), Qt::CaseInsensitive));
            if (!first && !item->isHidden())
                first = item;
        }
        m_list->setCurrentItem(first);
        m_accept->setEnabled(first != nullptr);
    }

    QListWidget* m_list;
    QPushButton* m_accept = nullptr;
};

} // namespace

void choosePrefab(Workspace& workspace, QWidget& window, const QString& title, const PrefabUse& use) {
    workspace.document.cancelEditing();
    if (workspace.scene().prefabs.size() == 0) {
        askForPrefabFile(workspace, window, title, use);
        return;
    }
    PrefabDialog dialog(workspace.document, window, title);
    const int result = dialog.exec();
    if (result == PrefabDialog::wantsFile)
        askForPrefabFile(workspace, window, title, use);
    else if (result == QDialog::Accepted && workspace.scene().prefabs.contains(dialog.chosen()))
        workspace.edit(title, [&](Transaction& edit) { use(edit, dialog.chosen()); });
}

} // namespace diorama
