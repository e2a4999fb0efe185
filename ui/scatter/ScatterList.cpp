#include "ui/scatter/ScatterList.h"

#include "core/io/SceneFile.h"
#include "ui/archives/ModelChoice.h"
#include "ui/scatter/ScatterSources.h"
#include "ui/scatter/SettingField.h"
#include "ui/theme/ThemedIcon.h"
#include "ui/widgets/FileDialogs.h"
#include "ui/widgets/PlainText.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPointer>
#include <QPushButton>
#include <QToolButton>

namespace diorama {

ScatterList::ScatterList(Workspace& workspace, std::shared_ptr<ScatterSetup> setup)
    : m_workspace(workspace), m_setup(std::move(setup)),
      m_emptyHint(hintLabel(tr("Add the things to scatter, or drop models or prefabs here."))),
      m_rowLayout(new QVBoxLayout), m_menu(new QMenu(this)) {
    auto* add = new QPushButton(themedIcon("add"), tr("Add to the List"));
    add->setAccessibleName(add->text());
    m_emptyHint->setContentsMargins(0, 2, 0, 2);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 6, 5, 4);
    layout->setSpacing(4);
    layout->addWidget(m_emptyHint);
    layout->addLayout(m_rowLayout);
    layout->addWidget(add);

    connect(add, &QPushButton::clicked, this, [this, add] {
        fillMenu();
        popUpUnder(*m_menu, *add);
    });
    connect(m_setup.get(), &ScatterSetup::changed, this, &ScatterList::refresh);
}

void ScatterList::refresh() {
    const std::vector<WeightedPrefab> prefabs = m_setup->settings().prefabs;
    const auto nameOf = [this](const WeightedPrefab& each) { return m_workspace.scene().prefabs[each.prefab].name; };
    const auto shows = [&](const Row& row, const WeightedPrefab& each) {
        return row.prefab == each.prefab && row.name == nameOf(each);
    };
    if (!std::ranges::equal(m_rows, prefabs, shows)) {
        // A click on a row's own button may have led here.
        for (const Row& row : m_rows) {
            row.widget->hide();
            row.widget->deleteLater();
        }
        m_rows.clear();
        for (const WeightedPrefab& each : prefabs)
            m_rows.push_back(makeRow(each.prefab, nameOf(each)));
    }
    for (size_t row = 0; row < prefabs.size(); ++row)
        m_rows[row].weight->display(prefabs[row].weight);
    m_emptyHint->setVisible(prefabs.empty());
}

ScatterList::Row ScatterList::makeRow(PrefabId prefab, const QString& name) {
    const auto setWeight = [this, prefab](std::optional<double> weight) {
        for (WeightedPrefab& each : m_setup->chosen.prefabs)
            if (each.prefab == prefab)
                each.weight = weight.value_or(1);
        Q_EMIT m_setup->changed();
    };
    auto* weight = new SettingField(tr("Weight of %1").arg(name), {0, 1e6, 0.02}, setWeight);
    weight->setTag(tr("Weight"), {});
    weight->setToolTip(tr("How often it is chosen, compared with the others"));
    weight->setFixedWidth(fontMetrics().horizontalAdvance(tr("Weight") + " 00.000") + 12);

    QToolButton* remove = iconButton("close", tr("Take it off the list"));
    remove->setAccessibleName(tr("Take %1 off the list").arg(name));
    connect(remove, &QToolButton::clicked, this, [this, prefab] {
        std::erase_if(m_setup->chosen.prefabs, [&](const WeightedPrefab& each) { return each.prefab == prefab; });
        Q_EMIT m_setup->changed();
    });

    auto* widget = new QWidget;
    auto* layout = new QHBoxLayout(widget);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(new ElidedLabel(name), 1);
    layout->addWidget(weight);
    layout->addWidget(remove);
    m_rowLayout->addWidget(widget);
    return {prefab, name, widget, weight};
}

void ScatterList::fillMenu() {
    m_menu->clear();
    m_menu->addAction(tr("Model Files…"), this, [this] {
        const QString filter =
            fileFilter(tr("Models and scenes"), modelSuffixes() + QStringList{"diorama", "diorama.json"});
        const auto list = [self = QPointer(this)](const QStringList& models) {
            if (self)
                listFilesForScattering(self->m_workspace, self->m_setup, models);
        };
        const QStringList paths = askForFiles(window(), tr("Scatter"), filter, true);
        // Listing an archive is a job, which cannot finish while a preview is shown.
        if (!paths.isEmpty())
            m_workspace.document.cancelEditing();
        chooseModelsInArchives(m_workspace, *window(), paths, ModelChoice::Several, list);
    });
    m_menu->addAction(tr("Selected Objects"), this, [this] { listSelectionForScattering(m_workspace, *m_setup); })
        ->setEnabled(!m_workspace.selected().empty());
    m_menu->addSeparator();

    const Table<Prefab>& prefabs = m_workspace.scene().prefabs;
    for (const PrefabId id : prefabs.ids()) {
        const QString name = fontMetrics().elidedText(prefabs[id].name, Qt::ElideMiddle, 400);
        m_menu->addAction(asMenuText(name), this, [this, id] { m_setup->list({&id, 1}); })
            ->setEnabled(!m_setup->chosen.lists(id));
    }
}

} // namespace diorama
