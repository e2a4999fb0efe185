#include "ui/panels/PropertyForm.h"

#include "ui/widgets/Section.h"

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
            previous = property;
        }
    }
    layout->addStretch();
    connect(&workspace.document, &Document::changed, this, [this](const ChangeSet& changes) {
        if (changes.everything)
            std::erase_if(m_targets, [](const auto& target) { return tableOf(target.first) != Owner::World; });
        refresh();
    });
}

void PropertyForm::setTargets(Targets targets) {
    m_targets = std::move(targets);
    refresh();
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
            if (!row.editor) {
                row.editor = PropertyEditor::create(m_workspace, *row.property);
                row.widget = section->addRow(row.property->label, row.property->hint, row.editor);
            }
            const bool matters =
                std::ranges::any_of(*targets->second, [&](uint32_t id) { return row.property->mattersTo(scene, id); });
            if (matters)
                row.editor->showObjects(targets->second);
            row.widget->setVisible(matters);
            showsAny |= matters;
        }
        section->setVisible(showsAny);
    }
}

QWidget* scrollable(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFocusPolicy(Qt::ClickFocus);
    area->setMinimumWidth(content->fontMetrics().horizontalAdvance('0') * 38);
    return area;
}

} // namespace diorama
