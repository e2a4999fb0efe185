#include "ui/materials/MaterialPanel.h"

#include "core/edit/AssetEdits.h"
#include "core/presets/MaterialPresets.h"
#include "core/verbs/AssetVerbs.h"
#include "core/verbs/MaterialVerbs.h"
#include "ui/materials/MaterialActions.h"
#include "ui/materials/MaterialList.h"
#include "ui/properties/PropertyForm.h"
#include "ui/textures/ImageUses.h"
#include "ui/widgets/FileDialogs.h"
#include "ui/widgets/PlainText.h"
#include "ui/workspace/StepTitles.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QSplitter>
#include <QToolButton>

namespace diorama {

MaterialPanel::MaterialPanel(Workspace& workspace, MaterialListModel::Painter painter)
    : m_workspace(workspace), m_model(new MaterialListModel(workspace.document, std::move(painter), this)),
      m_list(new MaterialList(*m_model)),
      m_hint(hintLabel(tr("There are no materials yet. Press + to make one, or add a shape."))),
      m_users(new ElidedLabel), m_form(new PropertyForm(workspace, {Owner::Material})) {
    setAcceptDrops(true);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_list);
    splitter->addWidget(scrollable(m_form));
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({m_list->minimumHeight() * 2, 400});

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(createButtons());
    layout->addLayout(createSearchRow());
    layout->addWidget(m_hint);
    layout->addWidget(splitter, 1);

    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_list, &QWidget::customContextMenuRequested, this,
            [this](QPoint at) { offerActions(m_list->viewport()->mapToGlobal(at)); });
    connect(m_list, &MaterialList::choiceChanged, this, &MaterialPanel::showChosen);
    connect(&workspace, &Workspace::materialPicked, this, [this](MaterialId id) { m_list->choose({id}, true); });
    connect(&workspace.document, &Document::selectionChanged, this, &MaterialPanel::followSelection);
    connect(&workspace.document, &Document::changed, this, &MaterialPanel::follow);
    showChosen();
}

QLayout* MaterialPanel::createButtons() {
    auto* create = iconButton("add", tr("New material"));
    m_duplicate = iconButton("duplicate", tr("Duplicate material"));
    m_delete = iconButton("delete", tr("Delete material"));
    auto* more = iconButton("more", tr("Presets and more"));
    m_assign = new QPushButton(tr("Assign"));
    m_assign->setAccessibleName(m_assign->text());
    m_assign->setToolTip(tr("Gives this material to the selected objects."));
    m_users->setForegroundRole(QPalette::PlaceholderText);

    connect(create, &QAbstractButton::clicked, this, [this] { add(plainMaterial(tr("Material"))); });
    connect(m_duplicate, &QAbstractButton::clicked, this, &MaterialPanel::duplicateChosen);
    connect(m_delete, &QAbstractButton::clicked, this, &MaterialPanel::deleteChosen);
    connect(more, &QAbstractButton::clicked, this, [this, more] { offerMore(*more); });
    connect(m_assign, &QAbstractButton::clicked, this, &MaterialPanel::assignChosen);

    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 4, 8, 4);
    row->setSpacing(2);
    for (QWidget* button : std::initializer_list<QWidget*>{create, m_duplicate, m_delete, more})
        row->addWidget(button);
    row->addSpacing(6);
    row->addWidget(m_users, 1);
    row->addWidget(m_assign);
    return row;
}

QLayout* MaterialPanel::createSearchRow() {
    static constexpr const char* setting = "materials/showRows";
    auto* asRows = iconButton("list", tr("Show as a list with whole names"));
    asRows->setCheckable(true);
    connect(asRows, &QAbstractButton::toggled, m_list, &MaterialList::setShowsRows);
    asRows->setChecked(QSettings().value(setting).toBool());
    connect(asRows, &QAbstractButton::toggled, this, [](bool isOn) { QSettings().setValue(setting, isOn); });

    auto* row = new QHBoxLayout;
    row->setContentsMargins(6, 0, 8, 4);
    row->setSpacing(4);
    row->addWidget(m_list->createSearchField(), 1);
    row->addWidget(asRows);
    return row;
}

void MaterialPanel::offerMore(QWidget& button) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Material& preset : materialPresets())
        menu->addAction(tr("New %1").arg(preset.name), this, [this, preset] { add(preset); });
    menu->addSeparator();
    menu->addActions(actions());
    popUpUnder(*menu, button);
}

void MaterialPanel::offerActions(QPoint globalPosition) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const QString& text, const std::function<void()>& run) {
        QAction* item = menu->addAction(text, this, run);
        item->setEnabled(!m_list->chosen().empty());
        return item;
    };
    offer(tr("Assign to the Selection"), [this] { assignChosen(); })->setEnabled(m_assign->isEnabled());
    offer(tr("Select Users"), [this] { selectUsersOf(m_workspace, m_list->chosen()); });
    offer(tr("Replace Everywhere…"), [this] { replaceChosen(); });
    menu->addSeparator();
    offer(tr("Convert to Metal / Roughness"),
          [this] { convertAndAnnounce(m_workspace, std::vector(m_list->chosen()), ShadingModel::MetalRoughness); });
    offer(tr("Convert to Classic"),
          [this] { convertAndAnnounce(m_workspace, std::vector(m_list->chosen()), ShadingModel::Classic); });
    menu->addSeparator();
    menu->addAction(tr("Merge Duplicates"), this, &MaterialPanel::mergeDuplicates);
    offer(tr("Duplicate"), [this] { duplicateChosen(); });
    offer(tr("Delete"), [this] { deleteChosen(); });
    menu->popup(globalPosition);
}

