#pragma once

#include "ui/properties/PropertyEditor.h"

#include <QFrame>

#include <map>

namespace diorama {

class KeyframeButton;
class Section;

/// Sections of editors, made from the property table. A row shows while it matters to some target.
class PropertyForm : public QFrame {
    Q_OBJECT

public:
    using Targets = std::map<Owner, std::vector<uint32_t>>;

    PropertyForm(Workspace& workspace, const std::vector<Owner>& owners, QWidget* parent = nullptr);

    /// Ids that lack an owner's properties are passed over.
    void setTargets(Targets targets);
    /// If set, it is told of each change first, and says whether it has called setTargets().
    std::function<bool(const ChangeSet&)> retarget;
    bool isAbout(Owner owner, uint32_t id) const {
        return m_targets.contains(owner) && m_targets.at(owner) == std::vector{id};
    }

private:
    struct Row {
        const Property* property;
        bool isSize = false; ///< The scale once more, as dimensions.
        PropertyEditor* editor = nullptr;
        KeyframeButton* key = nullptr;
        QWidget* widget = nullptr;
    };
    /// A section's widgets are made when it is first shown.
    struct Block {
        Section* section;
        std::vector<Row> rows;
    };

    void build(Row& row, Section& section);
    void follow(const ChangeSet& changes);
    void refresh();

    Workspace& m_workspace;
    std::vector<Block> m_blocks;
    Targets m_targets;
};

/// Opens a form in a small window of its own near `anchor`, which is its parent. It deletes itself when it closes.
PropertyForm* openFloatingForm(Workspace& workspace, const PropertyForm::Targets& targets, const QString& title,
                               QWidget& anchor);

/// A frameless scroll area around a panel's content.
QWidget* scrollable(QWidget* content);

} // namespace diorama
