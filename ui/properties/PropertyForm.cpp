#include "ui/properties/PropertyForm.h"

#include "core/property/KnownProperties.h"
#include "ui/properties/EditorFactory.h"
#include "ui/properties/KeyframeButton.h"
#include "ui/properties/OverrideMark.h"
#include "ui/properties/ProportionLock.h"
#include "ui/properties/ReachEditor.h"
#include "ui/properties/SizeEditor.h"
#include "ui/widgets/Floating.h"
#include "ui/widgets/Section.h"

#include <QLabel>
#include <QMenu>
#include <QScreen>
#include <QScrollArea>
#include <QVBoxLayout>

namespace diorama {

PropertyForm::PropertyForm(Workspace& workspace, const std::vector<Owner>& owners, QWidget* parent)
    : QFrame(parent), m_workspace(workspace) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (const Owner owner : owners)
        addBlocks(owner);
    layout->addStretch();
    connect(&workspace.document, &Document::changed, this, &PropertyForm::follow);
}

void PropertyForm::addBlocks(Owner owner) {
    std::map<QString, size_t> blockByTitle;
    const auto addRow = [&](const QString& title, bool isFolded, const Row& row) {
        const auto [entry, isNew] = blockByTitle.try_emplace(title, m_blocks.size());
        if (isNew) {
            auto* section = new Section(title);
            if (isFolded)
                section->startFolded(row.property->key);
            layout()->addWidget(section);
            m_blocks.push_back({section, {}});
        }
        m_blocks[entry->second].rows.push_back(row);
    };

    for (const Property* property : propertiesOf(owner)) {
        if (property->foldedUnder.isEmpty())
            addRow(property->section, false, {property});
        if (property == &properties::scale())
            addRow(property->section, false, {property, Derived::Dimensions});
        if (property == &properties::lightAttenuation())
            addRow(property->section, false, {property, Derived::Reach});
    }
    for (const Property* property : propertiesOf(owner))
        if (!property->foldedUnder.isEmpty())
            addRow(property->foldedUnder, true, {property});
}

void PropertyForm::follow(const ChangeSet& changes) {
    // The ids of the old scene mean nothing in a new one. The world has none, so it stays a target.
    if (changes.everything)
        std::erase_if(m_targets, [](const auto& target) { return tableOf(target.first) != Owner::World; });
    if (retarget && retarget(changes))
        return;
    const bool showsNodes = std::ranges::any_of(m_targets, [](const auto& target) {
        return tableOf(target.first) == Owner::Node || target.first == Owner::World;
    });
    const bool touchesOthers = changes.world || changes.references || changes.playback || !changes.meshes.empty() ||
                               !changes.materials.empty() || !changes.textures.empty() || !changes.effects.empty() ||
                               !changes.animations.empty();
    if (showsNodes || touchesOthers)
        refresh();
}

void PropertyForm::setTargets(Targets targets) {
    m_targets = std::move(targets);
    refresh();
}