void MaterialPanel::add(const Material& material) {
    MaterialId id;
    m_workspace.edit(tr("New Material"), [&](Transaction& edit) { id = addMaterial(edit, material); });
    m_list->choose({id}, true);
}

void MaterialPanel::duplicateChosen() {
    const std::vector<MaterialId> originals = m_list->chosen();
    std::vector<MaterialId> copies;
    m_workspace.edit(stepTitle(tr("Duplicate"), m_workspace.scene(), originals), [&](Transaction& edit) {
        for (const MaterialId id : originals)
            copies.push_back(runVerb(edit, verbs::DuplicateMaterial{id}));
    });
    m_list->choose(copies, true);
}

void MaterialPanel::deleteChosen() {
    m_workspace.edit(stepTitle(tr("Delete"), m_workspace.scene(), m_list->chosen()),
                     [this](Transaction& edit) { runVerb(edit, verbs::DeleteMaterials{m_list->chosen()}); });
}

void MaterialPanel::assignChosen() {
    m_workspace.edit(stepTitle(tr("Assign Material"), m_workspace.scene(), m_workspace.selected()),
                     [this](Transaction& edit) {
                         runVerb(edit, verbs::AssignMaterial{m_workspace.selected(), m_list->chosen().front()});
                     });
}

// With fewer than two chosen, it looks through them all.
void MaterialPanel::mergeDuplicates() {
    const Scene& scene = m_workspace.scene();
    const std::vector<MaterialId> chosen = m_list->chosen();
    // If the chosen material is merged away, one of its users tells which has taken its place.
    const std::vector<NodeId> users = usersOfMaterials(scene, chosen);
    const std::vector<MaterialId> before = users.empty() ? chosen : scene.nodes[users.front()].instance()->materials;
    const auto slot = size_t(std::ranges::find_first_of(before, chosen) - before.begin());

    mergeAndAnnounce(m_workspace, chosen.size() > 1 ? chosen : scene.materials.ids());
    if (!hasChosen() && !users.empty())
        m_list->choose({scene.nodes[users.front()].instance()->material(slot)}, true);
}

bool MaterialPanel::hasChosen() const {
    return !m_list->chosen().empty();
}

void MaterialPanel::replaceChosen() {
    const std::vector<MaterialId> replaced = m_list->chosen();
    if (const MaterialId replacement = askForMaterial(*m_model, tr("Replace Everywhere With"), *this)) {
        replaceAndAnnounce(m_workspace, replaced, replacement);
        m_list->choose({replacement}, true);
    }
}

void MaterialPanel::follow(const ChangeSet& changes) {
    if (changes.everything)
        m_list->choose({}, false);
    else if (changes.references || changes.tree || !changes.materials.empty())
        showChosen();
    // The selected object may have been given another material. One that no object shows yet, and whose own maps are
    // being changed, stays chosen.
    const bool changesNodes = !changes.nodes.empty() && !changes.tree;
    if (changes.references && changesNodes && !m_workspace.selected().empty())
        followSelection();
}

void MaterialPanel::followSelection() {
    const Scene& scene = m_workspace.scene();
    const NodeId active = m_workspace.document.selection().active();
    const Node* node = scene.nodes.find(active);
    const std::vector<NodeId> meshes =
        node && node->instance() ? std::vector{active} : meshNodesUnder(scene, {&active, 1});
    const auto usesChosen = [&](NodeId id) {
        const std::vector<MaterialId>& used = scene.nodes[id].instance()->materials;
        return std::ranges::find_first_of(used, m_list->chosen()) != used.end();
    };
    if (meshes.empty() || std::ranges::any_of(meshes, usesChosen))
        showChosen();
    else
        m_list->choose({scene.nodes[meshes.front()].instance()->material(0)}, true);
}

void MaterialPanel::showChosen() {
    const std::vector<MaterialId>& chosen = m_list->chosen();
    std::vector<uint32_t> targets(chosen.size());
    std::ranges::transform(chosen, targets.begin(), &MaterialId::value);
    m_form->setTargets({{Owner::Material, targets}});

    m_duplicate->setEnabled(!chosen.empty());
    m_delete->setEnabled(!chosen.empty());
    m_assign->setEnabled(chosen.size() == 1 && !m_workspace.selected().empty());
    if (chosen.size() == 1) {
        const size_t users = m_workspace.document.userCount(chosen.front());
        m_users->setText(users == 0 ? tr("Not used") : tr("Used by %L1").arg(users));
    } else {
        m_users->setText(chosen.empty() ? QString() : tr("%L1 Materials").arg(chosen.size()));
    }
    m_hint->setVisible(m_workspace.scene().materials.size() == 0);
}

void MaterialPanel::dragEnterEvent(QDragEnterEvent* event) {
    if (areImageFiles(localFilesIn(event->mimeData())))
        event->acceptProposedAction();
}

// Images go to the material that they are dropped on, or anywhere else in the panel to the chosen ones.
void MaterialPanel::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    const QPoint inList = m_list->viewport()->mapFrom(this, event->position().toPoint());
    const MaterialId under = m_list->viewport()->rect().contains(inList) ? m_list->materialAt(inList) : MaterialId();
    if (under && std::ranges::count(m_list->chosen(), under) == 0)
        m_list->choose({under}, false);
    useDroppedImages(m_workspace, localFilesIn(event->mimeData()), {.materials = m_list->chosen()});
}

} // namespace diorama
