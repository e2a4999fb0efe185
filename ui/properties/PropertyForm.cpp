#include "ui/properties/PropertyForm.h"

#include "ui/properties/KeyframeButton.h"
#include "ui/widgets/Floating.h"
#include "ui/widgets/Section.h"

#include <QScreen>
#include <QScrollArea>
#include <QVBoxLayout>

namespace diorama {

PropertyForm::PropertyForm(Workspace& workspace, const std::vector<Owner>& owners, QWidget* parent)
    : QFrame(parent), m_workspace(workspace) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (const Owner owner : owners) {
        const Property* previous = nullptr;
        for (const Property* property : propertiesOf(owner)) {
            if (!previous || previous->section != property->section) {
                m_blocks.push_back({new Section(property->section), {}});
                layout->addWidget(m_blocks.back().section);
            }
            m_blocks.back().rows.push_back({property});
            if (property == &propertyAt(Owner::Node, "scale"))
                m_blocks.back().rows.push_back({property, true});
            previous = property;
        }
    }
    layout->addStretch();
    connect(&workspace.document, &Document::changed, this, &PropertyForm::follow);
}

void PropertyForm::follow(const ChangeSet& changes) {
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
    row.editor = row.isSize ? createSizeEditor(m_workspace) : PropertyEditor::create(m_workspace, *row.property);
    row.widget =
        row.isSize ? section.addRow(tr("Dimensions"),
                                    tr("The size in metres, along the object's own axes. Changing it sets the scale."),
                                    row.editor)
                   : section.addRow(row.property->label, row.property->hint, row.editor);
    auto* line = static_cast<QBoxLayout*>(row.widget->layout());
    if (row.property->isAnimatable() && !row.isSize)
        line->addWidget(row.key = new KeyframeButton(m_workspace, *row.property), 0, Qt::AlignTop);
    else if (row.property->owner != Owner::Output && row.property->owner != Owner::Animation)
        line->setContentsMargins(0, 0, KeyframeButton::side + line->spacing(), 0);
    row.widget->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(row.widget, &QWidget::customContextMenuRequested, row.editor,
            [editor = row.editor, widget = row.widget](QPoint at) { editor->offerMenu(widget->mapToGlobal(at)); });
}

void PropertyForm::refresh() {
    const Scene& scene = m_workspace.scene();
    std::map<Owner, PropertyEditor::Ids> present;
    for (const auto& [owner, ids] : m_targets) {
        std::vector<uint32_t> having = ids;
        std::erase_if(having,
                      [&, first = propertiesOf(owner).front()](uint32_t id) { return !first->appliesTo(scene, id); });
        if (!having.empty())
            present[owner] = std::make_shared<const std::vector<uint32_t>>(std::move(having));
    }
    for (auto& [section, rows] : m_blocks) {
        const auto targets = present.find(rows.front().property->owner);
        bool showsAny = false;
        for (size_t i = 0; i < rows.size() && targets != present.end(); ++i) {
            Row& row = rows[i];
            if (!row.editor)
                build(row, *section);
            const bool matters = std::ranges::any_of(*targets->second, [&](uint32_t id) {
                return row.isSize ? scene.nodes[{id}].instance() || !scene.children({id}).empty()
                                  : row.property->mattersTo(scene, id);
            });
            if (matters)
                row.editor->showObjects(targets->second);
            if (row.key)
                row.key->showObjects(targets->second);
            row.widget->setVisible(matters);
            showsAny |= matters;
        }
        section->setVisible(showsAny);
    }
}

// Not a popup, which a colour picker would close.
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