void PropertyForm::build(Row& row, Section& section) {
    const bool isDerived = row.derived != Derived::No;
    if (row.derived == Derived::Dimensions) {
        row.editor = createSizeEditor(m_workspace);
        row.widget = section.addRow(
            tr("Dimensions"), tr("The size along the object's own axes. Changing it sets the scale."), row.editor);
    } else if (row.derived == Derived::Reach) {
        row.editor = createReachEditor(m_workspace);
        row.widget = section.addRow(
            tr("Reach"),
            tr("The distance at which the light has faded to half. Clear it for a light that never fades."),
            row.editor);
    } else {
        row.editor = createPropertyEditor(m_workspace, *row.property);
        row.widget = section.addRow(row.property->label, row.property->hint, row.editor);
    }

    auto* line = static_cast<QBoxLayout*>(row.widget->layout());
    const bool formHasKeyframes = row.property->owner != Owner::Output && row.property->owner != Owner::Animation;
    if (row.property->isAnimatable() && !isDerived) {
        row.keyframeButton = new KeyframeButton(m_workspace, *row.property);
        line->addWidget(row.keyframeButton, 0, Qt::AlignTop);
    } else if (formHasKeyframes) {
        // The button's place is left empty, so that the editors line up.
        line->setContentsMargins(0, 0, KeyframeButton::side + line->spacing(), 0);
    }
    if (tableOf(row.property->owner) == Owner::Node && !isDerived)
        row.overrideMark =
            new OverrideMark(m_workspace, *row.property, *static_cast<QLabel*>(line->itemAt(0)->widget()));

    if (row.property == &properties::scale())
        Section::addToLabel(*row.widget, createProportionLock(m_workspace));

    row.widget->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(row.widget, &QWidget::customContextMenuRequested, row.editor, [row](QPoint at) {
        auto* menu = new QMenu(row.editor);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        if (row.overrideMark)
            row.overrideMark->addActionsTo(*menu);
        row.editor->addActionsTo(*menu);
        if (menu->isEmpty())
            delete menu;
        else
            menu->popup(row.widget->mapToGlobal(at));
    });
}

void PropertyForm::refresh() {
    const Scene& scene = m_workspace.scene();
    std::map<Owner, PropertyEditor::Ids> validTargets;
    for (const auto& [owner, ids] : m_targets) {
        // An object has either all of an owner's properties or none, so asking about one is enough.
        const Property* sample = propertiesOf(owner).front();
        std::vector<uint32_t> valid = ids;
        std::erase_if(valid, [&](uint32_t id) { return !sample->appliesTo(scene, id); });
        if (!valid.empty())
            validTargets[owner] = std::make_shared<const std::vector<uint32_t>>(std::move(valid));
    }
    for (Block& block : m_blocks) {
        const auto found = validTargets.find(block.rows.front().property->owner);
        bool showsAny = false;
        if (found != validTargets.end()) {
            for (Row& row : block.rows) {
                const bool isShown = refreshRow(row, *block.section, found->second);
                showsAny = showsAny || isShown;
            }
        }
        block.section->setVisible(showsAny);
    }
}

bool PropertyForm::refreshRow(Row& row, Section& section, const PropertyEditor::Ids& ids) {
    if (!row.editor)
        build(row, section);
    const bool isShown = std::ranges::any_of(*ids, [&](uint32_t id) { return matters(row, id); });
    if (isShown)
        row.editor->showObjects(ids);
    if (row.keyframeButton)
        row.keyframeButton->showObjects(ids);
    if (row.overrideMark)
        row.overrideMark->showNodes(ids);
    row.widget->setVisible(isShown);
    return isShown;
}

bool PropertyForm::matters(const Row& row, uint32_t id) const {
    const Scene& scene = m_workspace.scene();
    if (row.derived != Derived::Dimensions)
        return row.property->mattersTo(scene, id);
    // Only a mesh or a node with children has dimensions.
    return scene.nodes[{id}].instance() || !scene.children({id}).empty();
}

// It is a tool window and not a popup, since opening a colour picker would close a popup.
PropertyForm* openFloatingForm(Workspace& workspace, const PropertyForm::Targets& targets, const QString& title,
                               QWidget& anchor) {
    std::vector<Owner> owners;
    for (const auto& [owner, ids] : targets)
        owners.push_back(owner);
    auto* form = new PropertyForm(workspace, owners, &anchor);
    form->setWindowFlag(Qt::Tool);
    form->setWindowTitle(title);
    form->setAttribute(Qt::WA_DeleteOnClose);
    form->setTargets(targets);
    form->setMinimumWidth(300);
    form->adjustSize();
    showFloating(*form, anchor, anchor.rect().bottomRight() - QPoint(form->width(), 0));
    return form;
}

QWidget* scrollable(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFocusPolicy(Qt::ClickFocus);
    area->setMinimumWidth(content->fontMetrics().horizontalAdvance('0') * 40);
    return area;
}

} // namespace diorama
