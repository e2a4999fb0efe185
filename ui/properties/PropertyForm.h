#pragma once

#include "ui/properties/PropertyEditor.h"

#include <QFrame>

#include <map>

namespace diorama {

class KeyframeButton;
class OverrideMark;
class Section;

/// Sections of editors, made from the property table. A row is shown while its property has an effect on at least one
/// of the objects being edited, which are called the targets.
class PropertyForm : public QFrame {
    Q_OBJECT

public:
    /// The ids of the objects to edit, for each owner of properties.
    using Targets = std::map<Owner, std::vector<uint32_t>>;

    /// It has a row for each property of each of the `owners`, in that order.
    PropertyForm(Workspace& workspace, const std::vector<Owner>& owners, QWidget* parent = nullptr);

    /// Ids that lack an owner's properties are passed over.
    void setTargets(Targets targets);
    /// If set, it is called first at each change to the document, so that the form's owner can choose new targets. It
    /// returns true if it has called setTargets(), which spares the form a second refresh.
    std::function<bool(const ChangeSet&)> retarget;
    /// Whether that object is the only target for that owner.
    bool isAbout(Owner owner, uint32_t id) const {
        return m_targets.contains(owner) && m_targets.at(owner) == std::vector{id};
    }

private:
    /// Rows that are a second way to edit their property: Dimensions for the scale, and Reach for the attenuation.
    enum class Derived : uint8_t { No, Dimensions, Reach };

    /// One line of the form. Its widgets are made when its section first has a target.
    struct Row {
        const Property* property;
        Derived derived = Derived::No;
        PropertyEditor* editor = nullptr;
        KeyframeButton* keyframeButton = nullptr;
        OverrideMark* overrideMark = nullptr;
        QWidget* widget = nullptr;
    };
    /// A section and its rows, which all have the same owner.
    struct Block {
        Section* section;
        std::vector<Row> rows;
    };

    /// Adds the sections of one owner. Those that start folded come last.
    void addBlocks(Owner owner);
    void build(Row& row, Section& section);
    void follow(const ChangeSet& changes);
    void refresh();
    /// Shows or hides a row to suit the objects, and returns whether it is shown.
    bool refreshRow(Row& row, Section& section, const PropertyEditor::Ids& ids);
    bool matters(const Row& row, uint32_t id) const;

    Workspace& m_workspace;
    std::vector<Block> m_blocks;
    Targets m_targets;
};

/// Opens a form in a small window of its own near `anchor`, which is its parent. It deletes itself when it closes.
PropertyForm* openFloatingForm(Workspace& workspace, const PropertyForm::Targets& targets, const QString& title,
                               QWidget& anchor);

/// Wraps a panel's content in a frameless area that scrolls up and down.
QWidget* scrollable(QWidget* content);

} // namespace diorama
